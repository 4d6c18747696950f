import type { ExamView } from '../../../machines/study/practice/protocol.ts';
import type { Response } from '../../../machines/study/tasks/task.ts';
import { readStored, writeStored } from '../../app/storage.ts';
import { refusalOf } from '../../connection/http.ts';
import { study } from '../requests.ts';

type Unsent = Record<string, Record<number, Response>>;

/** An exam's answers. Each waits in the browser's storage until the server has it, so a reload or a lost signal loses none. */
export class AnswerSheet {
  readonly #id: string;
  #sending: Promise<unknown> = Promise.resolve();

  constructor({ id }: ExamView) {
    this.#id = id;
  }

  get unsent(): Record<number, Response> {
    return readStored<Unsent>('unsent', {})[this.#id] ?? {};
  }

  write(position: number, response: Response): void {
    this.#keep({ ...this.unsent, [position]: response });
  }

  /** One at a time, so that an older answer never overtakes a newer. */
  send(): Promise<void> {
    const sent = this.#sending.then(() => this.#sendAll());
    this.#sending = sent.catch(() => undefined);
    return sent;
  }

  async #sendAll(): Promise<void> {
    for (const [position, response] of Object.entries(this.unsent)) {
      await study.respond(this.#id, Number(position), response).catch((error: unknown) => {
        if (refusalOf(error).code !== 'exam-over') throw error;
      });
      const { [Number(position)]: latest, ...others } = this.unsent;
      if (JSON.stringify(latest) === JSON.stringify(response)) this.#keep(others);
    }
  }

  #keep(responses: Record<number, Response>): void {
    const isEmpty = Object.keys(responses).length === 0;
    writeStored('unsent', {
      ...readStored<Unsent>('unsent', {}),
      [this.#id]: isEmpty ? undefined : responses,
    });
  }
}
