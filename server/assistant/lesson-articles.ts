import { unique } from '../../machines/common/collections.ts';
import { Exercise } from '../../machines/exercise/exercise.ts';
import { BOT_SETTINGS } from '../../machines/exercise/play.ts';
import type { Scenario } from '../../machines/exercise/scenario.ts';
import { MISTAKES } from '../../machines/staff/mistakes/catalogue.ts';
import type { Library } from '../content/library.ts';

/** The articles of the wordings said when bots play a lesson, and of the mistakes that it can show. */
export function articlesPractisedIn(scenario: Scenario, { phrases, rules }: Library): number[] {
  const exercise = new Exercise({
    scenario,
    seed: 1,
    settings: BOT_SETTINGS,
    phrasebook: phrases.phrasebook,
    rules,
  });
  exercise.apply({ type: 'start' });
  exercise.advanceTo(scenario.end);
  const said = exercise.events.flatMap((event) =>
    event.type === 'said' ? (event.reading?.articles ?? []) : [],
  );
  const shown = [...MISTAKES.values()]
    .filter((mistake) => mistake.scenario === scenario.id)
    .flatMap(({ rule }) => rules.find(({ id }) => id === rule)?.articles ?? []);
  return unique([...said, ...shown]).sort((a, b) => a - b);
}
