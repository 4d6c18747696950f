import type { Edit } from './align.ts';
import type { Matcher } from './match.ts';
import type { Atom } from './template.ts';

const isStray = ({ status }: Edit) => status === 'added' || status === 'replaced';

/** Where the tokens from `start` end if they are unmistakably this atom. */
function endAs(matcher: Matcher, atom: Atom, start: number): number | undefined {
  if (atom.type === 'word') return matcher.hear(atom, start, false)?.end;
  if (atom.type !== 'slot') return undefined;
  return matcher.fill(atom, start).find(({ value, guessed }) => value !== undefined && !guessed)?.end;
}

/** Pairs the words said in the wrong place (`moved`) with the gaps they belong in (`supplied`). */
export function findReordered(matcher: Matcher, edits: readonly Edit[]) {
  const moved = new Set<Edit>();
  const supplied = new Set<Edit>();
  const strays = edits.filter(isStray);
  for (const gap of edits) {
    if (gap.status !== 'missing' && gap.status !== 'replaced') continue;
    for (const stray of strays) {
      const end = stray === gap || moved.has(stray) ? undefined : endAs(matcher, gap.atom, stray.start);
      if (end === undefined) continue;
      const span = strays.filter(({ start }) => start >= stray.start && start < end);
      if (span.length < end - stray.start) continue;
      for (const edit of span) moved.add(edit);
      supplied.add(gap);
      break;
    }
  }
  return { moved, supplied };
}
