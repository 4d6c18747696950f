import { styleText } from 'node:util';
import type { Translator } from '../content/translator.ts';
import { type Fault, formatFault } from '../content/unusable.ts';

export const EXIT = { done: 0, foundWanting: 1, unusable: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** What every command is given. */
export interface Invocation {
  words: Translator;
  json: boolean;
}

const FAULTS_SHOWN = 20;

export const print = (line = ''): void => void process.stdout.write(`${line}\n`);
export const printError = (line: string): void => void process.stderr.write(`${line}\n`);
export const printJson = (value: unknown): void => print(JSON.stringify(value, null, 2));

/** A file's text must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\t\n]/gu, '\ufffd');

export function paint(style: 'bold' | 'dim' | 'red' | 'green' | 'yellow', text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;
}

/** Lines up every column but the last. */
export function printTable(rows: string[][]): void {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  for (const row of rows) {
    const cells = row.map((cell, column) => cell.padEnd(widths[column] ?? 0));
    print(printable(cells.join('  ').trimEnd()));
  }
}

export function printFaults(faults: readonly Fault[], words: Translator): void {
  for (const fault of faults.slice(0, FAULTS_SHOWN)) printError(printable(formatFault(fault, words)));
  if (faults.length > FAULTS_SHOWN)
    printError(words.t('file.more-faults', { number: faults.length - FAULTS_SHOWN }));
}

export const citation = (articles: readonly number[], words: Translator): string =>
  words.t('cli.articles', { list: articles.join(', ') });
