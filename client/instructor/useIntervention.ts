import { useState } from 'react';
import type { Intervention } from '../../machines/exercise/commands.ts';
import type { Refusal } from '../../machines/exercise/view.ts';
import { useSeat } from '../connection/seat-context.ts';

/** A refusal is the caller's to show, because a dialog would hide the desk's. */
export function useIntervention(onDone?: () => void) {
  const { connection } = useSeat();
  const [refusal, setRefusal] = useState<Refusal>();
  function intervene(intervention: Intervention): void {
    void connection.control({ type: 'intervene', intervention }).then((outcome) => {
      setRefusal(outcome.ok ? undefined : outcome.refusal);
      if (outcome.ok) onDone?.();
    });
  }
  return { intervene, refusal };
}
