import { useTranslation } from 'react-i18next';

export function Articles({ articles }: { articles: readonly number[] }) {
  const { t } = useTranslation();
  if (articles.length === 0) return null;
  return <span className="badge">{t('rules.articles', { list: articles.join(', ') })}</span>;
}
