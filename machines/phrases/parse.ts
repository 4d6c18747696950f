import { fittingSteps, type Edit } from './align.ts';
import { compare, problemsOf } from './explain.ts';
import type { Grammar } from './grammar.ts';
import { Matcher, statedFields, type Match, type Step } from './match.ts';
import type { Reading, SpeechContext } from './message.ts';
import { nearestWording } from './nearest.ts';
import { problem } from './problems.ts';
import { tokenize } from './tokens.ts';

const LONGEST_MESSAGE = 1000;
/** More than any wording has. What follows is simply surplus, which keeps garbage cheap. */
const MOST_ALIGNED_TOKENS = 64;

type Verdict = Pick<Reading, 'valid' | 'attempt' | 'problems' | 'comparison'>;

function reading({ wording: { source }, steps }: Match, verdict: Verdict): Reading {
  const added = steps.flatMap(({ atom }) => (atom.type === 'article' ? [atom.article] : []));
  const articles = [...new Set([...source.articles, ...added])];
  return {
    kind: source.kind,
    fields: statedFields(steps),
    prescribed: source.prescribed,
    articles,
    ...verdict,
  };
}

const asEdits = (steps: readonly Step[]) => steps.map((step): Edit => ({ status: 'fits', ...step }));

const surplus = (start: number, end: number) =>
  Array.from({ length: end - start }, (_, at): Edit => ({
    status: 'added',
    start: start + at,
    end: start + at + 1,
  }));

function readValid(matcher: Matcher): Reading | undefined {
  const match = matcher.match();
  if (!match) return undefined;
  const problems = match.steps.flatMap((step) => step.problem ?? []);
  const comparison = problems.length > 0 ? compare(matcher, asEdits(match.steps)) : [];
  return reading(match, { valid: true, attempt: true, problems, comparison });
}

/** Two messages in one breath (art. 239). The reading is of the first, unless only the second is prescribed. */
function readJoined(matcher: Matcher): Reading | undefined {
  const { grammar, tokens, context } = matcher;
  for (let split = 1; split < Math.min(tokens.length, MOST_ALIGNED_TOKENS); split++) {
    const second = matcher.match(split);
    const first = second && new Matcher(grammar, tokens.slice(0, split), context).match();
    if (!first) continue;
    const keepsFirst = first.wording.source.prescribed || !second.wording.source.prescribed;
    const edits = keepsFirst
      ? [...asEdits(first.steps), ...surplus(split, tokens.length)]
      : [...surplus(0, split), ...asEdits(second.steps)];
    const said = matcher.said(keepsFirst ? { start: split, end: tokens.length } : { start: 0, end: split });
    const problems = [problem('joined-messages', { said })];
    const comparison = compare(matcher, edits);
    return reading(keepsFirst ? first : second, { valid: false, attempt: true, problems, comparison });
  }
  return undefined;
}

function readMiss(matcher: Matcher): Reading {
  const { grammar, tokens, context } = matcher;
  const head = new Matcher(grammar, tokens.slice(0, MOST_ALIGNED_TOKENS), context);
  const { wording, edits: aligned, attempt } = nearestWording(head);
  const edits = [...aligned, ...surplus(head.tokens.length, tokens.length)];
  const steps = fittingSteps(edits);
  const contradictions = matcher.contradictions(wording, steps);
  const problems = [...problemsOf(matcher, edits), ...contradictions];
  const comparison = compare(matcher, edits);
  for (const { said, expected } of contradictions) {
    const word = comparison.findLast((entry) => entry.said === said);
    if (word && said !== expected) Object.assign(word, { status: 'replaced', expected });
  }
  return reading({ wording, steps }, { valid: false, attempt, problems, comparison });
}

/** A decomposed letter takes up to three code units and counts as one character. */
export const isTooLong = (text: string): boolean =>
  text.length > 3 * LONGEST_MESSAGE || text.normalize('NFC').length > LONGEST_MESSAGE;

export function parse(grammar: Grammar, text: string, context: SpeechContext): Reading {
  if (isTooLong(text)) {
    const problems = [problem('too-long', { expected: String(LONGEST_MESSAGE) })];
    const verdict = { valid: false, attempt: false, problems, comparison: [] };
    return reading({ wording: grammar.wordings[0], steps: [] }, verdict);
  }
  const matcher = new Matcher(grammar, tokenize(text), context);
  return readValid(matcher) ?? readJoined(matcher) ?? readMiss(matcher);
}
