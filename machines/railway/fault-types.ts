export const FAULT_KINDS = [
  'signal-stuck',
  'signal-dark',
  'points-undetected',
  'false-occupancy',
  'block-failed',
  'consent-failed',
  'key-stuck',
  'circuit-dead',
  'post-cut-off',
  'no-communication',
  'barriers-failed',
] as const;
export type FaultKind = (typeof FAULT_KINDS)[number];

export interface Fault {
  kind: FaultKind;
  /** The id of the signal, points, section, line track, circuit or post that has it. */
  subject: string;
}

/** A fault that has shown itself, and whether the maintainer has been told. */
export interface KnownFault extends Fault {
  reported: boolean;
}
