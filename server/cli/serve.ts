import { once } from 'node:events';
import { pino } from 'pino';
import { urlsOf } from '../addresses.ts';
import { whereaboutsOf } from '../content/data-directory.ts';
import { startServer } from '../start-server.ts';
import { EXIT, type ExitStatus, type Invocation, paint, print } from './output.ts';

export interface ServeOptions {
  port: number;
  host: string;
  maxExercises: number;
  proxies: number;
  logLevel: string;
  data?: string;
  resetPassword?: string;
}

export async function serve(options: ServeOptions, { words: { t }, json }: Invocation): Promise<ExitStatus> {
  const { dataDirectory, databaseUrl } = whereaboutsOf(options.data);
  const stopRequested = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  const server = await startServer({
    // An empty host would mean every address.
    host: options.host.trim() || 'localhost',
    port: options.port,
    dataDirectory,
    databaseUrl,
    proxies: options.proxies,
    metricsToken: process.env.VYPRAVKA_METRICS_TOKEN,
    maxOpenExercises: options.maxExercises,
    resetPassword: options.resetPassword,
    log: pino({ level: options.logLevel }, process.stderr),
  });

  const [url = '', ...networkUrls] = urlsOf(server.address);
  // After the #, so that it reaches no log.
  const setupUrl = server.invitation && `${url}/school/welcome#${server.invitation}`;
  if (json) {
    print(JSON.stringify({ url, networkUrls, port: server.address.port, data: dataDirectory, setupUrl }));
  } else {
    print(t('cli.serve.running', { url: paint('bold', url) }));
    for (const networkUrl of networkUrls) print(t('cli.serve.network', { url: paint('bold', networkUrl) }));
    if (setupUrl) print(t(options.resetPassword ? 'cli.serve.reset' : 'cli.serve.setup', { url: setupUrl }));
    print(t(databaseUrl ? 'cli.serve.postgres' : 'cli.serve.data', { directory: dataDirectory }));
    print(t('cli.serve.stop'));
  }

  await stopRequested;
  await server.close();
  return EXIT.done;
}
