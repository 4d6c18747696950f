import type { Seconds } from '../common/time.ts';
import { rowsOf, type RegisterEntry, type RegisterRow } from '../procedures/register/book.ts';
import type { Finding } from '../procedures/rules.ts';
import type { Accident } from '../railway/events.ts';
import type { EndReason, ExerciseEvent } from './events.ts';
import type { Briefing, TimetableTrain } from './view.ts';

export interface CallRecord {
  place: string;
  plannedArrival?: Seconds;
  plannedDeparture?: Seconds;
  arrival?: Seconds;
  departure?: Seconds;
}

export interface TrainRecord {
  train: string;
  category: string;
  finished: boolean;
  /** Seconds late at the last place it reached; negative when early. Absent if its time never came. */
  delay?: Seconds;
  calls: CallRecord[];
}

export interface Debrief {
  briefing: Briefing;
  endedAt: Seconds;
  endReason?: EndReason;
  /** Who held each post, in order. */
  staff: Extract<ExerciseEvent, { type: 'staffed' }>[];
  findings: Finding[];
  accidents: (Accident & { at: Seconds })[];
  transcript: Extract<ExerciseEvent, { type: 'said' | 'rang' }>[];
  trains: TrainRecord[];
  /** By post. */
  registers: Record<string, RegisterRow[]>;
}

/** One post's register as it stands after these events. */
export function registerFrom(events: readonly ExerciseEvent[], post: string): RegisterRow[] {
  const entries = new Map<number, RegisterEntry>();
  for (const event of events) {
    if (event.type === 'written' && event.post === post) entries.set(event.entry.id, event.entry);
    if (event.type === 'struck' && event.post === post) {
      const entry = entries.get(event.entry);
      if (entry) entries.set(entry.id, { ...entry, struck: true });
    }
  }
  return rowsOf(entries.values());
}

/** Planned against actual times, as far as these events tell. */
export function trainRecordsFrom(
  events: readonly ExerciseEvent[],
  timetable: TimetableTrain[],
): TrainRecord[] {
  const records = new Map<string, TrainRecord>();
  for (const { train, category, calls } of timetable) {
    const planned = calls.map((call) => ({
      place: call.place,
      plannedArrival: call.arrival,
      plannedDeparture: call.departure,
    }));
    records.set(train, { train, category, finished: false, calls: planned });
  }
  for (const recorded of events) {
    if (recorded.type !== 'railway' || !('train' in recorded.event)) continue;
    const { type, train, place } = recorded.event;
    const record = records.get(train);
    const call = record?.calls.find((candidate) => candidate.place === place);
    if (!record || !call) continue;
    if (type === 'train-arrived') {
      call.arrival = recorded.at;
      record.delay = recorded.at - (call.plannedArrival ?? call.plannedDeparture ?? recorded.at);
      record.finished = call === record.calls.at(-1);
    } else if (type === 'train-departed' || type === 'train-passed') {
      call.departure = recorded.at;
      record.delay = recorded.at - (call.plannedDeparture ?? recorded.at);
    }
  }
  return [...records.values()];
}

/** A train that is still held somewhere at the end has been getting later all the while. */
function delayedUntil(record: TrainRecord, end: Seconds): TrainRecord {
  const due = record.calls.find(({ departure }) => departure === undefined)?.plannedDeparture;
  return record.finished || due === undefined || end <= due
    ? record
    : { ...record, delay: Math.max(record.delay ?? 0, end - due) };
}

/** Reads the record alone, so that a debrief opens unchanged after the engine has moved on. */
export function buildDebrief(briefing: Briefing, events: readonly ExerciseEvent[]): Debrief {
  const ended = events.find((event) => event.type === 'ended');
  const endedAt = ended?.at ?? events.at(-1)?.at ?? briefing.scenario.start;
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
    trains: trainRecordsFrom(events, briefing.timetable).map((record) => delayedUntil(record, endedAt)),
    registers: Object.fromEntries(briefing.posts.map((post) => [post.id, registerFrom(events, post.id)])),
  };
}
