// The interim requirements. Their bullets have no numbers, so "2.1.1 (3)" is the third bullet of 2.1.1.
import type { Metres } from '../../railway/units.ts';
import { describeHazard } from '../hazard-names.ts';
import type { Hazard, ListedSignal } from '../list/schema.ts';
import { cs, en } from '../wording.ts';
import { ALLOW_SHIFT, changeHazards, changeSignal, moreRoom, platformWithin } from './changes.ts';
import { type Finding, FULL_SPEED, remark, type RuleSet, SHIFT, veto } from './finding.ts';
import { atLeast, beyond, byLength } from './ladder.ts';
import {
  departureOnly,
  dynamicBuffer,
  endangersFastRoute,
  longTrack,
  platformRemark,
  shorteningRemarks,
  slowRoutesOnly,
} from './shared-clauses.ts';

const PROTECTIVE_LENGTH: Metres = 75;
const NEAR: Metres = 50;
const REDUCED_SPEED = 10;
const EXCEPTIONAL_SPEED = 5;
const STEPS = [atLeast(PROTECTIVE_LENGTH), atLeast(NEAR, REDUCED_SPEED)];
const UNLESS_NEAR = { steps: [beyond(NEAR)], otherwise: REDUCED_SPEED };

const bullet = (number: number) => `2.1.1 (${number})`;

const demandsShift = ({ type, distance }: Hazard) =>
  type === 'opposing-signal' && distance <= PROTECTIVE_LENGTH;

function foulingPoint(hazard: Hazard, shift: Metres): Finding[] {
  if (!endangersFastRoute(hazard)) return [slowRoutesOnly(bullet(1), hazard)];
  const finding = byLength(bullet(2), hazard, shift, { steps: STEPS });
  if (!hazard.protection || finding.speed === FULL_SPEED) return [finding];
  const text = {
    en: en`${describeHazard(hazard)}: these rules give no credit for flank protection or an exclusion.`,
    cs: cs`${describeHazard(hazard)}: tato pravidla k odvratu ani k výluce nepřihlížejí.`,
  };
  return [finding, remark(hazard.protection === 'flank' ? bullet(7) : '2.2.5', text, { hazard })];
}

/** The one bullet that measures from the signal, not from the EoA. */
function opposingSignal(hazard: Hazard, shift: Metres): Finding[] {
  const { distance } = hazard;
  const speed = distance > NEAR ? FULL_SPEED : REDUCED_SPEED;
  const where = {
    en: en`${describeHazard(hazard)}, ${distance} m beyond the signal, allows ${speed} km/h`,
    cs: cs`${describeHazard(hazard)}, ${distance} m za návěstidlem, dovoluje ${speed} km/h`,
  };
  const text = demandsShift(hazard)
    ? { en: `${where.en}, but only with the EoA set back.`, cs: `${where.cs}, ale jen s předsazením EoA.` }
    : { en: `${where.en}.`, cs: `${where.cs}.` };
  const ladder = { steps: [beyond(NEAR + shift)], room: distance + shift };
  if (demandsShift(hazard) && shift === 0) return [veto(bullet(4), text, ALLOW_SHIFT, { hazard, ladder })];
  const remedy = () => moreRoom(hazard, Math.floor(NEAR - distance) + 1);
  return [{ clause: bullet(4), text, hazard, speed, ladder, remedy }];
}

function bufferStop(hazard: Hazard, shift: Metres): Finding {
  const otherwise = hazard.approved ? EXCEPTIONAL_SPEED : 0;
  const approval = { en: 'an exception assessed by O14', cs: 'výjimka posouzená O14' };
  return {
    ...byLength(bullet(8), hazard, shift, { steps: STEPS, otherwise }),
    alternative: changeHazards([hazard], approval, { approved: true }),
  };
}

function harmless(clause: string, hazard: Hazard): Finding {
  const text = {
    en: en`${describeHazard(hazard)}: no further measure is needed.`,
    cs: cs`${describeHazard(hazard)}: další opatření není třeba.`,
  };
  return remark(clause, text, { hazard });
}

function judgeHazard(hazard: Hazard, shift: Metres): Finding | Finding[] {
  switch (hazard.type) {
    case 'fouling-point':
      return foulingPoint(hazard, shift);
    case 'level-crossing':
      return byLength(bullet(3), hazard, shift, UNLESS_NEAR);
    case 'opposing-signal':
      return opposingSignal(hazard, shift);
    case 'derailer':
      return byLength(bullet(5), hazard, shift, UNLESS_NEAR);
    case 'shunting-signal':
      return harmless(bullet(6), hazard);
    case 'facing-points':
      return harmless(bullet(7), hazard);
    case 'buffer-stop':
      return bufferStop(hazard, shift);
    case 'dynamic-buffer':
      return dynamicBuffer(bullet(9), hazard, shift, PROTECTIVE_LENGTH);
  }
}

function entrySignal(signal: ListedSignal): Finding {
  if (signal.toNonEtcsArea) {
    return remark('2.1.2 (1)', {
      en: 'The route from this entry signal leads to tracks outside ETCS, which calls for a release speed.',
      cs: 'Cesta od vjezdového návěstidla vede do kolejiště mimo ETCS, což odůvodňuje uvolňovací rychlost.',
    });
  }
  if ((signal.platformEnd ?? Infinity) < NEAR) return platformRemark('2.1.2 (2)', signal);
  const text = {
    en: `An entry signal gets a release speed only with a halt that ends less than ${NEAR} m before it, or a route to tracks outside ETCS.`,
    cs: `Vjezdové návěstidlo má uvolňovací rychlost, jen končí-li zastávka blíže než ${NEAR} m před ním, nebo vede-li cesta do kolejiště mimo ETCS.`,
  };
  return veto('2.1.2', text, platformWithin(NEAR - 1));
}

function byKind(signal: ListedSignal): Finding {
  if (signal.kind === 'entry') return entrySignal(signal);
  if (signal.kind !== 'block') {
    return remark('2.1.1', {
      en: `A route or exit signal gets 20 km/h unless something within ${PROTECTIVE_LENGTH} m limits it.`,
      cs: `Cestové a odjezdové návěstidlo má 20 km/h, pokud ji nic do ${PROTECTIVE_LENGTH} m neomezuje.`,
    });
  }
  const text = {
    en: 'These rules give a release speed only to route, exit and entry signals.',
    cs: 'Tato pravidla dávají uvolňovací rychlost jen cestovým, odjezdovým a vjezdovým návěstidlům.',
  };
  const other = {
    en: 'a route signal in place of the block signal',
    cs: 'cestové návěstidlo místo oddílového',
  };
  return veto('2.1', text, changeSignal(other, { kind: 'route' }));
}

const refuseShortening = () => ({
  en: 'The interim rules allow no shortened length.',
  cs: 'Prozatímní pravidla zkrácení ochranné dráhy nepřipouštějí.',
});

export const interim: RuleSet = {
  title: { en: 'Interim rules', cs: 'Prozatímní pravidla' },
  findings: (signal, shift) => [
    byKind(signal),
    ...departureOnly(bullet(11), signal),
    ...longTrack(bullet(10), signal),
    ...shorteningRemarks('2.1.1', signal, refuseShortening),
    ...signal.hazards.flatMap((hazard) => judgeHazard(hazard, shift)),
  ],
  fullLength: () => PROTECTIVE_LENGTH,
  // The last bullet makes up for less than 10 m, not for exactly 10.
  shiftCredit: ({ hazards }) => (hazards.some(demandsShift) ? SHIFT : SHIFT - 0.001),
  shiftClause: ({ hazards }) => ({ clause: bullet(hazards.some(demandsShift) ? 4 : 12) }),
  refuseShortening,
};
