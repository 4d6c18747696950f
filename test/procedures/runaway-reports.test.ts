import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { lesson } from './lesson.ts';
import { diagrams, noticeOn } from './seat-looks.ts';

const [A, B, KEEPER] = ['amalin', 'bukovice', 'crossing-12'];
const WARNING = 'Z Bukovic ujela vozidla, počet 3, prázdná, bez osob! Novák.';
const stoppedAt = (place) => `Ujetá vozidla jsou zastavena a zajištěna v ${place}. Novák.`;

/** Three wagons have just left Bukovice for Amalín, and people hold every post of the line. */
const rolling = (more = {}) =>
  lesson('runaway', { people: { [A]: 'Novák', [B]: 'Novák', [KEEPER]: 'Novák' }, ...more }).at('5:02:05');
const shown = (shift) => [B, KEEPER, A].map((post) => diagrams(shift, post, 'runaway').join());

describe('the warning of runaway wagons (art. 1425)', () => {
  it('is what the other posts learn of them from', () => {
    const shift = rolling();
    expect(shown(shift)).toEqual(['rolling.untold', '', '']);
    shift.call(B, A, WARNING).found();
    expect(shown(shift)).toEqual(['rolling.told', 'rolling.told', 'rolling.told']);
    expect([A, B].map((post) => noticeOn(shift, post, 'amalin-bukovice').runaway)).toEqual([true, false]);
  });

  it.each([
    [B, WARNING.replace('3', '2'), 'false-statement'],
    [B, WARNING.replace('Bukovic', 'Amalína'), 'false-statement'],
    [A, WARNING.replace('Bukovic', 'Amalína'), 'false-statement'],
    [KEEPER, WARNING, 'wrong-speaker'],
  ])('does not count from %s as "%s"', (post, text, rule) => {
    const shift = rolling()
      .call(post, post === A ? B : A, text)
      .found(`${post} ${rule}`);
    expect(shown(shift)).toEqual(['rolling.untold', '', '']);
  });

  it.each([
    [true, ['amalin train-sent-into-danger']],
    [false, []],
  ])('a train sent towards them, with the warning given: %s (art. 1426)', (warned, findings) => {
    const shift = rolling({ trains: [train(4501, 'Os', ['amalin 5:03 #1', 'bukovice 5:07 #1'])] });
    if (warned) shift.call(B, A, WARNING);
    shift.route(A, 'L1').at('5:03').dispatch(A, 4501);
    expect(shift.findings.filter((finding) => finding.endsWith('danger'))).toEqual(findings);
  });
});

describe('the report that they stand (art. 1426)', () => {
  it('is false while they roll', () => {
    rolling().call(B, A, WARNING).call(A, B, stoppedAt('Amalíně')).found('amalin false-statement');
  });

  it('is for the station that stopped them to give', () => {
    const shift = lesson('runaway', { people: { [A]: 'Novák', [B]: 'Novák' } }).at('5:02:05');
    shift.call(B, A, WARNING).upTo('report-runaway-stopped').call(B, A, stoppedAt('Bukovicích'));
    shift.detailed({ post: B, rule: 'false-statement' });
    expect(shown(shift)).toEqual(['stopped', 'stopped', 'stopped']);
    expect(shown(shift.call(A, B, stoppedAt('Amalíně')))).toEqual(['', '', '']);
  });
});

it('a keeper on the line beyond the station, whom nobody has to warn, is not blamed (art. 1426)', () => {
  const layout = documentOf('layouts/alder-valley');
  layout.lines[1].gradients = [{ km: 4.85, gradient: 9 }];
  const shift = new Desk({
    layout,
    people: { [B]: 'Novák' },
    trains: [train(4501, 'Os', ['amalin 9:00', 'bukovice 9:05'])],
    script: [{ type: 'runaway', station: 'svetlov', line: 'bukovice-svetlov', wagons: 3, at: '7:01' }],
  });
  shift.at('7:03').route(B, 'S', 1).route(B, 'S1').at('7:40');
  expect(shift.findings.filter((finding) => finding.startsWith(KEEPER))).toEqual([]);
});
