import { formatClock } from '../common/time.ts';
import type { ExerciseEvent } from '../exercise/events.ts';

interface ScenarioDocument {
  trains: object[];
  script?: object[];
}

/** A scenario's document with the faults and trains that an instructor added to it live. */
export function withInterventions(document: unknown, events: readonly ExerciseEvent[]): object {
  const source = document as ScenarioDocument;
  const [trains, script] = [[...source.trains], [...(source.script ?? [])]];
  for (const event of events) {
    if (event.type !== 'intervened') continue;
    const { intervention } = event;
    if (intervention.type === 'stage') script.push(intervention.event);
    if (intervention.type === 'add-train') trains.push(intervention.train);
    if (intervention.type === 'end')
      script[intervention.trouble] = {
        ...script[intervention.trouble],
        ...(event.withdrawn ? { chance: 0 } : { until: formatClock(event.at) }),
      };
  }
  return { ...source, trains, ...(script.length > 0 && { script }) };
}
