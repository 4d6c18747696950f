import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chartPage } from './chart-page.js';
import { prepare } from './prepare.js';
import { readJson, ROOT } from './tools.js';

prepare();
const { chartDiagrams } = await import('../dist/machines/procedures/charts.js');

writeFileSync(
  join(ROOT, 'docs', 'charts.md'),
  chartPage(chartDiagrams(), readJson('content', 'locales', 'en', 'charts.json').chart),
);
