import type { Command } from 'commander';
import type { Translator } from '../content/translator.ts';
import type { ExitStatus, Invocation } from './output.ts';

export function addAssistantCommands(
  program: Command,
  invocation: () => Invocation,
  finish: (status: ExitStatus) => void,
  { t }: Translator,
): void {
  const data = () => program.opts<{ data?: string }>().data;

  program
    .command('ask')
    .description(t('cli.ask.about'))
    .argument('[question...]', t('cli.ask.question'))
    .action(async (question: string[]) => {
      const { ask } = await import('./ask.ts');
      finish(await ask(question, data(), invocation()));
    });

  program
    .command('rulebook')
    .description(t('cli.rulebook.about'))
    .command('import')
    .description(t('cli.rulebook.import'))
    .argument('<file>', t('cli.rulebook.file'))
    .option('--force', t('cli.rulebook.force'))
    .action(async (file: string, { force }: { force?: true }) => {
      const { importFile } = await import('./rulebook.ts');
      finish(await importFile(file, { data: data(), force }, invocation()));
    });
}
