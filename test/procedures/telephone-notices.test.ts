import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { calling, goods, river } from './river.ts';
import { diagrams, knownOf, noticeOn } from './seat-looks.ts';

const ORDINALS = { 1: ' po první traťové koleji', 2: ' po druhé traťové koleji' };
const AUTOMATIC = 'javorna-kozlov/1';
const WITH_POST = 'mlynec-nivice/1';
const ONE_WAY = 'kozlov-mlynec/1';
const SINGLE = 'kozlov-rybna';

const later = [goods(60099, ['javorna 9:00 #2', 'kozlov 9:10 #1'])];
const endsOf = (line) => line.split('/')[0].split('-');

/** Both stations of a line are held by people. */
const on = (line, trains = later, ...script) => river(endsOf(line), trains, { script });
const fault = (type, line, more = {}) => ({ type, line, at: '7:00', ...more });

/** The leading station says something in which `…` stands for the line. */
function notice(shift, line, text) {
  const ends = endsOf(line);
  const names = ends.map((id) => shift.layout.places.get(id).name).join(' – ');
  const where = `mezi stanicemi ${names}${ORDINALS[line.split('/')[1]] ?? ''}`;
  return shift.call(...ends, `${text.replace('…', where)}. Novák.`);
}
const BOTH_WAYS = 'V 7.00 zavádím … telefonické dorozumívání';
const CLEARANCES = 'Od 7.00 dávejte … telefonické odhlášky';
const only = (way) => `${BOTH_WAYS}, telefonické odhlášky se dávají jen ve směru ${way}`;
const restored = (time, system = 'automatického bloku') => `V ${time} obnovena … jízda vlaků podle ${system}`;
const stateOn = (shift, line) => diagrams(shift, endsOf(line)[0], 'telephone-working');
const workingOn = (shift, line) => knownOf(shift, endsOf(line)[0], line).working;

describe('the words that introduce telephone working (art. 406, 408)', () => {
  it.each([
    [AUTOMATIC, BOTH_WAYS, true, [1, -1]],
    [AUTOMATIC, only('Kozlov – Javorná'), true, [-1]],
    [ONE_WAY, CLEARANCES, false, [1]],
    [ONE_WAY, only('Mlýnec – Kozlov'), true, [-1]],
  ])('on %s, "%s" sets the offers and the directions of clearances', (line, text, offers, byTelephone) => {
    const shift = notice(on(line), line, text).found();
    expect(workingOn(shift, line)).toMatchObject({ offers, byTelephone });
  });

  it.each([
    ['the consent is not for the other direction', AUTOMATIC, only('Javorná – Kozlov')],
    ['the equipment is not for the other direction', ONE_WAY, only('Kozlov – Mlýnec')],
    ['the track cannot serve as the wrong line', 'nivice-orlice/1', BOTH_WAYS],
    ['the line is always worked by telephone', 'rybna-strizov', BOTH_WAYS],
    ['the track always has telephone clearances', 'orlice-pasecna/1', CLEARANCES],
    ['the track is worked both ways', AUTOMATIC, CLEARANCES],
  ])('do not count where %s', (_, line, text) => {
    const shift = notice(on(line), line, text).found(`${endsOf(line)[0]} telephone-working-form`);
    expect(stateOn(shift, line)).toEqual([]);
  });

  it('leave no direction to equipment that has failed', () => {
    const shift = on(AUTOMATIC, later, fault('block-failed', AUTOMATIC)).wait(5);
    notice(shift, AUTOMATIC, only('Kozlov – Javorná')).found('javorna telephone-working-form');
    expect(stateOn(shift, AUTOMATIC)).toEqual(['failed']);
  });

  it('cannot begin with a train that does not run', () => {
    const shift = notice(on(AUTOMATIC), AUTOMATIC, BOTH_WAYS.replace('V 7.00', 'Počínaje vlakem 60098'));
    shift.found('javorna false-statement').detailed({ actual: '60098' });
    expect(stateOn(shift, AUTOMATIC)).toEqual([]);
  });

  it.each([
    [
      'names one wrong station',
      (shift) => notice(shift, SINGLE, BOTH_WAYS.replace('…', 'mezi stanicemi Kozlov – Střížov')),
      { rule: 'false-statement', expected: 'Kozlov - Rybná', actual: 'Kozlov - Střížov' },
    ],
    [
      'comes from the other station',
      (shift) =>
        shift.call('rybna', 'kozlov', `${BOTH_WAYS.replace('…', 'mezi stanicemi Kozlov – Rybná')}. Novák.`),
      { rule: 'not-the-leading-station', post: 'rybna', expected: 'Kozlov' },
    ],
    [
      'is given on the block telephone',
      (shift) =>
        shift.say('kozlov', 'hajenka', `${BOTH_WAYS.replace('…', 'mezi stanicemi Kozlov – Rybná')}. Novák.`),
      { rule: 'wrong-circuit', post: 'kozlov' },
    ],
  ])('change nothing if the notice %s', (_, say, finding) => {
    const shift = say(on(SINGLE)).detailed(finding);
    expect([shift.findings.length, stateOn(shift, SINGLE)]).toEqual([1, []]);
  });

  it('go in red into the books of the stations and the block post, but not of the crossing (art. 407)', () => {
    const line = 'nivice-orlice/1';
    const shift = notice(on(line), line, CLEARANCES);
    notice(shift, line, restored('7.00', 'poloautomatického bloku')).found().wait(60);
    const colours = (post) => shift.entries(post).flatMap(({ column, red }) => (column > 0 ? [] : [red]));
    expect(['nivice', 'orlice', 'vrbka', 'crossing-31'].map(colours)).toEqual([
      [true, true],
      [true, true],
      [true, true],
      [],
    ]);
  });
});

describe('the words that restore the equipment (art. 404, 406, 427)', () => {
  const introduced = (line, ...rest) => notice(on(line, ...rest).wait(5), line, BOTH_WAYS);

  it('are false where telephone working was never introduced', () => {
    notice(on(AUTOMATIC), AUTOMATIC, restored('7.00')).found('javorna false-statement');
    const failed = on(AUTOMATIC, later, fault('block-failed', AUTOMATIC)).wait(5);
    notice(failed, AUTOMATIC, restored('7.00')).found('javorna false-statement');
  });

  it.each([
    ['other equipment', restored('7.00', 'poloautomatického bloku')],
    ['another line', restored('7.00').replace('…', `mezi stanicemi Javorná – Mlýnec${ORDINALS[1]}`)],
  ])('do not count if they name %s', (_, text) => {
    const shift = notice(introduced(AUTOMATIC), AUTOMATIC, text).found('javorna false-statement');
    expect(noticeOn(shift, 'kozlov', AUTOMATIC).working).toBe('telephone');
  });

  it('come too soon while the consent is still stuck', () => {
    const shift = introduced(AUTOMATIC, later, fault('consent-failed', AUTOMATIC));
    notice(shift, AUTOMATIC, restored('7.00')).found('javorna block-restored-too-soon');
  });

  const opposing = [calling(goods(60002, ['kozlov 7:03 #1', 'javorna 7:13 #1']), 'kozlov', { lineTrack: 1 })];
  const TERMS = 'po první traťové koleji vlak 60002 s odjezdem z Kozlova v 7.03';
  const offered = () =>
    introduced(AUTOMATIC, opposing).call('kozlov', 'javorna', `Přijmete ${TERMS}? Novák.`);

  it.each([
    ['offered', (shift) => shift],
    ['accepted', (shift) => shift.call('javorna', 'kozlov', `Ano, přijímám ${TERMS}. Novák.`)],
  ])('come too soon while a train is %s against the consent', (_, answer) => {
    notice(answer(offered()), AUTOMATIC, restored('7.00'))
      .found('javorna block-restored-too-soon')
      .detailed({ actual: '60002' });
  });

  it('need not wait for a train that has been refused', () => {
    const shift = offered().call('javorna', 'kozlov', 'Nikoliv, čekejte. Novák.');
    expect(knownOf(shift, 'kozlov', AUTOMATIC).offers).toMatchObject([{ state: 'refused' }]);
    notice(shift, AUTOMATIC, restored('7.00')).found();
  });

  describe('at an automatic block post', () => {
    const terms = 'vlak 60001 s odjezdem z Mlýnce v 7.03';
    const accepted = () =>
      introduced(WITH_POST, [goods(60001, ['mlynec 7:03 #1', 'nivice 7:15 #1'])])
        .call('mlynec', 'nivice', `Přijmete ${terms}? Novák.`)
        .call('nivice', 'mlynec', `Ano, přijímám ${terms}. Novák.`);
    const restore = (shift, time) => notice(shift, WITH_POST, restored(time, 'automatického hradla'));

    it('need not wait for a train that is still in its station', () => {
      restore(accepted(), '7.00').found();
    });
    it('wait for one on the line, though it runs with the consent', () => {
      const shift = accepted()
        .order('mlynec', 'V', 60001, [['block-post-failed', { to: 'nivice', lineTrack: '1', km: '22,2' }]])
        .at('7:03')
        .set('mlynec', 'L1', WITH_POST);
      restore(shift.at('7:06'), '7.06').found('mlynec block-restored-too-soon').detailed({ actual: '60001' });
    });
  });
});

describe('what calls for telephone working (art. 403)', () => {
  it.each([
    ['block-failed', SINGLE, ['failed']],
    ['consent-failed', SINGLE, ['failed']],
    ['key-stuck', AUTOMATIC, ['failed']],
    ['key-stuck', SINGLE, []],
  ])('%s on %s shows as %j until it is mended', (type, line, shown) => {
    const shift = on(line, later, fault(type, line, { until: '7:02' }));
    expect([stateOn(shift.at('7:01'), line), stateOn(shift.at('7:03'), line)]).toEqual([shown, []]);
  });

  it('both stations are reminded of it on that track alone', () => {
    const shift = notice(on(AUTOMATIC), AUTOMATIC, BOTH_WAYS);
    for (const post of ['javorna', 'kozlov'])
      expect(shift.view(post).notices).toMatchObject([{ line: AUTOMATIC, working: 'telephone' }]);
  });

  it('a closed track calls for it on the other track', () => {
    const shift = lesson('wrong-line').upTo('hang-label');
    expect(knownOf(shift, 'mlynec', ONE_WAY).telephone.causes).toEqual(['other-track-closed']);
  });

  it('but not where the equipment of the other works both ways', () => {
    const script = [{ type: 'closure', line: 'mlynec-nivice/2', at: '10:00', minutes: 30 }];
    const trains = [train(4033, 'Os', ['mlynec 10:50 #1', 'nivice 10:58 #1'])];
    const shift = lesson('wrong-line', { script, trains, objectives: undefined }).upTo('hang-label');
    expect(stateOn(shift, WITH_POST)).toEqual([]);
  });

  it.each(['consent-failed', 'key-stuck'])(
    'with %s, a train that has the consent runs by the block',
    (type) => {
      const text = 'Vlak 60001 odjede z Javorné v 7.03.';
      on(AUTOMATIC, [goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4'])], fault(type, AUTOMATIC))
        .call('javorna', 'kozlov', text)
        .call('kozlov', 'javorna', `${text} Rozumí Kozlov.`)
        .at('7:03')
        .set('javorna', 'L1', AUTOMATIC)
        .until({ type: 'train-departed' })
        .found();
    },
  );
});

describe('the label for a failed consent (art. 370)', () => {
  const labelOf = (shift, post, line = AUTOMATIC) => knownOf(shift, post, line).label;
  const trains = [
    calling(goods(60002, ['kozlov 7:03 #1', 'javorna 7:13 #1']), 'kozlov', { lineTrack: 1 }),
    goods(60001, ['javorna 7:03 #3', 'kozlov 7:13 #4']),
  ];
  const accept = (shift, from, to, terms) =>
    shift
      .call(from, to, `Přijmete ${terms}? Novák.`)
      .call(to, from, `Ano, přijímám ${terms}. Novák.`)
      .found();
  const introduced = (...script) => notice(on(AUTOMATIC, trains, ...script).wait(5), AUTOMATIC, BOTH_WAYS);
  const opposed = (...script) =>
    accept(
      introduced(...script),
      'kozlov',
      'javorna',
      'po první traťové koleji vlak 60002 s odjezdem z Kozlova v 7.03',
    );
  const hang = (shift) =>
    shift.do('javorna', { type: 'setLabel', element: `javorna/line/${AUTOMATIC}`, text: 'Přijat vlak' });

  it('is owed by the station with the consent alone, until the fault is mended', () => {
    const shift = opposed(fault('consent-failed', AUTOMATIC, { until: '7:02' }));
    expect([labelOf(shift, 'javorna'), labelOf(shift, 'kozlov')]).toEqual(['owed', undefined]);
    expect(noticeOn(shift, 'javorna', AUTOMATIC).labelText).toBe('Přijat vlak opačného směru');
    expect([labelOf(hang(shift), 'javorna'), labelOf(shift.at('7:02:10'), 'javorna')]).toEqual([
      undefined,
      'spent',
    ]);
  });

  it('stays when the fault is reported to the maintainer', () => {
    const shift = hang(opposed(fault('consent-failed', AUTOMATIC)));
    shift.do('javorna', { type: 'reportFault', fault: 'consent-failed', subject: AUTOMATIC });
    expect(labelOf(shift.wait(5), 'javorna')).toBeUndefined();
  });

  it('is not owed for a train that runs with the consent', () => {
    const shift = introduced(fault('consent-failed', AUTOMATIC));
    accept(shift, 'javorna', 'kozlov', 'vlak 60001 s odjezdem z Javorné v 7.03');
    expect([labelOf(shift, 'javorna'), labelOf(shift, 'kozlov')]).toEqual([undefined, undefined]);
  });

  it('nor when it is the block that has failed', () => {
    const shift = opposed(fault('block-failed', AUTOMATIC));
    expect([labelOf(shift, 'javorna'), noticeOn(shift, 'javorna', AUTOMATIC).labelText]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it('nor on a single line', () => {
    const shift = lesson('stuck-consent').upTo('accept').step();
    expect([labelOf(shift, 'kozlov', SINGLE), noticeOn(shift, 'kozlov', SINGLE).labelText]).toEqual([
      undefined,
      undefined,
    ]);
  });
});
