import type { Checkup } from '../../machines/editor/protocol.ts';
import { Exercise } from '../../machines/exercise/exercise.ts';
import { BOT_SETTINGS } from '../../machines/exercise/play.ts';
import type { ScenarioTexts } from '../../machines/exercise/protocol.ts';
import type { Scenario } from '../../machines/exercise/scenario.ts';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import type { Layout } from '../../machines/railway/layout/model.ts';
import type { Library } from '../content/library.ts';
import { Unusable } from '../content/unusable.ts';
import { faultsOf } from '../content/worded-faults.ts';
import { layoutIn, scenarioIn } from './read-texts.ts';

const emptyOn = (layout: Layout): Scenario => ({
  id: layout.id,
  title: layout.title,
  summary: layout.title,
  order: 0,
  layout,
  start: 0,
  end: 0,
  handover: false,
  suggested: { post: '', settings: BOT_SETTINGS },
  timetable: { services: new Map(), legsOn: new Map() },
  shunting: { standing: [], consists: new Map(), tasks: [] },
  trains: [],
  drivers: [],
  underway: [],
  script: [],
  objectives: [],
});

export function checkup(texts: ScenarioTexts, library: Library): Checkup {
  let scenario: Scenario | undefined;
  let faults: Checkup['faults'] = [];
  try {
    const line = layoutIn(texts, library);
    scenario = emptyOn(line.layout);
    ({ scenario } = scenarioIn(texts, line));
  } catch (error) {
    if (!(error instanceof Unusable)) throw error;
    faults = faultsOf(error);
  }
  if (!scenario) return { faults };
  const { phrases, rules } = library;
  const exercise = new Exercise({
    scenario,
    seed: 1,
    settings: BOT_SETTINGS,
    phrasebook: phrases.phrasebook,
    rules,
  });
  return { faults, preview: { briefing: exercise.briefingFor(INSTRUCTOR), panel: exercise.panel } };
}
