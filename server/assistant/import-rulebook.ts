import { isUtf8 } from 'node:buffer';
import { basename } from 'node:path';
import { COPY_VERSION, type ImportReport } from '../../machines/study/rulebook/copy.ts';
import { splitRulebook } from '../../machines/study/rulebook/split.ts';
import { loadLiveArticles } from '../content/handbook.ts';
import { decodeText } from '../content/read-text.ts';
import { unusable } from '../content/unusable.ts';
import { readCopy, writeCopy } from './stored-copy.ts';

/** Fewer are more likely a numbered list in some other text. */
const FEWEST_ARTICLES = 5;
/** Of the stored copy's articles. A file with fewer is more likely a wrong or cut one than a better one. */
const LEAST_SHARE = 0.5;

/** A whole book has enough š and ž to tell ISO 8859-2 from Windows-1250, which a short file has not. */
function isLatin2(bytes: Uint8Array): boolean {
  if (isUtf8(bytes) || bytes.includes(0) || bytes.some((byte) => byte >= 0x80 && byte < 0xa0)) return false;
  return bytes.includes(0xb9) || bytes.includes(0xbe);
}

function textOf(bytes: Uint8Array, file: string): string {
  if (Buffer.from(bytes.subarray(0, 5)).toString() === '%PDF-') throw unusable({ file }, 'rulebook.pdf');
  return decodeText(isLatin2(bytes) ? Buffer.from(new TextDecoder('iso-8859-2').decode(bytes)) : bytes, file);
}

export async function importRulebook(
  bytes: Uint8Array,
  file: string,
  { dataDirectory, force = false }: { dataDirectory: string; force?: boolean },
): Promise<ImportReport> {
  const { articles, report } = splitRulebook(textOf(bytes, file), await loadLiveArticles());
  const found = articles.length;
  if (found < FEWEST_ARTICLES)
    throw unusable({ file }, 'rulebook.too-few', { found, least: FEWEST_ARTICLES });
  const { copy, fault } = force ? {} : await readCopy(dataDirectory);
  if (fault === 'newer') throw unusable({ file: dataDirectory }, 'rulebook.fault.newer');
  const stored = copy?.articles.length ?? 0;
  if (found < stored * LEAST_SHARE) throw unusable({ file }, 'rulebook.much-shorter', { found, stored });
  await writeCopy(dataDirectory, { kind: 'rulebook', version: COPY_VERSION, name: basename(file), articles });
  return report;
}
