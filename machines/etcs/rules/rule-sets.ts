import type { RuleSetId } from '../list/schema.ts';
import type { RuleSet } from './finding.ts';
import { interim } from './interim.ts';
import { mp1 } from './mp1.ts';
import { ztp8 } from './ztp8.ts';

const BY_ID: Record<RuleSetId, RuleSet> = { interim, ztp8, mp1 };

export const ruleSet = (id: RuleSetId): RuleSet => BY_ID[id];
