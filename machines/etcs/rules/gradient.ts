import type { Metres } from '../../railway/units.ts';
import { cs, en } from '../wording.ts';
import { type Finding, remark } from './finding.ts';

/** ZTP 8, point 10: the factor, and the fall in ‰ for each of which it is applied again. */
const FACTOR = 1.3;
const PER_FALL = 5;

const timesApplied = (gradient: number) => Math.max(0, Math.floor(-gradient / PER_FALL));

/** Rounded up to a centimetre. */
export const lengthened = (length: Metres, gradient: number): Metres =>
  Math.ceil(length * FACTOR ** timesApplied(gradient) * 100 - 1e-6) / 100;

export function fallRemarks(clause: string, gradient: number, more?: Partial<Finding>): Finding[] {
  const times = timesApplied(gradient);
  if (times === 0) return [];
  const hundred = lengthened(100, gradient);
  const text = {
    en: en`A fall of ${-gradient} ‰ applies the factor ${FACTOR} to the lengths ${times}×: 100 m becomes ${hundred} m.`,
    cs: cs`Spád ${-gradient} ‰ násobí délky koeficientem ${FACTOR} celkem ${times}×: ze 100 m je ${hundred} m.`,
  };
  return [remark(clause, text, { note: 'spád', ...more })];
}
