import { useTranslation } from 'react-i18next';

export type Word = (key: string, params?: Record<string, string | number | undefined>) => string;

/** Words from a catalogue that only some screens need, which is fetched when it is first asked for. */
export function useWords(catalogue: 'assistant' | 'study' | 'teaching'): Word {
  const { t } = useTranslation(catalogue);
  return (key, params = {}) => t(key, { replace: params });
}
