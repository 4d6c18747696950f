import { suggestCaseForms } from '../../dist/machines/editor/case-forms.js';
import { buildLine } from '../../dist/machines/editor/line-builder.js';
import { readScenario } from '../../dist/machines/exercise/scenario.js';
import { readLayout } from '../../dist/machines/railway/layout/read-layout.js';

export const START = '07:00';
const DAY = 24 * 3600;

/** With these, a step may be put off for as long as anybody likes, so only the order of steps counts. */
const NO_DEADLINES = {
  announceAtLeast: -DAY,
  announceAtMost: DAY,
  announcementLapsesAfter: DAY,
  promptlyWithin: DAY,
  registerWithin: DAY,
  overdueAfter: DAY,
};

/** The first two meet, and the third follows the first. The second needs the paddle; the others leave on the signal. */
const RUNS = [
  { number: 66001, category: 'Pn', from: 'lhota', to: 'janov', track: 3 },
  { number: 4502, category: 'Os', from: 'janov', to: 'lhota', track: 1 },
  { number: 66003, category: 'Pn', from: 'lhota', to: 'janov', track: 2 },
];

function valueOf({ ok, value, problems }) {
  if (!ok) throw new Error(problems[0].message.en);
  return value;
}

/** Two stations and a single line of two block sections, with trains that are all ready at the start. */
export function scenarioOn(block, trains) {
  const stations = ['Lhota', 'Janov'].map((name) => ({
    ...suggestCaseForms(name),
    template: 'three-tracks',
  }));
  const section = { block, tracks: 1, km: 4, speed: 80, blockPost: suggestCaseForms('Skalka') };
  const layout = valueOf(readLayout(buildLine({ stations, sections: [section] })));
  Object.assign(layout.localRules, NO_DEADLINES);
  const title = { cs: 'Důkaz', en: 'Proof' };
  const document = {
    kind: 'scenario',
    version: 1,
    id: 'proof',
    title,
    summary: title,
    layout: layout.id,
    start: START,
    end: '18:00',
    handover: false,
    suggested: { post: 'lhota' },
    trains: RUNS.slice(0, trains).map(({ number, category, from, to, track }) => ({
      number,
      category,
      length: 50,
      speed: 80,
      ready: START,
      calls: [
        { at: from, departure: START, track },
        { at: to, arrival: '07:04', track },
      ],
    })),
  };
  return valueOf(readScenario(document, layout));
}
