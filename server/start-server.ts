import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Logger } from 'pino';
import { urlsOf } from './addresses.ts';
import { loadLibrary } from './content/library.ts';
import { packagePath } from './content/package-root.ts';
import { unusable } from './content/unusable.ts';
import { systemClock, type WallClock } from './exercises/wall-clock.ts';
import { createRefusalWording } from './http/api-error.ts';
import { createApp } from './http/app.ts';
import { attachSockets } from './realtime/sockets.ts';
import { createServices } from './services.ts';
import { openSqlite } from './store/sqlite.ts';
import { storesIn } from './store/stores.ts';
import { codeOf, messageOf } from './system-error.ts';

export interface ServerOptions {
  host: string;
  port: number;
  dataDirectory: string;
  maxOpenExercises: number;
  log: Logger;
  wall?: WallClock;
  /** The login of an instructor who has forgotten his password. */
  resetPassword?: string;
}

export interface RunningServer {
  address: AddressInfo;
  /** Makes the first instructor's account, or sets the new password. */
  invitation?: string;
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
  const stores = storesIn(await openSqlite(dataDirectory));
  const services = createServices(stores, { library, wall, log, maxOpenExercises });
  const { hall } = services;
  const http: Server = createServer(
    createApp({
      services,
      networkUrls: () => urlsOf(http.address() as AddressInfo).filter((url) => !url.includes('//127.')),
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
    await stores.exercises.close();
  }

  try {
    const invitation = await services.accounts.linkAtStart(options.resetPassword);
    return { address: await listen(http, options), invitation, close };
  } catch (error) {
    await close();
    throw error;
  }
}
