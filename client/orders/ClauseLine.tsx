import type { TFunction } from 'i18next';
import { useTranslation } from 'react-i18next';
import type { Clause, Form } from '../../machines/procedures/written-orders/forms.ts';
import { blanksIn, clauseText, stretchesOf } from '../../machines/procedures/written-orders/text.ts';
import { useLanguage } from '../app/language.ts';
import { Blank } from './Blank.tsx';
import { placesIn, type OrderSetting } from './places.ts';

interface Props {
  briefing: OrderSetting;
  form: Form;
  clause: Clause;
  onChange?: (clause: Clause) => void;
}

export function glossOf(t: TFunction, briefing: OrderSetting, form: Form, { kind, values }: Clause): string {
  const shown = (value = '') => placesIn(briefing)(value)?.name ?? (value || '…');
  const replace = Object.fromEntries(
    blanksIn(stretchesOf(form, kind)).map((blank) => [blank, shown(values[blank])]),
  );
  const past =
    values.signal && kind !== 'exit-permitted' ? `${t('written.gloss.exit-permitted', { replace })} ` : '';
  return past + t(`written.gloss.${kind}`, { replace });
}

/** The words of one clause, with its blanks to fill in; in English it has a gloss beneath. */
export function ClauseLine({ briefing, form, clause, onChange }: Props) {
  const { t } = useTranslation();
  const language = useLanguage();
  const stretches = stretchesOf(form, clause.kind);
  return (
    <p className="clause">
      <span lang="cs">
        {form === 'V' && !onChange ? (
          <span className="ink">{clauseText(form, clause, placesIn(briefing))}</span>
        ) : (
          stretches.map(({ pieces, needs }, index) => (
            <span key={index} data-struck={(needs && !clause.values[needs]) || undefined}>
              {pieces.map((piece, place) =>
                typeof piece === 'string' ? (
                  piece
                ) : (
                  <Blank
                    key={place}
                    {...{ briefing, piece, clause }}
                    onChange={
                      onChange &&
                      ((value) => onChange({ ...clause, values: { ...clause.values, [piece.blank]: value } }))
                    }
                  />
                ),
              )}
            </span>
          ))
        )}
      </span>
      {language === 'en' && <small>{glossOf(t, briefing, form, clause)}</small>}
    </p>
  );
}
