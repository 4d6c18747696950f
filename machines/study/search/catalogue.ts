import type { Text } from '../../common/text.ts';
import type { RuleCard } from '../../procedures/rules.ts';
import type { HandbookCard, Topic } from '../handbook.ts';
import type { CardHeading, Heading } from './answer.ts';

export interface Entry extends CardHeading {
  text: Text;
  keywords?: HandbookCard['keywords'];
  /** Only the handbook's cards have one. */
  topic?: Heading;
  enforced: boolean;
}

export const headingOf = ({ id, title }: Heading): Heading => ({ id, title });

export const cardHeadingOf = ({ id, title, articles, appendix, source }: CardHeading): CardHeading => ({
  id,
  title,
  articles,
  appendix,
  source,
});

export const enforcedArticles = (rules: readonly RuleCard[]): Set<number> =>
  new Set(rules.flatMap(({ articles, breach }) => (breach ? articles : [])));

/** The handbook's cards in the book's order, then the simulation's. */
export function catalogueOf(topics: readonly Topic[], rules: readonly RuleCard[]): Entry[] {
  const enforced = enforcedArticles(rules);
  return [
    ...topics.flatMap((topic) =>
      topic.cards.map((card) => ({
        ...card,
        topic: headingOf(topic),
        enforced: card.articles.some((article) => enforced.has(article)),
      })),
    ),
    ...rules.map(({ breach, ...card }) => ({ ...card, enforced: breach !== undefined })),
  ];
}
