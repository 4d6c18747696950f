import { listScenario } from '../../machines/exercise/briefing.ts';
import { loadBundledScenarios } from '../content/scenarios.ts';
import { EXIT, type ExitStatus, type Invocation, printJson, printTable } from './output.ts';

export async function scenarios({ words, json }: Invocation): Promise<ExitStatus> {
  const listed = (await loadBundledScenarios()).map(({ scenario }) => {
    const { id, title, summary, minutes, trains } = listScenario(scenario);
    return { id, title: words.say(title), summary: words.say(summary), minutes, trains };
  });
  if (json) printJson(listed);
  else {
    printTable(
      listed.map(({ id, title, minutes, trains }) => [
        id,
        title,
        words.t('cli.scenarios.size', { minutes, trains }),
      ]),
    );
  }
  return EXIT.done;
}
