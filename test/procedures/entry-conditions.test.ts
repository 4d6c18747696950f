import { describe, expect, it } from 'vitest';
import { servesTrain } from '../../machines/procedures/entry/conditions.ts';
import { train } from '../support/trains.ts';
import { calling, goods, river, riverWith, wagons } from './river.ts';
import { diagrams, knownAt } from './seat-looks.ts';
import { accepted, passing, reports, S } from './strizov.ts';

const [J, K, M, N, R] = ['javorna', 'kozlov', 'mlynec', 'nivice', 'rybna'];

/** Novák repeats a bot's announcement, whenever it comes. */
function confirm(shift, post, from, number) {
  const heard = () =>
    shift.talk.find((said) => said.replace(/(\d) (\d)/, '$1$2').startsWith(`${from}: Vlak ${number} odjede`));
  const text = shift.until(heard) && heard().slice(from.length + 2);
  return shift.call(post, from, `${text} Rozumí ${shift.layout.places.get(post).name}.`);
}

describe('a train held at the entry signal (art. 289, 306)', () => {
  const held = (post, from) =>
    confirm(river([post], [goods(60001, [`${from} 7:03 #1`, `${post} 7:13 #1`])]), post, from, 60001).stopped(
      60001,
      post,
    );

  it('is to be reported after ten minutes, to the station in rear', () => {
    const shift = held(K, J).wait(595);
    expect(knownAt(shift, K).heldTooLong).toEqual([]);
    expect(knownAt(shift.wait(10), K).heldTooLong).toEqual([
      { train: '60001', circuit: 'javorna-kozlov/line' },
    ]);
    shift
      .call(K, M, 'Ten náklad mi tu ještě čtvrt hodiny počká.')
      .wait(180)
      .found('kozlov held-train-not-reported');
  });

  it('behind an automatic block post too', () => {
    held(N, M).wait(785).found('nivice held-train-not-reported');
  });

  it('but not on semi-automatic block', () => {
    const shift = river([R], [goods(60001, ['kozlov 7:03 #3', 'rybna 7:13 #1'])])
      .hears('hajenka: Vlak 60')
      .call(R, K, 'Rozumí Rybná.');
    expect(knownAt(shift.stopped(60001, R).wait(610), R).heldTooLong).toEqual([]);
  });
});

describe('the stages of an entry', () => {
  const coming = (entry) => confirm(river([K], [entry]), K, J, entry.number).at('7:05');
  const local = train(4001, 'Os', ['javorna 7:03 #1', 'kozlov 7:11-7:20 #1', 'mlynec 7:28']);
  const arriving = (shift) => knownAt(shift, K).arriving.map(({ train, passes }) => [train, passes]);

  it('a train is let in until its own signal is put back (art. 522)', () => {
    const shift = coming(local).set(K, '1L', 1).set(K, '2S', 2).signal(K, '2S', 'stop');
    expect(arriving(shift)).toEqual([['4001', false]]);
    expect(arriving(shift.signal(K, '1L', 'stop'))).toEqual([]);
  });

  it('its diagram is shown once the train is in sight', () => {
    const shift = coming(local).set(K, '1L', 1);
    expect(diagrams(shift, K, 'entry')).toEqual([]);
    shift.until({ type: 'head-passed-signal', signal: 'kozlov/1L' });
    expect(diagrams(shift, K, 'entry')).toEqual(['4001 letIn.entering']);
  });

  it('a signal cleared before any train was announced lets in the one that takes it', () => {
    const shift = river([K], [train(4001, 'Os', ['javorna 7:08 #1', 'kozlov 7:16 #1'])]).set(K, '1L', 1);
    expect(arriving(confirm(shift, K, J, 4001))).toEqual([]);
    expect(arriving(shift.until({ type: 'head-passed-signal', signal: 'kozlov/1L' }))).toEqual([
      ['4001', false],
    ]);
  });

  it('a train passes from when its exit is cleared as well (art. 545)', () => {
    const shift = coming(goods(60001, ['javorna 7:03 #1', 'kozlov pass 7:12 #1', 'mlynec 7:22'])).set(
      K,
      '1L',
      1,
    );
    expect(arriving(shift)).toEqual([['60001', false]]);
    shift
      .at('7:08')
      .call(K, M, 'Vlak 60001 projede v Kozlově v 7.12.')
      .wait(15)
      .set(K, 'L1', 'kozlov-mlynec/1');
    expect(arriving(shift.found())).toEqual([['60001', true]]);
  });

  it.each([
    ['goes on', local, [1, 1]],
    ['ends here', train(4001, 'Os', ['javorna 7:03 #1', 'kozlov 7:11 #1']), [1, 0]],
    ['carries goods', goods(4001, ['javorna 7:03 #1', 'kozlov 7:13-7:30 #1', 'mlynec 7:40']), [0, 0]],
  ])(
    'of a train that %s, passengers are at the platform on arrival and a minute later',
    (_, entry, counts) => {
      const later = train(4002, 'Os', ['pasecna 8:00 #2', 'orlice 8:08']);
      const shift = confirm(river([K], [entry, later]), K, J, 4001)
        .set(K, '1L', 1)
        .arrival(4001, K);
      expect([0, 61].map((seconds) => knownAt(shift.wait(seconds), K).atPlatform.length)).toEqual(counts);
    },
  );

  it('a train that is leaving from another track is no obstacle to an entry onto wagons (art. 532)', () => {
    const trains = [
      calling(train(4001, 'Os', ['javorna 7:03 #1', 'kozlov 7:11 #1']), K, { occupied: true }),
      train(4003, 'Os', ['kozlov 7:08 #3', 'mlynec 7:16'], { ready: '7:00' }),
    ];
    confirm(river([K], trains, { script: [wagons(K, 1, 'high')] }), K, J, 4001)
      .at('7:05')
      .call(K, M, 'Vlak 4003 odjede z Kozlova v 7.08.')
      .at('7:07')
      .set(K, 'L3', 'kozlov-mlynec/1')
      .set(K, '1L', 1, { onSight: true, confirmed: true })
      .found();
  });
});

describe('the notice of an unscheduled stop (art. 548)', () => {
  const NOTICE = 'Vlak 85001, ve Střížově mimořádně zastavíte.';
  const entryOnly = () => reports(accepted([S], [passing]).boxes(S, 'Vlak 85001 na první kolej.'));
  const enter = (shift) => shift.signal(S, 'L', 'proceed').arrival(85001, S);

  it.each([
    ['names another station', NOTICE.replace('ve Střížově', 'v Rybné'), ['false-statement']],
    ['names a train that does not come here', NOTICE.replace('85001', '85003'), ['false-statement']],
    ['tells him something else', 'Vlak 85001, ve Střížově vjedete mimořádně na obsazenou kolej.', []],
  ])('does not count if it %s', (_, text, rules) => {
    enter(entryOnly().radio(S, text)).found(
      ...[...rules, 'unscheduled-stop-not-told'].map((rule) => `${S} ${rule}`),
    );
  });

  it('does not reach the driver by the telephone of the boxes', () => {
    enter(entryOnly().boxes(S, NOTICE)).found(`${S} wrong-circuit`, `${S} unscheduled-stop-not-told`);
  });

  it('does not reach a train that is still far away', () => {
    const far = goods(85001, ['kozlov 7:03 #3', 'rybna 7:13-7:15 #1', 'strizov pass 7:22 #1', 'trebel 7:29']);
    expect(knownAt(river([S], [far]).radio(S, NOTICE).found(), S).told).toEqual([]);
  });

  it('is not given by telling the driver of another train', () => {
    const other = train(15002, 'Os', ['strizov 7:06 #2', 'trebel 7:13']);
    const shift = reports(accepted([S], [passing, other]).boxes(S, 'Vlak 85001 na první kolej.'));
    shift.radio(S, NOTICE.replace('85001', '15002'));
    expect(knownAt(shift, S).told).toEqual([{ train: '15002', notice: 'unscheduled-stop' }]);
    enter(shift).found(`${S} unscheduled-stop-not-told`);
  });

  it('brings up the diagram of the entry', () => {
    expect(diagrams(entryOnly().radio(S, NOTICE), S, 'entry')).toEqual(['85001 outside.coming']);
  });
});

describe('passengers who cross on the level (art. 514, 519)', () => {
  const local = train(4002, 'Os', ['nivice 7:03 #2', 'mlynec 7:11-7:30 #2', 'kozlov 7:38']);
  const through = goods(60001, ['kozlov 7:03 #1', 'mlynec pass 7:13 #1', 'nivice 7:23']);
  const both = (document?) =>
    confirm(confirm(river([M], [local, through], document), M, N, 4002), M, K, 60001).at('7:08');

  it('a goods train may be let in behind a passenger train that is still arriving', () => {
    both().set(M, '2S', 2).set(M, '1L', 4).found();
  });

  it('with the building on the other side, behind becomes in front', () => {
    const layout = riverWith(({ mlynec }) => (mlynec.levelAccess = 'top'));
    both({ layout }).set(M, '2S', 2).set(M, '1L', 1).found();
    both({ layout }).set(M, '2S', 2).set(M, '1L', 4).found('mlynec passengers-endangered');
  });
});

describe('simultaneous movements (art. 558)', () => {
  const up = goods(60001, ['kozlov 7:03 #3', 'rybna 7:13 #1']);
  const announced = (other) => river([R], [up, other]).hears('hajenka: Vlak 60').call(R, K, 'Rozumí Rybná.');

  it('no train is let in towards the points that another is leaving over', () => {
    announced(goods(60003, ['rybna 7:10 #2', 'strizov 7:17']))
      .at('7:07')
      .call(R, S, 'Přijmete vlak 60003 s odjezdem z Rybné v 7.10? Novák.')
      .at('7:10')
      .set(R, 'L2', 'rybna-strizov')
      .set(R, 'L', 1)
      .found('rybna simultaneous-routes')
      .detailed({ train: '60001', actual: '60003' });
  });

  const forbidden = { layout: riverWith(({ kozlov }) => (kozlov.simultaneousEntries = false)) };
  const leaving = () =>
    confirm(
      river(
        [K],
        [
          goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #1']),
          goods(60002, ['kozlov 7:08 #2', 'javorna 7:18']),
        ],
        forbidden,
      ),
      K,
      J,
      60001,
    )
      .at('7:05')
      .call(K, J, 'Vlak 60002 odjede z Kozlova v 7.08.')
      .at('7:08');

  it('a train may leave at the end where another comes in, in either order', () => {
    leaving().set(K, 'S2', 'javorna-kozlov/2').set(K, '1L', 1).found();
    leaving().set(K, '1L', 1).set(K, 'S2', 'javorna-kozlov/2').found();
  });
});

describe('the tracks that serve a train', () => {
  const serving = (entry, station, line?) => {
    const { layout, timetable } = river([], [entry]).exercise.scenario;
    const { tracks, routes } = layout.stations.get(station);
    const reached = (kind, id) =>
      tracks.filter((track) => routes.some((r) => r.kind === kind && r.track === track && r.line.id === id));
    const service = timetable.services.get(String(entry.number));
    const served = tracks.filter((track) =>
      servesTrain(layout.stations.get(station), service, track, layout.lines.get(line)),
    );
    return { served: served.map(({ track }) => track).sort(), reached, tracks };
  };
  const short = { length: 50 };

  it('at the junction, only those that the branch is joined to', () => {
    const onto = serving(
      goods(60001, ['javorna 7:03', 'kozlov 7:13-7:15', 'rybna 7:25'], short),
      K,
      'javorna-kozlov/1',
    );
    const off = serving(goods(60002, ['rybna 7:03', 'kozlov 7:13'], short), K, 'kozlov-rybna');
    const joined = onto
      .reached('exit', 'kozlov-rybna')
      .map(({ track }) => track)
      .sort();
    expect(joined.length).toBeLessThan(onto.tracks.length);
    expect([onto.served, off.served]).toEqual([joined, joined]);
  });

  it('none in a station where it does not call', () => {
    expect(serving(goods(60001, ['javorna 7:03', 'kozlov 7:13']), M).served).toEqual([]);
  });
});
