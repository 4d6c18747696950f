import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { importRulebook } from '../../server/assistant/import-rulebook.ts';
import { COPY_FILE, readCopy } from '../../server/assistant/stored-copy.ts';
import { DAMAGED_COPY } from '../study/damaged-copy.ts';
import { vypravka } from './support/command.ts';
import { bundledText, fileWith, temporaryFolder } from './support/files.ts';
import { testServer } from './support/server.ts';

function inCodePage(text: string, codePage: string): Buffer {
  const letters = new TextDecoder(codePage).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Buffer.from([...text].map((letter) => letters.indexOf(letter)));
}

describe('importing a copy', () => {
  async function stored(bytes: Uint8Array, dataDirectory = temporaryFolder()) {
    await importRulebook(bytes, 'd2.txt', { dataDirectory });
    return readCopy(dataDirectory);
  }

  it.each([
    ['UTF-16 with CRLF', Buffer.from(`\ufeff${DAMAGED_COPY.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['Windows-1250', inCodePage(DAMAGED_COPY, 'windows-1250')],
    ['ISO 8859-2', inCodePage(DAMAGED_COPY, 'iso-8859-2')],
  ])('reads %s', async (_, bytes) => {
    expect(await stored(bytes)).toEqual(await stored(Buffer.from(DAMAGED_COPY)));
  });

  it.each([
    ['rulebook.too-few', 'Nákupní seznam\n1. mléko\n2. chléb'],
    ['rulebook.pdf', '%PDF-1.7'],
    ['rulebook.much-shorter', DAMAGED_COPY],
  ])('keeps the earlier copy after %s', async (cause, text) => {
    const folder = temporaryFolder();
    const whole = Array.from({ length: 30 }, (_, index) => `${index + 1}.\nText.`).join('\n');
    const earlier = await stored(Buffer.from(whole), folder);
    await expect(stored(Buffer.from(text), folder)).rejects.toThrow(cause);
    expect(await readCopy(folder)).toEqual(earlier);
  });

  it('leaves the copy of a newer version alone', async () => {
    const folder = temporaryFolder();
    const file = fileWith('{"version":2}', COPY_FILE, folder);
    await expect(stored(Buffer.from(DAMAGED_COPY), folder)).rejects.toThrow('rulebook.fault.newer');
    expect(readFileSync(file, 'utf8')).toBe('{"version":2}');
  });
});

it('answers over HTTP, with the copy that only the local user may replace', async () => {
  const { client, dataDirectory } = await testServer();
  async function call(path: string, init?: RequestInit) {
    const response = await fetch(`${client.url}/api/assistant/${path}`, init);
    return { status: response.status, body: await response.json() };
  }
  const upload = (body: string, headers = {}) =>
    call('rulebook?name=d2.md', { method: 'PUT', body, headers });

  expect((await call('ask')).body.error.code).toBe('malformed-request');
  expect((await call(`ask?q=${'a'.repeat(1001)}`)).body.error.message).toContain('1000');
  expect((await call('cards/no-such-card')).status).toBe(404);
  expect((await call('guides/constructor')).status).toBe(404);

  expect((await upload(DAMAGED_COPY, { 'X-Forwarded-For': '127.0.0.2' })).status).toBe(403);
  expect((await upload(DAMAGED_COPY, { Origin: 'http://school.example' })).status).toBe(403);
  expect((await call('rulebook')).body).toEqual({ mayReplace: true });
  expect((await upload(DAMAGED_COPY)).body.imported).toBe(7);
  expect((await upload('')).status).toBe(422);
  expect((await upload('x'.repeat(6 * 2 ** 20))).body.faults[0].message.en).toContain('5 MB');
  expect((await call('ask?q=velbloudi')).body).toMatchObject({ cards: [], passages: [{ number: 241 }] });
  expect((await call('cards/offer-before-clearance')).body.fullText[0].text).toContain('velblouda');

  writeFileSync(join(dataDirectory, COPY_FILE), '{');
  expect((await call('rulebook')).body.fault).toBe('damaged');
  expect((await call('ask?q=241')).body.cards[0].fullText).toEqual([]);
});

it('imports and answers on the command line, one question a line', async () => {
  const data = ['--data', temporaryFolder()];
  const imported = await vypravka(['rulebook', 'import', fileWith(DAMAGED_COPY, 'd2.md'), ...data]);
  expect(imported).toMatchObject({ status: 0, stdout: expect.stringContaining('out of order: “842.') });

  const { stdout } = await vypravka(['ask', '--json', ...data], { input: 'čl. 241\r\n\nrecept na guláš\n' });
  const [cited, outside] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(cited.results[0]).toMatchObject({
    rule: expect.any(String),
    articles: expect.arrayContaining([241]),
    title: expect.any(String),
    text: expect.any(String),
    fullText: expect.arrayContaining([{ number: 241, text: expect.stringContaining('velblouda') }]),
  });
  expect(outside).toMatchObject({ question: 'recept na guláš', results: [] });
});

it("has the assistant's texts in both languages, with the same placeholders", () => {
  const outline = (language: string) =>
    JSON.parse(bundledText('locales', language, 'assistant.json'), (_, value) =>
      typeof value === 'string' ? (value.match(/\{\{\w+\}\}/g)?.sort() ?? []) : value,
    );
  expect(outline('cs')).toEqual(outline('en'));
});
