import { useId, useState } from 'react';
import { useTranslation } from 'react-i18next';

interface Props {
  label: string;
  /** The label is only read out, because a column's heading shows it. */
  bare?: boolean;
  value: number | undefined;
  min: number;
  max: number;
  step?: number;
  onChange: (value: number) => void;
  /** Lets the field be left empty. */
  onClear?: () => void;
}

/** Passes on only values within its range; anything else stays in the field until it is left. */
export function NumberField({ label, bare, value, min, max, step, onChange, onClear }: Props) {
  const { t } = useTranslation();
  const hint = useId();
  const [draft, setDraft] = useState<{ text: string; invalid: boolean }>();

  function type({ value: text, valueAsNumber: typed, validity }: HTMLInputElement) {
    const fits = typed >= min && typed <= max;
    const cleared = text === '' && !validity.badInput && onClear !== undefined;
    setDraft({ text, invalid: !fits && !cleared });
    if (fits) onChange(typed);
    else if (cleared) onClear();
  }

  return (
    <div className="number-field">
      <label className="field">
        <span className={bare ? 'visually-hidden' : undefined}>{label}</span>
        <input
          className="input"
          type="number"
          min={min}
          max={max}
          step={step ?? 'any'}
          value={draft?.text ?? value ?? ''}
          aria-invalid={draft?.invalid ?? false}
          aria-describedby={draft?.invalid ? hint : undefined}
          onChange={({ target }) => type(target)}
          onBlur={() => setDraft(undefined)}
        />
      </label>
      {draft?.invalid && <small id={hint}>{t('etcs.range', { min, max })}</small>}
    </div>
  );
}
