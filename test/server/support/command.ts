import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../../server/content/package-root.ts';
import { Client } from './client.ts';

export const BIN = packagePath('dist', 'server', 'cli', 'main.js');

interface Surroundings {
  input?: string | Uint8Array;
  env?: Record<string, string>;
  /** A program that starts it, with that program's arguments. */
  through?: string[];
}

/** Starts the built command, away from the checkout. */
export function launch(args: string[], { input = '', env, through = [] }: Surroundings = {}) {
  const [program, ...rest] = [...through, process.execPath, BIN, ...args];
  const child = spawn(program, rest, {
    cwd: tmpdir(),
    env: { ...process.env, LC_ALL: 'en_GB.UTF-8', DATABASE_URL: '', ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  // The command may end without reading all of its input.
  child.stdin.on('error', () => undefined).end(input);
  const finished = once(child, 'close').then(([status]) => ({ status: status as number | null, ...output }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await finished;
  });
  return { child, output, finished };
}

export const vypravka = (args: string[], surroundings?: Surroundings) => launch(args, surroundings).finished;

/** Starts `vypravka serve` and waits for the address that it prints. */
export async function serve(args: string[], surroundings?: Surroundings) {
  const { child, output, finished } = launch(['serve', ...args], surroundings);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const printed = /(http:\S+)\n/.exec(output.stdout);
      if (printed) resolve(printed[1]);
    });
    void finished.then(({ stderr }) => reject(new Error(stderr)));
  });
  function stop(signal: NodeJS.Signals) {
    child.kill(signal);
    return finished;
  }
  return { client: new Client(url), stop, child, output };
}
