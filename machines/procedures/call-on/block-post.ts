import { inRunningOrder, lineWithSignal } from '../../railway/layout/graph.ts';
import type { Signal } from '../../railway/layout/model.ts';
import type { Train } from '../../railway/motion/train.ts';
import type { Check } from '../charting/actions.ts';
import type { Office } from '../procedure.ts';

/** What is in the sections before and beyond the signal of an automatic block post. */
function occupantsAround({ railway, layout }: Office, signal: Signal): (Train | undefined)[] {
  return inRunningOrder(lineWithSignal(layout, signal).signalled, signal.facing).map(
    ({ edges }) => edges.flatMap((edge) => [...railway.occupancy.on(edge)])[0],
  );
}

function canBeLit({ railway: { faults }, layout }: Office, signal: Signal): boolean {
  return (
    !faults.has('signal-dark', signal.id) && !faults.has('block-failed', lineWithSignal(layout, signal).id)
  );
}

/** Art. 298, 302: the train before has left the second section, and an order is only for when the light fails. */
export function blockPostChecks(office: Office, signal: Signal, by: 'light' | 'order'): Check[] {
  const [waiting, before] = occupantsAround(office, signal);
  const about = { post: signal.place, train: waiting?.number };
  return [
    {
      rule: 'second-section-occupied',
      ...about,
      met: !before,
      actual: before?.vehicles ? undefined : before?.number,
    },
    { rule: 'call-on-signal-first', ...about, met: by === 'light' || !canBeLit(office, signal) },
  ];
}

/** The train that a stuck signal is about to hold, if its call-on signal may now be given. */
export function trainToCallOn(office: Office, signal: Signal): string | undefined {
  const [waiting, before] = occupantsAround(office, signal);
  const ready = canBeLit(office, signal) && !before && !office.railway.lineside.isClear(signal);
  return ready && waiting?.direction === signal.facing ? waiting.number : undefined;
}
