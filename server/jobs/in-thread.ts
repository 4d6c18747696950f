import type { Piscina } from 'piscina';
import { packagePath } from '../content/package-root.ts';
import { Unusable } from '../content/unusable.ts';
import { Refused } from '../exercises/refused.ts';
import type { JobResult, Jobs } from './worker.ts';

let pool: Promise<Piscina> | undefined;

/** Two threads, so that one long trial does not hold the editor up. They end when they have been idle for a minute. */
async function startPool(): Promise<Piscina> {
  const { Piscina } = await import('piscina');
  return new Piscina({
    filename: packagePath('dist', 'server', 'jobs', 'worker.js'),
    minThreads: 0,
    maxThreads: 2,
    idleTimeout: 60_000,
    atomics: 'disabled',
    resourceLimits: { maxOldGenerationSizeMb: 1024 },
  });
}

/** Does a job away from the thread that serves the exercises. */
export async function inThread<Job extends keyof Jobs>(
  job: Job,
  ...args: Parameters<Jobs[Job]>
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  const { value, faults, refusal } = (await (await (pool ??= startPool())).run({ job, args })) as JobResult;
  if (faults) throw new Unusable(faults);
  if (refusal) throw new Refused(refusal);
  return value as Awaited<ReturnType<Jobs[Job]>>;
}
