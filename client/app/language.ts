import i18next, { type BackendModule, type ResourceKey } from 'i18next';
import { initReactI18next, useTranslation } from 'react-i18next';
import type { Language } from '../../machines/common/text.ts';
import { readStored, writeStored } from './storage.ts';

const catalogues = import.meta.glob<ResourceKey>('../../content/locales/*/*.json', {
  import: 'default',
});

const bundledCatalogues: BackendModule = {
  type: 'backend',
  init: () => undefined,
  read(language, namespace, done) {
    const load = catalogues[`../../content/locales/${language}/${namespace}.json`];
    if (!load) return done(`No catalogue ${language}/${namespace}`, false);
    load().then(
      (catalogue) => done(null, catalogue),
      (error: Error) => done(error, false),
    );
  },
};

/** Slovak readers are better served by Czech than by English. */
function browserLanguage(): Language {
  const known = navigator.languages.find((tag) => /^(cs|sk|en)\b/i.test(tag));
  return known && !/^en/i.test(known) ? 'cs' : 'en';
}

export async function startTranslations(): Promise<void> {
  i18next.on('languageChanged', (language) => (document.documentElement.lang = language));
  await i18next
    .use(bundledCatalogues)
    .use(initReactI18next)
    .init({
      lng: readStored('language', browserLanguage()),
      fallbackLng: false,
      ns: ['ui', 'core', 'server'],
      defaultNS: 'ui',
      // React escapes what it renders.
      interpolation: { escapeValue: false },
      showSupportNotice: false,
      // The browser tests fail on any error in the console, and so on a text that is missing.
      saveMissing: true,
      missingKeyHandler: (_, namespace, key) => console.error(`Missing text: ${namespace}:${key}`),
    });
}

export function chooseLanguage(language: Language): void {
  writeStored('language', language);
  void i18next.changeLanguage(language);
}

export function useLanguage(): Language {
  return useTranslation().i18n.language === 'cs' ? 'cs' : 'en';
}

/** Words a moment, given in milliseconds since 1970, or a day such as `2027-01-31`. */
export function useDates(): (date: number | string) => string {
  const language = useLanguage();
  return (date) =>
    typeof date === 'number'
      ? new Date(date).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' })
      : new Date(`${date}T12:00`).toLocaleDateString(language, { dateStyle: 'medium' });
}
