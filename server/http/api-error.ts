import type { ApiError } from '../../machines/exercise/protocol.ts';
import type { Refusal } from '../../machines/exercise/view.ts';
import { createTranslator } from '../content/translator.ts';

export type WordRefusal = (refusal: Refusal, acceptLanguage: string | undefined) => ApiError;

/** Adds a sentence to a refusal, in whichever of our languages the caller lists first. */
export function createRefusalWording(): WordRefusal {
  const words = { cs: createTranslator('cs'), en: createTranslator('en') };
  return (refusal, acceptLanguage = '') => {
    const preferred = /\b(cs|sk|en)\b/i.exec(acceptLanguage)?.[1]?.toLowerCase() ?? 'en';
    const { t } = preferred === 'en' ? words.en : words.cs;
    return { error: { ...refusal, message: t(`refusal.${refusal.code}`, refusal.params) } };
  };
}
