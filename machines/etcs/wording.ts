import type { Language, Text } from '../common/text.ts';

export const formatNumber = (value: number, language: Language): string =>
  language === 'cs' ? String(value).replace('.', ',') : String(value);

type Part = string | number | Text;

const template =
  (language: Language) =>
  (strings: TemplateStringsArray, ...parts: Part[]): string =>
    String.raw(
      { raw: strings },
      ...parts.map((part) => {
        if (typeof part === 'number') return formatNumber(part, language);
        return typeof part === 'string' ? part : part[language];
      }),
    );

/** Template tags that write numbers and nested texts in their own language. */
export const en = template('en');
export const cs = template('cs');

export const inBoth = (write: (language: Language) => string): Text => ({ en: write('en'), cs: write('cs') });

export const joined = (texts: readonly Text[], separator: string): Text =>
  inBoth((language) => texts.map((text) => text[language]).join(separator));
