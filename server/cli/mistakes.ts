import { MISTAKES } from '../../machines/staff/mistakes/catalogue.ts';
import { loadRules } from '../content/rules.ts';
import { citation, EXIT, type ExitStatus, type Invocation, printJson, printTable } from './output.ts';

export async function mistakes({ words, json }: Invocation): Promise<ExitStatus> {
  const cards = await loadRules();
  const listed = [...MISTAKES.values()].map(({ id, rule, scenario, caughtBy }) => ({
    id,
    rule,
    scenario,
    noticeable: caughtBy.length > 0,
  }));
  if (json) printJson(listed);
  else {
    printTable(
      listed.map(({ id, rule, scenario }) => [
        id,
        citation(cards.find((card) => card.id === rule)?.articles ?? [], words),
        rule,
        scenario,
      ]),
    );
  }
  return EXIT.done;
}
