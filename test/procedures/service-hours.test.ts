import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { diagrams, knownOf, noticeOn } from './seat-looks.ts';

const [B, K, SV, D, LINE] = ['bukovice', 'kamenec', 'svetlov', 'dubna', 'bukovice-svetlov'];
const QUERY = 'Žádám o zprávu o vlakové dopravě. Novák.';
const REPORT = 'Trať mezi stanicemi je volná. Novák.';
const notice = (what, time, place = 've stanici Světlov') =>
  `Dopravní služba ${place} ${what} ve ${time}. Novák.`;

/** A post is to close from 22.10 to 22.20. People hold the line, and no train is near. */
const evening = (
  post = SV,
  trains = [train(4599, 'Os', ['bukovice 23:50 #1', 'svetlov 23:58 #1'])],
  more = {},
) =>
  lesson('closing-for-the-night', {
    people: Object.fromEntries([B, K, SV, D].map((seat) => [seat, 'Novák'])),
    script: [{ type: 'closing', post, at: '22:10', minutes: 10 }],
    objectives: undefined,
    trains,
    ...more,
  }).at('22:10');
const tellBoth = (shift, text) => shift.call(SV, B, text).call(SV, D, text);
const closed = (shift = evening()) => tellBoth(shift, notice('ukončena', '22.10'));
const ask = (shift, other) => shift.call(SV, other, QUERY).call(other, SV, REPORT);
const open = (shift) => shift.call(SV, B, notice('započata', '22.20'));
const state = (shift, post = SV) => diagrams(shift, post, 'service-hours').join();

describe('the end of service (art. 577, 579)', () => {
  it.each([
    ['another station', notice('ukončena', '22.10', 've stanici Dubná'), 'Světlov'],
    ['another time', notice('ukončena', '22.15'), '22.10'],
    ['a beginning', notice('započata', '22.10'), undefined],
  ])('does not count if it names %s', (_, text, expected) => {
    const shift = evening().call(SV, B, text).found('svetlov false-statement');
    expect([state(shift), shift.events('finding')[0].finding.expected]).toEqual(['onDuty', expected]);
  });

  it('is not for a station that has no order to close', () => {
    evening()
      .call(B, SV, notice('ukončena', '22.10', 've stanici Bukovice'))
      .found('bukovice false-statement');
  });

  it('tells the second neighbour the time that the first was told, and so does the beginning', () => {
    const shift = evening().call(SV, B, notice('ukončena', '22.10')).at('22:12:30');
    expect(state(shift.call(SV, D, notice('ukončena', '22.10')))).toBe('closed.away');
    open(ask(ask(shift.at('22:20'), B), D))
      .at('22:22:30')
      .call(SV, D, notice('započata', '22.20'))
      .found();
    expect([state(shift), ...shift.book(SV)]).toEqual([
      '',
      notice('ukončena', '22.10'),
      notice('započata', '22.20'),
    ]);
  });

  it('waits for a train that stands in the station', () => {
    const shift = evening(SV, [
      train(4500, 'Os', ['svetlov 22:50 #1', 'dubna 22:55 #1'], { ready: '22:00' }),
    ]);
    closed(shift).found('svetlov service-closed-too-soon').detailed({ actual: '4500' });
  });

  it('does not wait for one that stands in another', () => {
    closed(
      evening(SV, [train(4500, 'Os', ['dubna 22:50 #1', 'svetlov 22:55 #1'], { ready: '22:00' })]),
    ).found();
  });
});

describe('the beginning of service (art. 578)', () => {
  const due = () => closed().at('22:20');

  it.each([
    ['only one neighbour is asked', (shift) => ask(shift, B)],
    ['one has not answered', (shift) => ask(shift, B).call(SV, D, QUERY)],
    ['one spoke before he was asked', (shift) => ask(shift, B).call(D, SV, REPORT).call(SV, D, QUERY)],
    ['he answers one question himself', (shift) => ask(shift, B).call(SV, D, QUERY).call(SV, D, REPORT)],
  ])('is too soon when %s', (_, talk) => {
    open(talk(due())).found('svetlov service-opened-unasked');
  });

  it('has to name the time on the clock', () => {
    const shift = ask(ask(due(), B), D).call(SV, B, notice('započata', '22.25'));
    shift.found('svetlov false-statement').detailed({ expected: '22.20' });
  });

  it('is written into a register kept by hand in its own words, as the end is (art. 579)', () => {
    const shift = closed(evening(SV, undefined, { register: 'manual' }));
    shift.across(SV, notice('ukončena', '22.10')).at('22:20');
    tellBoth(ask(ask(shift, B), D), notice('započata', '22.20'));
    shift.across(SV, notice('započata', '22.20')).wait(301).found();
  });

  it('cannot be followed by a second end', () => {
    open(ask(ask(due(), B), D))
      .call(SV, D, notice('ukončena', '22.20'))
      .found('svetlov false-statement');
  });
});

describe('what the neighbour knows (art. 572, 575)', () => {
  const known = (shift) => {
    const { barred, closedPosts } = knownOf(shift, B, LINE);
    return [barred, ...closedPosts.map(({ post, asking }) => `${post}${asking ? ' asking' : ''}`)];
  };

  it('a closed station bars the line until it has told everyone that it is open', () => {
    const shift = evening();
    expect([known(shift), noticeOn(shift, B, LINE)]).toEqual([[undefined], undefined]);
    expect(known(closed(shift))).toEqual(['station-closed', SV]);
    expect([B, SV].map((post) => noticeOn(shift, post, LINE).closedPosts)).toEqual([[SV], []]);
    expect(known(shift.at('22:20').call(SV, B, QUERY))).toEqual(['station-closed', 'svetlov asking']);
    expect(known(open(ask(shift.call(B, SV, REPORT), D)))).toEqual(['station-closed']);
    expect(known(shift.call(SV, D, notice('započata', '22.20')))).toEqual([undefined]);
  });

  it('a closed block post bars nothing: its two sections are one until it opens', () => {
    const shift = evening(K).call(K, B, notice('ukončena', '22.10', 'na hlásce Kamenec'));
    expect([known(shift), noticeOn(shift, B, LINE).working]).toEqual([[undefined, K], 'station-section']);
    shift.at('22:20').call(K, B, QUERY).call(B, K, REPORT);
    shift.call(K, B, notice('započata', '22.20', 'na hlásce Kamenec')).found();
    expect(noticeOn(shift, B, LINE)).toBeUndefined();
  });
});
