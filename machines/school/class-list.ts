import { Columns, type FromSheet, type SheetProblem, type SheetRow } from '../common/sheet.ts';
import { fold } from '../common/text.ts';
import { personNameSchema } from './protocol.ts';

const COLUMNS = new Columns({
  surname: ['příjmení', 'surname', 'last name', 'family name'],
  name: [
    'jméno',
    'křestní jméno',
    'first name',
    'given name',
    'name',
    'jméno a příjmení',
    'příjmení a jméno',
    'celé jméno',
    'full name',
    'žák',
    'student',
    'trainee',
  ],
});

export const isClassListHeader = (row: SheetRow): boolean => COLUMNS.in(row).some(Boolean);

/** The same for any case, diacritics or order of a name's words. */
export const nameKey = (name: string): string =>
  (fold(name).match(/[\p{L}\d]+/gu) ?? [name]).sort().join(' ');

/** Not a row of dashes under the list, nor its total. */
const isPerson = ({ name = '', surname = '' }) =>
  /\p{L}/u.test(name + surname) &&
  ![name, surname].some((cell) => /^(celkem|pocet|total)\b/.test(fold(cell)));

/** The names of a class, from one column or from two. */
export function readClassList(rows: SheetRow[]): FromSheet<string[]> {
  const header = rows.find(isClassListHeader);
  const records = header ? COLUMNS.records(rows, header).filter(isPerson) : [];
  if (!header || records.length === 0) {
    const message = {
      en: 'There are no names under a heading Name or Surname.',
      cs: 'Pod záhlavím Jméno nebo Příjmení nejsou žádná jména.',
    };
    return { ok: false, problems: [{ line: header?.line ?? 1, message }] };
  }
  const problems: SheetProblem[] = COLUMNS.doubled(header);
  const seen = new Map<string, number>();
  const names = records.map(({ line, name = '', surname = '' }) => {
    const whole = `${name} ${surname}`.trim();
    const earlier = seen.get(nameKey(whole));
    const fault = (en: string, cs: string) => problems.push({ line, message: { en, cs } });
    if (earlier)
      fault(
        `"${whole}" is in row ${earlier} too; tell them apart, as with "Jr."`,
        `„${whole}“ je i na řádku ${earlier}; odlište je, třeba zkratkou „ml.“`,
      );
    if (!personNameSchema.safeParse(whole).success)
      fault('The name is longer than 100 characters.', 'Jméno je delší než 100 znaků.');
    seen.set(nameKey(whole), line);
    return whole;
  });
  return problems.length > 0 ? { ok: false, problems } : { ok: true, value: names };
}
