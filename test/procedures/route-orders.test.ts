import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { riverWith } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';
import {
  accepted,
  answered,
  FAR,
  farReport,
  NEAR,
  nearReport,
  ordered,
  passing,
  prepareNear,
  reportBoth,
  reports,
  S,
  stopping,
} from './strizov.ts';

const ORDER = 'Vlak 15001 na první kolej.';

describe('the signal and the reports (art. 468)', () => {
  keeps('signal-before-route-reported', 'order, both reports, signal', () =>
    reports(accepted().boxes(S, ORDER)).signal(S, 'L', 'proceed').leaveToBots(),
  );
  keeps('signal-before-route-reported', 'the far box reports first', () =>
    prepareNear(answered().look(FAR, 1).boxes(FAR, farReport()))
      .boxes(NEAR, nearReport())
      .signal(S, 'L', 'proceed'),
  );
  keeps('signal-before-route-reported', 'the exit is ordered before the entry', () =>
    reports(accepted().boxes(S, 'Vlak 15001 z první koleje.').hears('strizov-2: Druhé').boxes(S, ORDER))
      .signal(S, 'L', 'proceed')
      .arrival(15001, S),
  );
  keeps('signal-before-route-reported', 'the order is given again after a report', () =>
    reportBoth(answered()).boxes(S, ORDER).boxes(NEAR, `${ORDER} Rozumím.`).signal(S, 'L', 'proceed'),
  );
  breaks('signal-before-route-reported', 'no order at all', () =>
    accepted().signal(S, 'L', 'proceed').found('strizov signal-before-route-reported'),
  );
  breaks('signal-before-route-reported', 'one report of the two', () =>
    prepareNear(answered())
      .boxes(NEAR, nearReport())
      .signal(S, 'L', 'proceed')
      .found('strizov signal-before-route-reported'),
  );
  breaks('signal-before-route-reported', "the exit on the strength of the entry's reports", () =>
    reportBoth(answered())
      .at('7:07')
      .call(S, 'trebel', 'Přijmete vlak 15001 s odjezdem ze Střížova v 7.12? Novák.')
      .hears('trebel: Ano')
      .signal(S, 'L1', 'proceed')
      .found('strizov signal-before-route-reported'),
  );
  breaks('signal-before-route-reported', 'the signal is left clear, and the next train takes it', () => {
    const trains = [
      train(15001, 'Os', ['rybna 7:03 #1', 'strizov 7:09 #1']),
      train(15003, 'Os', ['rybna 7:20 #1', 'strizov 7:26 #2']),
    ];
    return reports(accepted([S], trains).boxes(S, ORDER))
      .signal(S, 'L', 'proceed')
      .tail(15001, S)
      .call(S, 'rybna', 'Vlak 15001 ve Střížově. Novák.')
      .hears('rybna: Přijmete')
      .call(S, 'rybna', 'Ano, přijímám vlak 15003 s odjezdem z Rybné v 7.20. Novák.')
      .until({ type: 'head-passed-signal', train: '15003', place: S })
      .found('strizov clearance-before-signal-at-stop', 'strizov signal-before-route-reported');
  });
});

describe('a through route (art. 469, 470 b)', () => {
  const THROUGH = 'Vlak 85001 po první koleji.';
  const onward = (shift) =>
    shift
      .hears('rybna: Vlak 85')
      .at('7:06')
      .call(S, 'trebel', 'Přijmete vlak 85001 s průjezdem ve Střížově v 7.10? Novák.')
      .hears('trebel: Ano');
  const prepared = (order = THROUGH) => reports(onward(accepted([S], [passing])).boxes(S, order));
  for (const order of [THROUGH, 'Vlak 85001 na první a z první koleje.']) {
    keeps('entry-before-exit-signal', `"${order}", the exit signal first`, () => {
      const shift = prepared(order).signal(S, 'L1', 'proceed').signal(S, 'L', 'proceed').leaveToBots();
      expect(shift.seen({ type: 'train-passed', place: S })).toMatchObject([{ track: '1' }]);
      return shift;
    });
  }
  keeps('entry-before-exit-signal', 'the train is to stop after all, and its driver knows', () =>
    prepared().radio(S, 'Vlak 85001, ve Střížově mimořádně zastavíte.').signal(S, 'L', 'proceed'),
  );
  breaks('entry-before-exit-signal', 'the entry signal first', () =>
    prepared().signal(S, 'L', 'proceed').signal(S, 'L1', 'proceed').found('strizov entry-before-exit-signal'),
  );

  const byPeople = () =>
    prepareNear(answered(THROUGH, {}, [passing]))
      .look(FAR, 1)
      .lock(FAR, 3)
      .lock(FAR, 4);
  const through = 'po první koleji postaveno a volno';
  keeps('route-report-incomplete', 'each box reports in the words of the order', () =>
    byPeople().boxes(FAR, farReport(through, 85001)).boxes(NEAR, nearReport(through, 85001)).wait(400),
  );
  keeps('route-report-incomplete', 'the boxes report the entry and the exit apart', () =>
    byPeople()
      .boxes(NEAR, nearReport(undefined, 85001))
      .boxes(FAR, farReport(undefined, 85001))
      .boxes(FAR, farReport('z první koleje postaveno a volno', 85001))
      .wait(400),
  );
  keeps('read-back-wrong', 'an entry is extended to a through route', () =>
    answered('Vlak 85001 na první kolej.', {}, [passing])
      .boxes(S, THROUGH)
      .boxes(NEAR, `${THROUGH} Rozumím.`)
      .boxes(FAR, 'Rozumím.')
      .wait(200),
  );
  breaks('read-back-wrong', 'only half of it is repeated', () =>
    ordered(THROUGH, {}, [passing])
      .boxes(NEAR, 'Vlak 85001 na první kolej. Rozumím.')
      .found('strizov-1 read-back-wrong')
      .detailed({ expected: '85001, po 1. koleji', actual: '85001, na 1. kolej' }),
  );

  const entryOnly = () => reports(accepted([S], [passing]).boxes(S, 'Vlak 85001 na první kolej.'));
  keeps('unscheduled-stop-not-told', 'told by radio', () =>
    entryOnly()
      .radio(S, 'Vlak 85001, ve Střížově mimořádně zastavíte.')
      .hears('driver-85001: Vlak 85')
      .signal(S, 'L', 'proceed')
      .arrival(85001, S),
  );
  keeps('unscheduled-stop-not-told', 'stopped at the entry signal', () =>
    entryOnly().stopped(85001, S).signal(S, 'L', 'proceed').arrival(85001, S),
  );
  breaks('unscheduled-stop-not-told', 'it is only approaching the signal', () =>
    entryOnly()
      .approach(85001, S)
      .signal(S, 'L', 'proceed')
      .arrival(85001, S)
      .found('strizov unscheduled-stop-not-told'),
  );
});

describe('what an order says (art. 470, 478, 534)', () => {
  for (const order of [
    'Vlak 15003 na první kolej.',
    'Vlak 15001 na pátou kolej.',
    'Vlak 15001 z Třeble na první kolej.',
    'Vlak 15001 z první koleje do Rybné.',
    'Vlak 15001 z první traťové koleje na první kolej.',
    'Vlak 15001 přes výhybku 3 na první kolej.',
    'Vlak 15001 mimořádně na kusou první kolej.',
    'Odvolávám vlakovou cestu pro vlak 15001.',
  ]) {
    breaks('false-statement', `"${order}"`, () =>
      accepted().boxes(S, order).found('strizov false-statement'),
    );
  }

  const supplemented = 'z Rybné přes výhybku 2 na první kolej';
  const prepared = () => prepareNear(answered(`Vlak 15001 ${supplemented}.`));
  keeps('route-supplement-missing', 'the report repeats what the order added', () =>
    prepared().boxes(NEAR, nearReport(`${supplemented} postaveno a volno`)),
  );
  keeps('route-supplement-missing', 'the report adds a true neighbour of its own accord', () =>
    prepareNear(answered()).boxes(NEAR, nearReport('z Rybné na první kolej postaveno a volno')),
  );
  breaks('route-supplement-missing', 'the report leaves it out', () =>
    prepared()
      .boxes(NEAR, nearReport())
      .found('strizov-1 route-supplement-missing')
      .detailed({ expected: 'Rybná' }),
  );
  breaks('read-back-wrong', 'the report names the other neighbour', () =>
    prepared()
      .boxes(NEAR, nearReport('z Třeble na první kolej postaveno a volno'))
      .found('strizov-1 read-back-wrong'),
  );

  const layout = riverWith(({ strizov }) => {
    strizov.tracks = strizov.tracks.filter(({ from }) => from !== 'L3');
    strizov.signals = strizov.signals.filter(({ name }) => name !== 'L3');
    delete strizov.nodes.V4.points;
  });
  const ending = train(15001, 'Os', ['rybna 7:03 #1', 'strizov 7:09 #1']);
  const deadEnd = (order) => reports(accepted([S], [ending], { layout }).boxes(S, order));
  const DEAD_END = 'Vlak 15001 mimořádně na kusou třetí kolej.';
  keeps('dead-end-track-not-told', 'ordered as a dead end, and the driver told', () =>
    deadEnd(DEAD_END)
      .stopped(15001, S)
      .order(S, 'V', 15001, [['dead-end-track', { station: S }]])
      .signal(S, 'L', 'proceed')
      .leaveToBots(),
  );
  breaks('dead-end-track-not-told', 'only the boxes know', () =>
    deadEnd(DEAD_END).signal(S, 'L', 'proceed').found('strizov dead-end-track-not-told'),
  );
  breaks('route-supplement-missing', 'a dead end is ordered as any other track', () =>
    deadEnd('Vlak 15001 na třetí kolej.').found('strizov route-supplement-missing'),
  );
  it('does not blame the dispatcher for a dead end that wrong points lead to', () => {
    reportBoth(answered(ORDER, { layout }, [ending]).throw(NEAR, 1, 'reverse'))
      .signal(S, 'L', 'proceed')
      .arrival(15001, S)
      .found('strizov-1 route-reported-points-wrong');
  });
});

describe('changing the track (art. 482, 522)', () => {
  const RECALL = 'Odvolávám vlakovou cestu pro vlak 15001.';
  const CHANGE = 'Vlak 15001 na druhou kolej.';
  const cleared = () => reports(accepted().boxes(S, ORDER)).signal(S, 'L', 'proceed');
  keeps('track-changed-under-signal', 'signal to stop, recall, new order', () => {
    const shift = reports(cleared().signal(S, 'L', 'stop').boxes(S, RECALL).boxes(S, CHANGE));
    shift.signal(S, 'L', 'proceed').leaveToBots();
    expect(shift.seen({ type: 'train-arrived', place: S })).toMatchObject([{ track: '2' }]);
    expect(shift.book(S).join()).toMatch(/\[10\^ 7\.0\d\].*17 Vlaková cesta odvolána\./);
    return shift;
  });
  for (const text of [RECALL, CHANGE]) {
    breaks('track-changed-under-signal', `"${text}" with the signal clear`, () =>
      cleared().boxes(S, text).found('strizov track-changed-under-signal'),
    );
  }
  const notes = (shift, post) =>
    shift
      .entries(post)
      .filter(({ column }) => column === 17)
      .map(({ text }) => text);
  it('asks no note of the dispatcher for a route that nobody had reported', () => {
    const shift = answered().boxes(S, CHANGE).found();
    expect([notes(shift, S), notes(shift, NEAR)]).toEqual([[], ['Odvoláno']]);
  });
  for (const text of [RECALL, CHANGE]) {
    it(`takes back both halves of a through route as one act: "${text}"`, () => {
      const shift = reports(accepted([S], [stopping]).boxes(S, 'Vlak 15001 po první koleji.'));
      shift
        .at('7:07')
        .call(S, 'trebel', 'Přijmete vlak 15001 s odjezdem ze Střížova v 7.12? Novák.')
        .hears('trebel: Ano');
      shift
        .signal(S, 'L1', 'proceed')
        .signal(S, 'L', 'proceed')
        .boxes(S, text)
        .found('strizov track-changed-under-signal');
      expect([notes(shift, S), notes(shift, FAR)]).toEqual([['Vlaková cesta odvolána.'], ['Odvoláno']]);
    });
  }
});

describe('one order at a time (art. 471)', () => {
  const trains = [stopping, train(15002, 'Os', ['trebel 7:04 #1', 'strizov 7:10 #2'])];
  const repeated = () =>
    accepted([S, NEAR, FAR], trains)
      .call(S, 'trebel', 'Ano, přijímám vlak 15002 s odjezdem z Třeble v 7.04. Novák.')
      .boxes(S, ORDER)
      .boxes(NEAR, `${ORDER} Rozumím.`);

  keeps('route-order-before-answers', 'the next order follows both answers', () =>
    repeated().boxes(FAR, 'Rozumí druhé stanoviště.').boxes(S, 'Vlak 15002 na druhou kolej.'),
  );
  keeps('route-order-before-answers', 'the order is given again to a box that is silent', () =>
    repeated().boxes(S, ORDER),
  );
  breaks('route-order-before-answers', 'one box has yet to answer', () =>
    repeated().boxes(S, 'Vlak 15002 na druhou kolej.').found('strizov route-order-before-answers'),
  );
});
