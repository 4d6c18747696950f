import { obtain, pairs } from '../../machines/common/collections.ts';
import type { Briefing } from '../../machines/exercise/view.ts';

const MOST = 12;

/** Each way through the timetable's stations with rising kilometres. A branch makes another, longest first. */
export function corridorsOf({ timetable, places }: Pick<Briefing, 'timetable' | 'places'>): string[][] {
  const stations = new Set(places.filter(({ kind }) => kind === 'station').map(({ id }) => id));
  const onward = new Map<string, Set<string>>();
  for (const { calls, direction } of timetable) {
    const way = calls.map(({ place }) => place).filter((place) => stations.has(place));
    for (const [from, to] of pairs(direction === 1 ? way : way.toReversed()))
      obtain(onward, from, () => new Set()).add(to);
  }
  const reached = new Set([...onward.values()].flatMap((next) => [...next]));
  const open = [...onward.keys()].filter((station) => !reached.has(station)).map((station) => [station]);
  const corridors: string[][] = [];
  for (let way = open.pop(); way && corridors.length < MOST; way = open.pop()) {
    const next = onward.get(way.at(-1) ?? '');
    if (!next) corridors.push(way);
    for (const station of next ?? []) open.push([...way, station]);
  }
  return corridors.sort((a, b) => b.length - a.length);
}
