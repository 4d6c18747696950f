import { createReadStream } from 'node:fs';
import { LIMITS } from '../limits.ts';
import { codeOf, messageOf } from '../system-error.ts';
import { Unusable, unusable } from './unusable.ts';

const CZECH_LETTER = /[áčďéěíňóřšťúůýž]/iu;
/** In a Czech file these betray another code page: ISO 8859-2's š and ž read as ą and ľ. */
const FOREIGN_TO_CZECH = /[^\p{ASCII}\sáčďéěíňóřšťúůýžäöüôß„“”‚‘’–—…§°·×‰€]/giu;

/** UTF-16 shows by its byte-order mark or, without one, by the zero halves of its ASCII characters. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 200);
  const halfZero = (parity: number) =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length > head.length / 4;
  if (halfZero(1)) return 'utf-16le';
  return halfZero(0) ? 'utf-16be' : undefined;
}

function decodeBytes(bytes: Uint8Array): string {
  const text = new TextDecoder(utf16Of(bytes) ?? 'utf-8').decode(bytes);
  // Damaged Unicode still has its Czech letters; reading it as a code page would garble them all.
  const isCodePage = text.includes('\ufffd') && !looksLikeUnicode(text);
  return isCodePage
    ? new TextDecoder('windows-1250').decode(bytes).replace(FOREIGN_TO_CZECH, '\ufffd')
    : text;
}

/** A code page's bytes form a valid UTF-8 letter now and then, but not as often as they fail to. */
function looksLikeUnicode(text: string): boolean {
  const count = (pattern: RegExp) => text.match(new RegExp(pattern, 'giu'))?.length ?? 0;
  return count(CZECH_LETTER) >= count(/\ufffd/);
}

/** The one place where bytes become text: in NFC, with LF line ends, plain spaces and no byte-order mark. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const text = decodeBytes(bytes).replace(/\r\n?/g, '\n').replaceAll('\ufeff', '').replaceAll('\u00a0', ' ');
  if (text.includes('\0')) throw unusable({ file }, 'file.not-text');
  const damage = text.indexOf('\ufffd');
  if (damage >= 0) {
    throw unusable({ file, line: text.slice(0, damage).split('\n').length }, 'file.bad-encoding');
  }
  return text.normalize('NFC');
}

/** Stops at the size limit, so that an endless pipe is refused too. */
export async function readByteStream(
  stream: AsyncIterable<Uint8Array> | Uint8Array[],
  file: string,
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > LIMITS.fileMegabytes * 2 ** 20) {
      throw unusable({ file }, 'file.too-large', { limit: LIMITS.fileMegabytes });
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readBytes(file: string): Promise<Buffer> {
  try {
    return await readByteStream(createReadStream(file), file);
  } catch (error) {
    if (error instanceof Unusable) throw error;
    const code = codeOf(error);
    if (code === 'ENOENT') throw unusable({ file }, 'file.missing');
    if (code === 'EISDIR') throw unusable({ file }, 'file.directory');
    throw unusable({ file }, 'file.unreadable', { cause: code ?? messageOf(error) });
  }
}

export const readTextStream = async (stream: AsyncIterable<Uint8Array>, file: string): Promise<string> =>
  decodeText(await readByteStream(stream, file), file);

export const readTextFile = async (file: string): Promise<string> => decodeText(await readBytes(file), file);
