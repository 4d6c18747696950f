import { existsSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { boundariesUnder, type Design, reportOf } from '../../machines/etcs/report.ts';
import { readBytes, readByteStream } from '../content/read-text.ts';
import { unusable } from '../content/unusable.ts';
import { type FileFormat, writeDesign } from '../etcs/formats.ts';
import { bundledDesignFiles, readDesign, type ReadOptions } from '../etcs/read-design.ts';
import { codeOf, messageOf } from '../system-error.ts';
import { EXIT, type ExitStatus, type Invocation, printable, printError } from './output.ts';
import { reportText } from './rs-text.ts';

type Format = FileFormat | 'text';

export interface RsOptions extends ReadOptions {
  format?: Format;
  output?: string;
}

const BY_EXTENSION: Record<string, Format> = {
  '.json': 'json',
  '.csv': 'csv',
  '.xlsx': 'xlsx',
  '.html': 'html',
  '.htm': 'html',
  '.yaml': 'list',
  '.yml': 'list',
};

function formatOf({ format, output }: RsOptions, json: boolean): Format {
  const chosen = format ?? BY_EXTENSION[extname(output ?? '').toLowerCase()] ?? (json ? 'json' : 'text');
  if (json && chosen !== 'json') throw unusable({}, 'rs.json-and-format', { format: chosen });
  if (chosen === 'xlsx' && !output && process.stdout.isTTY) throw unusable({}, 'rs.binary');
  return chosen;
}

async function load(file: string, options: RsOptions): Promise<Design> {
  const name = file === '-' ? '<stdin>' : file;
  const bytes = await (file === '-' ? readByteStream(process.stdin, name) : readBytes(file));
  const { list, boundaries } = await readDesign(bytes, name, options);
  if (!boundaries && (options.longestTrain || options.exclusions))
    throw unusable({ file: name }, 'rs.layout-only', {
      name: options.exclusions ? '--exclusions' : '--longest-train',
    });
  const { rules = list.rules, infrastructure = list.infrastructure } = options;
  return { list: { ...list, rules, infrastructure }, boundaries };
}

function isSameFile(one: string, other: string): boolean {
  if (!existsSync(one) || !existsSync(other)) return false;
  const [a, b] = [statSync(one, { bigint: true }), statSync(other, { bigint: true })];
  return a.dev === b.dev && a.ino === b.ino;
}

async function save(content: string | Buffer, output: string, input: string): Promise<void> {
  if (isSameFile(input, output)) throw unusable({ file: output }, 'rs.same-file');
  try {
    await writeFile(output, content);
  } catch (error) {
    throw unusable({ file: output }, 'rs.cannot-write', { cause: codeOf(error) ?? messageOf(error) });
  }
}

export async function rs(
  idOrFile: string,
  options: RsOptions,
  { words, json }: Invocation,
): Promise<ExitStatus> {
  const format = formatOf(options, json);
  const file = bundledDesignFiles().get(idOrFile) ?? idOrFile;
  const design = await load(file, options);
  if (design.boundaries && !options.rules) printError(words.t('rs.default-rules'));
  const content =
    format === 'text'
      ? printable(reportText(reportOf(design, words.language), words))
      : await writeDesign(design, format, words.language);
  if (options.output) await save(content, options.output, file);
  else process.stdout.write(content);
  const unmet = boundariesUnder(design)?.filter(({ ok }) => !ok) ?? [];
  // A table has no place for them, and the status needs its cause.
  if (format !== 'text' && format !== 'json')
    for (const { clause, text } of unmet) printError(printable(`${clause}: ${words.say(text)}`));
  return unmet.length > 0 ? EXIT.foundWanting : EXIT.done;
}
