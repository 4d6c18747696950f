import { describe, expect, it } from 'vitest';
import { decodeText, readTextFile } from '../../server/content/read-text.ts';
import { SourceFile } from '../../server/content/source-file.ts';
import { createTranslator } from '../../server/content/translator.ts';
import { formatFault, Unusable } from '../../server/content/unusable.ts';
import { fileWith, temporaryFolder } from './support/files.ts';

async function complaintOf(read: () => unknown): Promise<string> {
  try {
    await read();
  } catch (error) {
    if (error instanceof Unusable) return formatFault(error.faults[0], createTranslator('en'));
    throw error;
  }
  return 'none';
}

describe('text as people save it', () => {
  const text = 'name: Žďár\nkm: 1\n';
  const utf16 = (content: string) => Buffer.from(content, 'utf16le');

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 LE', utf16(`\ufeff${text}`)],
    ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 LE without a mark', utf16(text)],
    ['UTF-16 BE without a mark', utf16(text).swap16()],
    ['Windows-1250', Buffer.from('name: \x8e\xef\xe1r\nkm: 1\n', 'latin1')],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['no-break spaces', Buffer.from(text.replaceAll(' ', '\u00a0'))],
    ['NFD', Buffer.from(text.normalize('NFD'))],
  ])('reads %s', (_, bytes) => {
    expect(decodeText(bytes, 'f')).toBe(text);
  });

  it('names the line of a stray byte in UTF-8 instead of garbling the rest', async () => {
    const mixed = Buffer.concat([Buffer.from(text), Buffer.from('a: \xe8\n', 'latin1')]);
    expect(await complaintOf(() => decodeText(mixed, 'f'))).toMatch(/^f:3: .*UTF-8/);
  });

  it('refuses another code page instead of misreading it', async () => {
    const latin2 = Buffer.from('a: 1\nname: \xae\xef\xe1r\n', 'latin1');
    expect(await complaintOf(() => decodeText(latin2, 'f'))).toMatch(/^f:2: .*UTF-8/);
  });

  it('says why a file cannot be read', async () => {
    const complaint = (file: string) => complaintOf(() => readTextFile(file));
    expect(await complaint(`${temporaryFolder()}/none`)).toContain('no such file');
    expect(await complaint(temporaryFolder())).toContain('directory');
    expect(await complaint(fileWith('PK\x03\x04\x14\0\x06\0 zipped workbook'))).toContain('not a text file');
    expect(await complaint(fileWith('#'.repeat(5 * 2 ** 20 + 1)))).toContain('limit of 5 MB');
  });
});

describe('a YAML document', () => {
  const nested = (depth: number) => `${'['.repeat(depth)}1${']'.repeat(depth)}`;
  const doubling = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n');

  it.each([
    ['a tab', 'a:\n\tb: 1\n', /^f:2: .*tabs/],
    ['an open quote', 'a: 1\nb: "x\n', /^f:[23]: .*not valid YAML/],
    ['a repeated key', 'a: 1\nb: 2\na: 3\n', /^f:3: “a” is given twice/],
    ['two documents', 'a: 1\n---\nb: 2\n', /^f:2: A second document/],
    ['only a comment', '# nothing\n', /^f:1: The file is empty/],
    ['an alias without an anchor', 'a: 1\nb: *x\n', /^f:2: The alias \*x/],
    ['33 levels', nested(33), /limit of 32 levels/],
    ['a million levels', nested(1_000_000), /limit of 32 levels/],
    ['a million levels of lists', '- '.repeat(1_000_000), /limit of 32 levels/],
    ['an alias inside its own anchor', 'a: &a [*a]\n', /limit/],
    ['aliases that double', `a0: &a0 [x]\n${doubling}\n`, /aliases.*limit/],
  ])('is refused for %s', async (_, text, complaint) => {
    expect(await complaintOf(() => new SourceFile(text, 'f'))).toMatch(complaint);
  });

  it('may use 32 levels, aliases, merge keys and a closing marker', () => {
    expect(JSON.stringify(new SourceFile(nested(32), 'f').data)).toBe(nested(32));
    expect(new SourceFile('a: &a {x: 1}\nb: {<<: *a, y: 2}\n---\n', 'f').field('b')).toEqual({ x: 1, y: 2 });
  });

  it.each([
    [['trains', 1, 'calls', 0, 'place'], 6],
    [['trains', 1, 'missing'], 4],
    [['copy', 0, 'train'], 3],
    [['missing'], 1],
  ])('finds the line of %j', (path, line) => {
    const text =
      'kind: x\ntrains: &all\n  - train: 1\n  - train: 2\n    calls:\n      - place: a\ncopy: *all\n';
    expect(new SourceFile(text, 'f').locate({ path, message: { cs: '', en: '' } }).line).toBe(line);
  });
});
