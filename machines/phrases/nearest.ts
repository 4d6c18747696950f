import { align, fittingSteps, type Alignment, type Edit } from './align.ts';
import type { Wording } from './grammar.ts';
import type { Matcher } from './match.ts';
import { isFreeSlot, isSurnameSlot } from './slots/index.ts';

/** A cue, such as "přijmete", shows what the speaker is doing however the rest comes out. */
const CUE_EVIDENCE = 4;
/** However much is left out, what was said may still be the start of a wording. */
const MOST_DOUBT_FROM_GAPS = 2;
const TOLERATED_DOUBT = 0.7;

/** How much an edit speaks for the wording. "Vlak 4502" opens any talk, so it counts for little. */
function evidenceOf(edit: Edit): number {
  if (edit.status !== 'fits' || edit.guessed) return 0;
  const { atom } = edit;
  if (atom.type === 'slot') return edit.value === undefined ? 0 : atom.slot === 'train' ? 0.5 : 1;
  if (atom.type !== 'word') return 0;
  if (atom.text.length <= 2 || atom.keys.includes('vlak')) return 0.5;
  return atom.text.length >= 6 ? 1.5 : 1;
}

function evidence(matcher: Matcher, { wording, edits }: Alignment): number {
  const cued = matcher.tokens.some(({ key }) => wording.cues.has(key));
  return edits.reduce((sum, edit) => sum + evidenceOf(edit), cued ? CUE_EVIDENCE : 0);
}

/** How much speaks against it. A word from outside the phrasebook weighs more than one from within. */
function doubt(matcher: Matcher, { edits }: Alignment): number {
  let [gaps, strays] = [0, 0];
  for (const edit of edits) {
    const isSurname = 'atom' in edit && edit.atom.type === 'slot' && isSurnameSlot(edit.atom.slot);
    if (edit.status === 'missing') gaps += isSurname ? 1 : 0.4;
    else if (edit.status === 'fits') strays += edit.problem?.severity === 'error' ? 0.8 : 0;
    else strays += !isSurname && matcher.vocabulary.isFixed(matcher.tokens[edit.start]?.key ?? '') ? 0.6 : 1;
  }
  return Math.min(gaps, MOST_DOUBT_FROM_GAPS) + strays;
}

/** Free words fit anything, which must not make their wording the nearest to everything. */
const swallowedWords = ({ edits }: Alignment) =>
  edits.reduce((sum, edit) => {
    const isFree = edit.status === 'fits' && edit.atom.type === 'slot' && isFreeSlot(edit.atom.slot);
    return sum + (isFree ? edit.end - edit.start : 0);
  }, 0);

export interface Nearest extends Alignment {
  attempt: boolean;
}

/** The wording that an invalid message is closest to, and whether it is close enough to be a try at it. */
export function nearestWording(matcher: Matcher): Nearest {
  const heard = matcher.tokens.flatMap(({ key }, position) => [key, ...matcher.resembling(position)]);
  const { wordings } = matcher.grammar;
  const related = wordings.filter(({ keys }) => heard.some((key) => keys.has(key)));

  const rate = (wording: Wording) => {
    const alignment = align(matcher, wording);
    const steps = fittingSteps(alignment.edits);
    const support = evidence(matcher, alignment);
    const penalty = matcher.contradictions(wording, steps).length + swallowedWords(alignment) / 2;
    return { alignment, support, distance: alignment.cost + penalty - support };
  };
  const [first = wordings[0], ...others] = related;
  const { alignment, support } = others
    .map(rate)
    .reduce((best, next) => (next.distance < best.distance - 1e-9 ? next : best), rate(first));
  return { ...alignment, attempt: support >= 1 && doubt(matcher, alignment) < support * TOLERATED_DOUBT };
}
