import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../machines/common/text.ts';
import { TROUBLE_TYPES } from '../../machines/exercise/script/catalogue.ts';
import { actionSchemas } from '../../machines/procedures/actions.ts';
import { COLUMN } from '../../machines/procedures/register/book.ts';
import { CLAUSE_KINDS } from '../../machines/procedures/written-orders/forms.ts';
import { MISTAKES } from '../../machines/staff/mistakes/catalogue.ts';
import { STEP_CODES } from '../../machines/study/tasks/steps.ts';
import { FACTS } from '../../machines/study/tasks/wording.ts';

type Catalogue = { [key: string]: string | Catalogue };

const flatten = (catalogue: Catalogue, prefix = ''): [string, string][] =>
  Object.entries(catalogue).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );

const keysIn = (language: string, namespace = 'ui') =>
  flatten(JSON.parse(readFileSync(`content/locales/${language}/${namespace}.json`, 'utf8'))).map(
    ([key]) => key,
  );

const withoutPlural = (key: string) => key.replace(/_(one|few|many|other)$/, '');

const OWN_NAMESPACES = ['assistant', 'study', 'teaching'];

test.each(['ui', ...OWN_NAMESPACES])('Czech and English have the same keys in %s', (namespace) => {
  const [cs, en] = LANGUAGES.map((language) => new Set(keysIn(language, namespace).map(withoutPlural)));
  expect(cs).toEqual(en);
});

test.each(['study', 'teaching'])('%s has every key that its screens name', (namespace) => {
  const named = readdirSync('client', { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => readFileSync(join('client', file), 'utf8'))
    .filter((source) => source.includes(`word = useWords('${namespace}')`))
    .flatMap((source) => [...source.matchAll(/\bword\('([\w.-]+)'/g)].map((match) => match[1]));
  const keys = keysIn('en', namespace);
  expect(named.length).toBeGreaterThan(50);
  expect(named.filter((name) => !keys.includes(name))).toEqual([]);
});

test.each([
  ['teaching', 'trouble', TROUBLE_TYPES],
  ['teaching', 'mistake', [...MISTAKES.keys()]],
  ['study', 'step', STEP_CODES],
  ['study', 'fact', FACTS],
])('%s names every %s', (namespace, group, ids) => {
  const keys = keysIn('en', namespace);
  expect(ids.filter((id) => !keys.includes(`${group}.${id}`))).toEqual([]);
});

describe.each(LANGUAGES)('the %s interface', (language) => {
  const keys = keysIn(language);

  test('has every plural form of its language', () => {
    const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions();
    const counted = keys.filter((key) => key !== withoutPlural(key)).map(withoutPlural);
    const needed = counted.flatMap((key) => pluralCategories.map((category) => `${key}_${category}`));
    expect(needed.filter((key) => !keys.includes(key))).toEqual([]);
  });

  test('has every key that the client names', () => {
    const named = readdirSync('client', { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.tsx?$/.test(file))
      .flatMap((file) => [...readFileSync(join('client', file), 'utf8').matchAll(/\bt\('([\w.-]+)'/g)])
      .map((match) => match[1]);
    expect(named).toContain('home.startTutorial');
    expect(named.filter((name) => !keys.some((key) => withoutPlural(key) === name))).toEqual([]);
  });

  test('says where on the desk each command is given', () => {
    const explained = keys.map((key) => key.replace(/_.*/, ''));
    const needed = actionSchemas.map((schema) => `coach.how.${schema.shape.type.value}`);
    expect(needed.filter((key) => !explained.includes(key))).toEqual([]);
  });

  test('heads every column of the register', () => {
    const needed = Object.values(COLUMN).map((column) => `register.column.${column}`);
    expect(needed.filter((key) => !keys.includes(key))).toEqual([]);
  });
});

test('every clause of an order has a gloss', () => {
  const { gloss } = JSON.parse(readFileSync('content/locales/en/ui.json', 'utf8')).written;
  expect(CLAUSE_KINDS.filter((kind) => !gloss[kind])).toEqual([]);
});
