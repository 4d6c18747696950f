import type { Seconds } from '../common/time.ts';
import { type RegisterRow } from '../procedures/register/book.ts';
import type { Finding } from '../procedures/rules.ts';
import type { WrittenOrder } from '../procedures/written-orders/forms.ts';
import type { Accident } from '../railway/events.ts';
import { ordersFrom, registerFrom } from './books.ts';
import type { EndReason, ExerciseEvent } from './events.ts';
import { markObjectives, mistakesFrom, type MistakeRecord, type ObjectiveRecord } from './marking.ts';
import { delayedUntil, trainRecordsFrom, type TrainRecord } from './train-records.ts';
import type { Briefing } from './view.ts';

export interface Debrief {
  briefing: Briefing;
  endedAt: Seconds;
  endReason?: EndReason;
  /** Who held each post, in order. */
  staff: Extract<ExerciseEvent, { type: 'staffed' }>[];
  findings: Finding[];
  accidents: (Accident & { at: Seconds })[];
  transcript: Extract<ExerciseEvent, { type: 'said' | 'rang' }>[];
  /** Every written order, as it last stood. */
  orders: WrittenOrder[];
  trains: TrainRecord[];
  /** The mistakes that bots made on order. */
  mistakes: MistakeRecord[];
  objectives: ObjectiveRecord[];
  /** By post. */
  registers: Record<string, RegisterRow[]>;
}

/** Reads the record alone, so that a debrief opens unchanged after the engine has moved on. */
export function buildDebrief(briefing: Briefing, events: readonly ExerciseEvent[]): Debrief {
  const ended = events.find((event) => event.type === 'ended');
  const endedAt = ended?.at ?? events.at(-1)?.at ?? briefing.scenario.start;
  const trains = trainRecordsFrom(events, briefing.timetable).map((record) => delayedUntil(record, endedAt));
  return {
    briefing,
    endedAt,
    endReason: ended?.reason,
    staff: events.filter((event) => event.type === 'staffed'),
    findings: events.flatMap((event) => (event.type === 'finding' ? [event.finding] : [])),
    accidents: events.flatMap((event) =>
      event.type === 'accident' ? [{ ...event.accident, at: event.at }] : [],
    ),
    transcript: events.filter((event) => event.type === 'said' || event.type === 'rang'),
    orders: ordersFrom(events),
    trains,
    mistakes: mistakesFrom(events),
    objectives: markObjectives(briefing.objectives, events, trains),
    registers: Object.fromEntries(
      briefing.posts
        .filter(({ role }) => role !== 'driver')
        .map((post) => [post.id, registerFrom(events, post.id)]),
    ),
  };
}
