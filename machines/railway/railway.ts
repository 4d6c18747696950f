import { required } from '../common/collections.ts';
import { refuse } from '../common/refusal.ts';
import type { Scheduler } from '../common/scheduler.ts';
import { Blocks } from './equipment/blocks.ts';
import { Interlocking } from './equipment/interlocking.ts';
import { Lineside } from './equipment/lineside.ts';
import { Occupancy } from './equipment/occupancy.ts';
import { PointsControl } from './equipment/points-control.ts';
import type { Accident, RailwayEvent } from './events.ts';
import { isHandWorked, lineOf, linesAt, stationOf } from './layout/graph.ts';
import type { Edge, Layout, Movable, Route, Signal } from './layout/model.ts';
import { Traffic } from './motion/traffic.ts';
import type { Train } from './motion/train.ts';

export interface RailwayObserver {
  happened(event: RailwayEvent): void;
  crashed(accident: Accident): void;
}

/** What is physically so: the equipment and the trains of one layout, wired together. */
export class Railway {
  readonly layout: Layout;
  readonly lineside: Lineside;
  readonly occupancy: Occupancy<Train>;
  readonly points: PointsControl;
  readonly interlocking: Interlocking;
  readonly blocks: Blocks;
  readonly traffic: Traffic;
  /** Warning labels, by the id of a section, points or a signal. */
  readonly labels = new Map<string, string>();
  private readonly observer: RailwayObserver;

  constructor(layout: Layout, clock: Scheduler, observer: RailwayObserver) {
    const emit = (event: RailwayEvent) => this.emit(event);
    const rules = layout.localRules;
    const lineside = new Lineside(rules, clock, emit);
    const occupancy = new Occupancy<Train>((edge, occupied) => this.sectionChanged(edge, occupied));
    const isOccupied = (section: string) => occupancy.isOccupied(section);
    const points = new PointsControl({
      layout,
      lineside,
      emit,
      isInUse: (element) => this.whyInUse(element),
    });
    this.layout = layout;
    this.observer = observer;
    this.lineside = lineside;
    this.occupancy = occupancy;
    this.points = points;
    this.blocks = new Blocks({
      ...{ layout, lineside, isOccupied, emit },
      hasExitRoute: (line) => this.interlocking.leadsOnto(line),
      changed: (line) => this.interlocking.lineChanged(line),
    });
    this.interlocking = new Interlocking({
      ...{ rules, clock, lineside, points, isOccupied, emit },
      whyNotLeave: ({ line, station, signal }) => this.blocks.whyNotEnter(line, station, signal.facing),
    });
    this.traffic = new Traffic({
      ...{ clock, lineside, occupancy, emit },
      speedOn: (edge) => this.speedOn(edge),
      hasAutomaticBlock: (line) => lineOf(layout, line).block === 'automatic',
      routeFrom: (signal) => this.routeFrom(signal),
      crash: (accident) => observer.crashed(accident),
    });
  }

  emit(event: RailwayEvent): void {
    if (event.type === 'signal')
      this.traffic.signalChanged(required(this.layout.signals.get(event.signal), 'a signal'));
    this.observer.happened(event);
    if (event.type === 'points' && event.position !== 'moving') this.interlocking.pointsArrived();
    if ('train' in event) this.blocks.notice(event);
  }

  /** The train route beyond a station signal: the one that is locked, or with hand points, the one they happen to give. */
  routeFrom(signal: Signal): Route | undefined {
    if (!isHandWorked(this.layout, signal.place)) {
      const route = this.interlocking.routeFrom(signal)?.route;
      return route?.kind === 'shunt' ? undefined : route;
    }
    const laid = ({ holds, kind }: Route) =>
      kind === 'exit' ||
      holds.every(({ element, position, flank }) => flank || this.lineside.headingOf(element) === position);
    return stationOf(this.layout, signal.place).routes.find(
      (route) => route.signal === signal && laid(route),
    );
  }

  /** A station's radio reaches the trains in it and on its lines. */
  isWithinRadioOf(train: string, station: string): boolean {
    const edge = this.traffic.trains.get(train)?.head.edge;
    if (!edge) return false;
    // A train still in the next station counts, since that is where it would be handed an order.
    return linesAt(this.layout, station).some(
      ({ id, ends }) => edge.line === id || ends.includes(edge.station ?? ''),
    );
  }

  setLabel(station: string, element: string, text: string | null): void {
    if (text === null) this.labels.delete(element);
    else this.labels.set(element, text);
    this.emit({ type: 'label', place: station, element, text });
  }

  /** A signalled speed holds from the signal to the end of its route. */
  private speedOn(edge: Edge): number {
    const route = edge.station ? this.interlocking.routeOver(edge.section)?.route : undefined;
    return route && route.kind !== 'shunt' ? Math.min(edge.speed, route.speed) : edge.speed;
  }

  private whyInUse({ section, name, node, station }: Movable) {
    const params = { points: name };
    // Nothing detects a vehicle near hand points, but one that stands on them holds them by its weight.
    const covered = isHandWorked(this.layout, station)
      ? node.edges[1].some((edge) =>
          [...this.occupancy.on(edge)].some((train) =>
            node.edges[-1].some((back) => this.occupancy.on(back).has(train)),
          ),
        )
      : this.occupancy.isOccupied(section);
    if (covered) return refuse('points-occupied', params);
    return this.interlocking.routeOver(section) ? refuse('points-held', params) : undefined;
  }

  private sectionChanged({ section, watchers, station, line }: Edge, occupied: boolean): void {
    const detected = !station || !isHandWorked(this.layout, station);
    for (const place of detected ? watchers : []) this.emit({ type: 'section', place, section, occupied });
    this.interlocking.sectionChanged(section, occupied);
    if (line) this.blocks.sectionChanged(lineOf(this.layout, line), section, occupied);
  }
}
