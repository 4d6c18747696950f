import { required } from '../common/collections.ts';
import type { Scheduler } from '../common/scheduler.ts';
import type { Accident, RailwayEvent } from './events.ts';
import { Interlocking } from './interlocking.ts';
import type { Layout } from './layout/model.ts';
import { Lineside } from './lineside.ts';
import { Traffic } from './motion/traffic.ts';
import type { Train } from './motion/train.ts';
import { Occupancy } from './occupancy.ts';

export interface RailwayObserver {
  happened(event: RailwayEvent): void;
  crashed(accident: Accident): void;
}

/** What is physically so: the equipment and the trains of one layout, wired together. */
export class Railway {
  readonly layout: Layout;
  readonly lineside: Lineside;
  readonly occupancy: Occupancy<Train>;
  readonly interlocking: Interlocking;
  readonly traffic: Traffic;

  constructor(layout: Layout, clock: Scheduler, observer: RailwayObserver) {
    const emit = (event: RailwayEvent) => {
      if (event.type === 'signal')
        this.traffic.signalChanged(required(layout.signals.get(event.signal), 'a signal'));
      observer.happened(event);
    };
    const rules = layout.localRules;
    const lineside = new Lineside(rules, clock, emit);
    const occupancy = new Occupancy<Train>(({ section, watchers }, occupied) => {
      for (const place of watchers) emit({ type: 'section', place, section, occupied });
      this.interlocking.sectionChanged(section, occupied);
    });
    const isOccupied = (section: string) => occupancy.isOccupied(section);
    this.layout = layout;
    this.lineside = lineside;
    this.occupancy = occupancy;
    this.interlocking = new Interlocking({ rules, clock, lineside, isOccupied, emit });
    this.traffic = new Traffic({
      clock,
      lineside,
      occupancy,
      emit,
      crash: (accident) => observer.crashed(accident),
    });
  }
}
