import type { Text } from '../../common/text.ts';
import type { WordingSummary } from '../../phrases/phrasebook.ts';
import type { Article } from '../rulebook/copy.ts';

export const LONGEST_QUESTION = 1000;

export interface Heading {
  id: string;
  title: Text;
}

export interface CardHeading extends Heading {
  articles: number[];
  appendix?: number;
  source?: Text;
}

/** A card of the handbook or of the simulation's rules, with all that is shown beside it. */
export interface CardView extends CardHeading {
  text: Text;
  topic?: Heading;
  /** Whether the simulation judges by at least one of its articles. */
  enforced: boolean;
  wordings: Pick<WordingSummary, 'kind' | 'title' | 'pattern' | 'example' | 'articles'>[];
  related: CardHeading[];
  /** The id of a scenario that practises it. */
  lesson?: string;
  /** Its articles in the user's own copy of D2. */
  fullText: Article[];
}

export interface Answer {
  question: string;
  /** Best first; empty when D2 has nothing on the subject. */
  cards: CardView[];
  guides: Heading[];
  /** What the user's own copy has on it, besides the articles of those cards. */
  passages: Article[];
  /** Cited articles that read "Neobsazeno". */
  vacant: number[];
  /** Cited numbers that no article of D2 has. */
  nonexistent: number[];
}

export interface Contents {
  topics: (Heading & { cards: CardHeading[] })[];
  guides: Heading[];
}
