import type { Text } from '../../machines/common/text.ts';
import type { SeatGrant } from '../../machines/exercise/protocol.ts';
import type { PostInfo } from '../../machines/exercise/view.ts';
import { readStored, writeStored } from '../app/storage.ts';

const KEPT_SEATS = 50;

export interface SavedSeat extends SeatGrant {
  title: Text;
  /** Absent for the instructor. */
  post?: PostInfo;
  takenAt: number;
}

/** Newest first. */
export const savedSeats = () => readStored<SavedSeat[]>('seats', []);

export const findSeat = (code?: string, seat?: string) =>
  savedSeats().find((saved) => saved.code === code && saved.seat === seat);

export function saveSeat(seat: Omit<SavedSeat, 'takenAt'>): void {
  const others = savedSeats().filter((saved) => saved.code !== seat.code || saved.seat !== seat.seat);
  writeStored('seats', [{ ...seat, takenAt: Date.now() }, ...others].slice(0, KEPT_SEATS));
}

/** A branch or a copy is held by the same token, so the code is needed too. */
export function forgetSeat({ code, token }: SeatGrant): void {
  writeStored(
    'seats',
    savedSeats().filter((saved) => saved.token !== token || saved.code !== code),
  );
}
