import type { Briefing, TimetableCall } from '../../machines/exercise/view.ts';

/** Each train's call at a station, or none at a post on the line, and its calls at the stations on either side. */
export function workings({ timetable, lines }: Pick<Briefing, 'timetable' | 'lines'>, station?: string) {
  const ends = lines[0]?.ends ?? [];
  return timetable
    .flatMap((train) => {
      // Only a station has tracks.
      const calls = train.calls.filter(({ track }) => track !== undefined);
      const isEnd = (call?: TimetableCall) => ends.some((end) => end === call?.place);
      const index = calls.findIndex((call, at) =>
        station ? call.place === station : isEnd(call) && isEnd(calls[at - 1]),
      );
      if (index < 0) return [];
      const [before, here, after] = station
        ? [calls[index - 1], calls[index], calls[index + 1]]
        : [calls[index - 1], undefined, calls[index]];
      const time = here?.departure ?? here?.arrival ?? before?.departure ?? 0;
      return [{ train, here, before, after, time }];
    })
    .sort((a, b) => a.time - b.time);
}

/** The marks beside a call, each explained by `timetable.mark`. */
export const marksOf = ({ stop, arrival, departure, passes, occupied, lineTrack }: TimetableCall) => ({
  stop:
    !passes && arrival !== undefined && departure !== undefined && stop !== 'passengers' ? stop : undefined,
  occupied: occupied ? 'occupied' : undefined,
  lineTrack: lineTrack ? 'lineTrack' : undefined,
});
