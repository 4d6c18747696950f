import type { Place } from '../railway/layout/model.ts';
import { accepting } from './behaviours/accepting.ts';
import { blockKeeping, revoking } from './behaviours/block-keeping.ts';
import { clearing, reportingReturns } from './behaviours/clearing.ts';
import { confirming, reportingDepartures } from './behaviours/confirming.ts';
import { conversing, introducing } from './behaviours/conversing.ts';
import { crossingKeeping } from './behaviours/crossing-keeping.ts';
import { granting } from './behaviours/granting.ts';
import { holding } from './behaviours/holding.ts';
import { offering, offeringWithClearance } from './behaviours/offering.ts';
import { receiving, reportingHeldTrains } from './behaviours/receiving.ts';
import { restarting, sending } from './behaviours/sending.ts';
import { supervisingBoxes, switching } from './behaviours/switching.ts';
import { writing } from './behaviours/writing.ts';
import type { Behaviour, Intent, Situation } from './situation.ts';

/** What each kind of post attends to, the most urgent first. */
const DUTIES: Record<Place['kind'], Behaviour[]> = {
  station: [
    introducing,
    holding,
    conversing,
    confirming,
    offeringWithClearance,
    clearing,
    reportingReturns,
    accepting,
    granting,
    supervisingBoxes,
    receiving,
    reportingDepartures,
    sending,
    restarting,
    revoking,
    offering,
    reportingHeldTrains,
    writing,
  ],
  'block-post': [introducing, holding, conversing, confirming, blockKeeping, clearing, revoking, writing],
  crossing: [crossingKeeping, introducing, confirming, writing],
  box: [introducing, switching, writing],
  halt: [],
};

/** What a post should do: a bot does the first that is due, and the coach shows them to a person. */
export function* intentsOf(situation: Situation): Generator<Intent> {
  for (const behaviour of DUTIES[situation.post.kind]) yield* behaviour(situation);
}

export const isDue = (intent: Intent, { now }: Situation): boolean => (intent.dueAt ?? now) <= now;
