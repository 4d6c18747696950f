import { useMemo } from 'react';
import { MINUTE } from '../../machines/common/time.ts';
import { useCue, useNow, useSeat } from '../connection/seat-context.ts';
import { useGrammar } from '../rules/content.tsx';
import { completionContext } from './completion-context.ts';

/** Guided mode's ways to go on from `text`, and how the text stands to the coach's wording. */
export function useCompletion(text: string, circuit: string) {
  const seat = useSeat();
  const { phrasebook, keysOf } = useGrammar(seat.briefing.settings.mode === 'guided');
  const wordsOf = (words: string) => `${keysOf?.(words).join(' ') ?? words} `;
  const now = useNow(MINUTE);
  const cue = useCue('say');
  const completion = useMemo(
    () =>
      seat.briefing.settings.mode === 'guided'
        ? phrasebook?.complete(text, completionContext(seat, circuit, now, phrasebook))
        : undefined,
    [seat, phrasebook, text, circuit, now],
  );
  const wanted = cue?.circuit === circuit ? cue.text : undefined;
  const leadsThere = (start: string) => wanted !== undefined && wordsOf(wanted).startsWith(wordsOf(start));
  return {
    completion,
    wanted,
    cued: completion?.options
      .filter((option) => leadsThere(option.text))
      .sort((a, b) => b.text.length - a.text.length)[0],
    reached: wanted !== undefined && wordsOf(wanted) === wordsOf(text),
  };
}
