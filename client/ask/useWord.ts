import { useTranslation } from 'react-i18next';

/** Words from the assistant's own catalogue, which is fetched when it is first needed. */
export function useWord() {
  const { t } = useTranslation('assistant');
  return (key: string, params: Record<string, string | number> = {}) => t(key, { replace: params });
}
