import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { goods, river } from './river.ts';
import { knownOf } from './seat-looks.ts';

const [A, B, K, S, D, LINE] = ['amalin', 'bukovice', 'kamenec', 'svetlov', 'dubna', 'bukovice-svetlov'];
const late = [train(4503, 'Os', ['bukovice 7:30 #1', 'svetlov 7:38 #1'])];

describe('a block post that cannot be reached (art. 259)', () => {
  const cutOff = (post, more = {}) => ({ type: 'post-cut-off', post, at: '7:00', ...more });
  const branch = [goods(60001, ['kozlov 8:00 #3', 'rybna 8:10 #1'])];

  it('is forgotten once it answers, though another fault goes on', () => {
    const script = [cutOff(K, { until: '7:02' }), { type: 'signal-dark', signal: 'dubna/L', at: '7:00' }];
    const shift = new Desk({ trains: late, script });
    expect(['7:01', '7:03'].map((time) => knownOf(shift.at(time), B, LINE).cutOff?.post)).toEqual([
      K,
      undefined,
    ]);
  });

  it('changes no sections, and no register, while semi-automatic block works', () => {
    const shift = river([], branch, { script: [cutOff('hajenka', { until: '7:02' })] }).at('7:04');
    expect(shift.seen({ type: 'fault', state: 'mended', place: 'hajenka' })).toHaveLength(1);
    expect(['kozlov', 'hajenka', 'rybna'].flatMap((post) => shift.book(post))).toEqual([]);
  });

  describe('learns that its signals do not hold from the message that says so', () => {
    const layout = documentOf('layouts/alder-valley');
    layout.lines[2].blockPosts = [
      { id: 'dolany', name: 'Dolany', genitive: 'Dolan', locative: 'Dolanech', km: 15, keeper: 'Vávra' },
    ];
    const message = (blockPost, lasting?) => [
      'block-post-message',
      { blockPost, previousTrain: '4501', station: S, ...(lasting && { lasting }) },
    ];
    const SPEED = ['speed', { fromKm: '5', toKm: '6', speed: '50' }];

    it.each([
      ['the short message', [message(K)], false],
      ['the long one beside another clause', [SPEED, message(K, 'yes')], true],
      ['the short one, and the long one for another post', [message(K), message('dolany', 'yes')], false],
    ])('%s', (_, clauses, told) => {
      const shift = new Desk({
        layout,
        people: { [B]: 'Novák', [S]: 'Dvořák' },
        trains: [train(4503, 'Os', ['bukovice 7:03 #1', 'svetlov 7:10-7:11 #1', 'dubna 7:16 #1'])],
        script: [cutOff(K)],
      })
        .wait(5)
        .order(B, 'V', 4503, clauses)
        .route(B, 'L1')
        .at('7:03')
        .dispatch(B, 4503)
        .until({ type: 'order-shown' });
      expect(knownOf(shift, B, LINE).cutOff).toEqual({ post: K, told });
    });
  });
});

it('failed barriers stay known when the maintainer is told after the stations (art. 883)', () => {
  const C = 'crossing-12';
  const script = [{ type: 'barriers-failed', post: C, at: '7:00' }];
  const shift = new Desk({ people: { [C]: 'Beneš' }, trains: late, script })
    .wait(5)
    .call(C, A, 'Na přejezdu 12 nelze uzavřít závory. Beneš.')
    .do(C, { type: 'reportFault', fault: 'barriers-failed', subject: C });
  expect(knownOf(shift.wait(5), A, 'amalin-bukovice').failedCrossings).toEqual([C]);
});

describe('a post that closes (art. 572, 577-579)', () => {
  const QUERY = 'Žádám o zprávu o vlakové dopravě. Novák.';
  const REPORT = 'Trať mezi stanicemi je volná. Novák.';
  const closing = (post, trains = late) =>
    new Desk({
      people: Object.fromEntries([B, K, S, D].map((seat) => [seat, 'Novák'])),
      trains,
      script: [{ type: 'closing', post, at: '7:00', minutes: 10 }],
    }).wait(5);
  const tell = (shift, text) => shift.call(S, B, text).call(S, D, text);

  it('a station leaves the block sections of its lines as they are', () => {
    const shift = tell(closing(S), 'Dopravní služba ve stanici Světlov ukončena v 7.00. Novák.').found();
    expect(knownOf(shift, B, LINE).working.blockSections).toHaveLength(2);
  });

  it('a train that has been placed in the station meanwhile does not keep it from opening', () => {
    const shift = closing(S, [train(4500, 'Os', ['svetlov 7:30 #1', 'dubna 7:35 #1'], { ready: '7:08' })]);
    tell(shift, 'Dopravní služba ve stanici Světlov ukončena v 7.00. Novák.').at('7:10');
    expect(shift.seen({ type: 'train-placed' })).toHaveLength(1);
    for (const other of [B, D]) shift.call(S, other, QUERY).call(other, S, REPORT);
    tell(shift, 'Dopravní služba ve stanici Světlov započata v 7.10. Novák.').found();
  });

  it('the signals of a block post hold again once it has opened', () => {
    const shift = closing(K)
      .call(K, B, 'Dopravní služba na hlásce Kamenec ukončena v 7.00. Novák.')
      .at('7:10')
      .call(K, B, QUERY)
      .call(B, K, REPORT)
      .call(K, B, 'Dopravní služba na hlásce Kamenec započata v 7.10. Novák.')
      .found();
    shift.at('7:30').route(B, 'L1').dispatch(B, 4503).at('7:37');
    expect(shift.seen({ type: 'train-stopped-at-signal' })).toMatchObject([{ place: K }]);
  });
});
