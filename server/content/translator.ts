import { readFileSync } from 'node:fs';
import { createInstance, type ResourceKey } from 'i18next';
import type { Language, Text } from '../../machines/common/text.ts';
import { packagePath } from './package-root.ts';

export type Params = Record<string, string | number>;

/** Something to say: already worded in both languages, or a key of the locales. */
export type Wording = Text | { key: string; params?: Params };

export interface Translator {
  language: Language;
  t: (key: string, params?: Params) => string;
  say: (wording: Wording) => string;
}

/** In the order in which a key is looked up. */
const NAMESPACES = ['core', 'server', 'assistant'];

function readNamespace(language: Language, namespace: string): ResourceKey {
  const file = packagePath('content', 'locales', language, `${namespace}.json`);
  return JSON.parse(readFileSync(file, 'utf8')) as ResourceKey;
}

export function createTranslator(language: Language): Translator {
  const namespaces = Object.fromEntries(NAMESPACES.map((name) => [name, readNamespace(language, name)]));
  const i18n = createInstance();
  void i18n.init({
    lng: language,
    resources: { [language]: namespaces },
    initAsync: false,
    showSupportNotice: false,
    // The words go to terminals and into JSON, never into HTML.
    interpolation: { escapeValue: false },
  });
  const t = (key: string, params: Params = {}) => i18n.t(key, { ns: NAMESPACES, replace: params });
  return {
    language,
    t,
    say: (wording) => ('key' in wording ? t(wording.key, wording.params) : wording[language]),
  };
}
