import { useState } from 'react';
import type { EditorFault } from '../../machines/editor/protocol.ts';
import type { Refusal } from '../../machines/exercise/view.ts';
import { faultsOf, refusalOf } from './http.ts';

export interface Action {
  run: (work: () => Promise<unknown>) => void;
  busy: boolean;
  refusal?: Refusal;
  faults?: EditorFault[];
}

/** Something that a person sets off, and why it failed if it did. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  function run(work: () => Promise<unknown>) {
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, refusal: refusalOf(error), faults: faultsOf(error) }),
    );
  }
  return { ...state, run };
}
