import './rules.css';
import { useTranslation } from 'react-i18next';
import type { RuleCard } from '../../machines/procedures/rules.ts';
import { useLanguage } from '../app/language.ts';

export function RuleCardText({ card }: { card: RuleCard }) {
  const { t } = useTranslation();
  const language = useLanguage();
  return (
    <div className="rule-card">
      <p>{card.text[language]}</p>
      <p className="soft small">{t('rules.provenance', { list: card.articles.join(', ') })}</p>
    </div>
  );
}
