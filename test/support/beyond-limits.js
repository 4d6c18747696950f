const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('');
const HEAD = 'version: 1\nid: large\ntitle: { cs: a, en: a }\n';
const SCENARIO = `kind: scenario\n${HEAD}summary: { cs: a, en: a }\nlayout: alder-valley\nstart: '7:00'\nend: '9:00'\nsuggested: { post: amalin }\n`;
const train = (index, more = '') =>
  `  - { number: ${index + 1}, category: Os, length: 50, speed: 80, calls: [{ at: amalin, departure: '7:05' }, { at: bukovice, arrival: '7:10' }]${more} }\n`;

/** The heap that a refusal has to make do with, in megabytes. */
export const HEAP_CAP = 256;

/** For each limit on files: one that is beyond it, and what its refusal has to name. */
export const BEYOND_LIMITS = {
  '5 MB': [() => `# ${'x'.repeat(50 * 2 ** 20)}`, /5 MB/],
  '32 levels': [() => '['.repeat(4_000_000), /32 levels/],
  aliases: [
    () => `a0: &a0 [x]\n${repeated(60, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`)}`,
    /aliases/,
  ],
  '200 stations': [
    () => `kind: layout\n${HEAD}lines: []\nstations:\n${repeated(5000, (n) => `  - { id: s${n} }\n`)}`,
    /200/,
  ],
  '10,000 trains': [() => `${SCENARIO}trains:\n${repeated(10_001, train)}`, /10[, ]?000/],
  '10,000 trains, by repetition': [
    () =>
      `${SCENARIO}trains:\n${repeated(500, (n) => train(n * 1000, ', repeat: { every: 1, times: 400 }'))}`,
    /10[, ]?000/,
  ],
};
