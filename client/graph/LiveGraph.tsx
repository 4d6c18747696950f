import { useDeferredValue, useMemo } from 'react';
import { MINUTE } from '../../machines/common/time.ts';
import { trainRecordsFrom } from '../../machines/exercise/train-records.ts';
import { useNow, useSeat } from '../connection/seat-context.ts';
import { findingsIn } from '../rules/FindingList.tsx';
import { TrainGraph } from './TrainGraph.tsx';
import { useFindingMarks } from './useFindingMarks.ts';

/** The actual times on it are only those that this seat has seen. */
export function LiveGraph() {
  const { briefing, events } = useSeat();
  const known = useDeferredValue(events);
  const trains = useMemo(() => trainRecordsFrom(known, briefing.timetable), [known, briefing]);
  return (
    <TrainGraph
      {...{ briefing, trains }}
      now={useNow(MINUTE / 2)}
      marks={useFindingMarks(findingsIn(known))}
    />
  );
}
