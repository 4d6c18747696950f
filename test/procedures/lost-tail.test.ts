import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { block } from './lines.ts';
import { goods, river } from './river.ts';
import { diagrams, knownAt, knownOf, noticeOn } from './seat-looks.ts';

describe('who knows of a missing tail signal (art. 981-989)', () => {
  const [B, K, S, LINE] = ['bukovice', 'kamenec', 'svetlov', 'bukovice-svetlov'];
  const CALL = 'Zadržte vlaky, vlak 4503 nemá koncovou návěst! Beneš.';
  /** Beneš at Kamenec has seen 4503 pass without it. */
  const missed = (fault = { type: 'tail-signal-missing' }) =>
    block
      .letThrough(block.shift([K], { script: [{ ...fault, train: 4503, at: '7:04' }] }))
      .until({ type: 'tail-missing', place: K })
      .signal(K, 'Lo', 'stop');
  const atEach = (look) => [B, K, S].map(look);
  const doubts = (shift) =>
    atEach((post) =>
      knownOf(shift, post, LINE)
        .lostTails.map(({ state, callDue }) => (callDue ? 'to call' : state))
        .join(),
    );

  it('at first only the post that missed it, which has to call', () => {
    const shift = missed();
    expect(doubts(shift)).toEqual(['', 'to call', '']);
    expect(atEach((post) => knownOf(shift, post, LINE).barred)).toEqual([undefined, 'lost-tail', undefined]);
    expect(atEach((post) => diagrams(shift, post, 'lost-tail').length)).toEqual([0, 1, 0]);
    expect(shift.view(K).charts).toContainEqual(
      expect.objectContaining({ chart: 'lost-tail', train: '4503' }),
    );
    expect(noticeOn(shift, K, LINE)).toBeDefined();
  });

  it('after the call, the whole line', () => {
    const shift = missed().call(K, B, CALL).found();
    expect(doubts(shift)).toEqual(['unknown', 'unknown', 'unknown']);
    expect(knownOf(shift, B, LINE).barred).toBe('lost-tail');
  });

  it.each([CALL, 'Vlak 4503 nemá koncovou návěst. Beneš.', 'Vlak 4503 je celý. Beneš.'])(
    '"%s" with the number of another train is false, and tells nobody',
    (text) => {
      const shift = missed().call(K, B, text.replace('4503', '4505')).found('kamenec false-statement');
      expect(doubts(shift)).toEqual(['', 'to call', '']);
    },
  );

  it.each([
    [{ type: 'tail-signal-missing' }, 'whole', []],
    [
      { type: 'train-divides', minutes: 10 },
      'divided',
      [{ kind: 'train-divided', where: LINE, train: '4503' }],
    ],
  ])('after %j only the station that checks the train knows that it is %s', (fault, state, incidents) => {
    const shift = missed(fault).call(K, B, CALL).until({ type: 'train-checked' });
    expect(doubts(shift)).toEqual(['unknown', 'unknown', state]);
    expect(knownAt(shift, S).incidents).toEqual(incidents);
  });
});

describe('a missing tail signal on a double line (art. 981, 1418)', () => {
  const [O, P] = ['orlice', 'pasecna'];
  const [UP, DOWN] = ['orlice-pasecna/1', 'orlice-pasecna/2'];
  /** 4001 has come in at Pasečná without it, where 60002 waits to go the other way. */
  const arrived = (fault) =>
    river(
      [P],
      [
        train(4001, 'Os', ['orlice 7:03 #1', 'pasecna 7:09 #1']),
        goods(60002, ['pasecna 7:07 #2', 'orlice 7:20 #2']),
      ],
      { script: [{ ...fault, train: 4001, at: '7:04' }] },
    )
      .hears('orlice: Vlak 4001')
      .call(P, O, 'Vlak 4001 odjede z Orlic v 7.03. Rozumí Pasečná.')
      .set(P, '1L', 1)
      .at('7:05')
      .call(P, O, 'Vlak 60002 odjede z Pasečné v 7.07.')
      .arrival(4001, P)
      .call(P, O, 'Zadržte vlaky, vlak 4001 nemá koncovou návěst! Novák.');
  const sendBack = (shift) => shift.set(P, 'S2', DOWN);
  const divides = { type: 'train-divides', minutes: 10 };

  it('belongs to the track that the train came by, and leaves the other open until more is known', () => {
    const shift = arrived(divides);
    expect([UP, DOWN].map((line) => knownOf(shift, P, line).lostTails.length)).toEqual([1, 0]);
    sendBack(shift).found();
  });

  it('bars the other track too once the train is known to have divided', () => {
    const shift = arrived(divides)
      .do(P, { type: 'checkTrain', train: '4001' })
      .until({ type: 'train-checked' });
    sendBack(shift).found('pasecna train-sent-into-danger').detailed({ train: '60002' });
  });
});

it('a scenario cannot take the tail signal from a train that only comes back off the line', () => {
  const turning = {
    ...documentOf('scenarios/bankers').trains[2],
    turnsBack: { towards: 'svetlov', km: 8, as: 84202 },
  };
  const script = [{ type: 'tail-signal-missing', train: 84202, at: '7:00' }];
  expect(() => lesson('bankers', { trains: [turning], script })).toThrow(/from one station to another/);
});
