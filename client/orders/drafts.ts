import {
  partOf,
  PARTS,
  type Clause,
  type Draft,
  type Form,
} from '../../machines/procedures/written-orders/forms.ts';
import { sameClause } from '../../machines/procedures/written-orders/text.ts';

/** A sheet as it comes from the pad: no part is struck out yet. */
export const blankDraft = (form: Form, train: string): Draft => ({
  form,
  train,
  signed: false,
  clauses: PARTS[form].map(({ kind }) => ({ kind, values: {} })),
});

const isUntouched = (form: Form, { kind, values }: Clause) =>
  partOf(form, kind) !== undefined && !Object.values(values).some(Boolean);

export const hasUntouchedParts = ({ form, clauses }: Draft): boolean =>
  clauses.some((clause) => isUntouched(form, clause));

export const withUntouchedStruck = (draft: Draft): Draft => ({
  ...draft,
  clauses: draft.clauses.filter((clause) => !isUntouched(draft.form, clause)),
});

export const saysTheSame = (a: Draft, b: Draft): boolean =>
  a.form === b.form &&
  a.train === b.train &&
  a.clauses.length === b.clauses.length &&
  a.clauses.every((clause) => b.clauses.some((other) => sameClause(clause, other)));
