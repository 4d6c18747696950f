import type { FaultKind } from './fault-types.ts';

/** `shunt` is stop for a train; `call-on` lets one in on sight. */
export type Aspect = 'stop' | 'proceed' | 'shunt' | 'call-on';
export const letsTrainPass = (aspect: Aspect | undefined): boolean =>
  aspect === 'proceed' || aspect === 'call-on';
/** A derailer is `normal` when it lies on the rail. */
export type PointsPosition = 'normal' | 'reverse';
export type BarrierState = 'open' | 'closing' | 'closed' | 'opening';

export interface Accident {
  kind:
    | 'head-on-collision'
    | 'rear-end-collision'
    | 'side-collision'
    | 'head-on-standoff'
    | 'collision-with-vehicles'
    | 'points-run-through'
    | 'derailment'
    | 'buffer-stop-collision';
  trains: string[];
  km: number;
  /** Closing speed in km/h. */
  speed: number;
}

/** Something that happened to a train. `place` is the station, post or halt where it happened. */
export type TrainEvent = { train: string; place: string } & (
  | { type: 'train-placed'; track: string }
  | { type: 'train-ready' }
  /** The crew reports that it cannot leave for about `minutes`. */
  | { type: 'train-not-ready'; minutes: number }
  /** The crew answers the call to readiness with its consent to leave (art. 498). */
  | { type: 'crew-consents' }
  | { type: 'train-approaching' }
  | { type: 'train-stopped-at-signal'; signal: string }
  | { type: 'train-arrived'; track?: string }
  | { type: 'train-departed'; track?: string }
  /** It had started, but stopped again before the exit signal. */
  | { type: 'train-held-back' }
  | { type: 'train-passed'; track?: string }
  /** It has stopped where neither a signal nor a booked stop asks it to. Only its driver knows, so `place` is empty. */
  | { type: 'train-halted'; km: number }
  /** `byOrder`: the signal is at stop, and a written order takes the train past it. */
  | { type: 'head-passed-signal'; signal: string; aspect: Aspect; byOrder?: boolean }
  /** Its head passes the station's border or a block signal, into the block section beyond. */
  | { type: 'train-entered-section'; line: string }
  /** Its tail passes the border of the station that it leaves. */
  | { type: 'train-cleared-station' }
  | { type: 'tail-passed-signal'; signal: string }
  /** The post has seen the tail signal, so it knows that the train is whole (art. 255 a). */
  | { type: 'tail-seen' }
  /** Its tail has gone by with no tail signal on it (art. 981). */
  | { type: 'tail-missing' }
  /** It has been gone over against its papers, and has a tail signal again (art. 989). */
  | { type: 'train-checked'; whole: boolean }
  /** Its driver has shown a block keeper the order with a message for him (art. 259). */
  | { type: 'order-shown' }
  | { type: 'train-on-crossing'; barriers: BarrierState }
  /** With no release speed it has stopped `short` metres before the signal. `fouls` names the points that its tail still occupies. */
  | { type: 'stopped-short'; signal: string; short: number; fouls?: string; offPlatform?: number }
  /** Its driver would have overrun the signal, but had no release speed, so ETCS stopped him before it. */
  | { type: 'overrun-prevented'; signal: string }
  /** It stands `beyond` metres past its EoA. `available` is the protective length up to `hazard`, if anything bounds it. */
  | {
      type: 'train-tripped';
      signal: string;
      speed: number;
      beyond: number;
      available?: number;
      hazard?: string;
    }
  /** After a trip, it has been set back behind the signal. */
  | { type: 'train-set-back'; signal: string }
  /** It has ended its run and left the running lines. */
  | { type: 'train-removed' }
);

/** Vehicles that a switchman finds in his area. `train` is absent for wagons and shunting. */
export interface Sighting {
  what: 'train' | 'wagons' | 'shunting';
  train?: string;
  where: 'throat' | 'track';
}

export type VehiclesChange =
  | 'job-begun'
  | 'crew-briefed'
  | 'started'
  | 'stopped'
  | 'coupled'
  | 'uncoupled'
  | 'secured'
  | 'rolling'
  | 'crossing-worked'
  | 'past-fouling'
  | 'on-the-line'
  | 'work-begun'
  | 'work-done';

export type EquipmentEvent = { place: string } & (
  | { type: 'signal'; signal: string; aspect: Aspect }
  /** Its route is locked and free, yet it stays at stop. */
  | { type: 'signal-failed'; signal: string }
  /** `counter` is what the station's counter shows afterwards; a hand signal has none (art. 565). */
  | { type: 'call-on'; signal: string; counter?: number }
  | { type: 'fault'; fault: FaultKind; subject: string; state: 'shown' | 'reported' | 'mended' }
  /** Somebody has gone over the route from this signal, or has set out to (art. 459, 463). */
  | { type: 'route-inspected'; signal: string; found: 'not-yet' | 'clear' | 'occupied' }
  /** The word of those who work on a line track, or on the contact line above it (art. 919, 926, 966). */
  | {
      type: 'works';
      line: string;
      closure: 'track' | 'power';
      state: 'ready' | 'finished';
      km?: [number, number];
    }
  /** The permanent way staff impose a speed in km/h, or without one, lift it (art. 605 f). */
  | { type: 'restriction'; line: string; km: [number, number]; speed?: number }
  | {
      type: 'runaway';
      line: string;
      state: 'broken-away' | 'in-sight' | 'entering' | 'stopped';
      wagons: number;
    }
  | { type: 'runaway-on-crossing'; line: string; barriers: BarrierState }
  | { type: 'skids'; track: string }
  /** The vehicles that were lost on a line have been taken away. */
  | { type: 'line-cleared'; line: string }
  /** The banker's key is taken out of the block instrument, or locked in again (art. 279). */
  | { type: 'line-key'; line: string; out: boolean }
  /** A permit has been brought to the station, by a train or without one by a messenger (art. 327). */
  | { type: 'permit-brought'; line: string }
  | { type: 'points'; points: string; position: PointsPosition | 'moving' }
  | { type: 'route'; route: string; state: 'setting' | 'set' | 'cancelling' | 'releasing' | 'released' }
  /** The routes that a train could endanger by overrunning this signal are locked out, or free again. */
  | { type: 'exclusion'; signal: string; state: 'imposed' | 'lifted' }
  | { type: 'section'; section: string; occupied: boolean }
  | { type: 'barriers'; state: BarrierState }
  | { type: 'points-lock'; points: string; locked: boolean }
  | { type: 'label'; element: string; text: string | null }
  /** `to` is the station that holds the consent afterwards. */
  | { type: 'consent'; line: string; change: 'requested' | 'request-withdrawn' | 'granted'; to: string }
  /** A block section of a line with block equipment is taken or freed. */
  | { type: 'block'; line: string; section: string; occupied: boolean }
  /** From the outer end of the box's area inwards. */
  | { type: 'looked'; track: string; found: Sighting[] }
  | { type: 'shunting'; state: 'begun' | 'stopping' | 'stopped' }
  /** What the vehicles of a shunt leader's job do. */
  | { type: 'vehicles'; change: VehiclesChange; engine: string }
);

export type RailwayEvent = TrainEvent | EquipmentEvent;
