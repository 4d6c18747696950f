import { loadRules } from '../content/rules.ts';
import { citation, EXIT, type ExitStatus, type Invocation, print, printJson, printTable } from './output.ts';

export async function rules({ words, json }: Invocation): Promise<ExitStatus> {
  const cards = (await loadRules())
    .map(({ id, articles, title, breach }) => ({
      id,
      articles,
      title: words.say(title),
      enforced: breach !== undefined,
    }))
    .sort((a, b) => (a.articles[0] ?? 0) - (b.articles[0] ?? 0));
  if (json) {
    printJson(cards);
    return EXIT.done;
  }
  printTable(
    cards.map((card) => [card.enforced ? '*' : '', citation(card.articles, words), card.id, card.title]),
  );
  print();
  print(
    words.t('cli.rules.legend', {
      enforced: cards.filter((card) => card.enforced).length,
      total: cards.length,
    }),
  );
  return EXIT.done;
}
