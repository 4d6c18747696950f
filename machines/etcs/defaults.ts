import type { Text } from '../common/text.ts';
import { DEFAULTS, type ListedSignal, type SignalList } from './list/schema.ts';

const SIGNAL_KEYS = ['gradient', 'allowShift'] as const;

/** The values that the signal leaves out, as they are taken. */
export const defaultsOf = (signal: ListedSignal): Partial<ListedSignal> =>
  Object.fromEntries(
    SIGNAL_KEYS.filter((key) => signal[key] === undefined).map((key) => [key, DEFAULTS[key]]),
  );

const MEANINGS = {
  gradient: { en: 'gradient 0 ‰', cs: 'sklon 0 ‰' },
  allowShift: { en: 'the EoA may be set back', cs: 'EoA lze předsadit' },
};

/** Each default that the list relies on, with the signals concerned. */
export function describeDefaults({ infrastructure, signals }: SignalList): Text[] {
  const ofSignals = SIGNAL_KEYS.flatMap((key) => {
    const names = signals.filter((signal) => signal[key] === undefined).map(({ name }) => name);
    if (names.length === 0) return [];
    const all = names.length === signals.length;
    const { en, cs } = MEANINGS[key];
    return {
      en: `${en} (${all ? 'all signals' : names.join(', ')})`,
      cs: `${cs} (${all ? 'všechna návěstidla' : names.join(', ')})`,
    };
  });
  return infrastructure ? ofSignals : [{ en: 'new infrastructure', cs: 'nová infrastruktura' }, ...ofSignals];
}
