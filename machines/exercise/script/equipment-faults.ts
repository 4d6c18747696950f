import type { Seconds } from '../../common/time.ts';
import { linesWith } from '../../railway/equipment/faults.ts';
import type { EquipmentEvent } from '../../railway/events.ts';
import { FAULT_KINDS, type Fault, type FaultKind } from '../../railway/fault-types.ts';
import type { Layout, Place } from '../../railway/layout/model.ts';
import type { EventOf, ScriptedEvent } from './schema.ts';
import type { Stagehands } from './stagehands.ts';

export type ScriptedFault = EventOf<FaultKind>;

export const isFault = (event: ScriptedEvent): event is ScriptedFault =>
  (FAULT_KINDS as readonly string[]).includes(event.type);

export function faultOf(layout: Layout, event: ScriptedFault): Fault {
  const { type: kind } = event;
  if (event.type === 'no-communication')
    return { kind, subject: layout.lines.get(event.line)?.circuit ?? '' };
  if ('signal' in event) return { kind, subject: event.signal };
  if ('points' in event) return { kind, subject: event.points };
  if ('section' in event) return { kind, subject: event.section };
  return { kind, subject: 'line' in event ? event.line : 'circuit' in event ? event.circuit : event.post };
}

/** These leave the working of a line as it is, so other troubles may come on top of them. */
const LOCAL: FaultKind[] = ['signal-stuck', 'signal-dark', 'points-undetected'];

const MENDED_BETWEEN_TRAINS: FaultKind[] = ['circuit-dead', 'post-cut-off', 'barriers-failed', 'key-stuck'];

interface Course {
  /** Asked for as long as the fault waits to begin. */
  isWanted: () => boolean;
  /** Told once it has happened, with the way to end it. */
  begun: (mend: () => void) => void;
  over: () => void;
}

/** Breaks the equipment as a scenario orders, and is the maintainer who mends it. */
export class EquipmentFaults {
  private readonly repairs = new Map<string, { takes: Seconds; mend: () => void }>();
  private readonly hands: Stagehands;

  constructor(hands: Stagehands) {
    this.hands = hands;
  }

  begin(event: ScriptedFault, course: Course): void {
    const { hands } = this;
    const { railway } = hands.at;
    const fault = faultOf(railway.layout, event);
    const { kind, subject } = fault;
    const [line] = LOCAL.includes(kind) ? [] : linesWith(railway.layout, fault);
    // Art. 405 is about a block post that cannot be reached while its block has failed.
    const calm = () => !line || hands.isCalm(line, kind === 'block-failed' ? 'post-cut-off' : undefined);
    hands.when(
      () => !course.isWanted() || (!railway.faults.has(kind, subject) && calm() && this.canBegin(fault)),
      () => {
        if (!course.isWanted()) return;
        const repair = hands.at.clock.keep({ done: false });
        const mend = () =>
          hands.when(
            () => repair.done || this.canEnd(fault),
            () => {
              if (!repair.done) railway.mend(fault);
              repair.done = true;
              course.over();
            },
          );
        this.repairs.set(`${kind} ${subject}`, { takes: event.repair, mend });
        if (line) hands.claim(line, kind, () => repair.done);
        railway.fail(fault);
        course.begun(mend);
      },
    );
  }

  notice(event: EquipmentEvent): void {
    if (event.type !== 'fault' || event.state !== 'reported') return;
    const key = `${event.fault} ${event.subject}`;
    const repair = this.repairs.get(key);
    this.repairs.delete(key);
    if (repair) this.hands.at.clock.after(repair.takes, repair.mend);
  }

  /** A fault does not drop a signal in a driver's face, nor cut a conversation short. */
  private canBegin(fault: Fault): boolean {
    const { hands } = this;
    const { layout, lineside, interlocking, points, occupancy, faults } = hands.at.railway;
    const { kind, subject } = fault;
    const lines = linesWith(layout, fault);
    const empty = lines.every(
      (line) => !hands.at.railway.hasVehiclesOn(line) && !interlocking.leadsOnto(line),
    );
    const signal = layout.signals.get(subject);
    const element = layout.movables.get(subject);
    switch (kind) {
      case 'signal-stuck':
        return true;
      case 'signal-dark':
        return signal?.kind === 'automatic'
          ? empty
          : !!signal && !lineside.isClear(signal) && !interlocking.routeFrom(signal);
      case 'points-undetected':
        return !!element && !points.isHeld(element);
      case 'false-occupancy':
        return empty && !occupancy.isOccupied(subject) && !interlocking.routeOver(subject);
      case 'block-failed':
      case 'consent-failed': {
        // A keeper who is cut off would have no way left of clearing a train that is already out.
        const isCutOff = ({ id }: Place) => faults.has('post-cut-off', id);
        return lines.every((line) =>
          line.posts.some(isCutOff) ? hands.isFree(line) : !interlocking.leadsOnto(line),
        );
      }
      case 'key-stuck':
        return lines.every((line) => hands.isFree(line) && !hands.at.railway.blocks.hasKeyOut(line));
      default:
        return lines.every((line) => hands.isFree(line)) && lineside.barriersAt(subject) === 'open';
    }
  }

  private canEnd(fault: Fault): boolean {
    const { railway } = this.hands.at;
    const lines = linesWith(railway.layout, fault);
    if (fault.kind === 'block-failed' || fault.kind === 'consent-failed')
      return lines.every((line) => !railway.hasVehiclesOn(line) && !railway.interlocking.leadsOnto(line));
    return !MENDED_BETWEEN_TRAINS.includes(fault.kind) || lines.every((line) => this.hands.isFree(line));
  }
}
