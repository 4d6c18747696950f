import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { calling, river, wagons } from './river.ts';
import { diagrams, knownAt } from './seat-looks.ts';

const notesOf = (shift, post) =>
  shift.entries(post).flatMap(({ column, text }) => (column === 17 ? [text] : []));

describe('calling a train on over a route that shows a fault (art. 459-464)', () => {
  const B = 'bukovice';
  const CALL_ON = { type: 'callOn', signal: 'bukovice/L', confirmed: true };
  const routed = (fault) => {
    const shift = new Desk({
      people: { [B]: 'Novák' },
      trains: [train(4501, 'Os', ['amalin 7:03 #1', 'bukovice 7:07 #1'])],
      script: [{ ...fault, at: '7:00' }],
    })
      .hears('amalin: Přijmete')
      .call(B, 'amalin', 'Ano, přijímám vlak 4501 s odjezdem z Amalína v 7.03. Novák.');
    return lay(shift);
  };
  const lay = (shift) =>
    shift.do(B, { ...shift.routeCommand(B, 'L', 1), emergency: true, confirmed: true }).wait(10);
  const inspected = (shift) => shift.do(B, { type: 'inspectRoute', signal: 'bukovice/L' }).wait(121);
  const occupied = { type: 'false-occupancy', section: 'bukovice/V1' };

  it('one section that shows occupied needs the inspection', () => {
    routed(occupied).do(B, CALL_ON).found('bukovice route-not-inspected');
    inspected(routed(occupied)).do(B, CALL_ON).found();
  });

  it('a track that shows occupied and is found free needs no word to the driver', () => {
    const { section } = routed(occupied)
      .layout.stations.get(B)
      .tracks.find(({ track }) => track === '1');
    inspected(routed({ ...occupied, section }))
      .do(B, CALL_ON)
      .tail(4501, B)
      .found();
  });

  it('the diagram of the signal shows its failure', () => {
    expect(diagrams(routed(occupied), B, 'call-on')).toEqual(['failed']);
  });

  it('onto an occupied track, the note gives that as the reason (art. 565)', () => {
    const arriving = calling(train(4002, 'Os', ['kozlov 7:03 #2', 'javorna 7:11 #2']), 'javorna', {
      occupied: true,
    });
    const shift = river([], [arriving], { script: [wagons('javorna', 2, 'low')] }).arrival(4002, 'javorna');
    expect(notesOf(shift.found(), 'javorna')).toEqual(['Vjezd PN 1, obsazená kolej']);
  });
});

describe('the signal of an automatic block post (art. 298, 302)', () => {
  const [M, N, SIGNAL] = ['mlynec', 'nivice', 'mlynec-nivice/1/22200/1Lo'];
  const CALL_ON = { type: 'callOn', signal: SIGNAL };
  const first = train(4001, 'Os', ['mlynec 7:03 #1', 'nivice 7:11 #1']);
  const fault = (type, more = {}) => ({ type, signal: SIGNAL, at: '7:00', ...more });
  const coming = (script, trains = [first]) =>
    river([N], trains, { script })
      .hears('mlynec: Vlak 4001')
      .call(N, M, 'Vlak 4001 odjede z Mlýnce v 7.03. Rozumí Nivice.');
  /** The signal has gone dark for a minute, and has not cleared since. */
  const waiting = (trains?) =>
    coming([fault('signal-stuck'), fault('signal-dark', { until: '7:01' })], trains).stopped(4001, N);

  it('a train waits at it, for the station ahead, from the call of its driver until it is called on', () => {
    const shift = waiting().wait(300).hears('driver-4001: Vlak 4001 zastavil u oddílového');
    expect(knownAt(shift, N)).toMatchObject({
      atBlockSignal: ['4001'],
      toCallOn: [{ train: '4001', signal: SIGNAL }],
    });
    expect(knownAt(shift, M)).toMatchObject({ atBlockSignal: [], toCallOn: [] });
    expect(knownAt(shift.do(N, CALL_ON).found(), N).atBlockSignal).toEqual([]);
  });

  it('the note names neither an entry nor an exit', () => {
    expect(notesOf(waiting().do(N, CALL_ON).wait(300), N)).toEqual(['PN 1, návěstidlo 1Lo']);
  });

  it('no train is called on while the one before is in the second section', () => {
    const shift = waiting([first, train(4003, 'Os', ['mlynec 7:12 #3', 'nivice 7:20 #2'])])
      .do(N, CALL_ON)
      .hears('mlynec: Vlak 4003');
    shift
      .call(N, M, `${shift.talk.at(-1).replace('mlynec: ', '')} Rozumí Nivice.`)
      .stopped(4003, N)
      .found()
      .do(N, CALL_ON)
      .found('nivice second-section-occupied')
      .detailed({ train: '4003', actual: '4001' });
  });

  it('counts as failed until the last of its own faults is mended', () => {
    const shift = coming([
      fault('signal-stuck', { until: '7:01' }),
      fault('signal-dark', { until: '7:02' }),
      { type: 'signal-dark', signal: 'nivice/2S', at: '7:00' },
    ]);
    const failed = (time) => knownAt(shift.at(time), N).failedSignals.sort();
    expect([failed('7:01:30'), failed('7:02:30')]).toEqual([['1Lo', '2S'], ['2S']]);
  });
});
