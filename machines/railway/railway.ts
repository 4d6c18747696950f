import { required } from '../common/collections.ts';
import { refuse } from '../common/refusal.ts';
import type { Scheduler } from '../common/scheduler.ts';
import { Blocks } from './equipment/blocks.ts';
import { Exclusions } from './equipment/exclusions.ts';
import { Faults, linesWith } from './equipment/faults.ts';
import { Interlocking } from './equipment/interlocking.ts';
import { Lineside } from './equipment/lineside.ts';
import { Occupancy } from './equipment/occupancy.ts';
import { PointsControl } from './equipment/points-control.ts';
import type { Accident, RailwayEvent } from './events.ts';
import type { Fault } from './fault-types.ts';
import {
  hasBlockEquipment,
  inRunningOrder,
  isHandWorked,
  lineOf,
  linesAt,
  stationOf,
} from './layout/graph.ts';
import type { Edge, Layout, Line, Movable, Route, Signal } from './layout/model.ts';
import type { Approach } from './motion/approach.ts';
import { Traffic } from './motion/traffic.ts';
import type { Train } from './motion/train.ts';
import { Shunting, type ShuntingEvent } from './shunting/shunting.ts';

export interface RailwayObserver {
  happened(event: RailwayEvent): void;
  crashed(accident: Accident): void;
  /** Runaway wagons have reached another edge, or have stopped. */
  rolled?(wagons: Train): void;
  shunted?(event: ShuntingEvent): void;
  approachOf?(train: Train, signal: Signal): Approach | undefined;
}

/** What is physically so: the equipment and the trains of one layout, wired together. */
export class Railway {
  readonly layout: Layout;
  readonly faults: Faults;
  readonly lineside: Lineside;
  readonly occupancy: Occupancy<Train>;
  readonly points: PointsControl;
  readonly interlocking: Interlocking;
  readonly exclusions: Exclusions;
  readonly blocks: Blocks;
  readonly traffic: Traffic;
  readonly shunting: Shunting;
  /** Warning labels, by the id of a section, points or a signal. */
  readonly labels = new Map<string, string>();
  /** The station tracks with skids on their rails. */
  readonly skids = new Set<Edge>();
  private readonly observer: RailwayObserver;

  constructor(layout: Layout, clock: Scheduler, observer: RailwayObserver) {
    const emit = (event: RailwayEvent) => this.emit(event);
    const rules = layout.localRules;
    const faults = (this.faults = new Faults(layout, emit));
    const lineside = new Lineside(rules, clock, faults, emit);
    const occupancy = new Occupancy<Train>((edge, occupied) => this.sectionChanged(edge, occupied));
    const isOccupied = (section: string) => this.showsOccupied(section);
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
      layout,
      lineside,
      faults,
      isOccupied,
      emit,
      hasTrain: (line) => this.hasVehiclesOn(line),
      hasExitRoute: (line) => this.interlocking.leadsOnto(line),
      changed: (line) => this.interlocking.lineChanged(line),
    });
    this.exclusions = new Exclusions({
      occupancy,
      emit,
      trainOf: (number) => this.traffic.trains.get(number),
    });
    this.interlocking = new Interlocking({
      rules,
      clock,
      lineside,
      points,
      isOccupied,
      emit,
      isDetected: ({ id }) => !faults.has('points-undetected', id),
      whyLockedOut: (route) => this.exclusions.whyLockedOut(route),
      whyNotLeave: ({ line, station, signal }) => this.blocks.whyNotEnter(line, station, signal.facing),
    });
    this.traffic = new Traffic({
      clock,
      lineside,
      occupancy,
      emit,
      speedOn: (edge) => this.speedOn(edge),
      hasAutomaticBlock: (line) => lineOf(layout, line).block === 'automatic',
      routeFrom: (signal) => this.routeFrom(signal),
      approachOf: (train, signal) => observer.approachOf?.(train, signal),
      hasSkids: (edge) => this.skids.has(edge),
      rolled: (wagons) => observer.rolled?.(wagons),
      crash: (accident) => observer.crashed(accident),
    });
    this.shunting = new Shunting({
      layout,
      clock,
      lineside,
      occupancy,
      traffic: this.traffic,
      emit: (event) => observer.shunted?.(event),
      crash: (accident) => observer.crashed(accident),
    });
  }

  emit(event: RailwayEvent): void {
    if (event.type === 'signal')
      this.traffic.signalChanged(required(this.layout.signals.get(event.signal), 'a signal'));
    this.observer.happened(event);
    this.exclusions.notice(event);
    if (event.type === 'points' && event.position !== 'moving') this.interlocking.pointsArrived();
    if ('train' in event) this.blocks.notice(event, this.traffic.trains.get(event.train)?.direction);
    if (event.type === 'head-passed-signal')
      this.interlocking.passed(required(this.layout.signals.get(event.signal), 'a signal'));
  }

  /** What the track detection says, true or not. */
  showsOccupied(section: string): boolean {
    return this.occupancy.isOccupied(section) || this.faults.has('false-occupancy', section);
  }

  hasVehiclesOn({ edges }: Line): boolean {
    return edges.some((edge) => this.occupancy.on(edge).size > 0);
  }

  /** Art. 576: a closed block post shows that its signals do not apply. */
  voidSignalsOf(post: string, voided: boolean): void {
    for (const signal of this.layout.signals.values())
      if (signal.place === post) this.lineside.setVoid(signal, voided);
  }

  /** Whether it is a fault, and not another train, that keeps the signal of a route from clearing (art. 563). */
  isBarredByFault({ signal, sections, holds, kind, line }: Route): boolean {
    const { faults, blocks } = this;
    const [first] = inRunningOrder(line.signalled, signal.facing);
    const against = hasBlockEquipment(line) && blocks.directionOf(line) !== signal.facing;
    const lineFault =
      faults.has('block-failed', line.id) ||
      faults.has('false-occupancy', first?.id ?? '') ||
      (against && (!line.twoWay || faults.has('consent-failed', line.id)));
    return (
      faults.has('signal-dark', signal.id) ||
      sections.some((section) => faults.has('false-occupancy', section)) ||
      holds.some(({ element }) => faults.has('points-undetected', element.id)) ||
      (kind === 'exit' && lineFault) ||
      this.overranBy(signal) !== undefined
    );
  }

  /** The train that stands just beyond a signal that it has passed at stop. */
  overranBy(signal: Signal): Train | undefined {
    return signal.node.edges[signal.facing]
      .flatMap((edge) => [...this.occupancy.on(edge)])
      .find(({ overran }) => overran === signal);
  }

  fail(fault: Fault): void {
    const signal = fault.kind === 'signal-dark' && this.layout.signals.get(fault.subject);
    this.faults.begin(fault);
    if (signal) this.lineside.show(signal, 'stop');
    // A stuck signal looks like any other at stop, until somebody tries it.
    if (fault.kind !== 'signal-stuck') this.faults.reveal(fault);
    for (const line of linesWith(this.layout, fault)) this.blocks.refresh(line, false);
  }

  mend(fault: Fault): void {
    this.faults.end(fault);
    for (const line of linesWith(this.layout, fault))
      this.blocks.refresh(line, fault.kind === 'block-failed');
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
    if (this.faults.has('false-occupancy', section)) return;
    const detected = !station || !isHandWorked(this.layout, station);
    for (const place of detected ? watchers : []) this.emit({ type: 'section', place, section, occupied });
    this.interlocking.sectionChanged(section, occupied);
    if (line) this.blocks.sectionChanged(lineOf(this.layout, line), section, occupied);
  }
}
