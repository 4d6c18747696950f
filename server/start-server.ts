import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Logger } from 'pino';
import { loadLibrary } from './content/library.ts';
import { packagePath } from './content/package-root.ts';
import { unusable } from './content/unusable.ts';
import { Hall } from './exercises/hall.ts';
import { systemClock, type WallClock } from './exercises/wall-clock.ts';
import { createRefusalWording } from './http/api-error.ts';
import { createApp } from './http/app.ts';
import { attachSockets } from './realtime/sockets.ts';
import { openSqlite } from './store/sqlite.ts';
import { Store } from './store/store.ts';
import { codeOf, messageOf } from './system-error.ts';

export interface ServerOptions {
  host: string;
  port: number;
  dataDirectory: string;
  maxOpenExercises: number;
  log: Logger;
  wall?: WallClock;
}

export interface RunningServer {
  address: AddressInfo;
  /** Stores what is under way, then lets go of the port and the data directory. */
  close: () => Promise<void>;
}

async function listen(http: Server, { host, port }: ServerOptions): Promise<AddressInfo> {
  try {
    await once(http.listen(port, host), 'listening');
    return http.address() as AddressInfo;
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE') throw unusable({}, 'cli.serve.port-busy', { port });
    throw unusable({}, 'cli.serve.cannot-listen', { host, port, cause: codeOf(error) ?? messageOf(error) });
  }
}

/** Joins the content, the store, the exercises and both transports. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { log, dataDirectory, maxOpenExercises, wall = systemClock } = options;
  const library = await loadLibrary();
  const word = createRefusalWording();
  const store = new Store(await openSqlite(dataDirectory));
  const hall = new Hall({ store, library, wall, log, maxOpenExercises });
  const http = createServer(
    createApp({
      hall,
      library,
      dataDirectory,
      clientFolder: packagePath('dist', 'client'),
      word,
      log,
    }),
  );
  const sockets = attachSockets(http, hall, word, log);

  async function close(): Promise<void> {
    const closed = sockets.close();
    await hall.close();
    http.closeAllConnections();
    await closed;
    await store.close();
  }

  try {
    return { address: await listen(http, options), close };
  } catch (error) {
    await close();
    throw error;
  }
}
