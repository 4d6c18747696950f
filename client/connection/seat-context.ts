import { createContext, useContext, useSyncExternalStore } from 'react';
import type { Seconds } from '../../machines/common/time.ts';
import type { Command } from '../../machines/exercise/commands.ts';
import type { Control, Snapshot } from '../../machines/exercise/protocol.ts';
import type { Outcome, Step } from '../../machines/exercise/view.ts';
import type { SeatConnection } from './seat-connection.ts';

export interface Seat extends Snapshot {
  connection: SeatConnection;
  online: boolean;
  /** The coach's step that is due. The control that carries it out highlights itself. */
  dueStep?: Step;
  /** A risky command is waiting to be confirmed. */
  confirming: boolean;
  /** The next command is only asked about: "May I?" */
  asking: boolean;
  setAsking: (asking: boolean) => void;
  /** Both show a refusal on the desk, unless the caller says that it shows it `inPlace`. */
  act: (command: Command, options?: { inPlace: boolean }) => Promise<Outcome>;
  control: (control: Control) => Promise<Outcome>;
}

export const SeatContext = createContext<Seat | null>(null);

export function useSeat(): Seat {
  const seat = useContext(SeatContext);
  if (!seat) throw new Error('useSeat needs a SeatContext');
  return seat;
}

/** The exercise's time, rounded down to `step` seconds; the caller is redrawn only that often. */
export function useNow(step: Seconds = 1): Seconds {
  const { connection } = useSeat();
  return useSyncExternalStore(connection.subscribe, () => Math.floor(connection.state().now / step) * step);
}

/** The command that the coach asks for, if it is of this type. */
export function useCue<Type extends Command['type']>(type: Type) {
  const command = useSeat().dueStep?.command;
  return command?.type === type ? (command as Extract<Command, { type: Type }>) : undefined;
}
