import type { Seconds } from '../common/time.ts';
import { SEVERITIES, type Finding } from '../procedures/rules.ts';
import type { TrainRecord } from './train-records.ts';
import type { ExerciseEvent } from './events.ts';
import type { Objective } from './script/schema.ts';

/** A mistake that a bot made on order. */
export interface MistakeRecord {
  at: Seconds;
  mistake: string;
  rule: string;
  post: string;
  train?: string;
  /** `unnoticeable`: no person could have told, or none was there to. */
  outcome: 'caught' | 'missed' | 'unnoticeable';
  caughtBy?: string;
}

export type ObjectiveRecord = Objective & { met: boolean };

export function mistakesFrom(events: readonly ExerciseEvent[]): MistakeRecord[] {
  const catches = events.filter((event) => event.type === 'mistake-caught');
  return events
    .filter((event) => event.type === 'mistake')
    .map(({ at, number, mistake, rule, post, train, witnesses }) => {
      const caughtBy = catches.find((caught) => caught.number === number)?.by;
      return {
        at,
        mistake,
        rule,
        post,
        train,
        caughtBy,
        outcome: caughtBy ? 'caught' : witnesses.length > 0 ? 'missed' : 'unnoticeable',
      };
    });
}

/** The findings against posts while people held them. */
function againstPeople(events: readonly ExerciseEvent[]): Finding[] {
  const holders = new Map<string, string>();
  return events.flatMap((event) => {
    if (event.type === 'staffed') holders.set(event.post, event.by);
    return event.type === 'finding' && holders.get(event.finding.post) === 'person' ? [event.finding] : [];
  });
}

export function markObjectives(
  objectives: Objective[],
  events: readonly ExerciseEvent[],
  trains: TrainRecord[],
): ObjectiveRecord[] {
  const isMet = (objective: Objective): boolean => {
    switch (objective.type) {
      case 'all-trains-through':
        return trains.every(({ finished }) => finished);
      case 'no-findings':
        return againstPeople(events).every(
          ({ severity }) => SEVERITIES.indexOf(severity) < SEVERITIES.indexOf(objective.severity),
        );
      case 'on-time':
        // Delays are told in whole minutes.
        return trains.every(
          ({ train, finished, delay = 0 }) =>
            train !== (objective.train ?? train) || (finished && delay < objective.within + 60),
        );
      case 'catch-mistakes':
        return mistakesFrom(events).every(({ outcome }) => outcome !== 'missed');
    }
  };
  return objectives.map((objective) => ({ ...objective, met: isMet(objective) }));
}
