import MiniSearch, { type SearchOptions } from 'minisearch';
import { obtain, pairs, sum } from '../../common/collections.ts';
import { type Language, LANGUAGES } from '../../common/text.ts';
import { stemOf, wordsOf } from './stems.ts';
import type { Vocabulary } from './vocabulary.ts';

export interface Fields {
  title: string;
  keywords: string;
  text: string;
  /** Questions that it answers. */
  asked?: string;
}

export interface Hit<Item> {
  item: Item;
  score: number;
  /** The share of the question that it speaks of, from 0 to 1, with rare words counting more. */
  coverage: number;
}

/** By the item's position. */
type Scores = Map<number, number>;

const FIELD_WEIGHTS = { title: 1.2, keywords: 0.8, text: 1, asked: 0.7, pairs: 0.3 };
const WEIGHTS = { synonym: 0.75, sameRoot: 0.6, typo: 0.7, otherLanguage: 0.6 };
const BM25 = { k: 1.6, b: 0.6, d: 0.3 };
const ROOT_LETTERS = 5;
const MOST_WORDS = 40;
const LONGEST_WORD = 30;

const pairsOf = (stems: string[]) => pairs(stems).map((pair) => pair.sort().join('_'));

/** The word with each two neighbouring letters swapped, which an edit distance counts as two slips. */
const swapsOf = (word: string) =>
  pairs([...word]).map(([first, second], at) => word.slice(0, at) + second + first + word.slice(at + 2));

function keepBest(best: Scores, scores: Scores, weight: number): void {
  for (const [id, score] of scores) best.set(id, Math.max(best.get(id) ?? 0, score * weight));
}

const newIndex = () =>
  new MiniSearch({
    fields: Object.keys(FIELD_WEIGHTS),
    tokenize: (text) => text.split(' '),
    processTerm: (term) => term,
    searchOptions: { boost: FIELD_WEIGHTS, bm25: BM25 },
  });

/** Ranks items by BM25. Each word of a question counts once, by the best of its readings. */
export class TextIndex<Item> {
  readonly #items: readonly Item[];
  readonly #vocabulary: Vocabulary;
  readonly #indexes = { cs: newIndex(), en: newIndex() };

  constructor(
    items: readonly Item[],
    fieldsOf: (item: Item, language: Language) => Fields | undefined,
    vocabulary: Vocabulary,
  ) {
    this.#items = items;
    this.#vocabulary = vocabulary;
    for (const language of LANGUAGES) {
      items.forEach((item, id) => {
        const fields = fieldsOf(item, language);
        if (!fields) return;
        const title = vocabulary.stems(fields.title, language);
        const keywords = vocabulary.stems(fields.keywords, language);
        const text = vocabulary.stems(fields.text, language);
        const asked = vocabulary.stems(fields.asked ?? '', language);
        this.#indexes[language].add({
          id,
          title: title.join(' '),
          keywords: keywords.join(' '),
          text: text.join(' '),
          asked: asked.join(' '),
          pairs: [title, keywords, text, asked].flatMap(pairsOf).join(' '),
        });
      });
    }
  }

  /** Best first. */
  search(question: string): Hit<Item>[] {
    const typed = wordsOf(question)
      .slice(0, MOST_WORDS)
      .map((word) => word.slice(0, LONGEST_WORD));
    const language = this.#languageOf(typed);
    const words = typed.filter((word) => !this.#vocabulary.ignores(word, language));
    const stems = words.map((word) => stemOf(word, language));
    const totals = new Map<number, { score: number; covered: number }>();
    const rarities = words.map((word, index) => {
      if (words.indexOf(word) < index) return 0;
      const scores = this.#scoresOfWord(word, stems, index, language);
      const rarity = Math.log(1 + this.#items.length / (scores.size + 1));
      for (const [id, score] of scores) {
        const total = obtain(totals, id, () => ({ score: 0, covered: 0 }));
        total.score += score;
        total.covered += rarity;
      }
      return rarity;
    });
    for (const pair of pairsOf(stems)) {
      for (const [id, score] of this.#lookUp(pair, language)) {
        const total = totals.get(id);
        if (total) total.score += score;
      }
    }
    const whole = sum(rarities);
    return [...totals]
      .flatMap(([id, { score, covered }]) => {
        const item = this.#items[id];
        const coverage = covered / whole;
        return item === undefined ? [] : { item, score: score * Math.sqrt(coverage), coverage };
      })
      .sort((a, b) => b.score - a.score);
  }

  #languageOf(words: string[]): Language {
    const known = (language: Language) =>
      sum(
        words.map((word) =>
          this.#vocabulary.ignores(word, language)
            ? 1
            : Math.min(1, this.#lookUp(stemOf(word, language), language).size / 5),
        ),
      );
    return known('en') > known('cs') ? 'en' : 'cs';
  }

  #scoresOfWord(word: string, stems: string[], index: number, language: Language): Scores {
    const stem = stemOf(word, language);
    const best = this.#lookUp(stem, language);
    for (const name of this.#vocabulary.synonymsAt(stems, index, language)) {
      keepBest(best, this.#scoresOfName(name, language), WEIGHTS.synonym);
    }
    if (/\d/.test(word)) return best;
    if (best.size === 0) {
      // An English question may name a thing in Czech, and the other way round.
      const other = language === 'cs' ? 'en' : 'cs';
      keepBest(best, this.#lookUp(stemOf(word, other), other), WEIGHTS.otherLanguage);
    }
    if (stem.length < ROOT_LETTERS) return best;
    if (best.size === 0) {
      keepBest(best, this.#lookUp(stem, language, { fuzzy: 1 }), WEIGHTS.typo);
      for (const swapped of swapsOf(word))
        keepBest(best, this.#lookUp(stemOf(swapped, language), language), WEIGHTS.typo);
    }
    const root = stem.slice(0, Math.max(ROOT_LETTERS, stem.length - 2));
    keepBest(best, this.#lookUp(root, language, { prefix: true }), WEIGHTS.sameRoot);
    return best;
  }

  /** Only the items that have every word of the name. */
  #scoresOfName(name: string[], language: Language): Scores {
    const [first = new Map<number, number>(), ...rest] = name.map((stem) => this.#lookUp(stem, language));
    const scores: Scores = new Map();
    for (const [id, score] of first) {
      const others = rest.map((found) => found.get(id) ?? 0);
      if (!others.includes(0)) scores.set(id, (score + sum(others)) / name.length);
    }
    return scores;
  }

  #lookUp(term: string, language: Language, options: SearchOptions = {}): Scores {
    const fields = term.includes('_') ? ['pairs'] : ['title', 'keywords', 'text', 'asked'];
    const weights = { fuzzy: 1, prefix: 1 };
    const found = this.#indexes[language].search(term, { fields, weights, ...options });
    // Several forms of one word must not add up to more than the word itself.
    return new Map(found.map(({ id, score, terms }) => [Number(id), score / terms.length]));
  }
}
