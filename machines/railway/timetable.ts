import type { Seconds } from '../common/time.ts';
import type { Direction } from './drawing-types.ts';
import type { Edge, Line, Station } from './layout/model.ts';
import type { Vehicle } from './motion/train.ts';

/** Kinds of train, the most important first (art. 187). */
export const CATEGORIES = ['EC', 'IC', 'Ex', 'R', 'Sp', 'Os', 'Sv', 'Nex', 'Rn', 'Pn', 'Mn', 'Lv'] as const;
export type Category = (typeof CATEGORIES)[number];

export const PASSENGER_CATEGORIES: readonly Category[] = ['EC', 'IC', 'Ex', 'R', 'Sp', 'Os'];

export interface Call {
  place: string;
  arrival?: Seconds;
  /** For a train that passes, the time of passing. */
  departure?: Seconds;
  passes: boolean;
  track?: Edge;
  /** Why it stops: for passengers; only to wait for others; or for a duty that has to be done (art. 545-547). */
  stop?: 'passengers' | 'traffic' | 'duty';
  /** It is booked to enter an occupied track (art. 530). */
  occupied?: boolean;
  /** Its vehicles are shunted here: before it starts, on its way, or after its run. */
  shunts?: boolean;
}

/** A train's run from one station to the next. */
export interface Leg {
  service: Service;
  line: Line;
  from: Call;
  to: Call;
  departure: Seconds;
  arrival: Seconds;
  /** An uncoupled banker pushes it all the way (art. 245). */
  banked?: boolean;
  /** It never reaches `to`, but comes back as the train of its `excursion` (art. 247). */
  turnBack?: boolean;
  /** What comes back from the open line: its banker, or the train itself. */
  excursion?: Underway;
}

export interface Service {
  number: string;
  category: Category | 'PMD';
  /** Lower is more important. */
  rank: number;
  passenger: boolean;
  /** It takes railway staff to their duty, so it may not run early (art. 199 c). */
  carriesStaff: boolean;
  /** It is known to be longer than the tracks that it uses. */
  overlength?: boolean;
  /** It needs the contact line (art. 960). */
  electric?: boolean;
  vehicle: Vehicle;
  direction: Direction;
  /** Every station on its way, and the halts where it stops. */
  calls: Call[];
  legs: Leg[];
}

export interface Timetable {
  services: Map<string, Service>;
  /** The legs over each line track, by departure. */
  legsOn: Map<string, Leg[]>;
}

export const legFrom = (service: Service | undefined, station: string): Leg | undefined =>
  service?.legs.find((leg) => leg.from.place === station);

export const legTo = (service: Service | undefined, station: string): Leg | undefined =>
  service?.legs.find((leg) => leg.to.place === station);

export const callAt = (service: Service | undefined, place: string): Call | undefined =>
  service?.calls.find((call) => call.place === place);

/** It stops here whatever the exit signal shows: for passengers, or because its run starts or ends. */
export const mustStopAt = (call: Call): boolean =>
  !call.passes &&
  (call.stop === 'passengers' ||
    call.shunts === true ||
    call.arrival === undefined ||
    call.departure === undefined);

/** It fits between the signals, with a platform if passengers get on or off. */
export function suitsTrack(service: Service, call: Call, track: Edge): boolean {
  const fits = service.overlength === true || service.vehicle.length + 10 < track.length;
  return fits && (call.stop !== 'passengers' || track.platform !== undefined);
}

/** Art. 502, 505: a standing passenger train waits for the paddle unless the station dispatches by signal. */
export const needsPaddle = (service: Service, station: Station): boolean =>
  service.passenger && !station.signalDispatch;

/** The legs that start onto `line` from either end within a span of time. */
export function legsBetween(timetable: Timetable, line: Line, from: Seconds, until: Seconds): Leg[] {
  return (timetable.legsOn.get(line.id) ?? []).filter(
    (leg) => leg.departure >= from && leg.departure < until,
  );
}

/** A movement that holds a line without running from one station to the next (art. 241 c-f). */
export interface Underway {
  kind: 'shunt' | 'banker' | 'siding-train' | 'returning';
  service: Service;
  line: Line;
  km: number;
  /** When it sets off for `destination`, or without one, clears into a siding. */
  at: Seconds;
  destination?: string;
  /** The train that a banker has pushed, or that a returning train went out as. */
  behind?: string;
  /** It sets out during the shift, with that train. */
  booked?: boolean;
}
