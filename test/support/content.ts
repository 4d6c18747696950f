import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { readScenario } from '../../machines/exercise/scenario.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { loadPhrases } from '../../server/content/phrases.ts';
import { loadRules } from '../../server/content/rules.ts';

export const rules = await loadRules();
export const { phrasebook } = await loadPhrases();

/** A fresh copy of a bundled document, such as `layouts/alder-valley`, for a test to change. */
export const documentOf = (name) =>
  parse(readFileSync(new URL(`../../content/${name}.yaml`, import.meta.url), 'utf8'));

export function valueOf(checked) {
  if (!checked.ok)
    throw new Error(
      checked.problems.map(({ path, message }) => `${path.join('.')}: ${message.en}`).join('\n'),
    );
  return checked.value;
}

/** A scenario with defaults for all that a test does not care about. `layout` is a bundled id or a document. */
export function scenarioOf({ layout: source = 'alder-valley', ...document }) {
  const layout = valueOf(readLayout(typeof source === 'string' ? documentOf(`layouts/${source}`) : source));
  const title = { cs: 'Zkouška', en: 'Test' };
  const defaults = {
    kind: 'scenario',
    version: 1,
    id: 'test',
    title,
    summary: title,
    start: '7:00',
    end: '12:00',
    handover: false,
  };
  const suggested = { post: [...layout.stations.keys()][0] };
  return valueOf(readScenario({ ...defaults, suggested, ...document, layout: layout.id }, layout));
}
