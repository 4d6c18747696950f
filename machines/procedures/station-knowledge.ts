import type { Seconds } from '../common/time.ts';
import type { Fields } from '../phrases/message.ts';
import type { Sighting } from '../railway/events.ts';
import type { Route, Station } from '../railway/layout/model.ts';
import type { Incident } from './incident/chart.ts';
import type { KnownJob } from './shunting/knowledge.ts';
import type { WrittenOrder } from './written-orders/forms.ts';

/** What a driver has to be told before he is let in (art. 529, 531, 548). */
export type Notice = 'occupied-track' | 'dead-end-track' | 'unscheduled-stop';

export type TrackState = 'occupied' | 'extra-occupied' | 'extra-dead-end';

/** An order to prepare a route, until its train has used it (art. 468-482). */
export interface KnownRouteOrder {
  train: string;
  route: Route;
  /** It is half of an order for a passing train. */
  through: boolean;
  trackState?: TrackState;
  /** What the order added under art. 470, which the report has to repeat (art. 478). */
  supplements: Fields;
  state: 'ordered' | 'preparing' | 'obstructed' | 'ready' | 'in-use';
  since: Seconds;
  /** The box that has to repeat the order, until it has. */
  toRepeat?: string;
  /** The boxes that have yet to answer it. */
  unanswered: string[];
  /** The boxes that have yet to report. */
  awaiting: string[];
  /** What each box found when it last looked. */
  looks: Record<string, Sighting[]>;
  /** Its train has cleared the points, or stopped. */
  trainClear: boolean;
}

/** What a dispatcher knows of the trains in his station, beyond what the panel shows. */
export interface StationKnowledge {
  station: Station;
  /** Let in, and not yet stopped or through. */
  arriving: { train: string; route: Route; passes: boolean }[];
  /** Let go, and not yet out of the station. */
  departing: { train: string; route: Route }[];
  /** Standing with their exit signal clear, whether or not they have been let go. */
  exitsSet: { train: string; route: Route }[];
  /** Passenger trains at their platforms. */
  atPlatform: { train: string; track: string; boarding: boolean; warned: boolean }[];
  told: { train: string; notice: Notice }[];
  /** Held at the entry signal so long that the station in rear has to be told (art. 289, 306). */
  heldTooLong: { train: string; circuit: string }[];
  orders: KnownRouteOrder[];
  /** The tracks that a switchman last reported occupied, or that shunting has left vehicles on. */
  obstructed: string[];
  /** The names of the signals that did not clear when they were last tried (art. 563). */
  failedSignals: string[];
  /** How far the inspection of the route from each signal has got, by the signal's name. */
  inspections: Record<string, 'not-yet' | 'clear' | 'occupied'>;
  /** The written orders that trains hold or are being given. */
  written: WrittenOrder[];
  /** Those that have yet to be reported (art. 1416). */
  incidents: Incident[];
  /** The trains whose drivers have called from an automatic block post's signal (art. 302). */
  atBlockSignal: string[];
  /** The trains before a stuck signal of an automatic block post, with the section beyond it free. */
  toCallOn: { train: string; signal: string }[];
  shunting: KnownJob[];
}

export const emptyStationKnowledge = (station: Station): StationKnowledge => ({
  station,
  arriving: [],
  departing: [],
  exitsSet: [],
  atPlatform: [],
  told: [],
  heldTooLong: [],
  orders: [],
  obstructed: [],
  failedSignals: [],
  inspections: {},
  written: [],
  incidents: [],
  atBlockSignal: [],
  toCallOn: [],
  shunting: [],
});
