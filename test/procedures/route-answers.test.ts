import { describe, expect, it } from 'vitest';
import { wagons } from './river.ts';
import { knownAt } from './seat-looks.ts';
import { early, ENTRY, EXIT, give, openOrders, THROUGH } from './strizov-early.ts';
import { answered, FAR, farReport, NEAR, nearReport, prepareNear, reportBoth, S } from './strizov.ts';

const ONTO = 'Vlak 15001 mimořádně na obsazenou první kolej.';
const occupied = (box, track = 'První') =>
  `${box === NEAR ? 'První' : 'Druhé'} stanoviště. ${track} kolej obsazená. Beneš.`;
const withWagons = (end, more = {}, track = 1) => early({ script: [wagons(S, track, end, more)] });
const shunting = (box) => ({ type: 'shunting', at: '7:00', box, minutes: 30 });
const awaited = (shift) => shift.view(S).routeOrders.map(({ awaiting }) => awaiting);

describe('who answers an order (art. 468, 474)', () => {
  it.each(['Rozumí druhé stanoviště.', farReport(), occupied(FAR)])(
    'box 1 does not speak for box 2: "%s"',
    (text) => {
      const shift = withWagons('low').boxes(S, ENTRY).boxes(NEAR, text);
      shift.found('strizov-1 false-statement').detailed({ expected: '1', actual: '2' });
      expect(openOrders(shift)).toEqual(['15001 entry 1 ordered']);
    },
  );

  it.each([`${ENTRY} Rozumím.`, nearReport(), occupied(NEAR)])(
    'the dispatcher does not speak for a box: "%s"',
    (text) => {
      early().boxes(S, ENTRY).boxes(S, text.replace('Beneš', 'Novák')).found('strizov wrong-speaker');
    },
  );

  it('takes the bare words of the order from a box as its repetition', () => {
    const shift = early().boxes(S, ENTRY).boxes(NEAR, ENTRY);
    expect(openOrders(shift)).toEqual(['15001 entry 1 ordered']);
    expect(openOrders(shift.boxes(FAR, 'Rozumím.').found())).toEqual(['15001 entry 1 preparing']);
  });

  it('lets a box say that it understands when nothing is asked of it', () => {
    early().boxes(FAR, 'Rozumí druhé stanoviště.').found();
  });

  it('takes "Rozumím" for the entry that needs no more, and waits for the exit to be repeated', () => {
    const shift = early().boxes(S, EXIT).boxes(S, ENTRY).boxes(NEAR, `${ENTRY} Rozumím.`);
    shift.boxes(FAR, 'Rozumím.').found();
    expect(openOrders(shift)).toEqual(['15001 exit 1 ordered', '15001 entry 1 preparing']);
  });

  it.each([
    [THROUGH, NEAR],
    [EXIT, FAR],
  ])('"%s" has to be repeated by %s', (order, box) => {
    early().boxes(S, order).boxes(box, 'Rozumím.').found(`${box} route-order-not-repeated`);
  });

  it("does not let the far box's confirmation stand for the near box's repetition", () => {
    const shift = early().boxes(S, ENTRY).boxes(FAR, 'Rozumím.').found();
    shift.boxes(NEAR, 'Rozumím.').found('strizov-1 route-order-not-repeated');
  });

  it('does not excuse a late report for what a box said before it had answered (art. 467)', () => {
    const shift = early().boxes(S, EXIT).boxes(FAR, 'Mám zamrzlý zámek, chvíli to potrvá.');
    shift.boxes(FAR, `${EXIT} Rozumím.`).wait(360).found('strizov-2 route-not-reported');
  });
});

describe('what is repeated (art. 468, 470)', () => {
  it.each([
    [ENTRY, NEAR, 'Vlak 15003 na první kolej.', '15001, na 1. kolej', '15003, na 1. kolej'],
    [ENTRY, NEAR, 'Vlak 15001 přes výhybku 3 na první kolej.', '15001, na 1. kolej', '15001, 3, na 1. kolej'],
    [ONTO, NEAR, ENTRY, '15001, na obsazenou 1. kolej', '15001, na 1. kolej'],
    [EXIT, FAR, 'Vlak 15001 z druhé koleje.', '15001, z 1. koleje', '15001, z 2. koleje'],
    [
      THROUGH,
      NEAR,
      'Vlak 15001 z Třeble po první koleji.',
      '15001, po 1. koleji',
      '15001, Třebel, po 1. koleji',
    ],
  ])('"%s" is not repeated by %s as "%s"', (order, box, text, expected, actual) => {
    const shift = early().boxes(S, order).boxes(box, `${text} Rozumím.`);
    shift.found(`${box} read-back-wrong`).detailed({ expected, actual });
  });

  it('a through route may be named by points that only its entry runs over', () => {
    const shift = give(early(), 'Vlak 15001 po první koleji přes výhybku 2.').found();
    expect(openOrders(shift)).toEqual(['15001 entry 1 preparing', '15001 exit 1 preparing']);
  });
});

describe('one report for an entry and an exit (art. 474, 475)', () => {
  const extended = () => give(early(), ENTRY, THROUGH);
  const report = (result = 'postaveno a volno') => farReport(`po první koleji ${result}`);

  it('has to say that the points of the exit are set', () => {
    extended().look(FAR, 1).boxes(FAR, report('volno')).found('strizov-2 route-report-incomplete');
  });

  it('vouches for those points', () => {
    const shift = extended().look(FAR, 1).throw(FAR, 3, 'reverse').boxes(FAR, report());
    shift.found('strizov-2 route-reported-points-wrong').detailed({ actual: '3' });
  });

  it('earns one finding when he has not looked', () => {
    extended().boxes(FAR, report()).found('strizov-2 route-reported-without-looking');
  });

  it('is written in the upper half for the entry and in the lower for the exit (art. 482, 483)', () => {
    const shift = extended().look(FAR, 1).boxes(FAR, report()).at('7:02');
    prepareNear(shift).boxes(NEAR, nearReport()).found();
    expect([S, NEAR, FAR].map((post) => shift.book(post))).toEqual([
      ['Os 15001 | 11^ 7.00 | 11v 7.00 | 10^ 7.02'],
      ['Os 15001 | 7^ 1 | 10^ 7.02'],
      ['Os 15001 | 7^ 1 | 7v 1 | 10^ 7.00 | 10v 7.00'],
    ]);
  });
});

describe('the words of a report (art. 469, 474, 536)', () => {
  it('a box without points in the route has to say "volno"', () => {
    const shift = give(early(), ENTRY).look(FAR, 1).boxes(FAR, farReport('na první kolej postaveno'));
    shift.found('strizov-2 route-report-incomplete');
  });

  it.each([ONTO, 'Vlak 15001 na obsazenou první kolej.'])(
    'after "%s" the points must be "postaveno"',
    (order) => {
      const report = (result) =>
        prepareNear(give(withWagons('low'), order)).boxes(
          NEAR,
          nearReport(`na obsazenou první kolej ${result}`),
        );
      report('postaveno').found();
      report('volno').found('strizov-1 route-report-incomplete');
    },
  );

  const clear = (shift) =>
    give(shift, ONTO).look(FAR, 1).boxes(FAR, farReport('na obsazenou první kolej volno'));
  it('"volno" is false of the half in which the wagons stand', () => {
    clear(withWagons('high')).found('strizov-2 occupied-route-reported-clear');
  });
  it('"volno" is right when the track has turned out to be free', () => {
    clear(early()).found();
  });
  it('"volno" is not for the box beyond the wagons, whatever moves in its throat', () => {
    clear(early({ script: [wagons(S, 1, 'low'), shunting(FAR)] })).found('strizov-2 route-report-incomplete');
  });

  it('he need not look again after an engine that he has sent out of the throat', () => {
    const shift = prepareNear(give(early({ script: [shunting(NEAR)] }), ENTRY));
    shift.do(NEAR, { type: 'stopShunting' }).wait(45).boxes(NEAR, nearReport()).found();
  });

  it('points that lie wrong are not also blamed for being unlocked', () => {
    const shift = give(early(), 'Vlak 15001 na druhou kolej.').look(NEAR, 2);
    shift.boxes(NEAR, nearReport('na druhou kolej postaveno a volno'));
    shift.found('strizov-1 route-reported-points-wrong');
  });
});

describe('"kolej obsazená" (art. 469, 481, 536)', () => {
  const obstructed = (shift) => knownAt(shift, S).obstructed;
  const reportedAndGone = (order = ENTRY) =>
    give(withWagons('high', { until: '7:01' }), order)
      .look(FAR, 1)
      .boxes(FAR, occupied(FAR))
      .at('7:02');

  it('marks the track for the dispatcher until both boxes have found it free', () => {
    const shift = reportedAndGone();
    expect([openOrders(shift), obstructed(shift)]).toEqual([['15001 entry 1 obstructed'], ['1']]);
    expect(obstructed(prepareNear(shift).boxes(NEAR, nearReport()))).toEqual(['1']);
    shift.look(FAR, 1).boxes(FAR, farReport()).found();
    expect([openOrders(shift), obstructed(shift)]).toEqual([['15001 entry 1 ready'], []]);
  });

  it('is not taken back by the report of an exit, which covers only one half', () => {
    const shift = give(withWagons('low').boxes(NEAR, occupied(NEAR)), EXIT).look(FAR, 1);
    shift.boxes(FAR, farReport('z první koleje postaveno a volno')).found();
    expect(obstructed(shift)).toEqual(['1']);
  });

  it('is not taken back by the report of a route onto the wagons', () => {
    const shift = prepareNear(reportedAndGone(ONTO));
    shift.boxes(NEAR, nearReport('na obsazenou první kolej postaveno')).found();
    expect([openOrders(shift), obstructed(shift)]).toEqual([['15001 entry 1 ready'], ['1']]);
  });

  it.each([
    ['another track', ENTRY, FAR, 2, '15001 entry 1 preparing', ['2']],
    ['the track behind a leaving train', EXIT, NEAR, 1, '15001 exit 1 preparing', ['1']],
    ['the track ahead of a leaving train', EXIT, FAR, 1, '15001 exit 1 obstructed', []],
  ])('said of %s', (_, order, box, track, state, marked) => {
    const shift = give(withWagons(box === NEAR ? 'low' : 'high', {}, track), order);
    shift.boxes(box, occupied(box, track === 1 ? 'První' : 'Druhá')).found();
    expect([openOrders(shift), obstructed(shift)]).toEqual([[state], marked]);
  });

  it('answers the order that still waits for the box', () => {
    const shift = give(withWagons('low'), ENTRY).look(FAR, 1).boxes(FAR, farReport());
    give(shift, 'Vlak 15003 na první kolej.').boxes(FAR, occupied(FAR)).found();
    expect(openOrders(shift)).toEqual(['15001 entry 1 preparing', '15003 entry 1 obstructed']);
  });

  it('takes nothing back from a route that its train has used', () => {
    const shift = reportBoth(answered()).signal(S, 'L', 'proceed').arrival(15001, S);
    expect(openOrders(shift.boxes(FAR, occupied(FAR)))).toEqual(['15001 entry 1 in-use']);
  });

  it.each([
    [
      'wagons that he saw a minute ago',
      () => give(withWagons('high', { until: '7:01' }), ENTRY).look(FAR, 1),
    ],
    ['an engine in his throat', () => early({ script: [shunting(FAR)] })],
    ["wagons in the other box's half", () => withWagons('low')],
    ['an order onto an occupied track', () => give(early(), ONTO)],
  ])('is no false statement given %s', (_, start) => {
    start().at('7:02').boxes(FAR, occupied(FAR)).found();
  });

  it('is the whole report of the box beyond the wagons, but not of the one with the points', () => {
    const shift = give(withWagons('low'), ONTO).boxes(NEAR, occupied(NEAR));
    expect(awaited(shift)).toEqual([[NEAR, FAR]]);
    expect(awaited(shift.boxes(FAR, occupied(FAR)).found())).toEqual([[NEAR]]);
  });
});
