import { describe, expect, it } from 'vitest';
import { parseTimeOfDay } from '../../machines/common/time.ts';
import { headwayCheck, headwayEnds, spacingChecks } from '../../machines/procedures/dispatch/conditions.ts';
import { trainsSureToWait, trainsWithPriority } from '../../machines/procedures/dispatch/early-running.ts';
import { scenarioOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { plain } from './lines.ts';
import { calling, goods, river, riverWith } from './river.ts';
import { diagrams, knownOf } from './seat-looks.ts';

const [J, K, M, N] = ['javorna', 'kozlov', 'mlynec', 'nivice'];
const ONWARD = 'kozlov-mlynec/1';
const stages = (shift, post) => diagrams(shift, post, 'dispatch');
const numbers = (legs) => legs.map(({ service }) => service.number);

/** Novák at Kozlov has let 60001 in from Javorná, onto track 1. */
const letIn = (entry, others = []) =>
  river([K], [entry, ...others])
    .hears('javorna: Vlak 60')
    .call(K, J, 'Vlak 60001 odjede z Javorné v 7.03. Rozumí Kozlov.')
    .at('7:06')
    .set(K, '1L', 1);
const THROUGH = ['javorna 7:03 #1', 'kozlov pass 7:20 #1', 'mlynec 7:30'];

describe('a train that stops before its exit signal (art. 508)', () => {
  it('is held there', () => {
    expect(stages(letIn(goods(60001, THROUGH)).arrival(60001, K), K)).toEqual(['60001 Mlýnec held']);
  });

  it.each([
    ['a goods train keeps its order', goods(60001, THROUGH), 'authorised'],
    ['a passenger train needs the paddle', train(60001, 'R', THROUGH), 'held'],
  ])('just as that clears, %s (art. 502)', (_, entry, stage) => {
    const [{ at }] = letIn(entry).arrival(60001, K).seen({ type: 'train-arrived', place: K });
    const shift = letIn(entry);
    shift.wait(at - 0.5 - shift.exercise.now).do(K, { type: 'setRoute', route: shift.way(K, 'L1', ONWARD) });
    expect(stages(shift, K)).toEqual(['60001 Mlýnec authorised']);
    expect(stages(shift.arrival(60001, K), K)).toEqual([`60001 Mlýnec ${stage}`]);
  });

  it('may not start early with staff on board, though it was booked to pass (art. 199 c)', () => {
    letIn(goods(60001, THROUGH, { carriesStaff: true }))
      .arrival(60001, K)
      .at('7:14')
      .call(K, M, 'Vlak 60001 odjede z Kozlova v 7.15.')
      .at('7:15')
      .set(K, 'L1', ONWARD)
      .found('kozlov early-staff-train')
      .detailed({ expected: '7.20', actual: '7.15' });
  });
});

describe('a train that starts from a station', () => {
  it('is held from when it is brought there until it is let go, and again if it is stopped', () => {
    const shift = plain.shift(['dubna']).wait(1);
    expect(stages(shift, 'dubna')).toEqual(['4500 Světlov held']);
    plain.send(shift).until({ type: 'train-departed' });
    expect(stages(shift, 'dubna')).toEqual(['4500 Světlov leaving']);
    shift.signal('dubna', 'S1', 'stop').until({ type: 'train-held-back' });
    expect(stages(shift, 'dubna')).toEqual(['4500 Světlov held']);
  });

  it('is judged as it leaves, if its signal was cleared before it was there', () => {
    const shift = river([J], [goods(60001, ['javorna 7:10 #1', 'kozlov 7:20'])]);
    shift.set(J, 'L1', 'javorna-kozlov/1').at('7:09');
    const before = shift.findings.length;
    expect(shift.until({ type: 'train-departed' }).findings.slice(before)).toEqual([
      'javorna dispatch-without-announcement',
    ]);
  });

  it('has its headway judged once (art. 204)', () => {
    const layout = riverWith((parts) => (parts['javorna-kozlov'].headway = 10));
    const trains = [
      goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #1']),
      goods(60003, ['javorna 7:09 #3', 'kozlov 7:19 #3']),
    ];
    river([J], trains, { layout })
      .call(J, K, 'Vlak 60001 odjede z Javorné v 7.03.')
      .at('7:03')
      .set(J, 'L1', 'javorna-kozlov/1')
      .at('7:07')
      .call(J, K, 'Vlak 60003 odjede z Javorné v 7.09.')
      .at('7:09')
      .set(J, 'L3', 'javorna-kozlov/1')
      .until({ type: 'train-departed', train: '60003' })
      .found('javorna headway-not-kept');
  });

  it('without passengers does not wait for its time where the signal dispatches (art. 505)', () => {
    river([N], [train(60002, 'Pn', ['nivice 7:10 #2', 'mlynec 7:20'], { ready: '7:00', carriesStaff: true })])
      .call(N, M, 'Vlak 60002 odjede z Nivic v 7.03.')
      .at('7:03')
      .set(N, 'S2', 'mlynec-nivice/2')
      .found('nivice early-staff-train');
  });

  it('needs no call to readiness once it has left on an order by radio (art. 506)', () => {
    const shift = river([J], [train(4001, 'Os', ['javorna 7:03 #1', 'kozlov 7:11 #1'])])
      .call(J, K, 'Vlak 4001 odjede z Javorné v 7.03.')
      .set(J, 'L1', 'javorna-kozlov/1')
      .at('7:03');
    expect(diagrams(shift, J, 'readiness')).toEqual(['4001 standing']);
    shift.radio(J, 'Vlak 4001 z první koleje do Kozlova odjezd!').until({ type: 'train-departed' });
    expect(diagrams(shift, J, 'readiness')).toEqual([]);
  });
});

it("the leave to pass names the train's own track, while another leaves from the next (art. 500)", () => {
  letIn(goods(60001, THROUGH), [goods(60002, ['kozlov 7:08 #2', 'javorna 7:18'])])
    .call(K, J, 'Vlak 60002 odjede z Kozlova v 7.08.')
    .at('7:08')
    .set(K, 'S2', 'javorna-kozlov/2')
    .radio(K, 'Vlak 60001 z první koleje do Mlýnce odjezd!')
    .found();
});

describe('the line track that a train really takes', () => {
  const [RIGHT, OTHER] = ['javorna-kozlov/2', 'javorna-kozlov/1'];
  const sent = (shift) => [RIGHT, OTHER].map((line) => knownOf(shift, K, line).previous?.train);
  const turned = (entry) =>
    river([J, K], [entry])
      .do(K, { type: 'consent', line: OTHER, action: 'request' })
      .do(J, { type: 'consent', line: OTHER, action: 'grant' });

  it('is the one that its route led to when it started', () => {
    const shift = turned(goods(60002, ['kozlov 7:03 #2', 'javorna 7:13'])).set(K, 'S2', OTHER);
    expect(sent(shift.until({ type: 'train-departed', place: K }))).toEqual([undefined, '60002']);
    // Art. 352: from station track 2 onto line track 1.
    expect(shift.book(K).join()).toContain('7v 2/1');
  });

  it('or when it passed', () => {
    const shift = turned(goods(60002, ['mlynec 7:03 #2', 'kozlov pass 7:12 #2', 'javorna 7:22']))
      .hears('mlynec: Vlak 60')
      .call(K, M, 'Vlak 60002 odjede z Mlýnce v 7.03. Rozumí Kozlov.')
      .set(K, 'S2', OTHER)
      .set(K, '2S', 2);
    expect(sent(shift.until({ type: 'train-passed', place: K }))).toEqual([undefined, '60002']);
  });
});

describe('a whole journey', () => {
  it('leaves a station once, though its tail is still there when it starts from a halt', () => {
    const halt = { id: 'brod', name: 'Brod', genitive: 'Brodu', locative: 'Brodě', km: 3.1, length: 100 };
    const layout = riverWith((parts) => (parts['javorna-kozlov'].halts = [halt]));
    const long = train(4001, 'Os', ['javorna 7:03 #1', 'brod 7:06-7:08', 'kozlov 7:16'], {
      length: 900,
      overlength: true,
    });
    const shift = river([], [long], { layout }).until({ type: 'train-departed', place: 'brod' });
    const [{ at }] = shift.seen({ type: 'train-departed', place: J });
    expect(knownOf(shift, J, 'javorna-kozlov/1').previous.at).toBeCloseTo(at, 2);
  });

  it.each([
    ['no line post', ['javorna 7:03', 'kozlov pass 7:10', 'mlynec 7:17'], M],
    ['a block post on the first', ['rybna 7:03', 'kozlov pass 7:12', 'javorna 7:22'], J],
  ])('over two lines with %s leaves both free behind it', (_, calls, end) => {
    const later = goods(60002, ['pasecna 9:00', 'orlice 9:10']);
    const shift = river([], [goods(60001, calls), later])
      .tail(60001, end)
      .wait(120)
      .found();
    for (const call of calls) shift.shows(call.split(' ')[0]);
  });
});

describe('the trains with priority (art. 199)', () => {
  const { layout, timetable } = scenarioOf({
    trains: [
      train(4503, 'Pn', ['bukovice 7:30', 'svetlov 7:45'], { speed: 36 }),
      train(4505, 'Os', ['bukovice 7:10', 'svetlov 7:18']),
    ],
  });
  const legOf = (number) => timetable.services.get(number).legs[0];

  it('do not include the train itself', () => {
    const ahead = (number) => numbers(trainsWithPriority(timetable, legOf(number), 0, Infinity));
    expect([ahead('4503'), ahead('4505')]).toEqual([['4505'], []]);
  });

  // At 10 m/s the 4.2 km to Kamenec take seven minutes.
  it.each([
    ['7:03:00', []],
    ['7:03:01', ['4505']],
  ])('behind a train that leaves at %s, %j have to wait for the first section', (time, waiting) => {
    expect(numbers(trainsSureToWait(layout, timetable, legOf('4503'), parseTimeOfDay(time)))).toEqual(
      waiting,
    );
  });
});

describe('what the trains on the line ask of one more', () => {
  const against = calling(train(4001, 'Os', ['mlynec 7:03', 'nivice 7:11']), M, { lineTrack: 2 });
  const { layout, timetable } = scenarioOf({
    layout: 'river-main',
    trains: [against, goods(60001, ['javorna 7:03', 'kozlov 7:13'])],
  });
  const legOf = (number) => timetable.services.get(number).legs[0];
  const after = (id) => ({
    line: layout.lines.get(id),
    previous: { kind: 'departure', train: '60003', at: parseTimeOfDay('7:00:40') },
  });

  it('a headway counts from the minute on the clock, and only where the line has one (art. 204)', () => {
    expect(headwayEnds(after('javorna-kozlov/1'))).toBe(parseTimeOfDay('7:03'));
    expect(headwayEnds(after('orlice-pasecna/1'))).toBe(-Infinity);
  });

  it.each([
    ['7:02:59', { met: false, expected: '7.03', actual: '7.02' }],
    ['7:03:00', { met: true }],
  ])('at %s the headway is %j', (time, outcome) => {
    expect(headwayCheck(after('javorna-kozlov/1'), legOf('60001'), parseTimeOfDay(time))).toEqual({
      rule: 'headway-not-kept',
      post: J,
      train: '60001',
      ...outcome,
    });
  });

  const broken = (number, sent, beside?) =>
    spacingChecks(layout, timetable, legOf(number), { sent }, beside).flatMap(({ rule, met }) =>
      met ? [] : rule,
    );

  it('only automatic block limits their number to that of its sections (art. 305)', () => {
    const five = ['1', '3', '5', '7', '9'];
    expect(broken('60001', five.slice(1))).toEqual([]);
    expect(broken('60001', five)).toEqual(['too-many-trains-on-line']);
    expect(broken('4001', five)).toEqual([]);
  });

  it('a passenger train on the wrong side may have one beside it, if the line has no halt (art. 353)', () => {
    const beside = { line: layout.lines.get('mlynec-nivice/1'), sent: ['60001'], offers: [] };
    expect(broken('4001', [], beside)).toEqual([]);
  });
});
