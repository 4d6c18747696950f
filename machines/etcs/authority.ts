// What a movement authority does to a train. The braking is the conversion model's; how a driver copes with it is this project's estimate.
import type { Metres } from '../railway/units.ts';
import { type BrakedTrain, brakeSteps, DEFAULT_FACTORS, stoppingDistance } from './braking.ts';
import type { Kmh } from './rules/finding.ts';

/** A driver whom the braking curve has pressed down to this speed holds it for the last stretch, and then gives up. */
export const CRAWL: Kmh = 15;
const CRAWLED: Metres = 60;
/** How far ahead of its estimated place the train's front may be, which the curve has to allow for. */
const ODOMETRY: Metres = 20;
const SHORT = { least: 30, most: 150 };
/** With a release speed a driver stops this far before the EoA, or where he would without ETCS if that is sooner. */
const DRAWN_UP: Metres = 2;
/** A release speed takes over from the curve no farther out than this. */
const LONGEST_RELEASE: Metres = 300;

export interface EndOfAuthority {
  releaseSpeed: Kmh;
  /** How far before the signal it lies. */
  eoaShift: Metres;
  /** ‰ in the direction of travel; negative falls. */
  gradient: number;
}

/** Places are metres beyond the signal. */
export interface Drawing {
  slowFrom: Metres;
  speed: Kmh;
  stopsAt: Metres;
}

/** In m/s²: the weakest service braking up to its top speed, with the safety factors. */
export function supervisedBraking(percentage: number, topSpeed: Kmh): number {
  const steps = brakeSteps(percentage, 'service').filter(({ from }) => from < topSpeed);
  return Math.min(...steps.map(({ deceleration }) => deceleration)) * DEFAULT_FACTORS.kv * DEFAULT_FACTORS.kr;
}

/** How a train comes up to its EoA. Without ETCS it would stop `usualMargin` before the signal. */
export function drawingUp(train: BrakedTrain, end: EndOfAuthority, usualMargin: Metres): Drawing {
  const { releaseSpeed, eoaShift, gradient } = end;
  const curveAt = (speed: Kmh) => ODOMETRY + stoppingDistance(train, speed, { gradient });
  if (releaseSpeed > 0) {
    return {
      slowFrom: -eoaShift - Math.min(LONGEST_RELEASE, curveAt(releaseSpeed)),
      speed: releaseSpeed,
      stopsAt: -Math.max(usualMargin, eoaShift + DRAWN_UP),
    };
  }
  const stopsAt = -Math.min(SHORT.most, Math.max(SHORT.least, eoaShift + curveAt(CRAWL)));
  return { slowFrom: stopsAt - CRAWLED, speed: CRAWL, stopsAt };
}

/** A train that its brakes cannot hold on the fall runs on at least this far. */
const RUNS_AWAY: Metres = 2000;

/** How far beyond the EoA a train stops that is tripped there at its release speed. */
export const overrunOf = (train: BrakedTrain, { releaseSpeed, gradient }: EndOfAuthority): Metres =>
  Math.min(RUNS_AWAY, stoppingDistance(train, releaseSpeed, { gradient }));
