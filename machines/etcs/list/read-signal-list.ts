import { type Checked, checkShape, type Path, type Problem, Problems } from '../../common/checked.ts';
import { pairs } from '../../common/collections.ts';
import { baseSteps, NEW_LENGTH_FOR_15 } from '../rules/mp1.ts';
import { ruleSet } from '../rules/rule-sets.ts';
import { cs, en } from '../wording.ts';
import {
  type Hazard,
  type HazardType,
  type ListedSignal,
  type RuleSetId,
  type SignalList,
  signalListSchema,
} from './schema.ts';

const BELONGS_TO: [keyof Hazard, HazardType[]][] = [
  ['protection', ['fouling-point', 'opposing-signal']],
  ['held', ['facing-points']],
  ['sameDirection', ['shunting-signal']],
  ['middleSection', ['opposing-signal']],
  ['approved', ['buffer-stop']],
  ['absorbs', ['dynamic-buffer']],
];

const NEEDS: Partial<Record<HazardType, keyof Hazard>> = {
  'fouling-point': 'routeSpeed',
  'dynamic-buffer': 'absorbs',
};

function checkHazard(hazard: Hazard, path: Path, problems: Problems): void {
  const { type } = hazard;
  const needed = NEEDS[type];
  if (needed && hazard[needed] === undefined)
    problems.add([...path, needed], `A ${type} needs ${needed}.`, `U typu ${type} chybí ${needed}.`);
  for (const [key, types] of BELONGS_TO) {
    if (hazard[key] && !types.includes(type))
      problems.add([...path, key], `A ${type} cannot have ${key}.`, `Typ ${type} nemůže mít ${key}.`);
  }
  if (type === 'opposing-signal' && hazard.protection === 'flank') {
    problems.add(
      [...path, 'protection'],
      'An opposing signal can be protected only by an exclusion.',
      'Protisměrné návěstidlo lze chránit jen výlukou.',
    );
  }
  if (hazard.middleSection && hazard.protection) {
    problems.add(
      [...path, 'middleSection'],
      'middleSection is for simultaneous opposing entries, which an exclusion rules out.',
      'middleSection patří k současným protisměrným vjezdům, a ty výluka vylučuje.',
    );
  }
}

function checkSignal(signal: ListedSignal, list: SignalList, path: Path, problems: Problems): void {
  const { trackLength, longestTrain, tenT, shortened } = signal;
  if (trackLength !== undefined && longestTrain === undefined && !tenT) {
    problems.add(
      [...path, 'longestTrain'],
      'trackLength needs longestTrain, or tenT.',
      'K trackLength chybí longestTrain, nebo tenT.',
    );
  }
  if (longestTrain !== undefined && trackLength === undefined)
    problems.add(
      [...path, 'trackLength'],
      'longestTrain needs trackLength.',
      'K longestTrain chybí trackLength.',
    );
  if (shortened && shortened.to >= shortened.from) {
    problems.add(
      [...path, 'shortened', 'to'],
      'A shortened length must be less than the one it replaces.',
      'Zkrácená délka musí být menší než původní.',
    );
  } else if (shortened) {
    const refusal = ruleSet(list.rules).refuseShortening(shortened, list);
    if (refusal) problems.add([...path, 'shortened'], refusal.en, refusal.cs);
  }
  signal.hazards.forEach((hazard, index) => checkHazard(hazard, [...path, 'hazards', index], problems));
}

function checkLengths(list: SignalList, problems: Problems): void {
  if (list.lengths?.[15] !== undefined && list.infrastructure !== 'existing') {
    problems.add(
      ['lengths', '15'],
      `On new infrastructure the length for 15 km/h is fixed at ${NEW_LENGTH_FOR_15} m.`,
      `Na nové infrastruktuře je délka pro 15 km/h pevně ${NEW_LENGTH_FOR_15} m.`,
    );
  }
  for (const [higher, lower] of pairs(baseSteps(list))) {
    if (lower.length < higher.length) continue;
    problems.add(
      ['lengths', String(lower.speed)],
      en`The length for ${lower.speed} km/h must be less than the ${higher.length} m for ${higher.speed} km/h.`,
      cs`Délka pro ${lower.speed} km/h musí být menší než ${higher.length} m pro ${higher.speed} km/h.`,
    );
  }
}

function namingSignal(data: unknown, { path, message }: Problem): Problem {
  const [key, index] = path;
  if (key !== 'signals' || typeof index !== 'number') return { path, message };
  const given = (data as { signals: ({ name?: unknown } | null)[] }).signals[index]?.name;
  const name =
    typeof given === 'string' || typeof given === 'number' ? String(given).trim().slice(0, 60) : '';
  const label = name || `#${index + 1}`;
  return { path, message: { en: en`Signal ${label}: ${message}`, cs: cs`Návěstidlo ${label}: ${message}` } };
}

function check(data: unknown, fallback: RuleSetId | undefined): Checked<SignalList> {
  const shape = checkShape(signalListSchema, data);
  if (!shape.ok) return shape;
  const problems = new Problems();
  const rules = shape.value.rules ?? fallback;
  if (!rules) {
    problems.add(
      ['rules'],
      'Name the rule set, in the list or with --rules: interim, ztp8 or mp1.',
      'Uveďte sadu pravidel, v seznamu nebo volbou --rules: interim, ztp8 nebo mp1.',
    );
    return problems.failure;
  }
  const list = { ...shape.value, rules };
  if (list.signals.length === 0)
    problems.add(['signals'], 'The list has no signal.', 'Seznam nemá žádné návěstidlo.');
  checkLengths(list, problems);
  problems.requireUnique(
    list.signals.map(({ station, name }, index) => ({
      key: station ? `${station} ${name}` : name,
      path: ['signals', index, 'name'],
    })),
  );
  list.signals.forEach((signal, index) => checkSignal(signal, list, ['signals', index], problems));
  return problems.any ? problems.failure : { ok: true, value: list };
}

/** Checks a signal list against its own rule set, or against `fallback` if it names none. */
export function readSignalList(data: unknown, fallback?: RuleSetId): Checked<SignalList> {
  const checked = check(data, fallback);
  return checked.ok
    ? checked
    : { ok: false, problems: checked.problems.map((problem) => namingSignal(data, problem)) };
}
