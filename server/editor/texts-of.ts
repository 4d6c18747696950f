import { isDeepStrictEqual } from 'node:util';
import { Document } from 'yaml';
import { withInterventions } from '../../machines/editor/with-interventions.ts';
import { tidyYaml } from '../../machines/editor/write-yaml.ts';
import type { ExerciseEvent } from '../../machines/exercise/events.ts';
import type { ScenarioTexts } from '../../machines/exercise/protocol.ts';
import type { Library } from '../content/library.ts';
import type { Setup } from '../store/records.ts';

const yamlOf = (data: unknown) => tidyYaml(new Document(data, { aliasDuplicateObjects: false }));

/** An exercise as a scenario, with what its instructor has added. A bundled line is only named. */
export function textsOf(
  { documents }: Setup,
  events: readonly ExerciseEvent[],
  { layouts }: Library,
): ScenarioTexts {
  const scenario = withInterventions(documents.scenario, events);
  const bundled = [...layouts].find(([, layout]) => isDeepStrictEqual(layout, documents.layout))?.[0];
  return bundled
    ? { scenario: yamlOf({ ...scenario, layout: bundled }) }
    : { scenario: yamlOf(scenario), layout: yamlOf(documents.layout) };
}
