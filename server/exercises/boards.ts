import type { Board, BoardRow, Control } from '../../machines/exercise/protocol.ts';
import type { ExerciseRecord, Seat } from '../store/records.ts';
import type { Store } from '../store/store.ts';
import type { Archive } from './archive.ts';
import { boardRowOf } from './board-row.ts';
import type { Hall } from './hall.ts';
import { lobbyOf } from './lobby.ts';
import { Refused, refused } from './refused.ts';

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
        await (await this.#hall.room(code)).control(instructor, control);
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
    const room = await this.#hall.roomIfOpen(code);
    if (room) return room.boardRow();
    const record = await this.#hall.record(code);
    return boardRowOf(record, await this.#store.events(code), lobbyOf(record), true);
  }
}
