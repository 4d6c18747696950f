import { describe, expect, it } from 'vitest';
import { reportOf } from '../../machines/etcs/report.ts';
import { derailer, fouling, listWith } from './support.ts';

const entryFor = (hazard, language) => reportOf({ list: listWith('mp1', [hazard]) }, language).signals[0];

describe('the report', () => {
  it.each([
    ['en', 'Derailer Vk1, 80 m beyond the EoA, allows 15 km/h', '10 m more to Vk1'],
    ['cs', 'Výkolejka Vk1, 80 m za EoA, dovoluje 15 km/h', 'o 10 m více k Vk1'],
  ])('gives a signal’s speed, reasons and advice in %s', (language, reason, advised) => {
    const { releaseSpeed, reasons, advice } = entryFor(derailer(80), language);
    expect(releaseSpeed).toBe(15);
    expect(reasons.filter(({ limits }) => limits)).toMatchObject([
      { clause: 'MP1 tab. b)', text: expect.stringContaining(reason) },
    ]);
    expect(advice).toEqual([{ text: advised, releaseSpeed: 20, eoaShift: 10 }]);
  });

  it('gives the ordinary route too, only for a signal with an exclusion', () => {
    expect(entryFor(fouling(17, { protection: 'exclusion' }), 'en')).toMatchObject({
      releaseSpeed: 20,
      withoutExclusion: { releaseSpeed: 0 },
    });
    expect(entryFor(fouling(17), 'en').withoutExclusion).toBeUndefined();
  });

  it.each([
    ['ztp8', [{ ok: false, text: 'Málo.' }]],
    ['interim', undefined],
    ['mp1', undefined],
  ])('under %s has the layout checks %j', (rules, expected) => {
    const boundaries = [{ ok: false, text: { en: 'Too little.', cs: 'Málo.' } }];
    expect(reportOf({ list: listWith(rules, []), boundaries }, 'cs').layoutChecks).toEqual(expected);
  });
});
