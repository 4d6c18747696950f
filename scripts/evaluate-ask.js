import { prepare } from './prepare.js';
import { readJson } from './tools.js';

prepare();
const { Assistant } = await import('../dist/machines/study/search/assistant.js');
const { loadKnowledge } = await import('../dist/server/assistant/knowledge.js');

const set = process.argv[2] === 'held-out' ? 'held-out' : 'tuning';
const started = performance.now();
const assistant = new Assistant(await loadKnowledge());
console.log(`${set}: loaded and indexed in ${Math.round(performance.now() - started)} ms`);

const trials = readJson('test', 'study', 'ask-questions', `${set}.json`).map(({ question, articles }) => {
  const asked = performance.now();
  const { cards } = assistant.ask(question);
  const rank = cards.findIndex((card) => card.articles.some((article) => articles.includes(article))) + 1;
  return { question, articles, cards, rank, milliseconds: performance.now() - asked };
});
const inside = trials.filter(({ articles }) => articles.length > 0);
const outside = trials.filter(({ articles }) => articles.length === 0);
const within = (places) => (trial) => trial.rank >= 1 && trial.rank <= places;
const saidNothing = ({ cards }) => cards.length === 0;

function share(label, all, holds) {
  const count = all.filter(holds).length;
  console.log(`${label}: ${count} of ${all.length} (${((100 * count) / all.length).toFixed(1)} %)`);
}

share('right article on the first card', inside, within(1));
share('in the first three', inside, within(3));
share('in the first five', inside, within(5));
share('"nothing", wrongly', inside, saidNothing);
share('"nothing", rightly', outside, saidNothing);
const times = trials.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
const percentile = (part) => times[Math.floor(part * (times.length - 1))].toFixed(1);
console.log(
  `ms a question: median ${percentile(0.5)}, 95th percentile ${percentile(0.95)}, most ${percentile(1)}`,
);

// The held-out questions are never shown, so that nobody can tune on them.
if (set === 'tuning') {
  const missed = [
    ...inside.filter((trial) => !within(3)(trial)),
    ...outside.filter((trial) => !saidNothing(trial)),
  ];
  for (const { question, articles, cards } of missed) {
    console.log(
      `${question} [${articles}]: ${cards.map((card) => `${card.id} [${card.articles}]`).join(', ')}`,
    );
  }
}
