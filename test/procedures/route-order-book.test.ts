import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { goods, river, riverWith } from './river.ts';
import { diagrams } from './seat-looks.ts';
import { early, ENTRY, EXIT, give, openOrders, THROUGH } from './strizov-early.ts';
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
const RECALL = 'Odvolávám vlakovou cestu pro vlak 15001.';
const FOLLOWING = 'Vlak 15003 na druhou kolej.';
const OPPOSING = 'Vlak 15002 na druhou kolej.';
const later = train(15003, 'Os', ['rybna 7:50 #1', 'strizov 7:56 #2']);
const routes = (shift) => openOrders(shift).map((order) => order.replace(/ \S+$/, ''));

describe('giving an order (art. 470, 471)', () => {
  const standing = () =>
    river(POSTS, [train(15001, 'Os', ['rybna 7:03 #1', 'strizov 7:09-7:20 #1', 'trebel 7:26'])]);
  const arrived = () => {
    const shift = standing().hears('rybna: Přijmete');
    shift.call(S, 'rybna', 'Ano, přijímám vlak 15001 s odjezdem z Rybné v 7.03. Novák.').at('7:03');
    return reportBoth(give(shift, ENTRY)).signal(S, 'L', 'proceed').arrival(15001, S).signal(S, 'L', 'stop');
  };

  it('a train that is in can only be ordered out, and from the track on which it stands', () => {
    const shift = arrived().boxes(S, ENTRY).boxes(S, 'Vlak 15001 z druhé koleje.').boxes(S, EXIT);
    shift.found('strizov false-statement', 'strizov false-statement');
    expect(routes(shift)).toEqual(['15001 exit 1']);
  });

  it("is not for the drivers' radio", () => {
    expect(routes(early().radio(S, ENTRY).found('strizov wrong-circuit'))).toEqual([]);
  });

  it('saying an unanswered order again is no further breach', () => {
    early().boxes(S, ENTRY).boxes(S, OPPOSING).boxes(S, ENTRY).found('strizov route-order-before-answers');
  });

  it("an exit waits for the answers to another train's order, though its own entry has had them", () => {
    give(early(), ENTRY)
      .boxes(S, OPPOSING)
      .found()
      .boxes(S, EXIT)
      .found('strizov route-order-before-answers');
  });

  describe('where two ways lead to a track', () => {
    const layout = riverWith(({ strizov }) => {
      Object.assign(strizov.nodes, {
        V5: { at: -500, points: 5 },
        loop: { at: -450, row: 1 },
        V6: { at: -400, points: 6 },
      });
      const ways = ['L V5', 'V5 V6', 'V5 loop', 'loop V6', 'V6 V1'].map((way) => way.split(' '));
      strizov.tracks.splice(0, 1, ...ways.map(([from, to]) => ({ from, to })));
    });
    const reportedStraight = (way) =>
      prepareNear(give(early({ layout }), `Vlak 15001 ${way}.`))
        .lock(NEAR, 5)
        .boxes(NEAR, nearReport(`${way} postaveno a volno`));

    it.each(['na první kolej', 'přes výhybku 2 na první kolej'])('"%s" is the straight one', (way) => {
      reportedStraight(way).found();
    });
    it('the other is named by its points', () => {
      reportedStraight('přes výhybku 5 na první kolej').found('strizov-1 route-reported-points-wrong');
    });
  });
});

describe('what a new order replaces (art. 482)', () => {
  it.each([
    [[EXIT, 'Vlak 15001 z druhé koleje.'], ['15001 exit 2']],
    [
      [EXIT, ENTRY],
      ['15001 exit 1', '15001 entry 1'],
    ],
    [[EXIT, 'Vlak 15001 na druhou kolej.'], ['15001 entry 2']],
    [
      [ENTRY, 'Vlak 15001 z druhé koleje.'],
      ['15001 entry 1', '15001 exit 2'],
    ],
    [
      [ENTRY, 'Vlak 15001 po druhé koleji.'],
      ['15001 entry 2', '15001 exit 2'],
    ],
    [
      [ENTRY, OPPOSING],
      ['15001 entry 1', '15002 entry 2'],
    ],
  ])('%j leaves %j', (orders, left) => {
    expect(routes(give(early(), ...orders).found())).toEqual(left);
  });

  it.each([
    [EXIT, 'Vlak 15001 z druhé koleje.', 'Os 15001 | [7v 1] | 17 Odvoláno', 'Os 15001 | 7v 2'],
    [
      ENTRY,
      'Vlak 15001 mimořádně na obsazenou první kolej.',
      'Os 15001 | [7^ 1] | 17 Odvoláno',
      'Os 15001 | 7^ 1',
    ],
  ])('"%s" is struck out of the box\'s log by "%s" (art. 483)', (first, second, ...rows) => {
    expect(give(early(), first, second).book(FAR)).toEqual(rows);
  });
});

describe('a recall (art. 482, 522)', () => {
  it('is not for a switchman to make', () => {
    const shift = give(early(), ENTRY).boxes(NEAR, RECALL).found('strizov-1 wrong-speaker');
    expect(routes(shift)).toEqual(['15001 entry 1']);
  });

  it("leaves another train's route alone", () => {
    expect(routes(give(early(), ENTRY, OPPOSING).boxes(S, RECALL).found())).toEqual(['15002 entry 2']);
  });

  it('takes back only the exit of a train that is in', () => {
    const shift = give(reportBoth(answered()).signal(S, 'L', 'proceed').arrival(15001, S), EXIT);
    expect(routes(shift.boxes(S, RECALL).found())).toEqual(['15001 entry 1']);
  });

  it('needs the entry signal at stop, whichever route was ordered first', () => {
    const shift = reportBoth(give(accepted(POSTS), EXIT, ENTRY)).signal(S, 'L', 'proceed');
    shift.found().boxes(S, RECALL).found('strizov track-changed-under-signal');
  });

  it('needs it at stop even when the exit signal has been put back', () => {
    const shift = prepareNear(give(accepted(POSTS), THROUGH)).boxes(NEAR, nearReport());
    shift.look(FAR, 1).boxes(FAR, farReport('z první koleje postaveno a volno')).at('7:07');
    shift.call(S, 'trebel', 'Přijmete vlak 15001 s odjezdem ze Střížova v 7.12? Novák.').hears('trebel: Ano');
    shift.signal(S, 'L1', 'proceed').signal(S, 'L', 'proceed').signal(S, 'L1', 'stop').found();
    shift.boxes(S, RECALL).found('strizov track-changed-under-signal');
  });
});

describe('two routes at once (art. 467-469, 481)', () => {
  const late = (shift) =>
    shift.events('finding').map(({ finding: { post, rule, train } }) => `${post} ${rule} ${train}`);

  it('of two over the same points, only the first is owed in time', () => {
    expect(late(give(early(), ENTRY, FOLLOWING).wait(360))).toEqual([
      'strizov-1 route-not-reported 15001',
      'strizov-2 route-not-reported 15001',
    ]);
  });

  it('the first waits as well once the points have been reported for the second', () => {
    const shift = prepareNear(give(early(), FOLLOWING, ENTRY)).boxes(NEAR, nearReport());
    shift.look(FAR, 1).boxes(FAR, farReport()).wait(400).found();
  });

  it("routes over different boxes' points are both owed", () => {
    expect(late(give(early(), EXIT, 'Vlak 15002 z druhé koleje.').wait(360))).toEqual([
      'strizov-2 route-not-reported 15001',
      'strizov-1 route-not-reported 15002',
    ]);
  });

  it('the signal is cleared for the one that has been reported, and the train uses up only its own', () => {
    const shift = reportBoth(give(accepted(POSTS, [stopping, later]), FOLLOWING, ENTRY, EXIT));
    shift.look(FAR, 1).boxes(FAR, farReport('z první koleje postaveno a volno')).signal(S, 'L', 'proceed');
    expect(openOrders(shift)).toEqual([
      '15003 entry 2 preparing',
      '15001 entry 1 in-use',
      '15001 exit 1 ready',
    ]);
    shift.tail(15001, S).signal(S, 'L', 'stop').found();
    expect(routes(shift)).toEqual(['15003 entry 2', '15001 exit 1']);
  });

  it('points that are not in a reported route may be worked (art. 466)', () => {
    const shift = give(early(), 'Vlak 15001 na třetí kolej.').look(NEAR, 3).throw(NEAR, 1, 'reverse');
    shift.lock(NEAR, 1).boxes(NEAR, nearReport('na třetí kolej postaveno a volno'));
    shift.throw(NEAR, 2, 'reverse').found();
    shift.lock(NEAR, 1, false).found('strizov-1 route-released-early');
  });
});

describe('unlocking the points behind a leaving train (art. 466)', () => {
  /** The head of a train of 300 m has passed the exit signal, which is at stop again. */
  const leaving = () =>
    give(river(POSTS, [goods(15001, ['strizov 7:03 #1', 'trebel 7:10'])]), EXIT)
      .call(S, 'trebel', 'Přijmete vlak 15001 s odjezdem ze Střížova v 7.03? Novák.')
      .look(FAR, 1)
      .lock(FAR, 4)
      .boxes(FAR, farReport('z první koleje postaveno a volno'))
      .at('7:03')
      .signal(S, 'L1', 'proceed')
      .until({ type: 'head-passed-signal', place: S })
      .signal(S, 'L1', 'stop');
  /** Points 3 lie 300 m, and points 4 lie 360 m, beyond the middle of the station at km 22.2. */
  const tailAt = (metres) => {
    const shift = leaving();
    const { exercise } = shift;
    const vehicle = exercise.simulation.railway.traffic.trains.get('15001');
    return shift.until(() => (vehicle.kmAt(exercise.now) - 22.2) * 1000 - 300 >= metres);
  };

  it('is too soon while its tail is between the two', () => {
    tailAt(320).lock(FAR, 4, false).found('strizov-2 route-released-early');
  });
  it('is right once its tail is over the last', () => {
    tailAt(365).lock(FAR, 4, false).found();
  });
});

describe('a signal left clear behind one train (art. 468)', () => {
  const trains = [
    train(15001, 'Os', ['rybna 7:03 #1', 'strizov 7:09 #1']),
    train(15003, 'Os', ['rybna 7:20 #1', 'strizov 7:26 #2']),
  ];
  const ordered = () =>
    give(
      reportBoth(answered(ENTRY, {}, trains))
        .signal(S, 'L', 'proceed')
        .tail(15001, S)
        .call(S, 'rybna', 'Vlak 15001 ve Střížově. Novák.')
        .hears('rybna: Přijmete')
        .call(S, 'rybna', 'Ano, přijímám vlak 15003 s odjezdem z Rybné v 7.20. Novák.'),
      FOLLOWING,
    );
  const blamed = (shift) =>
    shift
      .until({ type: 'head-passed-signal', train: '15003', place: S })
      .findings.includes('strizov signal-before-route-reported');

  it('lets the next one into a route that has only been ordered', () => {
    expect(blamed(ordered())).toBe(true);
  });

  it('does not, if both boxes have reported for it by then', () => {
    const shift = ordered().look(NEAR, 2).lock(NEAR, 2, false).throw(NEAR, 2, 'reverse').lock(NEAR, 2);
    shift.boxes(NEAR, nearReport('na druhou kolej postaveno a volno', 15003));
    expect(blamed(shift.look(FAR, 2).boxes(FAR, farReport('na druhou kolej volno', 15003)))).toBe(false);
  });
});

it('shows the diagram of a route to the dispatcher and to the boxes that it was ordered from', () => {
  const shift = early().boxes(S, EXIT);
  expect(POSTS.map((post) => diagrams(shift, post, 'route-preparation'))).toEqual([
    ['15001 open.ordered'],
    [],
    ['15001 open.ordered'],
  ]);
});
