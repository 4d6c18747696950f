import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { goods, river, wagons } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';
import {
  accepted,
  answered,
  FAR,
  farReport,
  NEAR,
  nearReport,
  ordered,
  prepareNear,
  reportBoth,
  reports,
  S,
  stopping,
} from './strizov.ts';

const REPETITION = 'Vlak 15001 na první kolej. Rozumím.';
const OCCUPIED = (box) => `${box === NEAR ? 'První' : 'Druhé'} stanoviště. První kolej obsazená. Beneš.`;
const withWagons = (end, more?) => ({ script: [wagons(S, 1, end, more)] });

describe('answering the order (art. 468)', () => {
  keeps('route-order-not-repeated', 'both answer at the last moment', () =>
    ordered().wait(179).boxes(FAR, 'Rozumím.').boxes(NEAR, REPETITION).wait(60),
  );
  keeps('route-order-not-repeated', 'the last box repeats an exit, and the first may too', () =>
    ordered('Vlak 15001 z první koleje.')
      .boxes(FAR, 'Vlak 15001 z první koleje. Rozumím.')
      .boxes(NEAR, 'Vlak 15001 z první koleje. Rozumím.')
      .wait(200),
  );
  keeps('route-order-not-repeated', 'the far box confirms after the near one has found wagons', () =>
    ordered(undefined, withWagons('low'))
      .boxes(NEAR, REPETITION)
      .look(NEAR, 1)
      .boxes(NEAR, OCCUPIED(NEAR))
      .boxes(FAR, 'Rozumím.')
      .look(FAR, 1)
      .boxes(FAR, farReport()),
  );
  breaks('route-order-not-repeated', 'silence, which the report does not earn again', () =>
    ordered()
      .boxes(NEAR, REPETITION)
      .wait(180)
      .found('strizov-2 route-order-not-repeated')
      .look(FAR, 1)
      .boxes(FAR, farReport())
      .found('strizov-2 route-order-not-repeated'),
  );
  breaks('route-order-not-repeated', 'the first box only says that it understands', () =>
    ordered()
      .boxes(NEAR, 'Rozumím.')
      .boxes(FAR, 'Rozumím.')
      .wait(200)
      .found('strizov-1 route-order-not-repeated'),
  );
  breaks('route-order-not-repeated', 'straight to the report', () =>
    prepareNear(ordered()).boxes(NEAR, nearReport()).found('strizov-1 route-order-not-repeated'),
  );
  breaks('read-back-wrong', 'another track is repeated', () =>
    ordered().boxes(NEAR, 'Vlak 15001 na druhou kolej. Rozumím.').found('strizov-1 read-back-wrong'),
  );
});

describe('the report (art. 467, 474, 475)', () => {
  keeps('route-not-reported', 'at the last moment', () => reportBoth(answered().wait(359)).wait(10));
  keeps('route-not-reported', 'he says what keeps him', () =>
    answered()
      .look(FAR, 1)
      .boxes(FAR, farReport())
      .boxes(NEAR, 'Mám zamrzlý zámek, chvíli to potrvá.')
      .wait(400),
  );
  const opposing = train(15002, 'Os', ['strizov 7:20 #2', 'rybna 7:26'], { ready: '7:00' });
  keeps('route-not-reported', "a route ordered early waits for another train's points", () =>
    reportBoth(answered(undefined, {}, [stopping, opposing]))
      .boxes(S, 'Vlak 15002 z druhé koleje.')
      .boxes(NEAR, 'Vlak 15002 z druhé koleje. Rozumím.')
      .wait(400),
  );
  breaks('route-not-reported', 'one box is silent', () =>
    prepareNear(answered()).boxes(NEAR, nearReport()).wait(360).found('strizov-2 route-not-reported'),
  );

  for (const word of ['volno', 'postaveno']) {
    breaks('route-report-incomplete', `only "${word}" from the box with the points`, () =>
      prepareNear(answered())
        .look(FAR, 1)
        .boxes(FAR, farReport())
        .boxes(NEAR, nearReport(`na první kolej ${word}`))
        .signal(S, 'L', 'proceed')
        .found('strizov-1 route-report-incomplete', 'strizov signal-before-route-reported'),
    );
  }
  it('neither judges nor records a report a second time', () => {
    const shift = answered().boxes(FAR, farReport()).wait(130).boxes(FAR, farReport());
    shift.found('strizov-2 route-reported-without-looking');
    expect(shift.book(FAR)).toEqual(['Os 15001 | 7^ 1 | 10^ 7.03']);
  });
});

describe('finding the route clear (art. 456, 469)', () => {
  const shunting = { script: [{ type: 'shunting', at: '7:00', box: NEAR, minutes: 30 }] };
  const stopped = (seconds) => answered(undefined, shunting).do(NEAR, { type: 'stopShunting' }).wait(seconds);
  keeps('shunting-not-stopped', 'the engine has left the throat', () => reportBoth(stopped(45)));
  breaks('shunting-not-stopped', 'it is still on its way out', () =>
    reportBoth(stopped(44)).found('strizov-1 shunting-not-stopped'),
  );
  breaks('shunting-not-stopped', 'nobody stops it', () =>
    reportBoth(answered(undefined, shunting)).found('strizov-1 shunting-not-stopped'),
  );

  const leaving = withWagons('high', { until: '7:04' });
  keeps('route-reported-without-looking', 'he looks again once the wagons have gone', () =>
    answered(undefined, leaving)
      .look(FAR, 1)
      .boxes(FAR, OCCUPIED(FAR))
      .at('7:05')
      .look(FAR, 1)
      .boxes(FAR, farReport()),
  );
  for (const [how, look] of Object.entries({
    'along another track': () => answered().look(FAR, 2),
    'before the order': () =>
      accepted([S, NEAR, FAR]).look(FAR, 1).boxes(S, 'Vlak 15001 na první kolej.').boxes(FAR, 'Rozumím.'),
    'while wagons stood there': () => answered(undefined, leaving).look(FAR, 1).at('7:05'),
  })) {
    breaks('route-reported-without-looking', `he looked only ${how}`, () =>
      look().boxes(FAR, farReport()).found('strizov-2 route-reported-without-looking'),
    );
  }
  breaks('route-reported-without-looking', 'and a heavy train runs into the wagons', () => {
    const heavy = goods(15001, ['rybna 7:03 #1', 'strizov 7:12 #1'], { braking: 0.15 });
    const shift = answered(undefined, withWagons('low'), [heavy])
      .lock(NEAR, 1)
      .lock(NEAR, 2)
      .boxes(NEAR, nearReport())
      .look(FAR, 1)
      .boxes(FAR, farReport())
      .signal(S, 'L', 'proceed')
      .toEnd();
    expect(shift.events('accident')).toMatchObject([{ accident: { kind: 'collision-with-vehicles' } }]);
    return shift.found('strizov-1 route-reported-without-looking');
  });

  keeps('occupied-route-reported-clear', "wagons in the other box's half are not his to see", () =>
    prepareNear(answered(undefined, withWagons('high')))
      .boxes(NEAR, nearReport())
      .look(FAR, 1)
      .boxes(FAR, OCCUPIED(FAR)),
  );
  breaks('occupied-route-reported-clear', 'he sees the wagons and says "volno"', () =>
    reportBoth(answered(undefined, withWagons('high'))).found('strizov-2 occupied-route-reported-clear'),
  );
  it('takes a report back when the box then says that the track is occupied (art. 481)', () => {
    reportBoth(answered(undefined, withWagons('high')))
      .boxes(FAR, OCCUPIED(FAR))
      .signal(S, 'L', 'proceed')
      .found('strizov-2 occupied-route-reported-clear', 'strizov signal-before-route-reported');
  });
  breaks('false-statement', 'a free track is reported occupied', () =>
    answered().look(FAR, 1).boxes(FAR, OCCUPIED(FAR)).found('strizov-2 false-statement'),
  );
});

describe('the points (art. 463-466)', () => {
  const SECOND = 'na druhou kolej postaveno a volno';
  const toSecond = () =>
    answered('Vlak 15001 na druhou kolej.')
      .look(NEAR, 2)
      .look(FAR, 2)
      .boxes(FAR, farReport('na druhou kolej volno'));
  const trackReached = (shift) =>
    shift
      .lock(NEAR, 1)
      .lock(NEAR, 2)
      .boxes(NEAR, nearReport(SECOND))
      .signal(S, 'L', 'proceed')
      .arrival(15001, S)
      .seen({ type: 'train-arrived', place: S })[0].track;
  keeps('route-reported-points-wrong', 'thrown for track 2, where the train arrives', () => {
    const shift = toSecond().throw(NEAR, 2, 'reverse');
    expect(trackReached(shift)).toBe('2');
    return shift;
  });
  breaks('route-reported-points-wrong', 'left for track 1, where the train arrives', () => {
    const shift = toSecond();
    expect(trackReached(shift)).toBe('1');
    return shift.found('strizov-1 route-reported-points-wrong').detailed({ actual: '2' });
  });

  const EXIT = 'Vlak 15001 z první koleje.';
  keeps('route-reported-unlocked', 'trailing points need no lock', () =>
    ordered(EXIT)
      .boxes(FAR, `${EXIT} Rozumím.`)
      .look(FAR, 1)
      .boxes(FAR, farReport('z první koleje postaveno a volno')),
  );
  breaks('route-reported-unlocked', 'facing points do', () =>
    answered()
      .look(NEAR, 1)
      .lock(NEAR, 1)
      .boxes(NEAR, nearReport())
      .found('strizov-1 route-reported-unlocked')
      .detailed({ actual: '2' }),
  );

  const cleared = () => reportBoth(answered()).signal(S, 'L', 'proceed');
  keeps('route-released-early', 'the train is in and the signal at stop', () =>
    cleared().tail(15001, S).signal(S, 'L', 'stop').lock(NEAR, 2, false),
  );
  keeps('route-released-early', 'the route is recalled', () =>
    reportBoth(answered()).boxes(S, 'Odvolávám vlakovou cestu pro vlak 15001.').lock(NEAR, 2, false),
  );
  keeps('route-released-early', 'he has yet to report', () => prepareNear(answered()).lock(NEAR, 2, false));
  breaks('route-released-early', 'the signal is still clear', () =>
    cleared().tail(15001, S).lock(NEAR, 2, false).found('strizov-1 route-released-early'),
  );
  breaks('route-released-early', 'unlocked and thrown before the train, which is one finding', () =>
    reportBoth(answered())
      .lock(NEAR, 2, false)
      .throw(NEAR, 2, 'reverse')
      .found('strizov-1 route-released-early'),
  );

  /** A short train has passed exit signal L1, which is at stop again. */
  const departing = () =>
    river([S, FAR], [goods(15001, ['strizov 7:03 #1', 'trebel 7:10'], { length: 20 })])
      .call(S, 'trebel', 'Přijmete vlak 15001 s odjezdem ze Střížova v 7.03? Novák.')
      .boxes(S, EXIT)
      .boxes(FAR, `${EXIT} Rozumím.`)
      .look(FAR, 1)
      .lock(FAR, 4)
      .boxes(FAR, farReport('z první koleje postaveno a volno'))
      .at('7:03')
      .signal(S, 'L1', 'proceed')
      .until({ type: 'tail-passed-signal', signal: 'strizov/L1' })
      .signal(S, 'L1', 'stop');
  keeps('route-released-early', 'a leaving train is over the points, though still in the station', () =>
    departing().until({ type: 'train-entered-section', place: S }).lock(FAR, 4, false),
  );
  breaks('route-released-early', 'it has yet to reach them', () =>
    departing().lock(FAR, 4, false).found('strizov-2 route-released-early'),
  );
});

describe('onto an occupied track (art. 531, 534-537)', () => {
  const ONTO = 'Vlak 15001 mimořádně na obsazenou první kolej.';
  const tell = (shift) => shift.stopped(15001, S).order(S, 'Pv', 15001, [['occupied-track', { station: S }]]);
  const ending = [train(15001, 'Os', ['rybna 7:03 #1', 'strizov 7:09 #1'])];
  const byBots = () => reports(accepted([S], ending, withWagons('high')).boxes(S, ONTO));
  keeps('occupied-track-not-told', 'the boxes report, the driver is told, and "obsaz" is written', () => {
    const shift = tell(byBots()).signal(S, 'L', 'proceed').leaveToBots();
    expect(shift.book(S).join()).toContain('11^ obsaz');
    return shift;
  });
  breaks('occupied-track-not-told', 'only the boxes know', () =>
    byBots().signal(S, 'L', 'proceed').found('strizov occupied-track-not-told'),
  );

  const nearSet = () =>
    prepareNear(answered(ONTO, withWagons('low'), ending))
      .boxes(NEAR, nearReport('na obsazenou první kolej postaveno'))
      .look(FAR, 1);
  keeps('route-report-incomplete', '"postaveno" before the wagons, "obsazená" beyond them', () =>
    tell(nearSet().boxes(FAR, OCCUPIED(FAR))).signal(S, 'L', 'proceed'),
  );
  breaks('route-report-incomplete', '"volno" from the box beyond the wagons', () =>
    nearSet()
      .boxes(FAR, farReport('na obsazenou první kolej volno'))
      .found('strizov-2 route-report-incomplete'),
  );
  breaks('read-back-wrong', 'the report drops "na obsazenou"', () =>
    prepareNear(answered(ONTO, withWagons('high'), ending))
      .boxes(NEAR, nearReport())
      .found('strizov-1 read-back-wrong'),
  );
});

describe('the books, kept by hand (art. 482, 483)', () => {
  /** Everything but the dispatcher's columns 10 and 11 and box 2's time. */
  const begun = () =>
    reportBoth(answered(undefined, { register: 'manual' }))
      .open(S, 'Os 15001')
      .write(S, 0, { '2^': '7.00', '3^': '7.03' })
      .open(NEAR, '15001')
      .write(NEAR, 0, { '7^': '1', '10^': '7.03' })
      .open(FAR, 'Os 15001')
      .write(FAR, 0, { '7^': '1' })
      .hears('rybna: Vlak 15')
      .write(S, 0, { 6: '7.03' });
  keeps('register-entry-missing', 'each report in its own column, and in the log of its box', () =>
    begun().write(S, 0, { '10^': '7.03', '11^': '7.03' }).write(FAR, 0, { '10^': '7.03' }).at('7:09'),
  );
  breaks('register-entry-missing', "the second box's report is in neither book", () =>
    begun()
      .write(S, 0, { '10^': '7.03' })
      .at('7:09')
      .found('strizov register-entry-missing', 'strizov-2 register-entry-missing'),
  );
  breaks('register-entry-wrong', 'a switchman writes another time', () =>
    begun().write(FAR, 0, { '10^': '7.06' }).found('strizov-2 register-entry-wrong'),
  );
});
