import { seededRandom } from '../../common/random.ts';
import type { Scheduler } from '../../common/scheduler.ts';
import type { Seconds } from '../../common/time.ts';
import type { RailwayEvent } from '../../railway/events.ts';
import type { Railway } from '../../railway/railway.ts';
import type { Cue } from './schema.ts';

/** A train also grows late while nothing happens, so conditions are looked at this often. */
const CHECK_EVERY: Seconds = 10;

interface Surroundings {
  clock: Scheduler;
  railway: Railway;
  seed: number;
  delayOf: (train: string) => Seconds;
}

function matches({ train, passes, arrives, departs }: NonNullable<Cue['on']>, event: RailwayEvent): boolean {
  if (!('train' in event) || event.train !== train) return false;
  if (event.type === 'head-passed-signal') return event.signal === passes;
  if (event.type === 'train-arrived') return event.place === arrives;
  return (event.type === 'train-departed' || event.type === 'train-passed') && event.place === departs;
}

/** Waits for the moments that a script names. Each cue fires once. */
export class Cues {
  private readonly awaited = new Set<{ on: NonNullable<Cue['on']>; fire: () => void }>();
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.around = surroundings;
  }

  /** `name` gives the cue its own draw from the seed, whatever else the script holds. */
  await({ at, on, when, after = 0, chance = 1 }: Cue, name: string, act: () => void): void {
    const { clock, seed } = this.around;
    if (seededRandom(seed, `cue ${name}`)() >= chance) return;
    const fire = () => void clock.after(after, act);
    const watch = (condition: NonNullable<Cue['when']>) => {
      if (this.holds(condition)) fire();
      else clock.after(CHECK_EVERY, () => watch(condition));
    };
    if (at !== undefined) clock.at(at + after, act);
    if (on) this.awaited.add({ on, fire });
    if (when) watch(when);
  }

  notice(event: RailwayEvent): void {
    for (const entry of this.awaited) {
      if (!matches(entry.on, event)) continue;
      this.awaited.delete(entry);
      entry.fire();
    }
  }

  private holds({ train, lateBy = 0, station, holds = 0 }: NonNullable<Cue['when']>): boolean {
    const { railway, delayOf } = this.around;
    if (train !== undefined) return delayOf(train) >= lateBy;
    return (
      [...railway.traffic.trains.values()].filter(
        ({ restingAt, vehicles }) => restingAt === station && !vehicles,
      ).length >= holds
    );
  }
}
