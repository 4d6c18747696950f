import { useTranslation } from 'react-i18next';
import { BLANKS, FORMS, type Clause } from '../../machines/procedures/written-orders/forms.ts';
import { blankText, type Piece } from '../../machines/procedures/written-orders/text.ts';
import { placesIn, type OrderSetting } from './places.ts';

interface Props {
  briefing: OrderSetting;
  piece: Exclude<Piece, string>;
  clause: Clause;
  /** Absent on an order that has been issued. */
  onChange?: (value: string) => void;
}

function choicesFor(
  { places, lines }: OrderSetting,
  type: (typeof BLANKS)[keyof typeof BLANKS],
): string[] | undefined {
  if (type === 'station' || type === 'block-post')
    return places.filter(({ kind }) => kind === type).map(({ id }) => id);
  if (type === 'line-track') return [...new Set(lines.flatMap(({ double }) => double?.number ?? []))];
  return type === 'form' ? [...FORMS] : undefined;
}

/** One dotted line of a form, and what is written on it. */
export function Blank({ briefing, piece, clause, onChange }: Props) {
  const { t } = useTranslation();
  const { blank } = piece;
  const type = BLANKS[blank];
  const value = clause.values[blank] ?? '';
  const written = (text: string) =>
    blankText(piece, { ...clause, values: { [blank]: text } }, placesIn(briefing));
  if (!onChange) return <span className="ink">{written(value)}</span>;
  const label = t(`written.blank.${blank}`);
  if (type === 'sentence')
    return (
      <input
        type="checkbox"
        aria-label={label}
        title={label}
        checked={value !== ''}
        onChange={(event) => onChange(event.target.checked ? 'yes' : '')}
      />
    );
  const common = { className: 'ink blank', 'aria-label': label, title: label, value };
  const choices = choicesFor(briefing, type);
  if (!choices)
    return (
      <input
        {...common}
        size={7}
        maxLength={20}
        autoComplete="off"
        inputMode={type === 'signal' ? 'text' : 'decimal'}
        onChange={(event) => onChange(event.target.value)}
      />
    );
  return (
    <select {...common} onChange={(event) => onChange(event.target.value)}>
      <option value="" />
      {choices.map((choice) => (
        <option key={choice} value={choice}>
          {written(choice)}
        </option>
      ))}
    </select>
  );
}
