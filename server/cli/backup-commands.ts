import type { Command } from 'commander';
import { whereaboutsOf } from '../content/data-directory.ts';
import type { Translator } from '../content/translator.ts';
import { EXIT, type ExitStatus, type Invocation, print, printJson } from './output.ts';

export function addBackupCommands(
  program: Command,
  invocation: () => Invocation,
  finish: (status: ExitStatus) => void,
  { t }: Translator,
): void {
  const command = (name: string) =>
    program
      .command(name)
      .description(t(`cli.${name}.about`))
      .argument('<file>', t(`cli.${name}.file`));
  const whereabouts = () => whereaboutsOf(program.opts<{ data?: string }>().data);

  command('backup').action(async (file: string) => {
    const { backUp } = await import('../store/backup.ts');
    const rows = await backUp(file, whereabouts());
    if (invocation().json) printJson({ file, rows });
    else print(t('cli.backup.done', { file, ...rows }));
    finish(EXIT.done);
  });

  command('restore')
    .option('--replace', t('cli.restore.replace'))
    .action(async (file: string, options: { replace?: true }) => {
      const { restore } = await import('../store/backup.ts');
      const { counts: rows, kept } = await restore(file, whereabouts(), options);
      if (invocation().json) printJson({ file, rows, kept });
      else
        print(
          [t('cli.restore.done', rows), ...(kept ? [t('cli.restore.kept', { file: kept })] : [])].join('\n'),
        );
      finish(EXIT.done);
    });
}
