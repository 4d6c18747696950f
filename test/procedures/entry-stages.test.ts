import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { goods, river, riverWith, wagons } from './river.ts';
import { diagrams, knownAt } from './seat-looks.ts';
import { give } from './strizov-early.ts';
import { accepted, FAR, NEAR, passing, S, stopping } from './strizov.ts';

const [J, K, M, N] = ['javorna', 'kozlov', 'mlynec', 'nivice'];
const POSTS = [S, NEAR, FAR];
const arriving = (shift, post) =>
  knownAt(shift, post).arriving.map(({ train, route }) => `${train} ${route.kind} ${route.track.track}`);
const confirmed = (shift, time = '7.03') =>
  shift.hears('javorna: Vlak 60').call(K, J, `Vlak 60001 odjede z Javorné v ${time}. Rozumí Kozlov.`);
const through = (departure) =>
  goods(60001, [`javorna ${departure} #1`, 'kozlov pass 7:18 #1', 'mlynec 7:28']);

describe('the train that an entry lets in', () => {
  it.each([false, true])('is known when it takes a signal cleared long before; it passes: %s', (passes) => {
    const shift = river([K], [through('7:08')]).set(K, '1L', 1);
    if (passes) shift.set(K, 'L1', 'kozlov-mlynec/1');
    confirmed(shift, '7.08').until({ type: 'head-passed-signal', signal: 'kozlov/1L' });
    expect(knownAt(shift, K).arriving).toMatchObject([{ train: '60001', passes }]);
  });

  it('has no passengers at the platform before it stands', () => {
    const shift = accepted().signal(S, 'L', 'proceed');
    expect([arriving(shift, S), knownAt(shift, S).atPlatform]).toEqual([['15001 entry 1'], []]);
  });

  it('is judged once, when the signal is cleared', () => {
    const script = [wagons(K, 1, 'high')];
    confirmed(river([K], [through('7:03')], { script }))
      .at('7:05')
      .set(K, '1L', 1, { onSight: true, confirmed: true })
      .arrival(60001, K)
      .found('kozlov occupied-track-not-told');
  });

  it('is not one that has slid past the signal at stop', () => {
    const shift = accepted([S], [stopping], {
      script: [{ type: 'signal-overrun', train: 15001, at: '7:00' }],
    });
    expect(arriving(shift.until({ type: 'head-passed-signal', signal: 'strizov/L' }), S)).toEqual([]);
  });

  it('is not one on the line that is bound for a siding', () => {
    const shift = new Desk({
      people: { dubna: 'Novák' },
      trains: [train(4500, 'Os', ['amalin 8:03', 'bukovice 8:08'])],
      underway: [{ kind: 'siding-train', number: 84001, line: 'svetlov-dubna', km: 15, at: '7:20' }],
    });
    expect(arriving(shift.route('dubna', 'L', 1), 'dubna')).toEqual([]);
  });

  it('is not made out by an exit signal, after an entry that was permitted before its route (art. 566)', () => {
    const script = [{ type: 'signal-dark', signal: 'kozlov/1L', at: '7:00' }];
    const shift = confirmed(river([K], [through('7:03')], { script }))
      .order(K, 'Pv', 60001, [['entry-permitted', { station: K }]])
      .set(K, '1L', 1, { emergency: true, confirmed: true })
      .set(K, 'L1', 'kozlov-mlynec/1');
    expect(arriving(shift.until({ type: 'head-passed-signal', signal: 'kozlov/L1' }), K)).toEqual([]);
  });

  it('goes, for all that the dispatcher knows, where he has ordered it (art. 468)', () => {
    const later = train(15003, 'Os', ['rybna 7:50 #1', 'strizov 7:56 #2']);
    const orders = ['15003 na druhou kolej', '15001 ze třetí koleje', '15001 na třetí kolej'];
    const shift = give(accepted(POSTS, [stopping, later]), ...orders.map((order) => `Vlak ${order}.`));
    expect(arriving(shift.signal(S, 'L', 'proceed'), S)).toEqual(['15001 entry 3']);
  });
});

describe('what its driver has been told (art. 548)', () => {
  const entryOnly = () => accepted([S], [passing]).boxes(S, 'Vlak 85001 na první kolej.').wait(120);

  it('stays known once the signal is cleared', () => {
    const shift = entryOnly().radio(S, 'Vlak 85001, ve Střížově mimořádně zastavíte.');
    expect(knownAt(shift.signal(S, 'L', 'proceed').found(), S).told).toEqual([
      { train: '85001', notice: 'unscheduled-stop' },
    ]);
  });

  it('does not matter once he has been stopped at the entry signal', () => {
    entryOnly().stopped(85001, S).signal(S, 'L', 'proceed').found();
  });
});

describe('a train that is held outside (art. 289, 306)', () => {
  it('is not one that waits at a block signal', () => {
    const script = [{ type: 'signal-dark', signal: 'mlynec-nivice/1/22200/1Lo', at: '7:00' }];
    const shift = river([N], [train(4001, 'Os', ['mlynec 7:03 #1', 'nivice 7:11 #1'])], { script })
      .hears('mlynec: Vlak 4001')
      .call(N, M, 'Vlak 4001 odjede z Mlýnce v 7.03. Rozumí Nivice.');
    expect(knownAt(shift.stopped(4001, N).wait(610), N).heldTooLong).toEqual([]);
  });

  it('is not for a block post to report', () => {
    river(['hajenka'], [goods(60001, ['kozlov 7:30 #3', 'rybna 7:40 #1'])])
      .call('hajenka', K, 'Vlak 60001 stojí u vjezdového návěstidla. Beneš.')
      .found('hajenka wrong-speaker');
  });
});

describe('what stands in the station', () => {
  it('a passenger train that starts here is at the platform with all aboard (art. 520)', () => {
    const shift = river([M], [train(4002, 'Os', ['mlynec 7:03 #2', 'kozlov 7:11'], { ready: '7:03' })]).wait(
      1,
    );
    expect(knownAt(shift, M).atPlatform).toEqual([
      { train: '4002', track: '2', boarding: false, warned: false },
    ]);
    expect(diagrams(shift, M, 'entry')).toEqual(['4002 atPlatform.aboard']);
  });

  it('wagons are no train with its exit set (art. 532)', () => {
    const shift = river([K], [goods(60001, ['javorna 8:03', 'kozlov 8:13'])], {
      script: [wagons(K, 2, 'low')],
    })
      .wait(1)
      .set(K, 'L2', 'kozlov-mlynec/1')
      .set(K, 'S2', 'javorna-kozlov/2');
    expect(knownAt(shift, K).exitsSet).toEqual([]);
  });
});

// With the building at the top, the tracks of Střížov lie 3, 1, 2 from it.
describe('passing directly in front of a passenger train (art. 514)', () => {
  const layout = riverWith(({ strizov }) => (strizov.levelAccess = 'top'));
  const waiting = train(15002, 'Os', ['strizov 7:30 #2', 'rybna 7:36'], { ready: '7:00' });
  const script = [wagons(S, 3, 'low', { until: '7:04' })];
  const passes = (shift) =>
    shift
      .at('7:05')
      .do(S, { type: 'warnPassengers', train: '15002' })
      .signal(S, 'L1', 'proceed')
      .signal(S, 'L', 'proceed')
      .findings.includes('strizov pass-in-front-of-passengers');
  const staged = () => accepted(POSTS, [passing, waiting], { layout, script });

  it('is a breach while another track is free', () => {
    expect(passes(staged())).toBe(true);
  });

  it('is none while that track was last reported occupied', () => {
    const shift = staged().boxes(NEAR, 'První stanoviště. Třetí kolej obsazená. Beneš.').found();
    expect(passes(shift)).toBe(false);
  });
});
