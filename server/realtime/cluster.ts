import { randomUUID } from 'node:crypto';
import { createAdapter } from '@socket.io/postgres-adapter';
import type { PoolClient } from 'pg';
import type { Logger } from 'pino';
import { Unanswered } from '../exercises/refused.ts';
import { PATIENCE_MS, type Peers, type Topics } from '../exercises/remote/peers.ts';
import type { Database } from '../store/database.ts';
import { poolFor } from '../store/postgres.ts';
import type { SocketServer } from './sockets.ts';

/** The adapter passes messages that are too long for a notification through this table. */
const ATTACHMENTS = `create unlogged table if not exists socket_io_attachments (
  id bigserial unique, created_at timestamptz default now(), payload bytea)`;

export interface Cluster extends Peers {
  /** Call it after the sockets have closed. */
  close: () => Promise<void>;
}

/** Questions and answers between servers, over socket.io's PostgreSQL adapter. */
export async function joinCluster(
  io: SocketServer,
  url: string,
  database: Database,
  log: Logger,
): Promise<Cluster> {
  const pool = poolFor(url, { max: 5 });
  // The adapter never gives back a listening connection that has broken, and the pool would run dry.
  const lent = new Set<PoolClient>();
  pool.on('acquire', (client) => lent.add(client)).on('release', (_error, client) => lent.delete(client));
  pool.on('connect', (client) =>
    client.once('end', () => setImmediate(() => lent.has(client) && client.release(true))),
  );
  await database.exclusively(() => pool.query(ATTACHMENTS));
  // Until its first statement is through, the adapter neither hears anything nor can be closed.
  const listening = new Promise((resolve) =>
    pool.once('acquire', (client: PoolClient) => client.once('drain', () => setImmediate(resolve))),
  );
  const errorHandler = (error: Error) => log.warn({ err: error }, 'a message between servers failed');
  io.adapter(createAdapter(pool, { errorHandler }));
  await listening;

  const id = randomUUID();
  const waiting = new Map<string, (answer: string) => void>();
  const servants = new Map<string, (question: never, from: string) => Promise<unknown>>();

  io.on('answer', (serial, answer) => waiting.get(serial)?.(answer));
  io.on('question', (serial, from, topic, question) => {
    servants
      .get(topic)?.(JSON.parse(question) as never, from)
      .then((answer) => {
        if (answer !== undefined) io.serverSideEmit('answer', serial, JSON.stringify(answer));
      }, errorHandler);
  });

  return {
    id,
    serve: (topic, answer) => void servants.set(topic, answer),
    // The adapter's own acknowledgements wait for every server, also for one that has just died.
    ask<Topic extends keyof Topics>(topic: Topic, question: Topics[Topic][0]) {
      const serial = randomUUID();
      return new Promise<Topics[Topic][1]>((resolve, reject) => {
        const timer = setTimeout(() => reject(new Unanswered()), PATIENCE_MS).unref();
        waiting.set(serial, (answer) => {
          clearTimeout(timer);
          resolve(JSON.parse(answer) as Topics[Topic][1]);
        });
        io.serverSideEmit('question', serial, id, topic, JSON.stringify(question));
      }).finally(() => waiting.delete(serial));
    },
    close: () => pool.end(),
  };
}
