import type { Seconds } from '../../common/time.ts';
import { inRunningOrder, opposite } from '../../railway/layout/graph.ts';
import type { Edge } from '../../railway/layout/model.ts';
import type { Car } from '../../railway/shunting/cars.ts';
import type { Job, OpenJob, Run } from '../../railway/shunting/job.ts';

/** A job, and what it waits for. A leader takes his in the order in which they are listed. */
export interface Task extends Job {
  at: Seconds;
  after: string[];
}

/** The shunting of a scenario. */
export interface ShuntingPlan {
  standing: { track: Edge; cars: Car[] }[];
  /** The vehicles that trains start with, from the front. */
  consists: Map<string, Car[]>;
  tasks: Task[];
}

/** Fixes where each vehicle is to end up, from where they all are as the job begins. */
export function openJob(job: Job, standing: (readonly [Edge, readonly Car[]])[]): OpenJob {
  const occupied = standing.filter(([, cars]) => cars.length > 0);
  const present = occupied.flatMap(([track, cars]) =>
    cars.map(({ id }) => [id, job.leave[id] ?? track] as const),
  );
  return { ...job, goals: Object.fromEntries(present), home: occupied.map(([track]) => track) };
}

/** A PMD's vehicles after its work. What it collects goes at the end where its engine is not. */
export function afterWork(cars: readonly Car[], { deliver, collect, direction }: Run): Car[] {
  const kept = cars.filter(({ id }) => !deliver.includes(id));
  const engineLeads = kept.length > 1 && inRunningOrder(kept, direction).at(-1)?.kind === 'engine';
  return inRunningOrder([kept, collect], engineLeads ? opposite(direction) : direction).flat();
}
