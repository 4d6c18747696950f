import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../machines/common/random.ts';
import { LANGUAGES } from '../../machines/common/text.ts';
import { questionTask } from '../../machines/study/tasks/question.ts';
import { loadQuestions } from '../../server/study/syllabus.ts';
import { topics } from './syllabus.ts';

const questions = await loadQuestions();
const cards = new Map(topics.flatMap((topic) => topic.cards.map((card) => [card.id, card])));
const idsOf = (failing) => questions.filter(failing).map(({ id }) => id);

/** A guess is right a third of the time. With this many questions, chance stays within these bounds. */
function expectNoBetterThanGuessing(share) {
  expect(share).toBeGreaterThan(0.26);
  expect(share).toBeLessThan(0.41);
}

test('there are at least 300 questions, and none twice', () => {
  expect(questions.length).toBeGreaterThanOrEqual(300);
  expect(new Set(questions.map(({ id }) => id)).size).toBe(questions.length);
  expect(new Set(questions.map(({ ask }) => ask.cs)).size).toBe(questions.length);
});

test('each cites an article of the card that teaches it', () => {
  expect(idsOf(({ card }) => !cards.has(card))).toEqual([]);
  const citesAnother = ({ card, articles }) => {
    const taught = cards.get(card).articles;
    return taught.length > 0 && !articles.some((article) => taught.includes(article));
  };
  expect(idsOf(citesAnother)).toEqual([]);
});

describe.each(LANGUAGES)('in %s', (language) => {
  const optionsOf = ({ right, wrong }) => [right, ...wrong].map((option) => option[language]);

  test('the three options differ', () => {
    expect(idsOf((question) => new Set(optionsOf(question)).size < 3)).toEqual([]);
  });

  test.each(['shortest', 'middle', 'longest'])(
    'choosing the %s option is no better than guessing',
    (rank) => {
      const chances = questions.map((question) => {
        const lengths = optionsOf(question).map(({ length }) => length);
        const picked = lengths.toSorted((a, b) => a - b)[['shortest', 'middle', 'longest'].indexOf(rank)];
        return lengths[0] === picked ? 1 / lengths.filter((length) => length === picked).length : 0;
      });
      expectNoBetterThanGuessing(chances.reduce((a, b) => a + b) / questions.length);
    },
  );
});

test.each([0, 1, 2])('always choosing option %i is no better than guessing', (position) => {
  const random = seededRandom(1, 'positions');
  const tasks = questions.map((question) => questionTask(question, random));
  expect(tasks.map(({ prompt, solution }) => prompt.options[solution.choice])).toEqual(
    questions.map(({ right }) => right),
  );
  expectNoBetterThanGuessing(
    tasks.filter(({ solution }) => solution.choice === position).length / tasks.length,
  );
});
