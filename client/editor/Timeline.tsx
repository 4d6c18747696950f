import { useMemo } from 'react';
import { HOUR, MINUTE, momentFrom, parseTimeOfDay, type Seconds } from '../../machines/common/time.ts';
import { subjectOf } from '../../machines/exercise/script/catalogue.ts';
import { trainRecordsFrom } from '../../machines/exercise/train-records.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import { useWords } from '../app/useWords.ts';
import { type GraphMark, TrainGraph } from '../graph/TrainGraph.tsx';
import { type Entry, entryOf, numberIn, textIn, timeIn } from '../script/entries.ts';
import { eventName, typeOf } from '../script/names.ts';

/** When an event would come if all ran to time. One that waits for a condition stands at the start. */
function expectedAt(event: Entry, { timetable, scenario }: Briefing): Seconds {
  const { train, departs, arrives, passes } = entryOf(event.on);
  const calls = timetable.find((listed) => listed.train === textIn(train))?.calls ?? [];
  const call =
    calls.find(({ place }) => place === textIn(departs ?? arrives ?? passes).split('/')[0]) ?? calls[0];
  const booked = departs ? call?.departure : (call?.arrival ?? call?.departure);
  const timeOfDay = parseTimeOfDay(timeIn(event.at));
  const cued =
    timeOfDay === undefined ? (booked ?? scenario.start) : momentFrom(timeOfDay, scenario.start, HOUR);
  return Math.max(scenario.start, Math.min(scenario.end, cued + (numberIn(event.after) ?? 0) * MINUTE));
}

export function Timeline({
  briefing,
  script,
  onChoose,
}: {
  briefing: Briefing;
  script: Entry[];
  onChoose: (index: number) => void;
}) {
  const word = useWords('teaching');
  const trains = useMemo(() => trainRecordsFrom([], briefing.timetable), [briefing]);
  const marks = script.map((event, index): GraphMark => {
    const type = typeOf(event);
    return {
      at: expectedAt(event, briefing),
      place: type && subjectOf({ ...event, type }).split('/')[0],
      tone: event.at === undefined ? 'warn' : 'bad',
      label: eventName(briefing, event, word),
      onChoose: () => onChoose(index),
    };
  });
  return <TrainGraph {...{ briefing, trains, marks }} planOnly />;
}
