import { useEffect, useState } from 'react';
import type { Checkup } from '../../machines/editor/protocol.ts';
import type { ScenarioTexts } from '../../machines/exercise/protocol.ts';
import type { Refusal } from '../../machines/exercise/view.ts';
import { refusalOf } from '../connection/http.ts';
import { editor } from './requests.ts';

const PAUSE_MS = 300;

/** While the text has faults, the last preview stays: with its trains if it is of the same line. */
function following(before: Checkup, checked: Checkup): Checkup {
  const drawingOf = ({ preview }: Checkup) => JSON.stringify(preview?.briefing.drawing);
  const keeps = checked.faults.length > 0 && (!checked.preview || drawingOf(checked) === drawingOf(before));
  return { faults: checked.faults, preview: keeps ? before.preview : checked.preview };
}

/** Has the texts checked whenever the typing pauses. */
export function useCheckup({ scenario, layout }: ScenarioTexts) {
  const [state, setState] = useState<Checkup & { of?: ScenarioTexts; refusal?: Refusal }>({ faults: [] });
  useEffect(() => {
    let wanted = true;
    const of = { scenario, layout };
    const check = () =>
      editor.check(of).then(
        (checked) => wanted && setState((before) => ({ ...following(before, checked), of })),
        (error: unknown) => wanted && setState((before) => ({ ...before, refusal: refusalOf(error) })),
      );
    const timer = setTimeout(() => void check(), PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [scenario, layout]);
  const { of, ...checkup } = state;
  const current = of?.scenario === scenario && of.layout === layout;
  return { ...checkup, current, sound: current && checkup.faults.length === 0 };
}
