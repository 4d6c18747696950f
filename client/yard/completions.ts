import { formatMinute, MINUTE, type Seconds } from '../../machines/common/time.ts';
import type { Briefing, CircuitInfo, View } from '../../machines/exercise/view.ts';

const MINUTES_OF_SHUNTING = [10, 15, 20, 30];

/** The values that the talk about shunting needs, by field. */
export function shuntingValues(
  { shunting, places }: Briefing,
  { yard }: View,
  circuit: CircuitInfo | undefined,
  now: Seconds,
): Record<string, string[]> {
  const runs = shunting?.tasks.flatMap(({ run }) => run ?? []) ?? [];
  const later = (minutes: number[]) => minutes.map((each) => formatMinute(now + each * MINUTE));
  const agreed =
    yard?.jobs.flatMap(({ talk }) => (talk?.pmd?.until ? formatMinute(talk.pmd.until) : [])) ?? [];
  const ofRuns = {
    km: runs.flatMap(({ km }) => km?.toString() ?? []),
    until: [...agreed, ...later(runs.map(({ minutes }) => minutes + 3))],
  };
  const plan = shunting?.yards.find(({ station }) => station === circuit?.posts[0]);
  if (circuit?.kind !== 'shunting' || !plan) return shunting ? ofRuns : {};
  const tracks = plan.edges.flatMap(({ track }) => track ?? []).sort();
  const asked = yard?.jobs.flatMap(({ talk }) => talk?.asked?.tracks.join() || []) ?? [];
  const pairs = tracks.flatMap((first, index) =>
    tracks.slice(index + 1).map((second) => `${first},${second}`),
  );
  const named = (ids: (string | undefined)[]) =>
    places.flatMap(({ id, name }) => (ids.includes(id) ? name : []));
  const signals = plan.signals.map(({ name }) => name);
  return {
    ...ofRuns,
    track: tracks,
    toTrack: tracks,
    stays: tracks,
    tracks: [...asked, ...tracks, ...pairs],
    signal: signals,
    toSignal: signals.filter((name) => name.startsWith('Se')),
    place: named(plan.towards),
    toPlace: named([plan.station, ...plan.towards]),
    time: later(MINUTES_OF_SHUNTING),
    minutes: ['5', ...runs.map(({ minutes }) => String(minutes))],
  };
}

/** Whether a wording of shunting has a use in any of the seat's tasks. */
export function suitsTasks({ shunting }: Briefing, kind: string): boolean {
  const tasks = shunting?.tasks ?? [];
  if (kind.startsWith('crewless-')) return tasks.some(({ crew }) => !crew);
  if (kind === 'closed-track-permission') return tasks.some(({ run }) => run?.closed);
  return !kind.startsWith('run-') || tasks.some(({ run }) => run);
}
