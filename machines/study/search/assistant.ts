import { unique } from '../../common/collections.ts';
import type { Language, Text } from '../../common/text.ts';
import type { WordingSummary } from '../../phrases/phrasebook.ts';
import type { RuleCard } from '../../procedures/rules.ts';
import type { Guide } from '../guides.ts';
import type { Topic } from '../handbook.ts';
import type { Article } from '../rulebook/copy.ts';
import type { Answer, CardView, Contents } from './answer.ts';
import { cardHeadingOf, catalogueOf, type Entry, headingOf } from './catalogue.ts';
import { type Citations, citationsIn } from './citations.ts';
import { type Lesson, lessonFor } from './lessons.ts';
import { type Fields, type Hit, TextIndex } from './text-index.ts';
import { type SearchWords, Vocabulary } from './vocabulary.ts';

export interface Knowledge {
  topics: Topic[];
  rules: RuleCard[];
  guides: Guide[];
  wordings: readonly WordingSummary[];
  lessons: Lesson[];
  liveArticles: number[];
  words: SearchWords;
  /** By card. */
  asked: ReadonlyMap<string, Text>;
}

const MOST = { cards: 5, guides: 2, passages: 3, related: 4 };
/** The share of a question that something has to speak of to be an answer to it. */
const LEAST_COVERAGE = { card: 0.4, guide: 0.6, passage: 0.7 };
/** Of the best card's score. */
const LEAST_SCORE = 0.3;
/** The simulation's cards are brief, which BM25 favours, but the handbook's say more. */
const RULE_CARD_WEIGHT = 0.85;

const shareArticle = (a: { articles: number[] }, b: { articles: number[] }) =>
  a.articles.some((article) => b.articles.includes(article));

const covering = <Item>(hits: Hit<Item>[], least: number) =>
  hits.filter(({ coverage }) => coverage >= least).map(({ item }) => item);

function guideFields({ title, nodes }: Guide, language: Language): Fields {
  const headings = Object.values(nodes).flatMap((node) =>
    'ask' in node ? node.answers.map(({ label }) => label) : node.title,
  );
  return {
    title: title[language],
    keywords: title[language],
    text: headings.map((text) => text[language]).join(' '),
  };
}

/** Answers questions from the cards, the guides and the user's own copy of D2. */
export class Assistant {
  readonly #knowledge: Knowledge;
  readonly #entries: Entry[];
  readonly #vocabulary: Vocabulary;
  readonly #cards: TextIndex<Entry>;
  readonly #guides: TextIndex<Guide>;
  #copy: readonly Article[] = [];
  #passages?: TextIndex<Article>;

  constructor(knowledge: Knowledge) {
    this.#knowledge = knowledge;
    this.#entries = catalogueOf(knowledge.topics, knowledge.rules);
    this.#vocabulary = new Vocabulary(knowledge.words);
    this.#cards = new TextIndex(this.#entries, this.#fieldsOf.bind(this), this.#vocabulary);
    this.#guides = new TextIndex(knowledge.guides, guideFields, this.#vocabulary);
  }

  useCopy(articles: readonly Article[]): void {
    this.#copy = articles;
    this.#passages = new TextIndex(
      articles,
      ({ text }, language) => (language === 'cs' ? { title: '', keywords: '', text } : undefined),
      this.#vocabulary,
    );
  }

  get contents(): Contents {
    const { topics, guides } = this.#knowledge;
    return {
      topics: topics.map((topic) => ({ ...headingOf(topic), cards: topic.cards.map(cardHeadingOf) })),
      guides: guides.map(headingOf),
    };
  }

  card(id: string): CardView | undefined {
    const entry = this.#entries.find((candidate) => candidate.id === id);
    return entry && this.#view(entry);
  }

  guide(id: string): Guide | undefined {
    return this.#knowledge.guides.find((guide) => guide.id === id);
  }

  ask(question: string): Answer {
    const cited = citationsIn(question);
    const { liveArticles } = this.#knowledge;
    const exists = (article: number) => article >= 1 && article <= Math.max(...liveArticles);
    const cards = unique([...this.#citedEntries(cited), ...this.#entriesOn(cited.rest)]).slice(
      0,
      Math.max(MOST.cards, cited.articles.length),
    );
    const guides = covering(this.#guides.search(cited.rest), LEAST_COVERAGE.guide);
    const passages = [
      ...this.#articles(cited.articles),
      ...covering(this.#passages?.search(cited.rest) ?? [], LEAST_COVERAGE.passage).slice(0, MOST.cards),
    ].filter(({ number }) => !cards.some(({ articles }) => articles.includes(number)));
    return {
      question,
      cards: cards.map((entry) => this.#view(entry)),
      guides: cards.length > 0 ? guides.slice(0, MOST.guides).map(headingOf) : [],
      passages: unique(passages).slice(0, MOST.passages),
      vacant: cited.articles.filter((article) => exists(article) && !liveArticles.includes(article)),
      nonexistent: cited.articles.filter((article) => !exists(article)),
    };
  }

  #citedEntries({ articles, appendices }: Citations): Entry[] {
    return this.#entries.filter(
      (entry) =>
        shareArticle(entry, { articles }) ||
        (entry.appendix !== undefined && appendices.includes(entry.appendix)),
    );
  }

  #entriesOn(subject: string): Entry[] {
    const hits = this.#cards
      .search(subject)
      .map((hit) => (hit.item.topic ? hit : { ...hit, score: hit.score * RULE_CARD_WEIGHT }))
      .sort((a, b) => b.score - a.score);
    if (covering(hits.slice(0, MOST.cards), LEAST_COVERAGE.card).length === 0) return [];
    const chosen: Entry[] = [];
    for (const { item, score } of hits) {
      if (chosen.length === MOST.cards || score < LEAST_SCORE * (hits[0]?.score ?? 0)) break;
      // A card on articles that are answered already is listed as related there.
      const answered = chosen.flatMap(({ articles }) => articles);
      const repeats = item.articles.length > 0 && item.articles.every((one) => answered.includes(one));
      if (!repeats) chosen.push(item);
    }
    return chosen;
  }

  #articles(numbers: readonly number[]): Article[] {
    return this.#copy.filter(({ number }) => numbers.includes(number));
  }

  #wordingsOf({ articles }: Entry): WordingSummary[] {
    // A wording's later articles are those of its optional parts.
    return this.#knowledge.wordings.filter(
      (wording) => wording.prescribed && articles.includes(wording.articles[0] ?? 0),
    );
  }

  #fieldsOf(entry: Entry, language: Language): Fields {
    const wordings = this.#wordingsOf(entry).map(({ title }) => title[language]);
    return {
      title: entry.title[language],
      keywords: (entry.keywords?.[language] ?? []).join(' '),
      text: [entry.text[language], entry.topic?.title[language], ...unique(wordings)].join(' '),
      asked: this.#knowledge.asked.get(entry.id)?.[language],
    };
  }

  /** Cards on the same articles, then its neighbours in the topic. */
  #relatedTo(entry: Entry): Entry[] {
    const position = this.#entries.indexOf(entry);
    const neighbours = [1, -1, 2, -2]
      .flatMap((step) => this.#entries[position + step] ?? [])
      .filter(({ topic }) => topic !== undefined && topic.id === entry.topic?.id);
    const sameArticles = this.#entries.filter((other) => other !== entry && shareArticle(entry, other));
    return unique([...sameArticles, ...neighbours]).slice(0, MOST.related);
  }

  #view(entry: Entry): CardView {
    const { text, topic, enforced, articles } = entry;
    return {
      ...cardHeadingOf(entry),
      text,
      topic,
      enforced,
      wordings: this.#wordingsOf(entry).map(({ kind, title, pattern, example, articles }) => ({
        kind,
        title,
        pattern,
        example,
        articles,
      })),
      related: this.#relatedTo(entry).map(cardHeadingOf),
      lesson: lessonFor(articles, this.#knowledge.lessons),
      fullText: this.#articles(articles),
    };
  }
}
