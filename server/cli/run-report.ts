import { createHash } from 'node:crypto';
import { formatClock } from '../../machines/common/time.ts';
import { buildDebrief } from '../../machines/exercise/debrief.ts';
import type { Exercise } from '../../machines/exercise/exercise.ts';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';

export type RunReport = ReturnType<typeof reportOn>;

/** The shape that `run --json` prints. Fields may be added, never changed. */
export function reportOn(exercise: Exercise, seed: number) {
  const { briefing, endedAt, endReason, trains, transcript, findings, accidents } = buildDebrief(
    exercise.briefingFor(INSTRUCTOR),
    exercise.events,
  );
  return {
    scenario: briefing.scenario.id,
    seed,
    simulatedSeconds: Math.round(endedAt - briefing.scenario.start),
    endReason,
    trains: { total: trains.length, finished: trains.filter((train) => train.finished).length },
    utterances: transcript
      .filter((event) => event.type === 'said')
      .map(({ at, post, circuit, text }) => ({ at: formatClock(at), post, text, circuit })),
    findings: findings.map(({ at, ...finding }) => ({ at: formatClock(at), ...finding })),
    accidents: accidents.map(({ at, ...accident }) => ({ at: formatClock(at), ...accident })),
    digest: createHash('sha256').update(JSON.stringify(exercise.events)).digest('hex'),
  };
}

export const isClean = ({ trains, findings, accidents }: RunReport): boolean =>
  trains.finished === trains.total && accidents.length === 0 && findings.every((finding) => finding.scripted);
