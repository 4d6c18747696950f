import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { goods, river } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';

describe('semi-automatic block (art. 273, 277)', () => {
  const [K, H, R, LINE] = ['kozlov', 'hajenka', 'rybna', 'kozlov-rybna'];
  const trains = [
    goods(60001, ['kozlov 7:03 #3', 'rybna 7:13 #1']),
    goods(60003, ['kozlov 7:40 #5', 'rybna 7:50 #2']),
  ];
  const RELEASE = { type: 'releaseBlock', line: LINE };
  const ANNOUNCEMENT = 'Vlak 60001 odjede z Kozlova v 7.03.';
  /** People hold all three posts, and 60001 is on its way to the keeper. */
  const sent = () =>
    river([K, H, R], trains)
      .call(K, R, ANNOUNCEMENT)
      .call(H, K, `${ANNOUNCEMENT} Rozumí Hájenka.`)
      .call(R, K, 'Rozumí Rybná.')
      .at('7:03')
      .set(K, 'L3', LINE);
  const letThrough = () => sent().approach(60001, H).signal(H, 'Lo', 'proceed');
  const released = () => letThrough().tail(60001, H).signal(H, 'Lo', 'stop').do(H, RELEASE).set(R, 'L', 1);

  const FOLLOWING = 'Vlak 60003 odjede z Kozlova v 7.04.';
  const twoOpen = () => river([K, H, R], trains).call(K, R, ANNOUNCEMENT).wait(5).call(K, R, FOLLOWING);
  keeps('read-back-wrong', 'of two open announcements, the earlier is repeated first', () =>
    twoOpen().call(H, K, `${ANNOUNCEMENT} Rozumí Hájenka.`).call(H, K, `${FOLLOWING} Rozumí Hájenka.`),
  );
  keeps('confirmation-out-of-turn', 'the earlier is confirmed while the later has yet to be repeated', () =>
    twoOpen().call(H, K, `${ANNOUNCEMENT} Rozumí Hájenka.`).call(R, K, 'Rozumí Rybná.'),
  );

  keeps('clearance-late', 'the keeper and the dispatcher each release their section', () =>
    released().tail(60001, R).do(R, RELEASE).wait(600),
  );
  breaks('clearance-late', 'the dispatcher forgets the instrument', () =>
    released().tail(60001, R).wait(180).found('rybna clearance-late'),
  );
  breaks('procedure-not-in-force', 'he telephones the clearance instead', () =>
    released().tail(60001, R).say(R, H, 'Vlak 60001 v Rybné. Novák.').found('rybna procedure-not-in-force'),
  );
  it('locks the instrument until the train has come and the signal is at stop', () => {
    const shift = letThrough();
    expect(shift.try(H, RELEASE)).toMatchObject({ code: 'train-has-not-passed' });
    expect(shift.tail(60001, H).try(H, RELEASE)).toMatchObject({ code: 'signal-not-at-stop' });
    expect(shift.try(K, { type: 'setRoute', route: shift.way(K, 'L5', LINE) })).toMatchObject({
      code: 'block-section-taken',
    });
    shift.found();
  });
  breaks('clearance-before-train-left', 'the keeper releases with the train still passing', () =>
    letThrough()
      .until({ type: 'head-passed-signal', place: H })
      .signal(H, 'Lo', 'stop')
      .do(H, RELEASE)
      .found('hajenka clearance-before-train-left'),
  );
  breaks('clearance-before-train-left', 'so does the dispatcher', () =>
    released()
      .until({ type: 'head-passed-signal', place: R })
      .wait(1)
      .do(R, RELEASE)
      .found('rybna clearance-before-train-left'),
  );

  const overdue = () => sent().at('7:13');
  keeps('overdue-clearance-not-queried', 'three rings, answered by five and "Trať obsazena"', () =>
    overdue().ring(K, H, 'three').ring(H, K, 'five').say(H, K, 'Trať obsazena. Beneš.').wait(400),
  );
  breaks('overdue-clearance-not-queried', 'the three rings go to the wrong neighbour', () =>
    released()
      .at('7:16')
      .ring(H, K, 'three')
      .wait(400)
      .found('rybna clearance-late', 'hajenka overdue-clearance-not-queried'),
  );
  breaks('overdue-clearance-not-queried', 'nobody rings', () =>
    overdue().wait(400).found('kozlov overdue-clearance-not-queried'),
  );
  keeps('query-not-answered', 'the words may come before the five rings', () =>
    overdue().ring(K, H, 'three').say(H, K, 'Trať obsazena. Beneš.').ring(H, K, 'five').wait(400),
  );
  breaks('query-not-answered', 'the words without the five rings', () =>
    overdue()
      .ring(K, H, 'three')
      .say(H, K, 'Trať obsazena. Beneš.')
      .wait(180)
      .found('hajenka query-not-answered'),
  );
  breaks('query-not-answered', 'the keeper ignores the three rings', () =>
    overdue().ring(K, H, 'three').wait(180).found('hajenka query-not-answered'),
  );
});

describe('a one-way double line worked by telephone (art. 237)', () => {
  const [O, P, LINE] = ['orlice', 'pasecna', 'orlice-pasecna/1'];
  const trains = [
    goods(60001, ['orlice 7:03 #1', 'pasecna 7:10 #1']),
    goods(60003, ['orlice 7:07 #3', 'pasecna 7:20 #3']),
    goods(60002, ['pasecna 7:03 #2', 'orlice 7:10 #2']),
  ];
  const sendOff = (shift, number, signal, time) =>
    shift
      .call(O, P, `Vlak ${number} odjede z Orlic v ${time}.`)
      .hears(`pasecna: Vlak 60`)
      .at(time.replace('.', ':'))
      .set(O, signal, LINE);
  const sent = () => sendOff(river([O], trains.slice(0, 2)), 60001, 'L1', '7.03');
  keeps('train-sent-before-clearance', 'no offer, but a clearance behind each train', () =>
    sendOff(
      sent().hears('pasecna: Vlak 60 001 v Pasečné.').call(O, P, 'Vlak 60001 v Pasečné. Rozuměl Novák.'),
      60003,
      'L3',
      '7.11',
    ).leaveToBots(),
  );
  keeps('train-sent-before-clearance', 'a train the other way is no obstacle', () =>
    sendOff(
      river([O], [trains[0], trains[2]])
        .hears('pasecna: Vlak 60 002')
        .call(O, P, 'Vlak 60002 odjede z Pasečné v 7.03. Rozumí Orlice.'),
      60001,
      'L1',
      '7.03',
    ).leaveToBots(),
  );
  breaks('train-sent-before-clearance', 'the second train follows without it', () =>
    sent()
      .at('7:05')
      .call(O, P, 'Vlak 60003 odjede z Orlic v 7.07.')
      .at('7:07')
      .set(O, 'L3', LINE)
      .found('orlice train-sent-before-clearance'),
  );
  breaks('procedure-not-in-force', 'an offer', () =>
    river([O], trains)
      .call(O, P, 'Přijmete vlak 60001 s odjezdem z Orlic v 7.03? Novák.')
      .found('orlice procedure-not-in-force'),
  );
});

describe('one dispatcher for two stations (art. 236)', () => {
  const [T, U, LINE] = ['trebel', 'ulehle', 'trebel-ulehle'];
  const out = goods(60001, ['trebel 7:03 #1', 'ulehle 7:10 #1']);
  const back = train(15002, 'Os', ['ulehle 7:12 #2', 'trebel 7:18 #2'], { ready: '7:00' });
  const following = goods(60003, ['trebel 7:06 #3', 'ulehle 7:20 #2']);
  const sent = (other) => river([T], [out, other]).at('7:03').set(T, 'L1', LINE).set(U, 'L', 1, {}, T);
  keeps(
    'section-not-checked-free',
    'one train is in before the other leaves, with no talk and one book',
    () => {
      const shift = sent(back).tail(60001, U).set(U, 'S2', LINE, {}, T).set(T, 'S', 2).arrival(15002, T);
      expect(shift.talk).toEqual([]);
      expect(shift.book(U)).toEqual([]);
      return shift;
    },
  );
  keeps('section-not-checked-free', 'the first permission was taken back', () =>
    river([T], [out, back])
      .set(U, 'S2', LINE, {}, T)
      .do(T, { type: 'cancelRoute', signal: 'ulehle/S2' })
      .at('7:03')
      .set(T, 'L1', LINE),
  );
  breaks('section-not-checked-free', 'a following train', () =>
    sent(following)
      .at('7:06')
      .set(T, 'L3', LINE)
      .wait(30)
      .found('trebel section-not-checked-free')
      .detailed({ actual: '60001' }),
  );
  breaks('section-not-checked-free', 'the far station has its exit cleared already', () =>
    river([T], [out, back])
      .set(U, 'S2', LINE, {}, T)
      .at('7:03')
      .set(T, 'L1', LINE)
      .found('trebel section-not-checked-free'),
  );
  it('has nobody at the far station to give the paddle', () => {
    expect(sent(back).try(T, { type: 'dispatch', train: '15002' })).toMatchObject({ code: 'nobody-there' });
  });
});
