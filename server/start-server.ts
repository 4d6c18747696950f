import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import type { Logger } from 'pino';
import { urlsOf } from './addresses.ts';
import { loadLibrary } from './content/library.ts';
import { packagePath } from './content/package-root.ts';
import { unusable } from './content/unusable.ts';
import { systemClock, type WallClock } from './exercises/wall-clock.ts';
import { createRefusalWording } from './http/api-error.ts';
import { createApp } from './http/app.ts';
import { createMetrics } from './metrics.ts';
import { createSockets, serveSeats } from './realtime/sockets.ts';
import { createServices } from './services.ts';
import { openDatabase, type Whereabouts } from './store/open.ts';
import { storesIn } from './store/stores.ts';
import { codeOf, messageOf } from './system-error.ts';

/** How long requests that are under way get to finish at a shutdown. */
const GRACE_MS = 5000;

export interface ServerOptions extends Whereabouts {
  host: string;
  port: number;
  maxOpenExercises: number;
  log: Logger;
  wall?: WallClock;
  /** How many proxies stand before it. */
  proxies?: number;
  /** Without it, only the server's own computer can read /metrics. */
  metricsToken?: string;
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

/** Takes no more connections, and waits for the requests that are under way. */
async function drain(http: Server): Promise<void> {
  const closing = setInterval(() => http.closeIdleConnections(), 20);
  await Promise.race([
    new Promise((resolve) => http.close(resolve)),
    delay(GRACE_MS, undefined, { ref: false }),
  ]);
  clearInterval(closing);
  http.closeAllConnections();
}

/** Joins the content, the store, the exercises and both transports. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const {
    log,
    dataDirectory,
    databaseUrl,
    maxOpenExercises,
    proxies,
    metricsToken,
    wall = systemClock,
  } = options;
  const library = await loadLibrary();
  const word = createRefusalWording();
  const database = await openDatabase(options);
  const sockets = createSockets();
  const peers = databaseUrl
    ? await (await import('./realtime/cluster.ts')).joinCluster(sockets, databaseUrl, database, log)
    : undefined;
  const services = createServices(storesIn(database), { library, wall, log, maxOpenExercises, peers });
  const { hall } = services;
  const metrics = createMetrics({
    exercises: () => hall.rooms.count,
    connections: () => sockets.sockets.sockets.size,
  });
  const http: Server = createServer(
    createApp({
      services,
      networkUrls: () => urlsOf(http.address() as AddressInfo).filter((url) => !url.includes('//127.')),
      dataDirectory,
      clientFolder: packagePath('dist', 'client'),
      word,
      log,
      metrics,
      metricsToken,
      proxies,
    }),
  );
  serveSeats(sockets.attach(http), hall, word, log, metrics);

  async function close(): Promise<void> {
    log.info('shutting down');
    const drained = drain(http);
    // As a broken connection, so that clients connect again: to another server, or to this one once it is back.
    sockets.engine.close();
    await drained;
    await hall.close();
    await sockets.close();
    await peers?.close();
    await database.close();
  }

  try {
    const invitation = await services.accounts.linkAtStart(options.resetPassword);
    return { address: await listen(http, options), invitation, close };
  } catch (error) {
    await close();
    throw error;
  }
}
