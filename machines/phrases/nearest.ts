import { align, fittingSteps, type Alignment, type Edit } from './align.ts';
import type { Wording } from './grammar.ts';
import type { Matcher } from './match.ts';
import { findReordered } from './reordering.ts';
import { isFreeSlot, isSurnameSlot } from './slots/index.ts';
import type { Atom } from './template.ts';

/** A cue, such as "přijmete", shows what the speaker is doing however the rest comes out. */
const CUE_EVIDENCE = 4;
/** However much is left out, what was said may still be the start of a wording. */
const MOST_DOUBT_FROM_GAPS = 3;
const TOLERATED_DOUBT = 0.7;
/** A word in the wrong place is one fault, though it lines up as two. */
const MOVED_WORD_REBATE = 0.8;
/** A long wording cut short should still beat a short one that shares fewer words. */
const LONG_GAP_REBATE = 0.35;
/** The loose forms resemble almost anything short. */
const PRESCRIBED_HEAD_START = 1.2;

/** How much hearing an atom speaks for its wording. "Vlak 4502" opens any talk, so it counts for little. */
function weightOf(atom: Atom): number {
  if (atom.type === 'slot') return atom.slot === 'train' ? 0.5 : 1;
  if (atom.type !== 'word') return 0;
  if (atom.text.length <= 2 || atom.keys.includes('vlak')) return 0.5;
  return atom.text.length >= 6 ? 1.5 : 1;
}

const evidenceOf = (edit: Edit) =>
  edit.status === 'fits' && !edit.guessed && edit.problem?.severity !== 'error' ? weightOf(edit.atom) : 0;

const isSurnameEdit = (edit: Edit) =>
  'atom' in edit && edit.atom.type === 'slot' && isSurnameSlot(edit.atom.slot);

const isTalk = ({ grammar, tokens }: Matcher, edit: Edit) =>
  grammar.talkWords.has(tokens[edit.start]?.key ?? '');

const hasCapital = (text: string) => text !== text.toLowerCase();

/** From somebody who writes capitals, the last word of "V Popelíně prší" is no surname. */
function runsOn({ tokens }: Matcher, edit: Edit): boolean {
  const word = tokens[edit.start];
  if (!word || !isSurnameEdit(edit) || word.gap.trim() || hasCapital(word.text)) return false;
  return tokens.some(({ text }) => hasCapital(text));
}

/** How much an edit speaks against it. A word from outside the phrasebook weighs more than one from within. */
function doubtOf(matcher: Matcher, edit: Edit): number {
  if (edit.status === 'missing') return isSurnameEdit(edit) ? 1 : 0.4;
  if (runsOn(matcher, edit)) return 2;
  if (edit.status === 'fits') return edit.problem?.severity === 'error' ? 0.8 : 0;
  const key = matcher.tokens[edit.start]?.key ?? '';
  if (isTalk(matcher, edit)) return 2;
  return !isSurnameEdit(edit) && matcher.vocabulary.isFixed(key) ? 0.6 : 1;
}

/** When words are missing, a long unlisted name has probably swallowed something else. */
const surplusNameWords = (edit: Edit) =>
  edit.status === 'fits' && edit.guessed && edit.atom.type === 'slot' && edit.atom.slot === 'place'
    ? edit.end - edit.start - 1
    : 0;

const sum = (edits: readonly Edit[], weigh: (edit: Edit) => number) =>
  edits.reduce((total, edit) => total + weigh(edit), 0);

/** Free words fit anything, which must not make their wording the nearest to everything. */
const swallowedWords = (edit: Edit) =>
  edit.status === 'fits' && edit.atom.type === 'slot' && isFreeSlot(edit.atom.slot)
    ? edit.end - edit.start
    : 0;

export interface Nearest extends Alignment {
  attempt: boolean;
}

function rate(matcher: Matcher, wording: Wording): Nearest & { distance: number } {
  const { edits, cost } = align(matcher, wording);
  const { prescribed } = wording.source;
  const { moved, supplied } = findReordered(matcher, edits);
  const gaps = edits.filter((edit) => edit.status === 'missing' && !supplied.has(edit));
  const spoken = edits.filter((edit) => edit.status !== 'missing' && !moved.has(edit));

  const cued = matcher.tokens.some(({ key }) => wording.cues.has(key));
  const evidence =
    sum(edits, evidenceOf) +
    sum([...supplied], (gap) => ('atom' in gap ? weightOf(gap.atom) : 0)) +
    (cued ? CUE_EVIDENCE : 0);
  const lacksWords = gaps.some((gap) => !isSurnameEdit(gap));
  const weigh = (edit: Edit) => doubtOf(matcher, edit) + (lacksWords ? surplusNameWords(edit) * 0.4 : 0);
  const doubt = Math.min(sum(gaps, weigh), MOST_DOUBT_FROM_GAPS) + sum(spoken, weigh);
  // Where the words are free anyway, a word of other talk means another subject and not a miss.
  const strays = !prescribed && spoken.some((edit) => edit.status !== 'fits' && isTalk(matcher, edit));
  const attempt = !strays && evidence >= (prescribed ? 1 : 2) && doubt < evidence * TOLERATED_DOUBT;

  const penalty =
    matcher.contradictions(wording, fittingSteps(edits)).length + sum(edits, swallowedWords) / 2;
  const allowance =
    supplied.size * MOVED_WORD_REBATE +
    Math.max(0, gaps.length - 4) * LONG_GAP_REBATE +
    (prescribed ? PRESCRIBED_HEAD_START : 0);
  return { wording, edits, cost, attempt, distance: cost + penalty - evidence - allowance };
}

function knownMiss(matcher: Matcher): Wording | undefined {
  const walk = { lenient: true, visit: matcher.isFinished.bind(matcher) };
  return matcher.grammar.wordings.find(({ misses }) =>
    misses.some(({ start }) => matcher.walk(start, 0, walk)),
  );
}

/** The wording that an invalid message is closest to, and whether it is close enough to be a try at it. */
export function nearestWording(matcher: Matcher): Nearest {
  const missed = knownMiss(matcher);
  if (missed) return { ...align(matcher, missed), attempt: true };
  const heard = matcher.tokens.flatMap(({ key }, position) => [key, ...matcher.resembling(position)]);
  const { wordings } = matcher.grammar;
  const [first = wordings[0], ...others] = wordings.filter(({ keys }) => heard.some((key) => keys.has(key)));
  return others
    .map((wording) => rate(matcher, wording))
    .reduce((best, next) => (next.distance < best.distance - 1e-9 ? next : best), rate(matcher, first));
}
