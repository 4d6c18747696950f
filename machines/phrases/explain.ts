import type { Edit } from './align.ts';
import type { Matcher } from './match.ts';
import type { PhraseProblem, WordComparison } from './message.ts';
import { problem } from './problems.ts';
import { findReordered } from './reordering.ts';
import { isSurnameSlot, placeholder } from './slots/index.ts';
import type { Atom } from './template.ts';

const expectedText = (atom: Atom): string | undefined =>
  atom.type === 'slot' ? placeholder(atom.slot) : atom.type === 'word' ? atom.text : undefined;

/** The message word by word beside the wording. A slot is one entry, however many words fill it. */
export function compare(matcher: Matcher, edits: readonly Edit[]): WordComparison[] {
  return edits.flatMap((edit): WordComparison[] => {
    const said = matcher.said(edit);
    if (edit.status === 'added') return [{ status: 'added', said }];
    const expected = edit.problem?.expected ?? expectedText(edit.atom);
    if (expected === undefined) return [];
    if (edit.status === 'missing') return [{ status: 'missing', expected }];
    if (edit.status === 'replaced' || edit.problem?.severity === 'error') {
      return [{ status: 'replaced', said, expected }];
    }
    return [edit.problem ? { status: 'slip', said, expected } : { status: 'same', said, expected: said }];
  });
}

const joinWords = (one?: string, other?: string) => `${one ?? ''} ${other ?? ''}`;

/** What is wrong, in the order it was said; neighbouring words with the same fault make one problem. */
export function problemsOf(matcher: Matcher, edits: readonly Edit[]): PhraseProblem[] {
  const { moved, supplied } = findReordered(matcher, edits);

  function describe(edit: Edit): PhraseProblem | undefined {
    if (edit.status === 'fits') return edit.problem;
    const said = matcher.said(edit);
    if (moved.has(edit)) return problem('reordered-word', { said });
    if (edit.status === 'added') return problem('added-word', { said });
    if (supplied.has(edit)) return edit.status === 'replaced' ? problem('added-word', { said }) : undefined;
    const expected = expectedText(edit.atom);
    const words = edit.status === 'missing' ? { expected } : { said, expected };
    if (edit.atom.type === 'slot' && isSurnameSlot(edit.atom.slot)) return problem('no-surname', words);
    return problem(edit.status === 'missing' ? 'missing-word' : 'replaced-word', words);
  }

  const problems: PhraseProblem[] = [];
  let previous: PhraseProblem | undefined;
  for (const edit of edits) {
    if (edit.status === 'fits' && edit.start === edit.end) continue;
    let current = describe(edit);
    if (current?.code === 'missing-word' && previous?.code === current.code) {
      current = problem('missing-word', { expected: joinWords(problems.pop()?.expected, current.expected) });
    } else if (
      (current?.code === 'added-word' || current?.code === 'reordered-word') &&
      previous?.code === current.code
    ) {
      current = problem(current.code, { said: joinWords(problems.pop()?.said, current.said) });
    }
    if (current) problems.push(current);
    previous = current;
  }
  return problems;
}
