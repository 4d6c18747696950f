import type { Seconds } from '../common/time.ts';
import type { ExerciseEvent } from './events.ts';
import type { TimetableTrain } from './view.ts';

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
      // One that turns back on the line comes home under another number.
      record.finished = record.calls.length === 1;
      record.delay = recorded.at - (call.plannedDeparture ?? recorded.at);
    }
  }
  return [...records.values()];
}

/** A train that is still held somewhere at the end has been getting later all the while. */
export function delayedUntil(record: TrainRecord, end: Seconds): TrainRecord {
  const due = record.calls.find(({ departure }) => departure === undefined)?.plannedDeparture;
  return record.finished || due === undefined || end <= due
    ? record
    : { ...record, delay: Math.max(record.delay ?? 0, end - due) };
}
