import { unique } from '../../common/collections.ts';
import type { Language } from '../../common/text.ts';
import { notationOf, shortName, tracksOf } from '../hazard-names.ts';
import { judge, type Judgement } from '../judge.ts';
import type { Hazard, ListedSignal, Terms } from '../list/schema.ts';
import { type Finding, FULL_SPEED, type Kmh } from '../rules/finding.ts';
import { ruleSet } from '../rules/rule-sets.ts';
import { FARTHEST_SVL, supervisedElement } from '../supervised-location.ts';
import { formatNumber } from '../wording.ts';

/** A plain figure stays a number, so that a spreadsheet can count with it. */
export type TableCell = string | number;

export const NONE = '-';
const HELD = { any: '•', plus: '+', minus: '−' };

type OnHazard = Finding & { hazard: Hazard };

const onHazards = (findings: Finding[]) =>
  findings.filter((one): one is OnHazard => one.hazard !== undefined);
const isFouling = ({ type }: Hazard) => type === 'fouling-point';
const nearestFirst = (a: OnHazard, b: OnHazard) => a.hazard.distance - b.hazard.distance;

function speedCell(speed: Kmh | undefined, { lineSpeed }: ListedSignal): TableCell {
  if (speed === undefined) return NONE;
  return speed === lineSpeed ? `${speed} (T)` : speed;
}

/** Note a): the nearest fouling point of a fast route that nothing protects. */
function foulingCells(
  signal: ListedSignal,
  findings: Finding[],
  terms: Terms,
  language: Language,
): TableCell[] {
  const [nearest] = onHazards(findings)
    .filter(
      ({ hazard, ladder }) =>
        isFouling(hazard) && ladder && (terms.rules === 'interim' || !hazard.protection),
    )
    .sort(nearestFirst);
  if (!nearest || (nearest.hazard.distance > FARTHEST_SVL && nearest.speed === FULL_SPEED))
    return [NONE, NONE];
  const { distance, name, routeSpeed } = nearest.hazard;
  const needed = ruleSet(terms.rules).fullLength(signal, terms);
  const length = distance > needed ? `> ${formatNumber(needed, language)}` : formatNumber(distance, language);
  return [name ? `${length} (${name})` : length, speedCell(routeSpeed, signal)];
}

/** Note b): the most limiting other element, and only if the fouling points alone would allow more. */
function otherCells(signal: ListedSignal, { speed, findings }: Judgement, terms: Terms): TableCell[] {
  if (judge({ ...signal, hazards: signal.hazards.filter(isFouling) }, terms).speed <= speed)
    return [NONE, NONE];
  const [worst] = onHazards(findings)
    .filter(({ hazard }) => !isFouling(hazard))
    .sort((a, b) => a.speed - b.speed || nearestFirst(a, b));
  return worst ? [worst.hazard.distance, notationOf(worst.hazard)] : [NONE, NONE];
}

function protectionNote(findings: Finding[], protection: Hazard['protection'], word: string): string[] {
  const hazards = onHazards(findings).flatMap(({ liftedBy, hazard }) =>
    liftedBy === protection ? [hazard] : [],
  );
  const subjects = [
    ...tracksOf(hazards).map((track) => `${track}K`),
    ...hazards.filter(({ track }) => !track).map((hazard) => `(${shortName(hazard)})`),
  ];
  return subjects.length === 0 ? [] : [`${word} ${subjects.join(', ')}`];
}

/** Note d). */
function notesOf({ hazards }: ListedSignal, findings: Finding[]): string[] {
  return unique([
    ...protectionNote(findings, 'exclusion', 'Výl.'),
    ...hazards.flatMap((hazard) => (hazard.held ? [`${shortName(hazard)} (${HELD[hazard.held]})`] : [])),
    ...protectionNote(findings, 'flank', 'Odvr.'),
    ...findings.flatMap(({ note }) => note ?? []),
  ]);
}

/** `reference` is the mark of the signal's numbered note, such as "1)". */
export function tableRow(
  signal: ListedSignal,
  terms: Terms,
  language: Language,
  reference?: string,
): TableCell[] {
  const judgement = judge(signal, terms);
  const supervised = supervisedElement(signal);
  return [
    signal.name,
    judgement.speed,
    speedCell(signal.speedBeyond, signal),
    judgement.shift > 0 ? { cs: 'Ano', en: 'Yes' }[language] : NONE,
    ...foulingCells(signal, judgement.findings, terms, language),
    ...otherCells(signal, judgement, terms),
    supervised?.distance ?? FARTHEST_SVL,
    supervised ? notationOf(supervised) : NONE,
    [...(reference ? [reference] : []), ...notesOf(signal, judgement.findings)].join('; ') || NONE,
  ];
}
