import { type ComponentProps, type ReactNode, useState } from 'react';

interface FieldProps<Value> {
  label: string;
  /** The label is only for screen readers, as in a table. */
  bare?: boolean;
  value: Value;
  onChange: (value: Value) => void;
}

type InputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange'>;

function Labelled({ label, bare, children }: { label: string; bare?: boolean; children: ReactNode }) {
  return (
    <label className="field">
      <span className={bare ? 'visually-hidden' : undefined}>{label}</span>
      {children}
    </label>
  );
}

export function TextField({ label, bare, value, onChange, ...input }: FieldProps<string> & InputProps) {
  return (
    <Labelled {...{ label, bare }}>
      <input className="input" {...input} value={value} onChange={(event) => onChange(event.target.value)} />
    </Labelled>
  );
}

/** Takes a decimal comma, and leaves what is half typed alone. Empty or no number is `undefined`. */
export function NumberField({ value, onChange, ...field }: FieldProps<number | undefined> & InputProps) {
  const [typed, setTyped] = useState<string>();
  function change(text: string) {
    const number = Number(text.replace(',', '.'));
    setTyped(text);
    onChange(text.trim() === '' || Number.isNaN(number) ? undefined : number);
  }
  return (
    <TextField
      inputMode="decimal"
      size={6}
      {...field}
      value={typed ?? String(value ?? '')}
      onChange={change}
      onBlur={() => setTyped(undefined)}
    />
  );
}

export interface Option<Value> {
  value: Value;
  label: string;
}

/** A value that is not among the options is shown as it is, so that a form never hides what a file says. */
export function SelectField<Value extends string>({
  label,
  bare,
  value,
  options,
  onChange,
}: FieldProps<Value> & { options: Option<Value>[] }) {
  return (
    <Labelled {...{ label, bare }}>
      <select className="input" value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {!options.some((option) => option.value === value) && <option value={value}>{value}</option>}
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

export function CheckField({ label, value, onChange }: FieldProps<boolean>) {
  return (
    <label className="row check-field">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

/** A form that the page handles itself. */
export function Form({
  onSubmit,
  ...form
}: Omit<ComponentProps<'form'>, 'onSubmit'> & { onSubmit: () => void }) {
  return (
    <form
      className="stack loose"
      {...form}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    />
  );
}
