import type { RuleCard } from '../../machines/procedures/rules.ts';
import type { Topic } from '../../machines/study/handbook.ts';
import { formatRanges } from '../../machines/study/rulebook/ranges.ts';
import { enforcedArticles } from '../../machines/study/search/catalogue.ts';

/** The text of docs/coverage.md. */
export function coveragePage(topics: Topic[], rules: RuleCard[], liveArticles: number[]): string {
  const enforced = enforcedArticles(rules);
  const split = (articles: number[]): [number[], number[]] => [
    articles.filter((article) => enforced.has(article)),
    articles.filter((article) => !enforced.has(article)),
  ];
  const rows = topics.flatMap(({ title, cards }) => {
    const articles = liveArticles.filter((article) => cards.some((card) => card.articles.includes(article)));
    const cells = split(articles).map((part) => formatRanges(part) || '–');
    return articles.length > 0 ? `| ${title.en} | ${cells.join(' | ')} |` : [];
  });
  const [judged, explained] = split(liveArticles);
  return `# Coverage of D2

Of the ${liveArticles.length} articles that have text, the simulation enforces ${judged.length}, and ${explained.length} are only explained by the
[assistant](assistant.md). An article is enforced when a finding can cite it; the simulation may still leave some of
its paragraphs unchecked. \`npm run coverage\` writes this page from the cards.

<!-- prettier-ignore -->
| topic | enforced | only explained |
| --- | --- | --- |
${rows.join('\n')}
`;
}
