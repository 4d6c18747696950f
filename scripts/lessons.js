import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { prepare } from './prepare.js';
import { ROOT } from './tools.js';

prepare();
const { articlesPractisedIn } = await import('../dist/server/assistant/lesson-articles.js');
const { drillsIn } = await import('../dist/machines/study/tasks/drills.js');
const { loadLibrary } = await import('../dist/server/content/library.js');

const library = await loadLibrary();
const checkers = { phrasebook: library.phrases.phrasebook, rules: library.rules };
const lessons = library.scenarios.map((lesson) =>
  [
    `  - id: ${lesson.scenario.id}`,
    `    articles: [${articlesPractisedIn(lesson.scenario, library).join(', ')}]`,
    `    drills: [${drillsIn(lesson, checkers)
      .map((item) => `'${item}'`)
      .join(', ')}]`,
  ].join('\n'),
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
