import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { engine, equippedLinden, onLine, picture, radio } from './linden.ts';
import { breaks, keeps } from './rule-tests.ts';

const leader = (id = 'running-round', changes = {}) => lesson(id, { post: 'lipova-leader', ...changes });
const atTisova = (post, id = 'shunting-between-trains', changes = {}) => lesson(id, { post, ...changes });
const shunt = (direction, more = {}) => ({ type: 'shunt', direction, ...more });
const setRoute = (route) => ({ type: 'setRoute', route: `lipova/${route}` });

describe('the three steps', () => {
  keeps('crew-not-briefed', 'the leader briefs them first', () => leader().through('brief-crew'));
  breaks('crew-not-briefed', 'he never does', () => leader().without('brief-crew', 3));

  keeps('shunting-without-permission', 'he asks, and keeps to the tracks named', () =>
    leader().through('ask-to-shunt'),
  );
  breaks('shunting-without-permission', 'he moves before he has asked', () =>
    leader()
      .upTo('ask-to-shunt')
      .act(shunt(1, { metres: 20 })),
  );
  breaks('shunting-without-permission', 'he goes on after the shunting has been stopped', () =>
    atTisova('tisova-leader')
      .upTo('report-shunting-stopped')
      .step()
      .act(shunt(1, { metres: 5 })),
  );

  keeps('consent-before-permission', 'the signal follows the permission', () =>
    lesson('pick-up-freight').through('permit-shunting'),
  );
  breaks('consent-before-permission', 'the signal is cleared in its place', () =>
    lesson('pick-up-freight').upTo('permit-shunting').act(setRoute('S3>shunt-L-Se1')),
  );
  breaks('consent-before-permission', 'the route leads to a track that was not permitted', () => {
    const desk = lesson('pick-up-freight')
      .upTo('set-shunting-route')
      .step()
      .wait(5)
      .upTo('set-shunting-route');
    return desk.act(setRoute('Se1>shunt-S1-L1'));
  });

  keeps('shunting-without-consent', 'he waits for the switchman', () =>
    atTisova('tisova-leader').through('instruct-driver'),
  );
  breaks('shunting-without-consent', 'he takes the permission for a consent', () =>
    atTisova('tisova-leader').upTo('ask-for-route').act(shunt(1)),
  );

  it('a driver who is sent towards a signal at stop draws up to it, and nobody is at fault', () => {
    const desk = leader().upTo('ask-for-route').act(shunt(1)).wait(90);
    expect([desk.findings, picture(desk)]).toEqual([[], ['2: 742 101', '2: B2 B1']]);
  });

  it('a wording that is nearly the consent of art. 665 does not count', () => {
    const desk = atTisova('tisova-2').upTo('consent-to-move').misspeak('dovolen', 'povolen').wait(30);
    expect([desk.findings, desk.seen({ change: 'started' })]).toEqual([['tisova-2 wording'], []]);
  });

  it('a dispatcher cannot consent over a switchman’s points (art. 661)', () => {
    const desk = atTisova('tisova').upTo('permit-shunting').step();
    expect(radio(desk, 'Posunový díl ze třetí koleje směrem k Zátiší posun dovolen.').findings).toEqual([
      'tisova wrong-speaker',
    ]);
  });

  it('a signal that will not clear is passed on words that name it (art. 678)', () => {
    const script = [{ type: 'signal-dark', signal: 'lipova/S3', at: '8:00', repair: 25 }];
    const desk = lesson('pick-up-freight', { script }).upTo('consent-to-move');
    expect(desk.due[0].command.text).toContain(
      'ze třetí koleje od návěstidla S3 směrem k Habrovu posun dovolen',
    );
    expect(desk.through('consent-to-move').findings).toEqual([]);
  });

  keeps('consent-before-route-set', 'the switchman throws his points first', () =>
    atTisova('tisova-2').through('consent-to-move'),
  );
  breaks('consent-before-route-set', 'he speaks first', () =>
    radio(
      atTisova('tisova-2').upTo('throw-for-shunting-normal'),
      'Posunový díl ze záhlaví na třetí kolej posun dovolen.',
    ),
  );

  keeps('shunting-route-taken-away', 'a route is cancelled before a cut that stands at its signal', () => {
    const desk = lesson('pick-up-freight').upTo('set-shunting-route').step();
    return desk.act({ type: 'cancelRoute', signal: 'lipova/S3' }).through('set-shunting-route');
  });
  breaks('shunting-route-taken-away', 'it is cancelled before a cut that is moving', () =>
    lesson('pick-up-freight')
      .upTo('set-shunting-route')
      .step()
      .until({ change: 'started' })
      .act({ type: 'cancelRoute', signal: 'lipova/S3' }),
  );
  breaks('shunting-route-taken-away', 'points are thrown under a spoken consent', () =>
    atTisova('tisova-2')
      .upTo('consent-to-move')
      .step()
      .act({ type: 'throwPoints', points: 'tisova/points-5', position: 'normal' }),
  );

  keeps('shunting-after-time', 'he rests when his time is up, and asks again', () => {
    const desk = leader()
      .upTo('ask-for-route')
      .wait(28 * 60);
    return desk.through('report-shunting-stopped');
  });
  breaks('shunting-after-time', 'he sets out half an hour later', () =>
    leader()
      .upTo('instruct-driver')
      .wait(32 * 60)
      .act(shunt(1)),
  );
});

describe('before a train', () => {
  const stopping = (post = 'tisova') => atTisova(post).upTo('order-shunting-stop');

  keeps('route-before-shunting-stopped', 'the route is ordered after the report', () =>
    stopping().through('order-entry-route'),
  );
  breaks('route-before-shunting-stopped', 'it is ordered straight after the order to stop', () =>
    stopping().step().act({ type: 'say', circuit: 'tisova/boxes', text: 'Vlak 14604 na první kolej.' }),
  );

  it('a switchman who is given the route too soon stops the shunting himself, and lets it out of the way (art. 721)', () => {
    const desk = stopping().act({ type: 'say', circuit: 'tisova/boxes', text: 'Vlak 14604 na první kolej.' });
    desk.work(() => desk.exercise.phase !== 'running', ['order-shunting-stop']);
    expect([desk.findings, desk.view('tisova').endReason]).toEqual([
      ['tisova route-before-shunting-stopped'],
      'all-trains-through',
    ]);
    expect(desk.talk).toContain('tisova-2: Zastavte rušící posun a uvolněte první kolej. Vrbová.');
  });

  it('needs no report while the cut stands behind a signal at stop (art. 722)', () => {
    const desk = lesson('pick-up-freight')
      .upTo('set-shunting-route')
      .act({ type: 'setRoute', route: 'lipova/L>1' });
    expect(desk.findings).toEqual([]);
  });

  it('a new permission follows the train (art. 711)', () => {
    const { talk } = stopping().through('order-entry-route');
    const order = [
      'Dávám svolení',
      'Zastavte rušící posun',
      'Rušící posun zastaven',
      'Dávám svolení',
      'Posun ukončen',
    ];
    expect(talk.flatMap((line) => order.find((words) => line.includes(words)) ?? [])).toEqual(order);
  });

  keeps('shunting-reported-stopped-early', 'the leader reports from a track', () =>
    atTisova('tisova-leader').through('report-shunting-stopped'),
  );
  breaks('shunting-reported-stopped-early', 'he reports on the move', () =>
    radio(atTisova('tisova-leader').upTo('instruct-driver').step(), 'Rušící posun zastaven.'),
  );

  const layout = { ...documentOf('layouts/linden-branch'), localRules: { shuntingEndsBefore: 6 } };
  function careless() {
    const desk = atTisova('tisova', undefined, { layout });
    desk.work(() => desk.talk.some((line) => line.includes('Žádám o svolení')));
    return radio(desk, 'Svoluji k posunu na třetí koleji do 10.59. Obsazena smí zůstat třetí kolej.');
  }
  keeps('shunting-against-expected-train', 'it is stopped in time', () =>
    careless().through('order-shunting-stop'),
  );
  breaks('shunting-against-expected-train', 'it goes on towards the train', () =>
    careless().without('order-shunting-stop', 9),
  );

  keeps('consent-against-train-route', 'the switchman waits for the train', () =>
    atTisova('tisova-2').through('report-route'),
  );
  breaks('consent-against-train-route', 'he lets the cut out into its route', () => {
    const desk = atTisova('tisova-2').upTo('consent-to-move').upTo('report-route').step();
    const [track] = picture(desk).find((line) => line.includes('742 103'));
    return radio(desk, `Posunový díl z ${track}. koleje směrem k Zátiší posun dovolen.`);
  });
});

describe('leaving vehicles', () => {
  keeps('vehicles-not-secured', 'brakes and skids go on before the uncoupling', () =>
    atTisova('tisova-leader').through('chock-vehicle'),
  );
  breaks('vehicles-not-secured', 'the engine draws away from coaches that nothing holds', () =>
    leader()
      .upTo('brake-vehicle')
      .act({ type: 'uncouple', car: 'B1' })
      .act(shunt(1, { metres: 10 })),
  );
  breaks('vehicles-not-secured', 'on the gradient they are uncoupled with brakes but no skids', () => {
    const desk = atTisova('tisova-leader');
    desk.work(
      () => desk.due[0]?.code === 'chock-vehicle' && picture(desk).some((line) => /^5: .*742/.test(line)),
    );
    const [{ cars }] = desk
      .view(desk.post)
      .yard.cuts.filter((cut) => cut.cars.some(({ kind }) => kind === 'engine'));
    return desk.act({ type: 'uncouple', car: cars.find(({ handBrake }) => handBrake).id });
  });

  keeps('shunting-task-not-done', 'the train is made up', () => leader().through('report-shunting-finished'));
  breaks('shunting-task-not-done', 'the engine is at the wrong end', () =>
    radio(leader().upTo('brake-vehicle'), 'Posun ukončen.'),
  );
  breaks('shunting-task-not-done', 'a hand brake is still on', () =>
    radio(leader().upTo('release-vehicle'), 'Posun ukončen.'),
  );

  keeps('vehicles-left-foul', 'all stand on tracks', () =>
    leader('pick-up-freight').through('report-shunting-finished'),
  );
  breaks('vehicles-left-foul', 'the engine is in the throat', () =>
    radio(leader().upTo('instruct-driver').step().upTo('ask-for-route'), 'Posun ukončen.'),
  );

  const setOver = (said) =>
    atTisova('tisova-leader', 'past-the-limit')
      .upTo('ask-to-shunt')
      .misspeak(/Obsazena.*/, said);
  keeps('track-left-occupied', 'he has asked to leave it so', () =>
    setOver('Obsazena zůstane 3. kolej.').through('report-shunting-finished'),
  );
  breaks('track-left-occupied', 'he has not', () => setOver('').upTo('report-shunting-finished').step());

  it('the task puts each wagon where it was ordered, and the train leaves with the rest', () => {
    const desk = leader('pick-up-freight').upTo('report-shunting-finished');
    const [train, siding] = picture(desk).map((line) => line.split(/:? /).sort().join(' '));
    expect([train, siding]).toEqual(['102 3 742 Es7 Za3 Za4', '5 Ga1 Ga2']);
    expect(picture(desk.through('report-shunting-finished'))).toHaveLength(1);
  });
});

describe('a crossing', () => {
  keeps('shunting-over-open-crossing', 'is closed for each move', () => leader().through('close-crossing'));
  breaks('shunting-over-open-crossing', 'is left open', () => leader().upTo('close-crossing').act(shunt(1)));
  keeps('crossing-kept-closed', 'is opened in between', () => leader().through('open-crossing'));
  breaks('crossing-kept-closed', 'stays closed', () =>
    leader()
      .upTo('open-crossing')
      .wait(11 * 60),
  );
});

describe('past the limit', () => {
  const dispatcher = (changes = {}) => atTisova('tisova', 'past-the-limit', changes);
  const permit = (desk) => radio(desk, 'Svoluji k posunu za označník směrem k Zátiší.');

  keeps('past-limit-without-permission', 'the leader asks', () =>
    atTisova('tisova-leader', 'past-the-limit').through('ask-past-limit'),
  );
  breaks('past-limit-without-permission', 'he does not', () =>
    atTisova('tisova-leader', 'past-the-limit')
      .upTo('ask-past-limit')
      .act(shunt(1, { pastLimit: true })),
  );

  it('a driver who has not been told stops at the limit, short of clearing the points', () => {
    const desk = atTisova('tisova-leader', 'past-the-limit')
      .upTo('instruct-driver-past-limit')
      .act(shunt(1))
      .wait(180);
    const [{ cars }] = desk.view(desk.post).yard.cuts;
    expect([cars.at(-1).at.to[0], cars[0].at.from[0] < 360]).toEqual([507, true]);
  });

  keeps('past-limit-line-not-secured', 'the neighbour is told first', () =>
    dispatcher().through('announce-past-limit'),
  );
  breaks('past-limit-line-not-secured', 'he is not', () => permit(dispatcher().upTo('announce-past-limit')));

  it('with block equipment, holding the consent takes the place of telling him (art. 750 b)', () => {
    const desk = dispatcher({ layout: equippedLinden() }).through('permit-past-limit');
    expect([desk.findings, desk.talk.filter((line) => line.includes('Oznamuji'))]).toEqual([[], []]);
  });

  const offered = (desk) => desk.until(() => desk.talk.some((line) => line.includes('Přijmete vlak 14 606')));
  const accept = (desk) => {
    const offer = desk.talk.findLast((line) => line.includes('Přijmete vlak 14 606'));
    return onLine(desk, 'tisova-zatisi', `Ano, přijímám ${offer.match(/vlak.*(?=\?)/)[0]}. Novák.`);
  };
  keeps('past-limit-against-train', 'no train is accepted', () => dispatcher().through('permit-past-limit'));
  breaks('past-limit-against-train', 'one is', () =>
    permit(accept(offered(dispatcher().upTo('announce-past-limit')))),
  );

  keeps('train-towards-shunting', 'a train waits until it has ended', () =>
    dispatcher()
      .upTo('permit-past-limit')
      .wait(15 * 60)
      .through('accept'),
  );
  breaks('train-towards-shunting', 'a train is accepted meanwhile', () =>
    accept(permit(offered(dispatcher().upTo('announce-past-limit')))),
  );
  breaks('train-towards-shunting', 'the consent is given away meanwhile', () =>
    dispatcher({ layout: equippedLinden() })
      .upTo('permit-past-limit')
      .step()
      .act({ type: 'consent', line: 'tisova-zatisi', action: 'grant' }),
  );

  keeps('past-limit-end-misreported', 'the neighbour hears of the end', () =>
    dispatcher().through('announce-limit-clear'),
  );
  breaks('past-limit-end-misreported', 'he does not', () => dispatcher().without('announce-limit-clear', 4));
  breaks('past-limit-end-misreported', 'he hears of it too soon', () =>
    onLine(dispatcher().upTo('permit-past-limit').step(), 'tisova-zatisi', 'Posun za označník ukončen.'),
  );
});

describe('past the fouling point', () => {
  keeps('past-fouling-without-route', 'the signal follows the shunting route', () =>
    lesson('engine-and-rake').through('signal-past-fouling'),
  );
  breaks('past-fouling-without-route', 'it comes first', () =>
    lesson('engine-and-rake')
      .upTo('set-route-past-fouling')
      .act({ type: 'signalPastFouling', train: '74610' }),
  );

  it('the train does not stop, unless the leader gives no instruction (art. 742)', () => {
    const changes = (desk) => desk.seen({ type: 'vehicles' }).map(({ change }) => change);
    expect(changes(leader('engine-and-rake').through('wave-train-on'))).toContain('past-fouling');
    const unwaved = leader('engine-and-rake').without('wave-train-on', 3).through('report-shunting-finished');
    expect([changes(unwaved).includes('past-fouling'), unwaved.findings]).toEqual([false, []]);
  });
});

describe('without a crew', () => {
  const briefing = () => lesson('engine-and-rake').upTo('brief-driver');
  keeps('driver-not-briefed', 'the dispatcher briefs the driver, who repeats it', () =>
    briefing().through('brief-driver'),
  );
  breaks('driver-not-briefed', 'he only clears the signal', () => briefing().act(setRoute('S2>shunt-L-Se1')));
  breaks('driver-not-briefed', 'he says nothing of the wagons', () =>
    briefing().misspeak(', najedete na vozidla a svěsíte'),
  );

  it('an unbriefed driver does not move on a clear signal (art. 763)', () => {
    const desk = briefing();
    const moves = desk.seen({ change: 'started' }).length;
    expect(desk.act(setRoute('S2>shunt-L-Se1')).wait(120).seen({ change: 'started' })).toHaveLength(moves);
  });
});

describe('trains', () => {
  const unit = (number, calls, vehicles) => train(number, 'Os', calls, { length: 60, vehicles });
  const worked = (changes) =>
    lesson('running-round', { start: '7:00', end: '10:00', post: 'lipova-leader', ...changes }).through(
      'report-shunting-finished',
    );
  const lengths = (desk) =>
    desk.seen({ type: 'train-placed', place: 'lipova' }).map(({ train, track }) => `${train} on ${track}`);

  it('split', () => {
    const desk = worked({
      trains: [
        unit(1, ['habrov 7:02 #1', 'lipova 7:08-7:25 #1', 'tisova 7:32'], [engine('A'), engine('B')]),
        unit(2, ['lipova 7:27 #2', 'habrov 7:33']),
      ],
      shunting: [
        {
          station: 'lipova',
          after: [1],
          engine: 'B',
          leave: { 2: ['B'] },
          forms: [{ train: 1, engine: 'A' }, 2],
        },
      ],
    });
    expect([lengths(desk), desk.findings]).toEqual([['1 on 1', '2 on 2'], []]);
  });

  it('join, and go on under a new number', () => {
    const desk = worked({
      trains: [
        unit(1, ['habrov 7:02 #1', 'lipova 7:08 #1'], [engine('A'), 'a']),
        unit(2, ['tisova 7:02 #1', 'lipova 7:09 #2'], [engine('B')]),
        unit(3, ['lipova 7:25 #1', 'habrov 7:31']),
      ],
      shunting: [{ station: 'lipova', after: [1, 2], engine: 'B', leave: { 1: ['B'] }, forms: [3] }],
    });
    expect([lengths(desk), desk.findings, picture(desk)]).toEqual([['3 on 1'], [], []]);
  });
});
