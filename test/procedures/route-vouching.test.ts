import { describe, expect, it } from 'vitest';
import { hasClearedPoints } from '../../machines/procedures/route-preparation/conditions.ts';
import { train } from '../support/trains.ts';
import { plain } from './lines.ts';
import { goods, riverWith, wagons } from './river.ts';
import { knownAt } from './seat-looks.ts';
import { early, ENTRY, EXIT, give } from './strizov-early.ts';
import {
  accepted,
  answered,
  FAR,
  farReport,
  NEAR,
  nearReport,
  prepareNear,
  reportBoth,
  S,
  stopping,
} from './strizov.ts';

const POSTS = [S, NEAR, FAR];
const UNREPORTED = 'strizov signal-before-route-reported';
const EXIT_REPORT = farReport('z první koleje postaveno a volno');

describe('the locks that a report vouches for (art. 464, 465)', () => {
  it('those of facing points', () => {
    give(early(), ENTRY)
      .look(NEAR, 1)
      .lock(NEAR, 1)
      .boxes(NEAR, nearReport())
      .found('strizov-1 route-reported-unlocked')
      .detailed({ actual: '2' });
  });

  it('those of the trap points that guard the flank, whichever way they face', () => {
    const layout = riverWith(({ strizov }) => {
      Object.assign(strizov.nodes, {
        V5: { at: -500, points: 5 },
        stub: { at: -490, row: 2 },
        V6: { at: -440, row: 2, points: 6 },
        start5: { at: -400, row: 2 },
        end5: { at: -250, row: 2 },
      });
      const ways = ['L V5', 'V5 V1', 'V5 V6', 'stub V6', 'V6 start5'].map((way) => way.split(' '));
      strizov.tracks.splice(0, 1, ...ways.map(([from, to]) => ({ from, to })));
      strizov.tracks.push({ from: 'start5', to: 'end5', siding: 5 });
    });
    const prepared = () => prepareNear(give(early({ layout }), ENTRY)).lock(NEAR, 5);
    prepared().boxes(NEAR, nearReport()).found('strizov-1 route-reported-unlocked').detailed({ actual: '6' });
    prepared().lock(NEAR, 6).boxes(NEAR, nearReport()).found();
  });
});

describe('the look that a report vouches for (art. 469)', () => {
  const shunting = (minutes) => ({ type: 'shunting', box: NEAR, at: '7:00', minutes });

  it('has to be taken again when the wagons have gone, whatever else is there now', () => {
    const script = [wagons(S, 1, 'low', { until: '7:02' }), shunting(10)];
    prepareNear(give(early({ script }).wait(1), ENTRY))
      .at('7:02:30')
      .boxes(NEAR, nearReport())
      .found('strizov-1 shunting-not-stopped', 'strizov-1 route-reported-without-looking');
  });

  it('stands when it was shunting that he saw, and that is over', () => {
    const shift = prepareNear(give(early({ script: [shunting(2)] }).wait(1), ENTRY));
    expect(knownAt(shift, S).orders[0].looks[NEAR]).toMatchObject([{ what: 'shunting' }]);
    shift.at('7:04').boxes(NEAR, nearReport()).found();
  });

  it('stands for an exit, from before which the wagons have been taken', () => {
    const shift = give(early({ script: [wagons(S, 1, 'high', { until: '7:02' })] }).wait(1), EXIT).look(
      FAR,
      1,
    );
    expect(knownAt(shift, S).orders[0].looks[FAR]).toMatchObject([{ what: 'wagons' }]);
    shift.at('7:03').boxes(FAR, EXIT_REPORT).found();
  });
});

describe('the answers of the boxes (art. 468, 478)', () => {
  it('the repetition is owed until its own box has given it', () => {
    const shift = early().boxes(S, ENTRY);
    const owing = () => knownAt(shift, S).orders[0].toRepeat;
    expect(owing()).toBe(NEAR);
    shift.boxes(NEAR, `${ENTRY} Rozumím.`);
    expect(owing()).toBeUndefined();
  });

  it('a report that has been given already has no supplements to be judged by', () => {
    const shift = prepareNear(give(early(), ENTRY));
    const command = { type: 'say', circuit: 'strizov/boxes', text: nearReport() };
    const met = () => shift.exercise.advise(NEAR, command).advice.met.map(({ rule }) => rule);
    expect(met()).toContain('route-supplement-missing');
    shift.do(NEAR, command);
    expect(met()).not.toContain('route-supplement-missing');
  });
});

describe('a route that is taken back (art. 482, 483, 522)', () => {
  it('is struck out of the log when a pass on another track replaces it', () => {
    expect(give(early(), ENTRY, 'Vlak 15001 po druhé koleji.').book(NEAR)).toEqual([
      'Os 15001 | [7^ 1] | 17 Odvoláno',
      'Os 15001 | 7^ 2',
    ]);
  });

  it("has both boxes' reports struck out of the register", () => {
    const shift = reportBoth(give(early(), ENTRY)).boxes(S, 'Odvolávám vlakovou cestu pro vlak 15001.');
    const times = shift.entries(S).filter(({ text }) => text === '7.00');
    expect(times.map(({ struck }) => struck)).toEqual([true, true]);
  });

  it('needs its entry signal at stop, though its exit was ordered first', () => {
    reportBoth(give(accepted(POSTS), EXIT, ENTRY))
      .signal(S, 'L', 'proceed')
      .boxes(S, 'Odvolávám vlakovou cestu pro vlak 15001.')
      .found('strizov track-changed-under-signal');
  });
});

describe('unlocking the points behind a train that comes in (art. 466)', () => {
  it('is right once its tail is over the last, before it is on its track', () => {
    const shift = reportBoth(answered())
      .signal(S, 'L', 'proceed')
      .until({ type: 'head-passed-signal', place: S })
      .signal(S, 'L', 'stop');
    const vehicle = shift.exercise.simulation.railway.traffic.trains.get('15001');
    // Points 2 lie at km 21.900, and the train is 50 m long.
    shift.until(() => vehicle.kmAt(shift.exercise.now) > 21.955);
    expect(shift.seen({ type: 'tail-seen', place: S })).toEqual([]);
    shift.lock(NEAR, 2, false).found();
  });

  it.each([
    [22.15, false],
    [22.151, true],
  ])('with the head of 250 m at km %f and the points at km 21.900, they are clear: %s', (km, clear) => {
    const route = early().layout.routes.get('strizov/L>1');
    const vehicle = { head: { edge: route.track }, direction: 1, vehicle: { length: 250 }, kmAt: () => km };
    const railway = { traffic: { trains: new Map([['15001', vehicle]]) } };
    expect(hasClearedPoints(railway, { train: '15001', route }, 0)).toBe(clear);
  });

  it('before it has come is one finding, however many he unlocks', () => {
    reportBoth(give(early(), ENTRY))
      .lock(NEAR, 1, false)
      .lock(NEAR, 2, false)
      .found('strizov-1 route-released-early')
      .detailed({ train: '15001' });
  });

  it('is no concern of a dispatcher who throws his own from the panel', () => {
    const shift = plain.shift(['dubna']);
    shift
      .do('dubna', { type: 'throwPoints', points: 'dubna/points-1', position: 'reverse' })
      .wait(10)
      .found();
    expect(shift.seen({ type: 'points', position: 'reverse' })).toHaveLength(1);
  });
});

describe('a signal that is cleared before its route is reported (art. 468)', () => {
  const count = (shift) => shift.findings.filter((finding) => finding === UNREPORTED).length;

  it('is one finding, with none more when the train takes it', () => {
    answered().signal(S, 'L', 'proceed').until({ type: 'head-passed-signal', place: S }).found(UNREPORTED);
  });

  it('is one finding while another signal has been left clear behind a train', () => {
    const trains = [stopping, goods(85003, ['strizov 7:10 #2', 'trebel 7:17'])];
    const shift = reportBoth(answered(ENTRY, {}, trains))
      .signal(S, 'L', 'proceed')
      .arrival(15001, S);
    shift.at('7:10').signal(S, 'L2', 'proceed').until({ type: 'head-passed-signal', signal: 'strizov/L2' });
    expect(count(shift)).toBe(1);
  });

  it("is one finding if the only order is another train's", () => {
    const later = train(15003, 'Os', ['rybna 7:50 #1', 'strizov 7:56 #1']);
    const shift = give(accepted(POSTS, [stopping, later]), 'Vlak 15003 na první kolej.');
    expect(count(shift.signal(S, 'L', 'proceed').until({ type: 'head-passed-signal', place: S }))).toBe(1);
  });

  it('is one finding for a route without points, while the far box works its own', () => {
    const layout = riverWith(({ strizov }) => {
      for (const node of ['V1', 'V2']) delete strizov.nodes[node];
      strizov.tracks.splice(0, 5, { from: 'L', to: 'S1' });
      strizov.signals = strizov.signals.filter(({ name }) => name !== 'S2' && name !== 'S3');
    });
    const shift = answered(ENTRY, { layout }).signal(S, 'L', 'proceed').approach(15001, S);
    expect(count(shift.throw(FAR, 3, 'reverse').until({ type: 'head-passed-signal', place: S }))).toBe(1);
  });
});

describe('the train that a report is for (art. 468)', () => {
  it('is the only one that may run over the route', () => {
    const other = train(15003, 'Os', ['rybna 7:20 #2', 'strizov 7:26 #1']);
    const shift = prepareNear(answered('Vlak 15003 na první kolej.', {}, [stopping, other]))
      .boxes(NEAR, nearReport(undefined, 15003))
      .look(FAR, 1)
      .boxes(FAR, farReport(undefined, 15003))
      .signal(S, 'L', 'proceed')
      .until({ type: 'head-passed-signal', place: S });
    shift.found(UNREPORTED).detailed({ train: '15001' });
  });

  it('does not double the finding for a signal that was cleared before any report', () => {
    const other = train(15003, 'Os', ['rybna 7:20 #2', 'strizov 7:26 #1']);
    const order = 'Vlak 15003 na první kolej.';
    const shift = answered(ENTRY, {}, [stopping, other]).signal(S, 'L', 'proceed').boxes(S, order);
    prepareNear(shift.boxes(NEAR, `${order} Rozumím.`).boxes(FAR, 'Rozumí druhé stanoviště.'))
      .boxes(NEAR, nearReport(undefined, 15003))
      .look(FAR, 1)
      .boxes(FAR, farReport(undefined, 15003))
      .until({ type: 'head-passed-signal', place: S });
    expect(shift.findings.filter((finding) => finding === UNREPORTED)).toHaveLength(1);
  });

  it('keeps a route without points until it has come in', () => {
    const layout = riverWith(({ strizov }) => {
      for (const node of ['V1', 'V2']) delete strizov.nodes[node];
      strizov.tracks.splice(0, 5, { from: 'L', to: 'S1' });
      strizov.signals = strizov.signals.filter(({ name }) => name !== 'S2' && name !== 'S3');
    });
    const shift = answered(ENTRY, { layout }).look(NEAR, 1).boxes(NEAR, nearReport());
    shift.look(FAR, 1).boxes(FAR, farReport()).approach(15001, S).throw(FAR, 3, 'reverse');
    shift.signal(S, 'L', 'proceed').found();
  });
});
