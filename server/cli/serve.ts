import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { pino } from 'pino';
import { dataDirectoryOf } from '../content/data-directory.ts';
import { startServer } from '../start-server.ts';
import { EXIT, type ExitStatus, type Invocation, paint, print } from './output.ts';

export interface ServeOptions {
  port: number;
  host: string;
  maxExercises: number;
  logLevel: string;
  data?: string;
}

/** "Every address" is not one that a browser can open, so it is spelled out, this machine's own first. */
function urlsOf({ address, family, port }: AddressInfo): string[] {
  if (address !== '0.0.0.0' && address !== '::') {
    return [`http://${family === 'IPv6' ? `[${address}]` : address}:${port}`];
  }
  const outward = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter((candidate) => candidate.family === 'IPv4' && !candidate.internal);
  return ['127.0.0.1', ...outward.map((candidate) => candidate.address)].map(
    (host) => `http://${host}:${port}`,
  );
}

export async function serve(options: ServeOptions, { words: { t }, json }: Invocation): Promise<ExitStatus> {
  const dataDirectory = dataDirectoryOf(options.data);
  const stopRequested = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  const server = await startServer({
    // An empty host would mean every address.
    host: options.host.trim() || 'localhost',
    port: options.port,
    dataDirectory,
    maxOpenExercises: options.maxExercises,
    log: pino({ level: options.logLevel }, process.stderr),
  });

  const [url = '', ...networkUrls] = urlsOf(server.address);
  if (json) {
    print(JSON.stringify({ url, networkUrls, port: server.address.port, data: dataDirectory }));
  } else {
    print(t('cli.serve.running', { url: paint('bold', url) }));
    for (const networkUrl of networkUrls) print(t('cli.serve.network', { url: paint('bold', networkUrl) }));
    print(t('cli.serve.data', { directory: dataDirectory }));
    print(t('cli.serve.stop'));
  }

  await stopRequested;
  await server.close();
  return EXIT.done;
}
