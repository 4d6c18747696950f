const PREFIX = 'driver-';

/** The seat, and the speaker's name, of a train's driver. */
export const cabOf = (train: string): string => `${PREFIX}${train}`;

/** The train whose driver this is; undefined for anybody else. */
export const trainDrivenBy = (seat: string): string | undefined =>
  /^driver-(\d+|PMD)$/.test(seat) ? seat.slice(PREFIX.length) : undefined;

/** The speaker of an answer to a call that named no train. */
export const ANY_DRIVER = 'driver';
