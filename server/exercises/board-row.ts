import type { RecordedEvent } from '../../machines/exercise/events.ts';
import type { BoardRow, Lobby } from '../../machines/exercise/protocol.ts';
import { trainRecordsFrom } from '../../machines/exercise/train-records.ts';
import type { ExerciseRecord } from '../store/records.ts';

export function boardRowOf(
  { code, briefing, progress }: ExerciseRecord,
  events: readonly RecordedEvent[],
  lobby: Lobby,
  paused: boolean,
): BoardRow {
  const seat = lobby.seats.find(({ holder }) => holder);
  const trains = trainRecordsFrom(events, briefing.timetable);
  return {
    code,
    paused,
    phase: progress.phase,
    now: progress.clock,
    surname: seat?.holder ?? undefined,
    post: seat?.id,
    connected: seat?.connected ?? false,
    trains: { done: trains.filter(({ finished }) => finished).length, of: trains.length },
    findings: events.flatMap((event) =>
      event.type === 'finding' && event.finding.post === seat?.id ? [event.finding] : [],
    ),
  };
}
