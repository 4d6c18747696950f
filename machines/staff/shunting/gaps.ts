import { MINUTE, type Seconds } from '../../common/time.ts';
import { trainsDue } from '../../procedures/shunting-move/conditions.ts';
import type { KnownJob } from '../../procedures/shunting/knowledge.ts';
import { legsBetween } from '../../railway/timetable.ts';
import { inSight, type Situation } from '../situation.ts';

/** A permission is given for no longer than this. */
export const LONGEST_PERMISSION: Seconds = 30 * MINUTE;

/** When a train that the dispatcher has word of will need a route; a train that the job is to fetch or follow does not count. */
export function nextAgreed({ now, post, timetable, trains, lines }: Situation, { job }: KnownJob): Seconds {
  const counts = (train: string) => train !== job.run?.fetch && train !== job.pastFouling;
  const moving = trains.filter(
    ({ train, state, line }) =>
      counts(train) && state !== 'standing' && state !== 'terminated' && !(state === 'leaving' && line),
  );
  const times = lines.flatMap((known) => [
    ...trainsDue(timetable, known, post.id).flatMap(({ train, at }) => (counts(train) ? at : [])),
    ...known.offers.flatMap(({ from, state, time }) =>
      from === post.id && (state === 'accepted' || state === 'offered') ? time : [],
    ),
  ]);
  return Math.min(moving.length > 0 ? now : Infinity, ...times);
}

/** The same by the timetable. A train that is late and unheard of is not waited for. */
export function nextBooked(situation: Situation): Seconds {
  const { now, post, timetable, lines } = situation;
  const times = lines.flatMap(({ line, run }) =>
    legsBetween(timetable, line, now, now + 2 * LONGEST_PERMISSION).flatMap(
      ({ service: { number }, to, departure, arrival }) => {
        if (run.has(number)) return [];
        return to.place === post.id
          ? arrival
          : inSight(situation, number)?.state === 'standing'
            ? departure
            : [];
      },
    ),
  );
  return Math.min(Infinity, ...times);
}
