export type Aspect = 'stop' | 'proceed';
export type PointsPosition = 'normal' | 'reverse';
export type BarrierState = 'open' | 'closing' | 'closed' | 'opening';

export interface Accident {
  kind:
    'head-on-collision' | 'rear-end-collision' | 'head-on-standoff' | 'derailment' | 'buffer-stop-collision';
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
  | { type: 'train-approaching' }
  | { type: 'train-stopped-at-signal'; signal: string }
  | { type: 'train-arrived'; track?: string }
  | { type: 'train-departed'; track?: string }
  /** It had started, but stopped again before the exit signal. */
  | { type: 'train-held-back' }
  | { type: 'train-passed'; track?: string }
  | { type: 'head-passed-signal'; signal: string; aspect: Aspect }
  /** Its head passes the station's border or a block signal, into the block section beyond. */
  | { type: 'train-entered-section'; line: string }
  | { type: 'tail-passed-signal'; signal: string }
  /** The post has seen the tail signal, so it knows that the train is whole (art. 255 a). */
  | { type: 'tail-seen' }
  | { type: 'train-on-crossing'; barriers: BarrierState }
  /** It has ended its run and left the running lines. */
  | { type: 'train-removed' }
);

export type EquipmentEvent = { place: string } & (
  | { type: 'signal'; signal: string; aspect: Aspect }
  | { type: 'points'; points: string; position: PointsPosition | 'moving' }
  | { type: 'route'; route: string; state: 'setting' | 'set' | 'cancelling' | 'released' }
  | { type: 'section'; section: string; occupied: boolean }
  | { type: 'barriers'; state: BarrierState }
);

export type RailwayEvent = TrainEvent | EquipmentEvent;
