import { useTranslation } from 'react-i18next';
import { partOf, type Draft } from '../../machines/procedures/written-orders/forms.ts';
import { clauseText } from '../../machines/procedures/written-orders/text.ts';
import { useLanguage } from '../app/language.ts';
import { glossOf } from './ClauseLine.tsx';
import { placesIn, type OrderSetting } from './places.ts';

/** An order as it is read aloud: only the parts that apply. */
export function OrderText({
  briefing,
  draft: { form, clauses, freeText },
}: {
  briefing: OrderSetting;
  draft: Draft;
}) {
  const { t } = useTranslation();
  const language = useLanguage();
  return (
    <ul className="order-text">
      {clauses.map((clause, index) => (
        <li key={index}>
          <span lang="cs">
            {partOf(form, clause.kind) && <b>Část {partOf(form, clause.kind)}: </b>}
            {clauseText(form, clause, placesIn(briefing))}
          </span>
          {language === 'en' && <small className="soft">{glossOf(t, briefing, form, clause)}</small>}
        </li>
      ))}
      {freeText && (
        <li>
          <span lang="cs">{freeText}</span> <small className="soft">{t('written.unchecked')}</small>
        </li>
      )}
    </ul>
  );
}
