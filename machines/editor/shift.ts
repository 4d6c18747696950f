import { DAY, formatMinute, MINUTE, parseTimeOfDay, type Seconds } from '../common/time.ts';
import type { TrainEntry } from './protocol.ts';

const BEFORE: Seconds = 5 * MINUTE;
const AFTER: Seconds = 45 * MINUTE;

/** The shortest shift that holds these trains. It begins after the day's longest pause, so it may run over midnight. */
export function shiftFor(trains: TrainEntry[]): { start: string; end: string } {
  const spans = trains.map(({ calls }) => {
    const [from = 0, to = 0] = [calls[0]?.departure, calls.at(-1)?.arrival].map((time = '') =>
      parseTimeOfDay(time),
    );
    return { from, length: (to - from + DAY) % DAY };
  });
  const lastFrom = (start: Seconds) =>
    spans.reduce((last, { from, length }) => Math.max(last, ((from - start + DAY) % DAY) + length), 0);
  const [best = { start: 0, lasts: 0 }] = [...new Set(spans.map(({ from }) => from))]
    .map((start) => ({ start, lasts: lastFrom(start) }))
    .sort((a, b) => a.lasts - b.lasts);
  return {
    start: formatMinute(best.start - BEFORE),
    end: formatMinute(best.start + Math.min(best.lasts + AFTER, DAY - BEFORE - MINUTE)),
  };
}
