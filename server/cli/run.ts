import { Exercise } from '../../machines/exercise/exercise.ts';
import { BOT_SETTINGS } from '../../machines/exercise/play.ts';
import { withMistake } from '../../machines/exercise/scenario.ts';
import type { RuleCard } from '../../machines/procedures/rules.ts';
import { MISTAKES } from '../../machines/staff/mistakes/catalogue.ts';
import { loadPhrases } from '../content/phrases.ts';
import { loadRules } from '../content/rules.ts';
import { loadScenario } from '../content/scenarios.ts';
import type { Translator } from '../content/translator.ts';
import { unusable } from '../content/unusable.ts';
import {
  citation,
  EXIT,
  type ExitStatus,
  type Invocation,
  paint,
  print,
  printable,
  printJson,
  printTable,
} from './output.ts';
import { isClean, reportOn, type RunReport } from './run-report.ts';

function printFindings({ findings, accidents }: RunReport, rules: RuleCard[], words: Translator): void {
  const { t, say } = words;
  if (findings.length + accidents.length > 0) print();
  printTable(
    findings.map(({ at, post, rule, articles, severity, scripted }) => {
      const card = rules.find(({ id }) => id === rule);
      const what = card ? say(card.breach?.done ?? card.title) : rule;
      const note = scripted ? ` (${t('cli.run.scripted')})` : '';
      return [at, post, t(`cli.severity.${severity}`), citation(articles, words), what + note];
    }),
  );
  printTable(
    accidents.map(({ at, kind, trains, km }) => [
      at,
      t(`cli.run.accident.${kind}`),
      trains.join(', '),
      `km ${km.toFixed(3)}`,
    ]),
  );
}

function printSummary(report: RunReport, { t }: Translator): void {
  printTable([
    [t('cli.run.trains'), t('cli.run.trains-of', report.trains)],
    [t('cli.run.time'), `${Math.round(report.simulatedSeconds / 60)} min`],
    [t('cli.run.findings'), String(report.findings.length)],
    [t('cli.run.accidents'), String(report.accidents.length)],
    [t('cli.run.digest'), report.digest],
  ]);
}

export interface RunOptions {
  seed: number;
  mistake?: string;
}

export async function run(
  idOrFile: string,
  { seed, mistake }: RunOptions,
  { words, json }: Invocation,
): Promise<ExitStatus> {
  if (mistake !== undefined && !MISTAKES.has(mistake))
    throw unusable({}, 'cli.run.unknown-mistake', { mistake });
  const { scenario: written } = await loadScenario(idOrFile);
  const scenario = mistake === undefined ? written : withMistake(written, mistake);
  const { phrasebook } = await loadPhrases();
  const rules = await loadRules();
  const exercise = new Exercise({ scenario, seed, settings: BOT_SETTINGS, phrasebook, rules });
  exercise.apply({ type: 'start' });
  exercise.advanceTo(scenario.end);
  const report = reportOn(exercise, seed);

  if (json) printJson(report);
  else {
    print(paint('bold', printable(words.say(scenario.title))));
    print();
    printTable(report.utterances.map(({ at, post, text }) => [at, post, text]));
    printFindings(report, rules, words);
    print();
    printSummary(report, words);
  }
  return isClean(report) ? EXIT.done : EXIT.foundWanting;
}
