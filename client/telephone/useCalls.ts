import { useEffect, useMemo, useRef, useState } from 'react';
import { useSeat } from '../connection/seat-context.ts';
import { openAudio, ringBell } from './bell.ts';

/** Rings for each new call, and counts those on circuits that have not been picked up since. */
export function useCalls(pickedUp: string, muted: boolean): (circuit: string) => number {
  const { events, briefing } = useSeat();
  const calls = useMemo(
    () =>
      events
        .filter((event) => event.type === 'said' || event.type === 'rang')
        .filter((call) => call.post !== briefing.seat),
    [events, briefing.seat],
  );

  useEffect(() => {
    if (muted || openAudio()) return;
    window.addEventListener('click', openAudio, { once: true });
    return () => window.removeEventListener('click', openAudio);
  }, [muted]);

  const rung = useRef(calls.length);
  useEffect(() => {
    const fresh = calls.slice(rung.current);
    rung.current = calls.length;
    if (fresh.length > 0 && !muted)
      ringBell(fresh.findLast((call) => call.type === 'rang')?.pattern ?? 'call');
  }, [calls, muted]);

  const [earlier] = useState(calls.length);
  const [heard, setHeard] = useState<Record<string, number>>({});
  if (heard[pickedUp] !== calls.length) setHeard({ ...heard, [pickedUp]: calls.length });
  return (circuit) =>
    calls.slice(heard[circuit] ?? earlier).filter((call) => call.circuit === circuit).length;
}
