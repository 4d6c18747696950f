import type { View } from '../../machines/exercise/view.ts';

/** What is going on while the post has nothing to do, most immediate first. Worded by `coach.lull`. */
export function lullOf({ lines, trains, panel }: View): { reason: string; train?: string } {
  const onLine = (wanted: string) => lines.find(({ state }) => state === wanted);
  if (Object.values(panel.signals).some(({ route }) => route?.state === 'setting'))
    return { reason: 'setting' };
  const candidates = {
    offered: onLine('offered'),
    moving: trains.find(({ state }) => ['approaching', 'entering', 'leaving'].includes(state)),
    running: onLine('running'),
    accepted: onLine('accepted'),
  };
  const [reason = 'quiet', subject] = Object.entries(candidates).find(([, found]) => found) ?? [];
  return { reason, train: subject?.train };
}
