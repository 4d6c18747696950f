import { createHash, randomBytes, randomInt } from 'node:crypto';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import type { Seat } from '../store/records.ts';
import { refused } from './refused.ts';

/** Without 0 O, 1 I L, 2 Z, 5 S, 8 B and V, which are misread from a blackboard. */
const ALPHABET = 'ACDEFGHJKMNPQRTUWXY34679';
const CODE_LENGTH = 6;
const CODE_PATTERN = new RegExp(`^[${ALPHABET}]{${CODE_LENGTH}}$`);

export function newCode(length = CODE_LENGTH): string {
  return Array.from({ length }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');
}

/** Accepts a code as people type it: in any case, with spaces or dashes. */
export const tidyCode = (typed: string): string => typed.replace(/[\s-]/g, '').toUpperCase();

export function readCode(typed: string): string {
  const code = tidyCode(typed);
  if (!CODE_PATTERN.test(code)) throw refused('unknown-exercise');
  return code;
}

export const newToken = (): string => randomBytes(24).toString('base64url');

/** A token is random and long, so a plain hash is enough to make the store useless for signing in. */
export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');

export function seatHeldBy(tokenHash: string, seats: readonly Seat[]): Seat {
  const seat = seats.find((candidate) => candidate.tokenHash === tokenHash);
  if (!seat) throw refused('not-seated');
  return seat;
}

export function insistOnInstructor({ seat }: Seat): void {
  if (seat !== INSTRUCTOR) throw refused('instructor-only');
}
