import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { LANGUAGES } from '../../machines/common/text.ts';
import { packagePath } from '../content/package-root.ts';
import type { Translator } from '../content/translator.ts';
import { LIMITS, MAX_SEED } from '../limits.ts';
import { oneOf, wholeNumber } from './arguments.ts';
import { addAssistantCommands } from './assistant-commands.ts';
import { addBackupCommands } from './backup-commands.ts';
import { EXIT, printJson, type ExitStatus, type Invocation } from './output.ts';
import { addRsCommand } from './rs-command.ts';
import type { RunOptions } from './run.ts';
import type { ServeOptions } from './serve.ts';

const DEFAULT_PORT = 3000;
const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug'];

function bareProgram({ t }: Translator): Command {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  return new Command('vypravka')
    .description(t('cli.about'))
    .option('--json', t('cli.option.json'))
    .option('--lang <cs|en>', t('cli.option.lang'), oneOf('--lang', LANGUAGES))
    .option('--data <dir>', t('cli.option.data'))
    .version(version, '-V, --version', t('cli.option.version'))
    .helpOption('-h, --help', t('cli.option.help'))
    .helpCommand('help [command]', t('cli.option.help'))
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) => t(`cli.heading.${title.replace(':', '')}`),
    })
    .configureOutput({ outputError: () => undefined })
    .exitOverride();
}

/** Each command is imported when it runs, so that none waits for the code of another. */
export function createProgram(words: Translator, finish: (status: ExitStatus) => void): Command {
  const { t } = words;
  const program = bareProgram(words);
  const command = (name: string) => program.command(name).description(t(`cli.${name}.about`));
  const shared = () => program.opts<{ json?: true; data?: string }>();
  const invocation = (): Invocation => ({ words, json: shared().json ?? false });

  command('serve')
    .addOption(
      new Option('--port <n>', t('cli.serve.port'))
        .env('PORT')
        .default(DEFAULT_PORT)
        .argParser(wholeNumber('--port', 0, 65_535)),
    )
    .option('--host <address>', t('cli.serve.host'), '127.0.0.1')
    .option(
      '--max-exercises <n>',
      t('cli.serve.max-exercises'),
      wholeNumber('--max-exercises', 1, 1_000_000),
      LIMITS.defaultOpenExercises,
    )
    .option('--proxies <n>', t('cli.serve.proxies'), wholeNumber('--proxies', 0, 10), 0)
    .option('--reset-password <login>', t('cli.serve.reset-password'))
    .option('--log-level <level>', t('cli.serve.log-level'), oneOf('--log-level', LOG_LEVELS), 'warn')
    .action(async (options: ServeOptions) => {
      const { serve } = await import('./serve.ts');
      finish(await serve({ ...options, data: shared().data }, invocation()));
    });

  command('scenarios').action(async () => {
    const { scenarios } = await import('./scenarios.ts');
    finish(await scenarios(invocation()));
  });

  command('run')
    .argument('<scenario>', t('cli.run.scenario'))
    .option('--seed <n>', t('cli.run.seed'), wholeNumber('--seed', 0, MAX_SEED), 1)
    .option('--mistake <id>', t('cli.run.mistake'))
    .action(async (scenario: string, options: RunOptions) => {
      const { run } = await import('./run.ts');
      finish(await run(scenario, options, invocation()));
    });

  command('mistakes').action(async () => {
    const { mistakes } = await import('./mistakes.ts');
    finish(await mistakes(invocation()));
  });

  command('check')
    .argument('<file...>', t('cli.check.files'))
    .action(async (files: string[]) => {
      const { check } = await import('./check.ts');
      finish(await check(files, invocation()));
    });

  command('timetable')
    .argument('<file>', t('cli.timetable.file'))
    .requiredOption('--layout <id or file>', t('cli.timetable.layout'))
    .action(async (file: string, { layout }: { layout: string }) => {
      const { timetable } = await import('./timetable.ts');
      finish(await timetable(file, layout, invocation()));
    });

  command('schema')
    .argument('<kind>', t('cli.schema.kind'), oneOf('kind', ['scenario', 'layout', 'timetable']))
    .action(async (kind: 'scenario' | 'layout' | 'timetable') => {
      const { jsonSchemaOf } = await import('../../machines/editor/schemas.ts');
      printJson(jsonSchemaOf(kind));
      finish(EXIT.done);
    });

  command('phrase')
    .argument('[file]', t('cli.phrase.file'))
    .action(async (file: string | undefined) => {
      const { phrase } = await import('./phrase.ts');
      finish(await phrase(file, invocation()));
    });

  addRsCommand(program, invocation, finish, words);

  command('rules').action(async () => {
    const { rules } = await import('./rules.ts');
    finish(await rules(invocation()));
  });

  addAssistantCommands(program, invocation, finish, words);

  addBackupCommands(program, invocation, finish, words);

  return program;
}
