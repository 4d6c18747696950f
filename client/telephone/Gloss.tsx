import type { ExerciseEvent } from '../../machines/exercise/events.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import type { Message } from '../../machines/phrases/message.ts';
import { useLanguage } from '../app/language.ts';
import { useGrammar } from '../rules/content.tsx';

/** What a Czech message means, for those who read the screen in English. */
export function Gloss({ message }: { message: Message }) {
  const english = useLanguage() === 'en';
  const { phrasebook } = useGrammar(english);
  return english && phrasebook && <small className="gloss">{phrasebook.gloss(message)}</small>;
}

export function SaidGloss({
  briefing,
  said,
}: {
  briefing: Briefing;
  said: Extract<ExerciseEvent, { type: 'said' }>;
}) {
  const { phrasebook } = useGrammar(useLanguage() === 'en');
  // An exam sends no readings, and a gloss of one's own words would tell whether they were right.
  const othersWords = said.post !== briefing.seat;
  const reading =
    said.reading ?? (othersWords ? phrasebook?.parse(said.text, { places: briefing.places }) : undefined);
  return reading?.valid && <Gloss message={reading} />;
}
