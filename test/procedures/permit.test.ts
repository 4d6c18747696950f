import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { river } from './river.ts';
import { diagrams, knownOf, noticeOn } from './seat-looks.ts';

const [B, K, SV, LINE] = ['bukovice', 'kamenec', 'svetlov', 'bukovice-svetlov'];
const onSight = (to) => ['on-sight', { to }];
const PERMIT = ['permit', { station: SV }];
const BEGUN = 'V 16.00 zahájena jízda podle rozhledových poměrů mezi stanicemi Bukovice a Světlov.';
const ended = (time, stations = 'Bukovice a Světlov') =>
  `V ${time} zrušena jízda podle rozhledových poměrů mezi stanicemi ${stations}. Novák.`;

const first = train(4571, 'Os', ['bukovice 16:02 #1', 'svetlov 16:17 #1']);
const second = train(4573, 'Os', ['bukovice 16:08 #2', 'svetlov 16:28 #2']);
const opposing = train(4572, 'Os', ['svetlov 16:02 #2', 'bukovice 16:20 #2']);

/** From 16.00 nothing connects Bukovice, which has the permit, with Světlov. People hold both. */
const cutOff = (trains, until = '18:00') =>
  lesson('no-communication', {
    people: { [B]: 'Novák', [SV]: 'Novák' },
    script: [{ type: 'no-communication', line: LINE, at: '16:00', until }],
    objectives: undefined,
    trains,
  }).at('16:01');
const sendFirst = (shift, ...clauses) =>
  shift
    .order(B, 'Op', 4571, [onSight(SV), ...clauses])
    .route(B, 'L1', SV)
    .at('16:02')
    .dispatch(B, 4571);
const sendOpposing = (shift) =>
  shift
    .order(SV, 'Op', 4572, [onSight(B)])
    .route(SV, 'S2', B)
    .dispatch(SV, 4572);
const holders = (shift) => [B, SV].filter((post) => noticeOn(shift, post, LINE).permit);
const lines = (shift, post) => shift.book(post).filter((row) => row.includes('rozhledových'));

describe('who has the permit (art. 327, 328)', () => {
  it('is shown to its holder alone', () => {
    const shift = cutOff([first]);
    expect(holders(shift)).toEqual([B]);
    expect([B, K, SV].map((post) => diagrams(shift, post, 'permit').length)).toEqual([1, 0, 0]);
  });

  it('the driver has it from when he signs for it until the order is cancelled', () => {
    const shift = cutOff([first]).issue(B, 'Op', 4571, [onSight(SV), PERMIT]);
    expect(holders(shift)).toEqual([B]);
    expect(holders(shift.wait(13))).toEqual([]);
    expect(holders(shift.do(B, { type: 'cancelOrder', order: shift.lastOrder.id }))).toEqual([B]);
  });

  it.each([
    [[PERMIT], [SV], true],
    [[], [B], false],
  ])('after a train with the clauses %j it is at %j', (clauses, after, noted) => {
    const shift = sendFirst(cutOff([first, second]), ...clauses).route(SV, 'L', 1);
    shift.until({ type: 'train-arrived', place: SV });
    expect(holders(shift)).toEqual(after);
    expect(shift.book(B).join().includes('17 s povolenkou')).toBe(noted);
  });
});

describe('sending a train (art. 319, 327, 329)', () => {
  it('is not for the other station, even onto an empty line', () => {
    sendOpposing(cutOff([opposing]).at('16:02')).found('svetlov sent-without-permit');
  });

  it('has to wait for a train that was sent ahead of the permit', () => {
    const slow = train(4571, 'Os', ['bukovice 16:02 #1', 'olsinka 16:30', 'svetlov 16:40 #1']);
    const shift = sendFirst(cutOff([slow, opposing]))
      .wait(60)
      .do(B, { type: 'sendPermit', line: LINE });
    shift.until({ type: 'permit-brought' });
    expect(knownOf(shift, SV, LINE).permit).toMatchObject({ held: true, awaited: ['4571'] });
    sendOpposing(shift).found('svetlov sent-without-permit').detailed({ actual: '4571' });
  });

  it.each([
    [true, ['4573']],
    [false, ['4571', '4573']],
  ])('of two sent ahead of it, with the first let in: %s, %j are awaited', (letIn, awaited) => {
    const shift = sendFirst(cutOff([first, second]))
      .at('16:11')
      .order(B, 'Op', 4573, [onSight(SV)]);
    shift.route(B, 'L2', SV).at('16:12').dispatch(B, 4573).wait(60).do(B, { type: 'sendPermit', line: LINE });
    if (letIn) shift.route(SV, 'L', 1);
    expect(knownOf(shift.until({ type: 'permit-brought' }), SV, LINE).permit.awaited).toEqual(awaited);
  });

  const sendSecond = (time) =>
    sendFirst(cutOff([first, second], '16:13'))
      .at('16:07')
      .order(B, 'Op', 4573, [onSight(SV)])
      .route(B, 'L2', SV)
      .at(time)
      .dispatch(B, 4573);

  it('too soon after the last names both times', () => {
    sendSecond('16:11').found('bukovice on-sight-spacing').detailed({ expected: '16.12', actual: '16.11' });
  });
});

describe('when the telephones work again (art. 318, 344)', () => {
  const mended = () => cutOff([second], '16:02').at('16:03');

  it('the beginning and the end stand once in every register of the line', () => {
    const shift = mended().call(B, SV, ended('16.03')).found();
    for (const post of [B, K, SV]) expect(lines(shift, post)).toEqual([BEGUN, ended('16.03')]);
  });

  it('a double line gets one entry for the end of both tracks', () => {
    const script = [{ type: 'no-communication', line: 'orlice-pasecna/1', at: '7:00', until: '7:02' }];
    const shift = river(['orlice'], [train(4571, 'Os', ['orlice 7:40', 'pasecna 7:50'])], { script });
    const text = ended('7.03', 'Orlice a Pasečná');
    shift.at('7:03').call('orlice', 'pasecna', text).found();
    expect(lines(shift, 'orlice').filter((row) => row.includes('zrušena'))).toEqual([text]);
  });

  it('an end that names another line does not count', () => {
    const shift = mended().call(B, SV, ended('16.03', 'Amalín a Bukovice')).found('bukovice false-statement');
    expect(noticeOn(shift, B, LINE).working).toBe('on-sight');
  });

  it('it cannot be ended twice', () => {
    mended().call(B, SV, ended('16.03')).call(B, SV, ended('16.03')).found('bukovice false-statement');
  });

  it('the last train that ran on sight is cleared by telephone', () => {
    const shift = sendFirst(cutOff([first, second], '16:25'))
      .seat(SV, null)
      .at('16:24');
    expect(shift.seen({ type: 'train-arrived', place: SV })).toHaveLength(1);
    shift.hears('svetlov: Vlak 4571 ve Světlově.');
  });
});
