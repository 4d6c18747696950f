export type Metres = number;
export type MetresPerSecond = number;

export const fromKmh = (kmh: number): MetresPerSecond => kmh / 3.6;
export const toKmh = (speed: MetresPerSecond): number => speed * 3.6;
