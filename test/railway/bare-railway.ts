import { Scheduler } from '../../machines/common/scheduler.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { Train } from '../../machines/railway/motion/train.ts';
import { Railway } from '../../machines/railway/railway.ts';
import { documentOf, valueOf } from '../support/content.ts';

export const riverMain = valueOf(readLayout(documentOf('layouts/river-main')));

/** The bare railway, with no staff and no rules. */
export function bareRailway(layout = riverMain) {
  const clock = new Scheduler(0);
  const events = [];
  const accidents = [];
  const shunted = [];
  const railway = new Railway(layout, clock, {
    happened: (event) => events.push(event),
    shunted: (event) => shunted.push(event),
    crashed: (accident) => accidents.push(accident),
  });
  railway.blocks.switchOn();
  const wait = (seconds) => {
    const until = clock.now + seconds;
    while (clock.next <= until) clock.step();
    clock.now = until;
  };
  /** Stands a vehicle in the middle of an edge. */
  const stand = (edge, direction = 1, length = 10) => {
    const vehicle = new Train(
      `t${railway.traffic.trains.size}`,
      { length, speed: 20, acceleration: 0.5, braking: 0.6 },
      direction,
    );
    railway.traffic.place(vehicle, edge, edge.length / 2 + length / 2, edge.station ?? edge.line);
    return vehicle;
  };
  return { railway, clock, events, accidents, shunted, wait, stand };
}
