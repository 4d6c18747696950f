import { MINUTE, type Seconds } from '../../common/time.ts';
import type { LineKnowledge } from '../../procedures/knowledge.ts';
import { placeOf } from '../../railway/layout/graph.ts';
import { shortestRun } from '../../railway/motion/running-time.ts';
import { PMD } from '../../railway/shunting/job.ts';
import { hasFault, type Behaviour, type Intent, type Situation } from '../situation.ts';

/** The barriers are down this long before a train can be there. */
const WARNING: Seconds = 30;
/** A passing train may be this much ahead of the announced minute. */
const PASSING_EARLY: Seconds = 2 * MINUTE;
/** Not worth opening for less. */
const SHORTEST_OPENING: Seconds = 90;

function closingTime(
  { post, layout, timetable }: Situation,
  { line }: LineKnowledge,
  expected: LineKnowledge['expected'][number],
) {
  const vehicle = timetable.services.get(expected.train)?.vehicle;
  const run = vehicle ? shortestRun(line, vehicle, placeOf(layout, expected.from).km, post.km) : 0;
  const start = expected.time - (expected.movement === 'pass' ? PASSING_EARLY : 0);
  return start + run - layout.localRules.barrierSeconds - WARNING;
}

/** Art. 222: close the barriers in time for each announced train, and for any train in sight. */
export const crossingKeeping: Behaviour = function* (situation): Generator<Intent> {
  const { now, post, panel, trains, lines } = situation;
  if (hasFault(situation, 'barriers-failed', post.id)) return;
  const [next] = [
    // Art. 1426.
    ...lines.filter(({ runaway }) => runaway).map(() => ({ train: '', dueAt: now })),
    ...(situation.pmdInSight ? [{ train: PMD, dueAt: now }] : []),
    ...trains.filter(({ whole }) => !whole).map(({ train }) => ({ train, dueAt: now })),
    ...lines.flatMap((known) =>
      known.expected.map((expected) => ({
        train: expected.train,
        dueAt: closingTime(situation, known, expected),
      })),
    ),
  ].sort((a, b) => a.dueAt - b.dueAt);
  const state = panel.barriers[post.id];
  if (next && (state === 'open' || state === 'opening')) {
    const act = { type: 'setBarriers', position: 'closed' } as const;
    yield {
      code: next.train ? 'close-barriers' : 'close-for-runaway',
      rule: next.train ? 'crossing-open' : 'runaway-not-met',
      params: { train: next.train },
      act,
      dueAt: next.dueAt,
    };
  }
  if (state === 'closed' && (next?.dueAt ?? Infinity) > now + SHORTEST_OPENING) {
    yield {
      code: 'open-barriers',
      rule: 'crossing-open',
      params: {},
      act: { type: 'setBarriers', position: 'open' },
    };
  }
};
