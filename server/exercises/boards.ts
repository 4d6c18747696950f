import type { RecordedEvent } from '../../machines/exercise/events.ts';
import type { Board, BoardRow, Control, Lobby } from '../../machines/exercise/protocol.ts';
import { trainRecordsFrom } from '../../machines/exercise/train-records.ts';
import type { ExerciseRecord, Seat } from '../store/records.ts';
import type { Store } from '../store/store.ts';
import type { Archive } from './archive.ts';
import type { Hall } from './hall.ts';
import { lobbyOf } from './lobby.ts';
import { Refused, refused } from './refused.ts';

function rowOf(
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

/** All the copies of one exercise, watched and worked together. */
export class Boards {
  readonly #hall: Hall;
  readonly #archive: Archive;
  readonly #store: Store;

  constructor(hall: Hall, archive: Archive, store: Store) {
    this.#hall = hall;
    this.#archive = archive;
    this.#store = store;
  }

  async read(original: ExerciseRecord): Promise<Board> {
    const rows = [];
    for (const code of await this.#copiesOf(original)) {
      const row = await this.#row(code);
      const marks = row.phase === 'ended' ? (await this.#archive.marked(code))?.marks[0] : undefined;
      rows.push({ ...row, marks });
    }
    return { lobby: lobbyOf(original), rows };
  }

  /** A copy that has ended, or is otherwise past this control, is left as it is. */
  async control(original: ExerciseRecord, instructor: Seat, control: Control): Promise<void> {
    const copies = await this.#copiesOf(original);
    for (const code of ['start', 'finish'].includes(control.type) ? [original.code, ...copies] : copies) {
      try {
        await (await this.#hall.room(code)).act((sitting) => sitting.control(instructor, control));
      } catch (error) {
        if (!(error instanceof Refused && error.refusal.code === 'exercise-ended')) throw error;
      }
    }
  }

  async #copiesOf({ code, setup }: ExerciseRecord): Promise<string[]> {
    if (setup.copying !== 'original') throw refused('not-found');
    return (await this.#store.offspring(code, 'copy')).map((copy) => copy.code);
  }

  async #row(code: string): Promise<BoardRow> {
    const room = this.#hall.roomIfOpen(code);
    if (room)
      return room.look(({ record, engine, clock }, lobby) =>
        rowOf(record, engine.events, lobby, clock.paused),
      );
    const record = await this.#hall.record(code);
    return rowOf(record, (await this.#store.history(code)).events, lobbyOf(record), true);
  }
}
