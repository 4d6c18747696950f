import { describe, expect, it } from 'vitest';
import { emptyKnowledge } from '../../machines/procedures/knowledge.ts';
import {
  mayJoinClearance,
  obstacleToAccepting,
  offerConditions,
  requiredForm,
  trainsAwaited,
  trainsComing,
} from '../../machines/procedures/offer/conditions.ts';
import { Workings } from '../../machines/procedures/working/working.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { documentOf, valueOf } from '../support/content.ts';

// What follows for an offer from what a station knows.

const [valley, main] = ['alder-valley', 'river-main'].map((id) =>
  valueOf(readLayout(documentOf(`layouts/${id}`))),
);

/** `here` is the station that knows, and `there` its neighbour. */
function lineOf(layout, id, measures = {}) {
  const line = layout.lines.get(id);
  const workings = new Workings();
  workings.change(line, measures);
  const [here, there] = line.ends;
  const knows = (facts) => ({ ...emptyKnowledge(line, workings.of(line)), ...facts });
  return { layout, here, there, knows };
}

const LINES = {
  plain: lineOf(valley, 'svetlov-dubna'),
  'block post': lineOf(valley, 'bukovice-svetlov'),
  'stuck with the consent': lineOf(main, 'javorna-kozlov/1', { telephone: { bothWays: true, only: -1 } }),
  'stuck without it': lineOf(main, 'javorna-kozlov/1', { telephone: { bothWays: true, only: 1 } }),
};
const sent = { kind: 'departure', train: '1', at: 0 };
const received = { kind: 'arrival', train: '1', at: 0 };

describe('the trains that are coming', () => {
  const { here, there, knows } = LINES['block post'];
  const accepted = (train, since) => ({ train, since, from: there, to: here, state: 'accepted' });
  const known = knows({
    occupations: [
      { train: '2', forward: here, state: 'given' },
      { train: '4', forward: here, state: 'whole' },
      { train: '1', forward: 'kamenec', state: 'occupied' },
    ],
    offers: [accepted('8', 200), accepted('6', 100), { ...accepted('10', 50), state: 'refused' }],
    run: new Set(['2', '4']),
  });

  it('are those without a clearance, in the order of their arrival', () => {
    expect(trainsComing(known, here)).toEqual(['4', '6', '8']);
  });
  it('are awaited only until they have come in', () => {
    expect(trainsAwaited(known, here)).toEqual(['6', '8']);
  });
});

describe('what an offer waits for (art. 241)', () => {
  const { here, there, knows } = LINES['block post'];
  const banker = { kind: 'banker', service: { number: '7' } };
  it.each([
    ['a refused train', { offers: [{ train: '1', from: here, to: there, state: 'refused' }] }, []],
    ['a clearance yet to be acknowledged', { occupations: [{ train: '1', rear: here, state: 'given' }] }, []],
    ['a banker that is out', { uses: [banker] }, ['offer-before-banker-return 7']],
    ['one that is back', { uses: [{ ...banker, back: true, behind: '1' }] }, ['offer-before-clearance 1']],
  ])('%s', (_, facts, expected) => {
    const unmet = offerConditions(knows(facts), here, '3').filter(({ met }) => !met);
    expect(unmet.map(({ rule, actual }) => `${rule} ${actual}`)).toEqual(expected);
  });
});

describe('the form of an offer (art. 243, 408)', () => {
  it.each([
    ['plain', sent, 'offer'],
    ['plain', received, 'offer'],
    ['block post', sent, 'offer-following'],
    ['block post', { kind: 'shunt' }, 'offer-after-shunt'],
    ['block post', { kind: 'closure' }, 'offer-after-closure'],
    ['stuck with the consent', sent, 'offer-after-first-section'],
    ['stuck with the consent', { kind: 'shunt' }, 'offer'],
    ['stuck without it', sent, 'offer'],
    ['stuck without it', received, 'offer-after-arrival'],
  ])('%s, after %j: %s', (line, previous, kind) => {
    const { layout, here, knows } = LINES[line];
    expect(requiredForm(knows({ previous }), here, layout).kind).toBe(kind);
  });

  it.each([
    ['the train itself came in ten minutes ago', received, false],
    ['another train did', { ...received, train: '3' }, true],
    ['a train left ten minutes ago', sent, true],
  ])('a clearance joined to an offer two minutes ahead, when %s', (_, previous, allowed) => {
    expect(mayJoinClearance(LINES.plain.knows({ previous }), '1', 720, 600)).toBe(allowed);
  });
});

describe('what stands in the way of accepting (art. 243, 244)', () => {
  const obstacle = (line, facts, names?) => {
    const { here, there, knows } = LINES[line];
    const offer = { train: '2', from: there, to: here, state: 'offered', names };
    return obstacleToAccepting(knows(facts), offer);
  };
  const arrived = (train) => ({ train, arrived: true });
  const following = (train) => ({ train, arrived: false });

  it.each([
    ['block post', arrived('1'), undefined],
    ['block post', arrived('3'), '1'],
    ['block post', following('1'), '1'],
    ['block post', undefined, '1'],
    ['stuck with the consent', undefined, '1'],
    ['stuck without it', undefined, undefined],
    ['plain', undefined, undefined],
  ])('%s, train 1 was sent last and the offer names %j: %s', (line, names, expected) => {
    expect(obstacle(line, { previous: sent }, names)).toBe(expected);
  });

  it.each([
    ['block post', following('4'), undefined],
    ['block post', following('6'), '4'],
    ['block post', arrived('4'), '4'],
    ['plain', following('4'), '4'],
  ])('%s, train 4 has been accepted since and the offer names %j: %s', (line, names, expected) => {
    const { here, there } = LINES[line];
    const offers = [{ train: '4', from: there, to: here, state: 'accepted', since: 0 }];
    expect(obstacle(line, { previous: sent, offers }, names)).toBe(expected);
  });

  it('a train is not in its own way', () => {
    const occupations = [{ train: '2', forward: LINES.plain.here, state: 'occupied' }];
    expect(obstacle('plain', { occupations })).toBeUndefined();
  });
  it('without a block post, only a clearance tells that a train has arrived', () => {
    const occupations = [{ train: '1', rear: LINES.plain.here, state: 'occupied' }];
    expect(obstacle('plain', { occupations }, arrived('1'))).toBe('1');
  });
});
