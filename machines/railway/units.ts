export type Metres = number;
export type MetresPerSecond = number;

export const fromKmh = (kmh: number): MetresPerSecond => kmh / 3.6;
export const toKmh = (speed: MetresPerSecond): number => speed * 3.6;

/** To the metre, as art. 610 has it for crossings. */
export const kmText = (km: number): string => km.toFixed(3).replace('.', ',');
