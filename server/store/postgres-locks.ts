import pg from 'pg';
import { Queue } from '../exercises/queue.ts';
import type { Lock } from './database.ts';

/** PostgreSQL ends a session that is silent for this long, so a server that hangs loses its locks as a dead one does. */
export const SILENCE_MS = 5000;
const HEARTBEAT_MS = 1000;

interface Session {
  client: pg.Client;
  isAlive: boolean;
}

/** The advisory locks on a server's exercises. They all live in one session, and end with it. */
export class PostgresLocks {
  readonly #config: pg.ClientConfig;
  readonly #turns = new Queue();
  readonly #heartbeat: NodeJS.Timeout;
  #session?: Session;

  constructor(config: pg.ClientConfig) {
    this.#config = config;
    this.#heartbeat = setInterval(() => void this.#ifAlive(this.#session, 'select 1'), HEARTBEAT_MS).unref();
  }

  tryLock(code: string): Promise<Lock | undefined> {
    const key = parseInt(code, 36);
    return this.#turns.run(async () => {
      const session = this.#session?.isAlive ? this.#session : (this.#session = await this.#connect());
      const { rows } = await session.client.query<{ locked: boolean }>(
        'select pg_try_advisory_lock($1) as locked',
        [key],
      );
      if (!rows[0]?.locked) return undefined;
      return {
        isHeld: () => session.isAlive,
        release: () => this.#ifAlive(session, 'select pg_advisory_unlock($1)', key),
      };
    });
  }

  close(): Promise<void> {
    clearInterval(this.#heartbeat);
    return this.#turns.run(() => this.#session?.client.end());
  }

  /** A session that fails is given up, which releases all that it held. */
  #ifAlive(session: Session | undefined, statement: string, ...values: number[]): Promise<void> {
    return this.#turns.run(async () => {
      if (!session?.isAlive) return;
      await session.client.query(statement, values).catch(() => {
        session.isAlive = false;
        void session.client.end();
      });
    });
  }

  async #connect(): Promise<Session> {
    const session = { client: new pg.Client({ ...this.#config, query_timeout: SILENCE_MS }), isAlive: true };
    const lose = () => (session.isAlive = false);
    await session.client.on('error', lose).on('end', lose).connect();
    await session.client.query(`set idle_session_timeout = ${SILENCE_MS}`);
    return session;
  }
}
