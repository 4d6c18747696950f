import type { Metres } from '../railway/units.ts';
import { shortName } from './hazard-names.ts';
import { judge, judgeAt, type Judgement } from './judge.ts';
import type { ListedSignal, Terms } from './list/schema.ts';
import { type Finding, FULL_SPEED, type Kmh, type Reason } from './rules/finding.ts';
import { stepFor } from './rules/ladder.ts';
import { ruleSet } from './rules/rule-sets.ts';
import { FARTHEST_SVL, type SupervisedLocation, supervisedLocation } from './supervised-location.ts';
import { cs, en } from './wording.ts';

/** In metres from the EoA, to the hazard that is tightest. */
export interface ProtectiveLength {
  /** The length for `forSpeed`: the release speed, or the next speed above it that has a length. */
  needed: Metres;
  forSpeed: Kmh;
  neededFor20: Metres;
  /** Null where no hazard bounds it. */
  available: Metres | null;
  endsAt: string | null;
}

export interface Assessment {
  releaseSpeed: Kmh;
  /** How far before the signal the EoA lies: 0 or 10. */
  eoaShift: Metres;
  protectiveLength: ProtectiveLength;
  svl: SupervisedLocation;
  /** `limits` marks those that keep the speed under 20 km/h. */
  reasons: (Reason & { limits: boolean })[];
}

function protectiveLength({ speed, findings }: Judgement, fullLength: Metres): ProtectiveLength {
  const [tightest] = findings
    .flatMap(({ ladder, hazard, speed: allowed }) => {
      if (!ladder || !hazard) return [];
      const full = stepFor(ladder.steps, FULL_SPEED).length;
      return [{ ...ladder, hazard, allowed, full, spare: ladder.room - full }];
    })
    .sort((a, b) => a.allowed - b.allowed || a.spare - b.spare);
  if (!tightest)
    return {
      needed: fullLength,
      forSpeed: FULL_SPEED,
      neededFor20: fullLength,
      available: null,
      endsAt: null,
    };
  const step = stepFor(tightest.steps, speed);
  return {
    needed: step.length,
    forSpeed: step.speed,
    neededFor20: tightest.full,
    available: tightest.room,
    endsAt: shortName(tightest.hazard),
  };
}

function shiftReason(signal: ListedSignal, { speed, shift }: Judgement, terms: Terms): Finding[] {
  if (shift === 0) return [];
  const without = judgeAt(signal, 0, terms).speed;
  const text = {
    en: en`The EoA is set back ${shift} m, which raises the speed from ${without} to ${speed} km/h.`,
    cs: cs`EoA je předsazen o ${shift} m, což zvyšuje rychlost z ${without} na ${speed} km/h.`,
  };
  return [{ ...ruleSet(terms.rules).shiftClause(signal), text, speed: FULL_SPEED }];
}

export function assess(signal: ListedSignal, terms: Terms): Assessment {
  const judgement = judge(signal, terms);
  const fullLength = ruleSet(terms.rules).fullLength(signal, terms);
  const { svl, reason } = supervisedLocation(signal);
  const worthTelling = ({ speed, hazard }: Finding) =>
    speed < FULL_SPEED || (hazard?.distance ?? 0) <= Math.max(FARTHEST_SVL, fullLength);
  const findings = [
    ...judgement.findings.filter(worthTelling),
    ...shiftReason(signal, judgement, terms),
    { ...reason, speed: FULL_SPEED },
  ];
  return {
    releaseSpeed: judgement.speed,
    eoaShift: judgement.shift,
    protectiveLength: protectiveLength(judgement, fullLength),
    svl,
    reasons: findings.map(({ clause, text, inferred = false, speed }) => ({
      clause,
      text,
      inferred,
      limits: speed < FULL_SPEED,
    })),
  };
}
