import type { Place } from '../railway/layout/model.ts';
import { accepting } from './behaviours/accepting.ts';
import { blockKeeping, revoking } from './behaviours/block-keeping.ts';
import { clearing, reportingReturns } from './behaviours/clearing.ts';
import { confirming, reportingDepartures } from './behaviours/confirming.ts';
import { conversing, introducing } from './behaviours/conversing.ts';
import { crossingKeeping } from './behaviours/crossing-keeping.ts';
import { meetingRunaways, missingTails, reportingIncidents } from './behaviours/emergencies.ts';
import {
  admittingToSecondSection,
  checkingReadBacks,
  releasingRoutes,
  reportingCrossingFault,
  reportingFaults,
} from './behaviours/faults.ts';
import { granting } from './behaviours/granting.ts';
import { holding } from './behaviours/holding.ts';
import { changingWorking, closingLines, labelling } from './behaviours/line-notices.ts';
import { offering, offeringWithClearance } from './behaviours/offering.ts';
import { keepingPermits } from './behaviours/on-sight.ts';
import { receiving, reportingHeldTrains } from './behaviours/receiving.ts';
import { restarting, sending } from './behaviours/sending.ts';
import { isClosed, keepingHours } from './behaviours/service-hours.ts';
import { supervisingBoxes, switching } from './behaviours/switching.ts';
import { writing } from './behaviours/writing.ts';
import { answeringPmd, arrangingPmd } from './shunting/arranging-pmd.ts';
import { consenting } from './shunting/consenting.ts';
import { leading } from './shunting/leading.ts';
import { permittingShunting } from './shunting/permitting.ts';
import type { Behaviour, Intent, Situation } from './situation.ts';
import { onLiveCircuit } from './substitute-circuits.ts';

/** What each kind of post attends to, the most urgent first. */
const DUTIES: Record<Place['kind'], Behaviour[]> = {
  station: [
    introducing,
    holding,
    meetingRunaways,
    missingTails,
    conversing,
    checkingReadBacks,
    changingWorking,
    confirming,
    closingLines,
    keepingHours,
    offeringWithClearance,
    clearing,
    reportingReturns,
    reportingIncidents,
    labelling,
    arrangingPmd,
    answeringPmd,
    reportingFaults,
    keepingPermits,
    accepting,
    granting,
    supervisingBoxes,
    permittingShunting,
    consenting,
    releasingRoutes,
    admittingToSecondSection,
    receiving,
    reportingDepartures,
    sending,
    restarting,
    revoking,
    offering,
    reportingHeldTrains,
    writing,
  ],
  'block-post': [
    introducing,
    holding,
    missingTails,
    conversing,
    confirming,
    closingLines,
    answeringPmd,
    blockKeeping,
    clearing,
    revoking,
    reportingFaults,
    keepingHours,
    writing,
  ],
  crossing: [
    crossingKeeping,
    introducing,
    reportingCrossingFault,
    missingTails,
    confirming,
    closingLines,
    answeringPmd,
    reportingFaults,
    writing,
  ],
  box: [introducing, switching, consenting, writing],
  leader: [conversing, leading],
  halt: [],
};

/** What a post should do: a bot does the first that is due, and the coach shows them to a person. */
export function* intentsOf(situation: Situation): Generator<Intent> {
  for (const behaviour of isClosed(situation) ? [keepingHours, writing] : DUTIES[situation.post.kind]) {
    for (const intent of behaviour(situation)) {
      const possible = onLiveCircuit(situation, intent);
      if (possible) yield possible;
    }
  }
}

export const isDue = (intent: Intent, { now }: Situation): boolean => (intent.dueAt ?? now) <= now;
