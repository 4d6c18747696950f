import { checkShape } from '../../machines/common/checked.ts';
import { type RuleCard, ruleFileSchema } from '../../machines/procedures/rules.ts';
import { readBundled } from './bundled.ts';
import type { SourceFile } from './source-file.ts';

const rulesOf = (source: SourceFile): RuleCard[] =>
  source.accept(checkShape(ruleFileSchema, source.data)).cards;

export async function loadRules(): Promise<RuleCard[]> {
  return (await readBundled('rules')).flatMap(rulesOf);
}
