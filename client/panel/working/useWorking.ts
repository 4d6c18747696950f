import { useMemo, useState } from 'react';
import type { Command } from '../../../machines/exercise/commands.ts';
import { useSeat } from '../../connection/seat-context.ts';

/** The signal that a route is to start at, and the kind of route. */
export interface Start {
  signal: string;
  kind: 'train' | 'exclusion' | 'shunt' | 'onSight' | 'emergency';
}

/** What an item of a menu does: gives a command, starts a route, or asks for the text of a label. */
export type Deed = { command: Command } | { start: Start } | { label: string };

export type MenuItem = Deed & {
  /** As JOP writes it, in either language. */
  word?: string;
  text: string;
};

/** Where the operator has got to: a route half chosen, a menu open, a label being written. */
export function useWorking() {
  const { act } = useSeat();
  const [start, setStart] = useState<Start>();
  const [menu, setMenu] = useState<string>();
  const [labelling, setLabelling] = useState<string>();
  return useMemo(
    () => ({
      start,
      menu,
      labelling,
      setStart,
      setMenu,
      setLabelling,
      perform: (deed: Deed) => {
        setStart('start' in deed ? deed.start : undefined);
        if ('label' in deed) setLabelling(deed.label);
        if ('command' in deed) void act(deed.command);
      },
    }),
    [start, menu, labelling, act],
  );
}

export type Working = ReturnType<typeof useWorking>;
