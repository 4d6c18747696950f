import { pino } from 'pino';
import { onTestFinished } from 'vitest';
import type { WallClock } from '../../../server/exercises/wall-clock.ts';
import { type ServerOptions, startServer } from '../../../server/start-server.ts';
import { Client } from './client.ts';
import { temporaryFolder } from './files.ts';
import { databaseFor } from './postgres.ts';

/** Real time stands still until the test lets it pass. */
class ManualClock implements WallClock {
  #now = 0;
  #intervalMs = Infinity;
  #task = () => Promise.resolve();

  #date = Date.UTC(2026, 0, 5);

  nowMs = () => this.#now;
  date = () => this.#date + this.#now;

  /** Puts the calendar forward, with no ticks in between. */
  jump(minutes: number) {
    this.#date += minutes * 60_000;
  }

  repeat(intervalMs: number, task: () => Promise<void>) {
    this.#intervalMs = intervalMs;
    this.#task = task;
    return () => (this.#task = () => Promise.resolve());
  }

  async pass(milliseconds: number): Promise<void> {
    for (let left = milliseconds; left > 0; left -= this.#intervalMs) {
      this.#now += this.#intervalMs;
      await this.#task();
    }
  }
}

/** The whole server in this process, on loopback, with a real database. */
export async function testServer(options: Partial<ServerOptions> = {}) {
  const wall = new ManualClock();
  const dataDirectory = options.dataDirectory ?? temporaryFolder();
  const log = pino({ level: 'silent' });
  const server = await startServer({
    host: '127.0.0.1',
    port: 0,
    maxOpenExercises: 10,
    log,
    wall,
    databaseUrl: await databaseFor(dataDirectory),
    ...options,
    dataDirectory,
  });
  let closed: Promise<void> | undefined;
  const close = () => (closed ??= server.close());
  onTestFinished(close);
  const client = new Client(`http://127.0.0.1:${server.address.port}`);
  return { client, wall, dataDirectory, close, invitation: server.invitation };
}
