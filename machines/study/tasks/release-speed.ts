import { required } from '../../common/collections.ts';
import { between, oneOf, type Random } from '../../common/random.ts';
import { assess } from '../../etcs/assess.ts';
import type { Hazard, HazardType, ListedSignal, RuleSetId } from '../../etcs/list/schema.ts';
import type { TaskOf } from './task.ts';

const SPEEDS = [0, 5, 10, 15, 20];
const HAZARDS: HazardType[] = ['fouling-point', 'fouling-point', 'derailer', 'level-crossing', 'buffer-stop'];

/** `mp1` is inferred from a table, so it is no fair subject for an exam. */
export const DRILLED_RULES = ['interim', 'ztp8'] as const satisfies RuleSetId[];

function someSignal(random: Random, rules: RuleSetId): ListedSignal {
  const type = required(oneOf(random, HAZARDS), 'a hazard');
  const hazard: Hazard = {
    type,
    // Off the round numbers, where the texts leave the boundary open.
    distance: between(random, 3, 13) * 10 + between(random, 1, 4),
    ...(type === 'fouling-point' && { routeSpeed: oneOf(random, [40, 50, 80, 100, 120]) }),
  };
  return {
    name: `${oneOf(random, ['L', 'S'])}${between(random, 1, 6)}`,
    kind: 'exit',
    gradient: rules === 'ztp8' ? oneOf(random, [0, 0, 2, -3, -7, -12]) : 0,
    allowShift: random() < 0.5,
    hazards: [hazard],
  };
}

export function releaseSpeedTask(rules: RuleSetId, random: Random): TaskOf<'release-speed'> {
  // Most signals come out at 20 km/h, which would make that the safe guess.
  const wantsFull = random() < 0.35;
  for (;;) {
    const signal = someSignal(random, rules);
    const { releaseSpeed, reasons } = assess(signal, { rules });
    if ((releaseSpeed === 20) !== wantsFull || reasons.some(({ inferred, limits }) => inferred && limits))
      continue;
    const why = reasons.map(({ clause, text }) => ({
      cs: `${text.cs} (${clause})`,
      en: `${text.en} (${clause})`,
    }));
    return {
      kind: 'release-speed',
      prompt: { kind: 'release-speed', rules, signal, speeds: SPEEDS },
      solution: { choice: SPEEDS.indexOf(releaseSpeed) },
      key: { why },
    };
  }
}
