import type { RuleCard } from '../../machines/procedures/rules.ts';
import { loadPhrases, type Phrases } from './phrases.ts';
import { loadRules } from './rules.ts';
import { loadBundledScenarios, type LoadedScenario } from './scenarios.ts';

/** All the content that a server needs. */
export interface Library {
  scenarios: LoadedScenario[];
  phrases: Phrases;
  rules: RuleCard[];
}

export async function loadLibrary(): Promise<Library> {
  return { scenarios: await loadBundledScenarios(), phrases: await loadPhrases(), rules: await loadRules() };
}
