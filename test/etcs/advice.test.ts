import { expect, it } from 'vitest';
import { adviceFor } from '../../machines/etcs/advice.ts';
import {
  buffer,
  crossing,
  derailer,
  dynamic,
  facing,
  FIXED,
  fouling,
  listWith,
  opposing,
} from './support.ts';

const V24 = fouling(68, { name: 'V24', track: 2 });

it.each([
  ['mp1', [fouling(100)], {}, []],
  [
    'mp1',
    [V24],
    FIXED,
    [
      '15: 7 m more to V24',
      '20: 32 m more to V24',
      '15: allow the EoA to be set back 10 m',
      '20: exclude routes on track 2',
    ],
  ],
  ['mp1', [V24, derailer(80.5)], {}, ['20: 22 m more to V24 + 10 m more to Vk1']],
  ['mp1', [V24, fouling(150, { track: 3 })], {}, ['20: 22 m more to V24', '20: exclude routes on track 2']],
  [
    'mp1',
    [V24, fouling(80)],
    {},
    ['20: 22 m more to V24 + 10 m more to V1', '20: exclude the routes endangered at V24, V1'],
  ],
  ['mp1', [opposing(80)], {}, ['20: 10 m more to Lc1', '20: exclude the routes endangered at Lc1']],
  ['mp1', [], { departureOnly: true }, ['20: a train route that ends at the signal']],
  ['mp1', [], { kind: 'entry' }, ['20: a platform that ends at most 100 m before the signal']],
  [
    'ztp8',
    [V24],
    {},
    [
      '20: 22 m more to V24',
      '20: exclude routes on track 2',
      '20: shorten the protective length to 75 m, with a written reason',
    ],
  ],
  ['ztp8', [crossing(40)], {}, ['20: 1 m more to PZS']],
  ['ztp8', [fouling(60, { protection: 'flank' }), facing(7)], {}, ['20: 3 m more to V2']],
  ['ztp8', [dynamic(10)], {}, ['20: 31 m more to DZar', '20: a dynamic buffer that absorbs 20 km/h']],
  [
    'ztp8',
    [opposing(30, { middleSection: 20, track: '2a' })],
    {},
    ['10: a middle section of 24 m', '20: exclude routes on track 2a'],
  ],
  ['interim', [fouling(65)], {}, ['20: 1 m more to V1']],
  ['interim', [opposing(45)], {}, ['20: 6 m more to Lc1']],
  [
    'interim',
    [buffer(20)],
    FIXED,
    ['10: 30 m more to Zar', '20: 55 m more to Zar', '5: an exception assessed by O14'],
  ],
])('under %s, %j with %j is advised %j', (rules, hazards, signal, expected) => {
  const list = listWith(rules, hazards, signal);
  expect(
    adviceFor(list.signals[0], list).map(({ releaseSpeed, text }) => `${releaseSpeed}: ${text.en}`),
  ).toEqual(expected);
});

it('advice leaves alone a hazard that limits nothing', () => {
  const list = listWith('ztp8', [dynamic(10), dynamic(150)]);
  expect(adviceFor(list.signals[0], list).at(-1).signal.hazards).toEqual([
    dynamic(10, { absorbs: 20 }),
    dynamic(150),
  ]);
});
