import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { river } from './river.ts';
import { diagrams, knownOf, noticeOn } from './seat-looks.ts';

describe('the notices of a track closure (art. 919-926)', () => {
  const [B, K, S, LINE] = ['bukovice', 'kamenec', 'svetlov', 'bukovice-svetlov'];
  const CLOSED = 'Traťová kolej mezi stanicemi Bukovice – Světlov v 7.01 vyloučena.';
  const OPENED = 'Výluka traťové koleje mezi stanicemi Bukovice – Světlov ukončena v 7.07.';
  const asked = (...more) =>
    new Desk({
      people: { [B]: 'Novák', [S]: 'Dvořák', [K]: 'Beneš' },
      trains: [train(4503, 'Os', ['bukovice 7:40 #1', 'svetlov 7:47 #1'])],
      script: [...more, { type: 'closure', line: LINE, at: '7:01', minutes: 5 }],
    }).at('7:01:10');
  const label = (shift, text) => {
    for (const post of [B, S]) shift.do(post, { type: 'setLabel', element: `${post}/line/${LINE}`, text });
    return shift;
  };
  const closed = (...more) => label(asked(...more).call(B, S, `${CLOSED} Novák.`), 'Výluka');
  const repeated = (shift, text = CLOSED) => shift.call(S, B, `${text} Rozuměl Dvořák.`);
  const confirmed = (shift) => shift.call(K, B, 'Rozumí Kamenec.');
  const finished = () => confirmed(repeated(closed())).at('7:07');
  const opened = () => finished().call(B, S, `${OPENED} Novák.`);
  const states = (shift) =>
    [B, S].map((post) =>
      noticeOn(shift, post, LINE)
        ?.closures.map(({ state }) => state)
        .join(),
    );
  const barred = (shift) => [B, S].map((post) => knownOf(shift, post, LINE).barred);
  const shown = (shift) => [B, S].map((post) => diagrams(shift, post, 'closure').length);

  it('only the closing station knows that the men are ready', () => {
    const shift = asked();
    expect([states(shift), barred(shift), shown(shift)]).toEqual([
      ['ready', ''],
      ['closure', undefined],
      [1, 0],
    ]);
  });

  it('both know of it once it has begun', () => {
    const shift = closed();
    expect([states(shift), barred(shift), shown(shift)]).toEqual([
      ['closed', 'closed'],
      ['closure', 'closure'],
      [1, 1],
    ]);
  });

  it('only the closing station knows that the men have finished', () => {
    expect(states(finished())).toEqual(['finished', 'closed']);
  });

  it('is over when the last post has answered its end', () => {
    const shift = repeated(opened(), OPENED);
    expect(states(shift)).toEqual(['ending', 'ending']);
    expect(states(confirmed(shift))).toEqual([undefined, undefined]);
    label(shift, null).wait(200).found();
  });

  it.each([
    ['a time two minutes off', CLOSED.replace('7.01', '7.03'), '7.01'],
    ['the end of a closure that has not begun', OPENED.replace('7.07', '7.01'), undefined],
  ])('%s is false, and closes nothing', (_, text, expected) => {
    const shift = asked().call(B, S, `${text} Novák.`).found('bukovice false-statement');
    expect(shift.events('finding')[0].finding.expected).toBe(expected);
    expect(states(shift)).toEqual(['ready', '']);
  });

  it('is not begun by a block keeper', () => {
    const shift = asked().call(K, S, `${CLOSED} Beneš.`).found('kamenec wrong-speaker');
    expect(states(shift)).toEqual(['ready', '']);
  });

  it.each([
    ['another time', CLOSED.replace('7.01', '7.02'), 'read-back-wrong'],
    ['its end', OPENED.replace('7.07', '7.01'), 'read-back-wrong'],
    ['another line', CLOSED.replace('Bukovice', 'Dubná'), 'false-statement'],
  ])('a repetition with %s is no answer', (_, text, rule) => {
    confirmed(repeated(closed(), text)).wait(200).found(`svetlov ${rule}`, 'svetlov closure-not-confirmed');
  });

  it('a bare "Rozumí" does for the block post, but not for the neighbour', () => {
    const shift = confirmed(closed()).call(S, B, 'Rozumí Světlov.');
    expect(knownOf(shift, B, LINE).closures[0].awaiting).toEqual([S]);
  });

  it('the block post has to answer, and in its own name', () => {
    const shift = repeated(closed()).call(K, B, 'Rozumí Světlov.').wait(200);
    expect(shift.findings.at(-1)).toBe('kamenec closure-not-confirmed');
  });
});

describe('a power closure (art. 963, 965)', () => {
  const [M, N, LINE] = ['mlynec', 'nivice', 'mlynec-nivice/1'];
  const switchedOff = (electric) =>
    river([M, N], [train(4001, 'Os', ['mlynec 7:03 #1', 'nivice 7:11 #1'], { electric })], {
      script: [{ type: 'power-closure', line: LINE, fromKm: 20.4, toKm: 20.8, at: '7:00', minutes: 25 }],
    })
      .wait(10)
      .call(M, N, 'Vlak 4001 odjede z Mlýnce v 7.03.')
      .call(N, M, 'Vlak 4001 odjede z Mlýnce v 7.03. Rozumí Nivice.')
      .set(M, 'L1', LINE)
      .at('7:02:40')
      .ready(M, 4001)
      .at('7:03')
      .dispatch(M, 4001)
      .at('7:04')
      .call(
        M,
        N,
        'Napěťová výluka trakčního vedení první traťové koleje mezi stanicemi Mlýnec – Nivice zahájena v 7.04 h. Novák.',
      );

  it('may begin with a diesel train on the line, bars nothing, and needs no answer or label', () => {
    const shift = switchedOff(false).wait(200).found();
    expect(noticeOn(shift, N, LINE).closures).toEqual([
      { closure: 'power', state: 'closed', km: [20.4, 20.8] },
    ]);
    expect(knownOf(shift, M, LINE).barred).toBeUndefined();
  });

  it('may not begin with an electric one', () => {
    expect(switchedOff(true).detailed({ actual: '4001' }).findings).toContain(
      'mlynec closure-on-occupied-line',
    );
  });
});
