import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { afterAll, expect, inject } from 'vitest';

// Runs before each test file. In those of the procedures it marks every transition of every chart as it is taken.
const path = expect.getState().testPath;
if (basename(dirname(path)) === 'procedures') {
  const { assign } = await import('xstate');
  const { descendants } = await import('../../machines/procedures/charting/diagram.ts');
  const { CHARTS } = await import('../../machines/procedures/charts.ts');
  const taken = {};
  for (const node of CHARTS.flatMap(({ root }) => [root, ...descendants(root)])) {
    for (const [event, transitions] of [...node.transitions, ['always', node.always ?? []]]) {
      for (const [index, transition] of transitions.entries()) {
        const name = `${node.id} ${event.replace(`.${node.id}`, '')}${transitions.length > 1 ? ` #${index + 1}` : ''}`;
        taken[name] = false;
        const mark = assign(() => {
          taken[name] = true;
          return {};
        });
        transition.actions = [...transition.actions, mark];
      }
    }
  }
  afterAll(() => writeFileSync(join(inject('transitionsFolder'), basename(path)), JSON.stringify(taken)));
}
