import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { prepare } from './prepare.js';
import { ROOT } from './tools.js';

prepare();
const { articlesPractisedIn } = await import('../dist/server/assistant/lesson-articles.js');
const { loadLibrary } = await import('../dist/server/content/library.js');

const library = await loadLibrary();
const lessons = library.scenarios.map(
  ({ scenario }) =>
    `  - id: ${scenario.id}\n    articles: [${articlesPractisedIn(scenario, library).join(', ')}]`,
);
const text = `# Written by \`npm run lessons\`, which lets bots play every lesson.
kind: lessons
version: 1

# prettier-ignore
lessons:
${lessons.join('\n')}
`;
const filepath = join(ROOT, 'content', 'd2', 'lessons.yaml');
writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
