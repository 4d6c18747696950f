import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readGuide } from '../../machines/study/guides.ts';
import { coveragePage } from '../../server/assistant/coverage.ts';
import { loadKnowledge } from '../../server/assistant/knowledge.ts';
import { articlesPractisedIn } from '../../server/assistant/lesson-articles.ts';
import { loadLibrary } from '../../server/content/library.ts';

const library = await loadLibrary();
const { topics, rules, guides, lessons, liveArticles } = await loadKnowledge(library);
const cards = topics.flatMap((topic) => topic.cards);
const repeated = (items: { id: string }[]) =>
  items.map(({ id }) => id).filter((id, index, ids) => ids.indexOf(id) < index);

describe('the handbook', () => {
  it('has a card for every live article, and for no other', () => {
    const covered = new Set(cards.flatMap(({ articles }) => articles));
    expect([...covered].sort((a, b) => a - b)).toEqual(liveArticles);
  });

  it('shares no id with itself or with the rules of the simulation', () => {
    expect([...repeated([...cards, ...rules]), ...repeated(topics)]).toEqual([]);
  });

  it('keeps each card within five neighbouring live articles', () => {
    const wide = cards.filter(({ articles }) => {
      const positions = articles.map((article) => liveArticles.indexOf(article));
      return Math.max(...positions) - Math.min(...positions) >= 5;
    });
    expect(wide.map(({ id }) => id)).toEqual([]);
  });

  it('is what docs/coverage.md says; if not, run `npm run coverage`', () => {
    expect(readFileSync('docs/coverage.md', 'utf8')).toBe(coveragePage(topics, rules, liveArticles));
  });
});

it('knows what each lesson practises; if not, run `npm run lessons`', () => {
  expect(lessons.map(({ id }) => id)).toEqual(library.scenarios.map(({ scenario }) => scenario.id));
  expect(lessons[0].articles).toEqual(articlesPractisedIn(library.scenarios[0].scenario, library));
});

describe('the guides', () => {
  const endings = guides.flatMap(({ nodes }) => Object.values(nodes).filter((node) => 'steps' in node));

  it('cite only live articles, and point only to guides that exist', () => {
    const cited = endings.flatMap(({ steps }) => steps.flatMap(({ articles }) => articles));
    expect(cited).not.toEqual([]);
    expect(cited.filter((article) => !liveArticles.includes(article))).toEqual([]);
    expect(
      endings.flatMap(({ see }) => see).filter((id) => !guides.some((guide) => guide.id === id)),
    ).toEqual([]);
    expect(repeated(guides)).toEqual([]);
  });

  it('are refused with a missing node, a loop or a node that nothing leads to', () => {
    const text = { cs: 'Text', en: 'Text' };
    const answers = ['nowhere', 'first'].map((next) => ({ label: text, next }));
    const nodes = { first: { ask: text, answers }, lost: { title: text, steps: [{ text, articles: [1] }] } };
    const checked = readGuide({ kind: 'guide', version: 1, id: 'test', title: text, start: 'first', nodes });
    expect(!checked.ok && checked.problems.map(({ message }) => message.en)).toEqual([
      'There is no node "nowhere".',
      'This leads back to "first".',
      'No answer leads here.',
    ]);
  });
});
