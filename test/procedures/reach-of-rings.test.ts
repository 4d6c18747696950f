import { describe, expect, it } from 'vitest';
import { firstStep, nextStep } from '../../machines/procedures/charting/step.ts';
import { holdChart } from '../../machines/procedures/hold/chart.ts';
import { train } from '../support/trains.ts';
import { block } from './lines.ts';
import { goods, river, riverWith } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';
import { diagrams, knownOf } from './seat-looks.ts';

// Which line, section and train a ring or a hold is about.

const [A, B, K, S, LINE] = ['amalin', 'bukovice', 'kamenec', 'svetlov', 'bukovice-svetlov'];
const HOLD = 'Zadržte vlaky, trať obsazena! Dvořák.';

describe('a hold (art. 266, 267)', () => {
  it.each([
    ['alarm', 'line', { by: B, worded: false }],
    ['long', 'line', undefined],
    ['alarm', 'block', undefined],
  ])('a ring of %s on the %s circuit begins %j', (pattern, kind, hold) => {
    const shift = block.shift([B, K, S]);
    shift.do(B, { type: 'ring', circuit: shift.circuit(B, K, kind), pattern });
    expect(knownOf(shift, S, LINE).hold).toEqual(hold);
  });

  it.each([
    [60, []],
    [61, ['judge']],
  ])('a train that passes a clear signal %i seconds after the call brings %j', (now, expected) => {
    const [working] = firstStep(holdChart, undefined);
    const [held] = nextStep(holdChart, working, { type: 'HOLD_CALL', post: S, now: 0 });
    const [, actions] = nextStep(holdChart, held, { type: 'PASS_SIGNAL', post: K, train: '4503', now });
    expect(actions.map(({ type }) => type)).toEqual(expected);
  });

  keeps('hold-ignored', 'a train has an order to pass the signal of a post that cannot be reached', () =>
    block
      .shift([S], {
        trains: [train(4503, 'Os', ['bukovice 7:06 #1', 'svetlov 7:13 #1'])],
        script: [{ type: 'post-cut-off', post: K, at: '7:00' }],
      })
      .hears('bukovice: Přijmete')
      .call(S, B, 'Ano, přijímám vlak 4503 s odjezdem z Bukovic v 7.06. Dvořák.')
      .until({ type: 'train-entered-section' })
      .call(S, B, HOLD)
      .until({ type: 'head-passed-signal', place: K, aspect: 'stop' }),
  );

  /** R 871 comes from Amalín, and has both signals of Bukovice clear for Světlov. */
  const passing = () =>
    block
      .shift([B, S], {
        trains: [train(871, 'R', ['amalin 7:03', 'bukovice pass 7:06 #1', 'svetlov 7:13'])],
      })
      .hears('amalin: Přijmete')
      .call(B, A, 'Ano, přijímám vlak 871 s odjezdem z Amalína v 7.03. Novák.')
      .until({ type: 'train-entered-section' })
      .call(B, S, 'Přijmete vlak 871 s průjezdem v Bukovicích v 7.06? Novák.')
      .call(S, B, 'Ano, přijímám vlak 871 s průjezdem v Bukovicích v 7.06. Dvořák.')
      .ring(B, K)
      .route(B, 'L', 1)
      .route(B, 'L1');
  breaks('hold-ignored', 'an exit signal is left clear towards the line that is held', () =>
    passing()
      .call(S, B, HOLD)
      .until({ type: 'head-passed-signal', signal: 'bukovice/L1' })
      .found('bukovice hold-ignored'),
  );
});

describe('a pre-announcement (art. 265, 266)', () => {
  const CANCELLATION =
    'Ruším přijetí a předvídaný odjezd vlaku 4503. Vlak 4503 z Bukovic neodjede, protože má poruchu. Novák.';
  const ACCEPTANCE = 'Ano, přijímám vlak 4503 s odjezdem z Bukovic v 7.03. Dvořák.';
  const OTHER = 'Přijmete vlak 4505 s odjezdem z Bukovic v 7.05? Novák.';
  const people = () => block.shift([B, K, S], { also: [block.following] });
  const rung = (shift) => shift.call(B, S, block.offer).call(S, B, ACCEPTANCE).wait(10).ring(B, K);
  const state = (shift) => diagrams(shift, B, 'pre-announcement');

  it('tells the post ahead when it was rung', () => {
    expect(knownOf(rung(people()), K, LINE).preAnnouncements).toMatchObject([{ rungAt: 7 * 3600 + 10 }]);
  });

  it('has to be revoked with its train, though another has been refused', () => {
    const refused = people().call(B, S, OTHER).call(S, B, 'Nikoliv, čekejte. Dvořák. Nemám volnou kolej.');
    expect(state(rung(refused).call(B, S, CANCELLATION))).toEqual(['Kamenec rung.toRevoke']);
  });

  it('and though the neighbour has had the same number accepted by mistake', () => {
    const shift = rung(people())
      .call(S, B, 'Přijmete vlak 4503 s odjezdem ze Světlova v 7.03? Dvořák.')
      .call(B, S, 'Ano, přijímám vlak 4503 s odjezdem ze Světlova v 7.03. Novák.');
    expect(state(shift.call(B, S, CANCELLATION))).toEqual(['Kamenec rung.toRevoke']);
  });

  it('asks nothing of a post that has heard of another train than the one in the section', () => {
    const shift = people()
      .ring(B, K)
      .route(B, 'L1')
      .at('7:03')
      .dispatch(B, 4503)
      .at('7:04')
      .call(B, S, OTHER);
    expect(knownOf(shift, K, LINE).offers).toMatchObject([{ train: '4505' }]);
    expect(diagrams(shift.ring(B, K), K, 'pre-announcement')).toEqual([]);
  });

  it('is for the track of a double line that trains leave on', () => {
    const layout = riverWith((parts) => {
      parts['orlice-pasecna'].blockPosts = [
        { id: 'dolany', name: 'Dolany', genitive: 'Dolan', locative: 'Dolanech', km: 37, keeper: 'Vávra' },
      ];
    });
    const shift = river(['pasecna'], [goods(60002, ['pasecna 7:33 #2', 'orlice 7:43'])], { layout });
    shift.ring('pasecna', 'dolany');
    const states = (line) => knownOf(shift, 'pasecna', line).preAnnouncements.map((known) => known.state);
    expect(['orlice-pasecna/1', 'orlice-pasecna/2'].map(states)).toEqual([[], ['standing']]);
  });
});
