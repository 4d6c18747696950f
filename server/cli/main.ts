#!/usr/bin/env node
import { CommanderError } from 'commander';
import { createTranslator, type Translator } from '../content/translator.ts';
import { Unusable } from '../content/unusable.ts';
import { codeOf, messageOf } from '../system-error.ts';
import { languageOf } from './arguments.ts';
import { EXIT, type ExitStatus, printable, printError, printFaults } from './output.ts';
import { createProgram } from './program.ts';

const WORDED_USAGE_ERRORS = [
  'unknownCommand',
  'unknownOption',
  'missingArgument',
  'optionMissingArgument',
  'excessArguments',
];

function reportUsage({ code, exitCode, message }: CommanderError, { t }: Translator): ExitStatus {
  if (exitCode === 0) return EXIT.done;
  // Without a command, commander has printed the help already.
  if (code === 'commander.help') return EXIT.unusable;
  const kind = code.replace('commander.', '');
  const name = /'(.*)'/.exec(message)?.[1] ?? '';
  printError(printable(WORDED_USAGE_ERRORS.includes(kind) ? t(`cli.usage.${kind}`, { name }) : message));
  printError(t('cli.usage.hint'));
  return EXIT.unusable;
}

function report(error: unknown, words: Translator): ExitStatus {
  if (error instanceof CommanderError) return reportUsage(error, words);
  if (error instanceof Unusable) printFaults(error.faults, words);
  else printError(words.t('cli.failed', { cause: messageOf(error) }));
  return EXIT.unusable;
}

const args = process.argv.slice(2);
const words = createTranslator(languageOf(args));

// A reader such as `head` may leave early. The command still finishes, with its own status.
process.stderr.on('error', () => undefined);
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') process.exit(report(error, words));
});

try {
  await createProgram(words, (status) => (process.exitCode = status)).parseAsync(args, { from: 'user' });
} catch (error) {
  process.exitCode = report(error, words);
}
