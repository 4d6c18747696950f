import type { RuleCard } from '../../machines/procedures/rules.ts';
import { loadPhrases, type Phrases } from './phrases.ts';
import { loadRules } from './rules.ts';
import { loadBundledScenarios, type LoadedScenario } from './scenarios.ts';

/** All the content that a server needs. */
export interface Library {
  scenarios: LoadedScenario[];
  /** The documents of the bundled layouts, by id. */
  layouts: Map<string, unknown>;
  phrases: Phrases;
  rules: RuleCard[];
}

async function readLibrary(): Promise<Library> {
  const scenarios = await loadBundledScenarios();
  const layouts = new Map(scenarios.map(({ scenario, documents }) => [scenario.layout.id, documents.layout]));
  return { scenarios, layouts, phrases: await loadPhrases(), rules: await loadRules() };
}

let loaded: Promise<Library> | undefined;

/** It never changes, so a process reads it once. */
export const loadLibrary = (): Promise<Library> => (loaded ??= readLibrary());
