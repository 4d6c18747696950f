import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../machines/common/random.ts';
import { complete } from '../../machines/common/work.ts';
import { assess } from '../../machines/etcs/assess.ts';
import { TASK_KINDS } from '../../machines/study/tasks/task.ts';
import { bank } from './syllabus.ts';

function taskOn(id, seed = 7) {
  const item = bank.items.find((candidate) => candidate.id === id);
  const task = complete(bank.set(item, seededRandom(seed, id)));
  return { ...task, mark: (response) => complete(bank.mark(item, task, response)) };
}

function spoilt({ choice, text, order, draft }) {
  if (choice !== undefined) return { choice: choice === 0 ? 1 : 0 };
  if (text) return { text: 'Dobře, beru na vědomí.' };
  return order ? { order: order.toReversed() } : { draft: { ...draft, train: '1' } };
}

const generated = bank.items.filter(({ kind }) => kind !== 'question');

test('there are tasks of every kind, each with a card to read', () => {
  expect(new Set(bank.items.map(({ kind }) => kind))).toEqual(new Set(TASK_KINDS));
  expect(bank.items.filter(({ card }) => !card)).toEqual([]);
});

test.each(generated.map(({ id }) => id))(
  '%s: its solution is right, and a spoilt one or none is wrong',
  (id) => {
    const { solution, mark } = taskOn(id);
    expect(mark(solution).right).toBe(true);
    expect(mark(spoilt(solution)).right).toBe(false);
    expect(mark().right).toBe(false);
  },
);

describe('a wording', () => {
  const { solution, prompt, mark } = taskOn('wording:offer');

  test('is another situation each time', () => {
    expect(taskOn('wording:offer', 8).solution).not.toEqual(solution);
  });

  test('is right without diacritics', () => {
    expect(mark({ text: solution.text.normalize('NFD').replace(/\p{M}/gu, '') }).right).toBe(true);
  });

  test('is wrong for another train, and the marking says which fact', () => {
    const text = solution.text.replace(prompt.facts.train, '999');
    expect(mark({ text })).toMatchObject({ right: false, wrongFacts: ['train'] });
  });
});

describe('steps', () => {
  const { solution, prompt, mark } = taskOn('steps:telephone');
  const moved = (code, before) => {
    const [step, next] = [code, before].map((wanted) =>
      prompt.steps.findIndex((each) => each.code === wanted),
    );
    const others = solution.order.filter((position) => position !== step);
    return { order: others.toSpliced(others.indexOf(next), 0, step) };
  };

  test('are wrong with the clearance before the train has been let in', () => {
    expect(mark(moved('give-clearance', 'set-entry-route')).right).toBe(false);
  });

  test('are wrong with the exit signal cleared before the acceptance, and the marking cites an article', () => {
    const signal = prompt.steps.find(
      ({ code }) => /-exit-(route|signal)$/.test(code) && !code.startsWith('order'),
    );
    const { right, why } = mark(moved(signal.code, 'offer'));
    expect(right).toBe(false);
    expect(why.map(({ en }) => en).join(' ')).toMatch(/step 1\..*art\. \d+/);
  });

  test('are wrong with one left out', () => {
    expect(mark({ order: solution.order.slice(0, -1) }).right).toBe(false);
  });
});

describe('an order', () => {
  const { solution, mark } = taskOn('order:V speed');
  const { draft } = solution;
  const whyOf = (changes) => mark({ draft: { ...draft, ...changes } }).why.map(({ en }) => en);

  test('needs the right speed', () => {
    const [clause] = draft.clauses;
    expect(whyOf({ clauses: [{ ...clause, values: { ...clause.values, speed: '155' } }] })).toEqual([
      'The needed clause is missing, or has wrong values.',
    ]);
  });

  test('needs a form that can say it', () => {
    expect(whyOf({ form: 'Z' })).toContain('This belongs on order V.');
  });
});

test.each(['interim', 'ztp8'])(
  'release speeds under %s are the engine’s, and no one answer will do',
  (rules) => {
    const speeds = Array.from({ length: 60 }, (_, seed) => {
      const { prompt, solution } = taskOn(`release-speed:${rules}`, seed);
      expect(prompt.speeds[solution.choice]).toBe(assess(prompt.signal, { rules }).releaseSpeed);
      return prompt.speeds[solution.choice];
    });
    for (const speed of new Set(speeds))
      expect(speeds.filter((each) => each === speed).length).toBeLessThan(40);
  },
);
