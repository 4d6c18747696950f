import { unique } from '../common/collections.ts';
import type { Text } from '../common/text.ts';
import type { Hazard, HazardType } from './list/schema.ts';
import { inBoth } from './wording.ts';

export const HAZARD_NAMES: Record<HazardType, Text> = {
  'fouling-point': { en: 'fouling point', cs: 'námezník' },
  'facing-points': { en: 'facing points', cs: 'hrot výhybky' },
  'opposing-signal': { en: 'opposing signal', cs: 'protisměrné návěstidlo' },
  'shunting-signal': { en: 'shunting signal', cs: 'seřaďovací návěstidlo' },
  derailer: { en: 'derailer', cs: 'výkolejka' },
  'level-crossing': { en: 'level crossing', cs: 'přejezd' },
  'buffer-stop': { en: 'buffer stop', cs: 'pevné zarážedlo' },
  'dynamic-buffer': { en: 'dynamic buffer', cs: 'dynamické zarážedlo' },
};

/** "Fouling point V24", to open a sentence. */
export const describeHazard = ({ type, name }: Hazard): Text =>
  inBoth((language) =>
    [HAZARD_NAMES[type][language].replace(/^./, (first) => first.toUpperCase()), name]
      .filter(Boolean)
      .join(' '),
  );

/** The notation of the table's notes b) and c), which is Czech in either language. */
export function notationOf({ type, name }: Pick<Hazard, 'type' | 'name'>): string {
  const notations: Record<HazardType, string> = {
    'fouling-point': `Nám ${name ?? ''}`,
    'facing-points': `Hrot ${name ?? ''}`,
    'opposing-signal': name ?? 'Náv',
    'shunting-signal': name ?? 'Se',
    derailer: name ?? 'Vk',
    'level-crossing': 'PZS',
    'buffer-stop': 'Zar',
    'dynamic-buffer': 'DZar',
  };
  return notations[type].trim();
}

export const shortName = (hazard: Hazard): string => hazard.name ?? notationOf(hazard);

/** The numbers of the tracks whose routes these hazards endanger, without the K of "2K". */
export const tracksOf = (hazards: readonly Hazard[]): string[] =>
  unique(
    hazards.flatMap(({ track = '' }) =>
      track
        .split(/[,;]/)
        .map((one) => one.trim().replace(/K$/, ''))
        .filter(Boolean),
    ),
  );
