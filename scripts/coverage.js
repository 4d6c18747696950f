import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepare } from './prepare.js';
import { ROOT } from './tools.js';

prepare();
const { coveragePage } = await import('../dist/server/assistant/coverage.js');
const { loadKnowledge } = await import('../dist/server/assistant/knowledge.js');

const { topics, rules, liveArticles } = await loadKnowledge();
writeFileSync(join(ROOT, 'docs', 'coverage.md'), coveragePage(topics, rules, liveArticles));
