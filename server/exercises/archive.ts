import { buildDebrief, type Debrief } from '../../machines/exercise/debrief.ts';
import { Camera, type Film } from '../../machines/exercise/film.ts';
import { type Marks, marksOf } from '../../machines/exercise/marks.ts';
import type { DebriefAnswer, Replay } from '../../machines/exercise/protocol.ts';
import { eventFor } from '../../machines/exercise/seat-view.ts';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import { inSlices } from '../slices.ts';
import type { ExerciseRecord, History, Seat } from '../store/records.ts';
import { replay } from './engine.ts';
import type { Hall, HallOptions } from './hall.ts';
import { worksAlone } from './sitting.ts';

/** Who asks about an exercise: the holder of a seat or, without one, the instructor of a class that worked it. */
export interface Reader {
  record: ExerciseRecord;
  seat?: Seat;
}

export const mayRewind = ({ record, seat }: Reader): boolean =>
  seat !== undefined && (seat.seat === INSTRUCTOR || record.setup.solo);

/** What there is to read of exercises that are over. */
export class Archive {
  readonly #hall: Hall;
  readonly #options: HallOptions;
  /** A whole class opens the same debrief at once. */
  readonly #filming = new Map<string, Promise<Film | undefined>>();

  constructor(hall: Hall, options: HallOptions) {
    this.#hall = hall;
    this.#options = options;
  }

  /** Nothing until it has ended. */
  async marked(code: string): Promise<(Debrief & { marks: Marks[] }) | undefined> {
    const record = await this.#hall.record(code);
    return record.progress.phase === 'ended' ? this.#marked(record) : undefined;
  }

  async debrief(reader: Reader): Promise<DebriefAnswer> {
    const { record, seat } = reader;
    const cannotResume = await this.#hall.insistOnOver(record);
    const { marks, ...debrief } = await this.#marked(record);
    const { parent, kind, at = 0 } = await this.#options.store.originOf(record.code);
    const isOwn = ({ posts, surname }: Marks) =>
      !seat?.person || (posts.includes(seat.seat) && surname === seat.person.surname.normalize('NFC'));
    return {
      ...debrief,
      cannotResume,
      copies: record.setup.copying === 'original' || undefined,
      marks: marks.filter(isOwn),
      mayRewind: mayRewind(reader),
      branchOf: parent && kind === 'branch' ? { code: parent, at } : undefined,
    };
  }

  async replay({ record }: Reader): Promise<Replay> {
    const { code } = record;
    await this.#hall.insistOnOver(record);
    const history = await this.#options.store.history(code);
    const filming =
      this.#filming.get(code) ?? this.#film(record, history).finally(() => this.#filming.delete(code));
    this.#filming.set(code, filming);
    const events = history.events.flatMap(
      (event) => eventFor(INSTRUCTOR, event, record.setup.settings.mode) ?? [],
    );
    return { events, film: await filming };
  }

  async #marked(record: ExerciseRecord) {
    const { store, library } = this.#options;
    const debrief = buildDebrief(record.briefing, await store.events(record.code));
    return { ...debrief, marks: marksOf(debrief, library.rules, worksAlone(record.setup)) };
  }

  /** Made once and kept, so that it outlives the engine that can make it. */
  async #film({ code, setup, progress }: ExerciseRecord, history: History): Promise<Film | undefined> {
    const { store, library, log } = this.#options;
    const kept = await store.film(code);
    if (kept) return kept;
    const camera = new Camera();
    try {
      await inSlices(
        replay(setup, history, library, {
          until: progress.clock,
          rewindable: false,
          watch: ({ now, panel }) => camera.take(now, panel),
        }),
      );
    } catch (error) {
      log.warn({ exercise: code, err: error }, 'the exercise no longer replays, so it has no film');
      return undefined;
    }
    await store.keepFilm(code, camera.film);
    return camera.film;
  }
}
