import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../machines/common/text.ts';
import { packagePath } from '../../server/content/package-root.ts';
import { bundledText } from './support/files.ts';

function flatten(node: object, prefix = ''): [string, string][] {
  return Object.entries(node).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

const wordings = (language: string, namespace = 'server') =>
  new Map(flatten(JSON.parse(bundledText('locales', language, `${namespace}.json`))));

describe("the server's wordings", () => {
  it('have the same keys and placeholders in both languages', () => {
    const [cs, en] = LANGUAGES.map((language) =>
      [...wordings(language)].map(([key, text]) => [key, text.match(/\{\{\w+\}\}/g)?.sort()]),
    );
    expect(cs).toEqual(en);
  });

  it('cover every refusal and message that the code names', () => {
    const source = readdirSync(packagePath('server'), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => readFileSync(packagePath('server', file), 'utf8'))
      .join();
    const refusals = [...source.matchAll(/\b(?:refused|refusal|declined|guarded)\('([a-z-]+)'/g)];
    const messages = [...source.matchAll(/'((?:cli|file|store|refusal)\.[\w.-]+)'/g)];
    const named = [...refusals.map(([, code]) => `refusal.${code}`), ...messages.map(([, key]) => key)];
    const worded = new Map([...wordings('en'), ...wordings('en', 'core')]);
    expect(named).toContain('refusal.post-taken');
    expect(named.filter((key) => !worded.has(key))).toEqual([]);
  });

  it("are not hidden by the core's, which are looked up first", () => {
    const core = wordings('en', 'core');
    expect([...wordings('en').keys()].filter((key) => core.has(key))).toEqual([]);
  });
});
