import type { Command } from 'commander';
import { RULE_SETS } from '../../machines/etcs/list/schema.ts';
import type { Translator } from '../content/translator.ts';
import { oneOf, wholeNumber } from './arguments.ts';
import type { ExitStatus, Invocation } from './output.ts';
import type { RsOptions } from './rs.ts';

const FORMATS = ['text', 'json', 'csv', 'xlsx', 'html', 'list'];

export function addRsCommand(
  program: Command,
  invocation: () => Invocation,
  finish: (status: ExitStatus) => void,
  { t }: Translator,
): void {
  program
    .command('rs')
    .description(t('rs.about'))
    .argument('<file>', t('rs.option.file'))
    .option('--rules <set>', t('rs.option.rules'), oneOf('--rules', RULE_SETS))
    .option(
      '--infrastructure <age>',
      t('rs.option.infrastructure'),
      oneOf('--infrastructure', ['new', 'existing']),
    )
    .option('--longest-train <m>', t('rs.option.longest-train'), wholeNumber('--longest-train', 1, 10_000))
    .option('--exclusions', t('rs.option.exclusions'))
    .option('--format <format>', t('rs.option.format'), oneOf('--format', FORMATS))
    .option('-o, --output <file>', t('rs.option.output'))
    .action(async (file: string, options: RsOptions) => {
      const { rs } = await import('./rs.ts');
      finish(await rs(file, options, invocation()));
    });
}
