import { formatNumber } from '../../machines/etcs/wording.ts';
import { useLanguage } from '../app/language.ts';

/** Writes a number with the decimal sign of the reader's language. */
export function useNumbers(): (value: number) => string {
  const language = useLanguage();
  return (value) => formatNumber(value, language);
}
