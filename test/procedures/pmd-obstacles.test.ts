import { describe, expect, it } from 'vitest';
import { clausesNeeded, crossingsOn, obstacleTo } from '../../machines/procedures/pmd/conditions.ts';
import { documentOf } from '../support/content.ts';
import { lesson } from './lesson.ts';
import { knownAt, knownOf } from './seat-looks.ts';

/** What Lipová knows of its PMD to km 8,6 and back, and of the line, with some of it changed. */
function knowing({ run = {}, beyondPost = undefined, ...line }, changes = {}) {
  const desk = lesson('pmd-to-a-siding', changes).wait(1);
  const { pmd } = knownAt(desk, 'lipova').shunting[0];
  const known = { ...knownOf(desk, 'lipova', 'lipova-tisova'), ...line };
  return [desk.layout, known, { ...pmd, beyondPost, run: { ...pmd.run, ...run } }] as const;
}
const sent = (state) => ({ train: '14607', rear: 'lipova', forward: 'tisova', state });
const arrived = { train: '14608', rear: 'tisova', forward: 'lipova', state: 'whole' };
const accepted = (train, from, to) => ({ train, from, to, state: 'accepted', since: 0 });

describe('what is in the way of a PMD (art. 808)', () => {
  it.each([
    ['a train with no clearance', { occupations: [sent('occupied')] }, '14607'],
    ['no train whose clearance has come', { occupations: [sent('given')] }, undefined],
    ['a train sent where none is offered', { sent: ['14607'] }, '14607'],
    [
      'not the train that it fetches',
      { occupations: [sent('occupied')], run: { fetch: '14607' } },
      undefined,
    ],
    [
      'a train accepted to leave, besides the one that it fetches',
      {
        offers: [accepted('14608', 'tisova', 'lipova'), accepted('14607', 'lipova', 'tisova')],
        run: { fetch: '14608' },
      },
      '14607',
    ],
  ])('%s', (_, line, train) => {
    expect(obstacleTo(...knowing(line))).toBe(train);
  });

  it.each([
    ['short of', 8.9, '14607', [sent('occupied')]],
    ['beyond', 8.9, undefined, []],
    ['beyond', 9, '14607', []],
    ['beyond', 9.1, '14607', []],
  ])(
    'with a train %s the block post at km 9, of one that turns at km %d: %s',
    (_, km, train, occupations) => {
      const layout = documentOf('layouts/linden-branch');
      layout.lines[1].blockPosts = [
        { id: 'haj', name: 'Háj', genitive: 'Háje', locative: 'Háji', km: 9, keeper: 'Vávra' },
      ];
      expect(obstacleTo(...knowing({ run: { km }, occupations, beyondPost: '14607' }, { layout }))).toBe(
        train,
      );
    },
  );
});

describe('the order says that a PMD follows a train (art. 831)', () => {
  it.each([
    ['to a track machine behind a train', true, [sent('occupied')], true],
    ['not once that train is cleared', true, [sent('given')], false],
    ['not of a train that has come the other way', true, [arrived], false],
    ['not to a cut, which has to wait', false, [sent('occupied')], false],
  ])('%s', (_, special, occupations, told) => {
    const clauses = clausesNeeded(...knowing({ run: { special }, occupations }));
    expect(clauses.some(({ kind }) => kind === 'pmd-behind-train')).toBe(told);
  });
});

describe('the crossing at km 7,6 is on the way of a PMD from Lipová (art. 838)', () => {
  it.each([
    [7.5, 'lipova', false],
    [7.6, 'lipova', false],
    [7.7, 'lipova', true],
    [7.5, 'tisova', true],
  ])('to km %d that ends at %s: %s', (km, destination, crossed) => {
    const [layout, , pmd] = knowing({ run: { km, destination } });
    expect(crossingsOn(layout, pmd).map(({ id }) => id)).toEqual(crossed ? ['crossing-7'] : []);
  });
});
