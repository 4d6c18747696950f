import { catalogueOf } from '../../machines/study/search/catalogue.ts';
import { loadHandbook } from '../content/handbook.ts';
import { loadRules } from '../content/rules.ts';
import type { Translator } from '../content/translator.ts';
import { citation, EXIT, type ExitStatus, type Invocation, print, printJson, printTable } from './output.ts';

const AFTER_ARTICLES = Number.MAX_SAFE_INTEGER;

function placeOf({ articles, appendix }: { articles: number[]; appendix?: number }, words: Translator) {
  if (articles.length > 0) return citation(articles, words);
  return appendix === undefined ? '' : words.t('ask.appendix', { number: appendix });
}

export async function rules({ words, json }: Invocation): Promise<ExitStatus> {
  const cards = catalogueOf(await loadHandbook(), await loadRules())
    .map(({ id, articles, appendix, source, title, enforced, topic }) => ({
      id,
      articles,
      title: words.say(title),
      appendix,
      source: source && words.say(source),
      enforced,
      topic: topic?.id,
    }))
    .sort((a, b) => (a.articles[0] ?? AFTER_ARTICLES) - (b.articles[0] ?? AFTER_ARTICLES));
  if (json) {
    printJson(cards);
    return EXIT.done;
  }
  printTable(cards.map((card) => [card.enforced ? '*' : '', placeOf(card, words), card.id, card.title]));
  print();
  print(
    words.t('cli.rules.legend', {
      enforced: cards.filter((card) => card.enforced).length,
      total: cards.length,
    }),
  );
  return EXIT.done;
}
