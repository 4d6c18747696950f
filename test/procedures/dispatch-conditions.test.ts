import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { block, plain } from './lines.ts';
import { calling, goods, river, riverWith } from './river.ts';
import { diagrams, knownAt } from './seat-looks.ts';

const [J, K, M] = ['javorna', 'kozlov', 'mlynec'];
const [RIGHT, OTHER, ONWARD] = ['javorna-kozlov/1', 'javorna-kozlov/2', 'kozlov-mlynec/1'];
const departing = (shift, post) => knownAt(shift, post).departing.map(({ train }) => train);

describe('an early goods train and the trains with priority (art. 199)', () => {
  const early = (departure) =>
    train(4500, 'Pn', [`dubna ${departure} #1`, 'svetlov 7:40 #1'], { ready: '7:00' });
  const sent = (departure, other, time = '7:02') =>
    plain
      .shift(['dubna'], { trains: [early(departure), other] })
      .call('dubna', 'svetlov', plain.offer.replace('7.03', '7.02'))
      .at(time)
      .route('dubna', 'S1');
  const behind = (category) => train(4502, category, ['dubna 7:04 #2', 'svetlov 7:25 #2']);

  it('is early by a whole minute, and not by less', () => {
    sent('7:03', behind('Os')).found('dubna early-train-delays-another');
    sent('7:03', behind('Os'), '7:02:01').found();
  });
  it('may delay a goods train of its own rank', () => {
    sent('7:30', behind('Pn')).found();
  });
  it('may go ahead of a passenger train that is known to be late', () => {
    const late = train(4507, 'Os', ['svetlov 7:04 #2', 'dubna 7:09 #2'], { ready: '7:06' });
    sent('7:30', late).found();
  });

  const pastBlockPost = (other) =>
    block
      .agree(
        block.shift(['bukovice'], {
          trains: [train(4503, 'Pn', ['bukovice 7:30 #1', 'svetlov 7:40 #1'], { ready: '7:00' }), other],
        }),
      )
      .ring('bukovice', 'kamenec')
      .at('7:03')
      .route('bukovice', 'L1');
  // At 60 km/h it is past Kamenec by 7.08, and not in Světlov before 7.11.
  it('has only to be past the block post before a train follows it', () => {
    pastBlockPost(train(4505, 'Os', ['bukovice 7:09 #2', 'svetlov 7:17 #2'])).found();
  });
  it('has to be in before one comes the other way', () => {
    pastBlockPost(train(4506, 'Os', ['svetlov 7:09 #2', 'bukovice 7:17 #2']))
      .found('bukovice early-train-delays-another')
      .detailed({ actual: '4506' });
  });
});

describe('a train that is let through (art. 198, 204, 508)', () => {
  const through = (more?) => goods(60001, ['javorna 7:03 #1', 'kozlov pass 7:20 #1', 'mlynec 7:30'], more);
  const entering = (trains = [through()], document?) =>
    river([K], trains, document)
      .hears('javorna: Vlak 60')
      .call(K, J, 'Vlak 60001 odjede z Javorné v 7.03. Rozumí Kozlov.')
      .at('7:07')
      .call(K, M, 'Vlak 60001 projede v Kozlově v 7.11.')
      .wait(15);
  const letPass = (shift) => shift.set(K, '1L', 1).set(K, 'L1', ONWARD);

  it('may pass early though it carries staff', () => {
    letPass(entering([through({ carriesStaff: true })]))
      .until({ type: 'train-passed', place: K })
      .found();
  });

  it('is let go when the second of its signals clears, whichever that is', () => {
    const shift = entering().set(K, 'L1', ONWARD);
    expect(departing(shift, K)).toEqual([]);
    expect(departing(shift.set(K, '1L', 1).found(), K)).toEqual(['60001']);
    expect(diagrams(shift, K, 'dispatch')).toEqual(['60001 Mlýnec authorised']);
  });

  it('is not let go by the exit from another track', () => {
    expect(departing(entering().set(K, '1L', 1).set(K, 'L3', ONWARD), K)).toEqual([]);
  });

  it('is let go by its exit when it is already past the entry signal', () => {
    const shift = entering()
      .set(K, '1L', 1)
      .until({ type: 'head-passed-signal', signal: 'kozlov/1L' })
      .wait(5);
    expect(departing(shift.set(K, 'L1', ONWARD), K)).toEqual(['60001']);
  });

  it.each(['1L', 'L1'])('is held again when signal %s is put back', (signal) => {
    expect(departing(letPass(entering()).signal(K, signal, 'stop'), K)).toEqual([]);
  });

  it('is not let go by a word on the radio while its exit is at stop', () => {
    const shift = entering().set(K, '1L', 1).radio(K, 'Vlak 60001 z první koleje do Mlýnce odjezd!');
    expect(departing(shift.found(), K)).toEqual([]);
  });

  it('has its headway judged when it passes, and once', () => {
    const ahead = goods(60003, ['kozlov 7:08 #3', 'mlynec 7:18 #3']);
    const layout = riverWith((parts) => (parts['kozlov-mlynec'].headway = 10));
    const shift = entering([through(), ahead], { layout })
      .call(K, M, 'Vlak 60003 odjede z Kozlova v 7.08.')
      .at('7:08')
      .set(K, 'L3', ONWARD)
      .set(K, '1L', 1);
    shift.until(() => !shift.try(K, { type: 'setRoute', route: shift.way(K, 'L1', ONWARD) }));
    const headways = () => shift.findings.filter((finding) => finding.endsWith('headway-not-kept'));
    expect(headways()).toEqual([]);
    shift.until({ type: 'train-passed', place: K });
    expect(headways()).toEqual(['kozlov headway-not-kept']);
  });
});

describe('the order to leave by radio (art. 500, 506)', () => {
  it('moves no train that has yet to make its stop', () => {
    const shift = river([K], [train(4001, 'Os', ['javorna 7:03 #1', 'kozlov 7:11-7:12 #1', 'mlynec 7:20'])])
      .hears('javorna: Vlak 4001')
      .call(K, J, 'Vlak 4001 odjede z Javorné v 7.03. Rozumí Kozlov.')
      .at('7:06')
      .set(K, '1L', 1)
      .radio(K, 'Vlak 4001 z první koleje do Mlýnce odjezd!')
      .found('kozlov false-statement');
    expect(shift.events('finding')[0].finding.expected).toBeUndefined();
  });

  it('is not given by the telephone of the boxes', () => {
    river(['strizov'], [train(15001, 'Os', ['strizov 7:03 #1', 'trebel 7:09'])])
      .at('7:03')
      .boxes('strizov', 'Vlak 15001 z první koleje do Třeble odjezd!')
      .found('strizov wrong-circuit');
  });
});

describe('a halt beside the other track (art. 353)', () => {
  const [UP, DOWN] = [
    'Vlak 4001 odjede z Javorné v 7.03 po druhé traťové koleji.',
    'Vlak 60002 odjede z Kozlova v 7.03 po první traťové koleji.',
  ];
  const calls = ['javorna 7:03 #2', 'lesik 7:07-7:08', 'kozlov 7:13 #2'];
  const local = calling(train(4001, 'Os', calls), J, { lineTrack: 2 });
  const agree = (shift, from, to, text) =>
    shift.call(from, to, text).call(to, from, `${text} Rozumí ${shift.layout.places.get(to).name}.`);
  const send = (shift) =>
    agree(shift, J, K, UP)
      .do(J, { type: 'consent', line: OTHER, action: 'request' })
      .do(K, { type: 'consent', line: OTHER, action: 'grant' })
      .set(J, 'L2', OTHER)
      .at('7:02:50')
      .ready(J, 4001)
      .at('7:03')
      .dispatch(J, 4001);
  const opposing = () =>
    river([J, K], [local, calling(goods(60002, ['kozlov 7:03 #1', 'javorna 7:13']), K, { lineTrack: 1 })]);

  it('no train that stops there is sent on the wrong side while one is agreed from the other end', () => {
    send(agree(opposing(), K, J, DOWN))
      .found('javorna train-beside-halt')
      .detailed({ actual: '60002' });
  });
  it('one that has only been announced is no obstacle', () => {
    send(opposing().call(K, J, DOWN)).found();
  });
  it("nor is the station's own next train, while it is still there", () => {
    const shift = river([J, K], [local, goods(60001, ['javorna 7:05 #1', 'kozlov 7:20 #4'])]);
    send(agree(shift, J, K, 'Vlak 60001 odjede z Javorné v 7.05.')).found();
  });
  it('nothing is asked of a train that stops there on its right side', () => {
    const trains = [
      train(4001, 'Os', ['javorna 7:05 #3', 'lesik 7:09-7:10', 'kozlov 7:15']),
      calling(goods(60001, ['javorna 7:02 #1', 'kozlov 7:20 #4']), J, { lineTrack: 2 }),
    ];
    const shift = agree(river([J, K], trains), J, K, UP.replace('4001', '60001').replace('7.03', '7.02'))
      .do(J, { type: 'consent', line: OTHER, action: 'request' })
      .do(K, { type: 'consent', line: OTHER, action: 'grant' })
      .at('7:02')
      .set(J, 'L1', OTHER);
    agree(shift, J, K, 'Vlak 4001 odjede z Javorné v 7.05.')
      .at('7:04:40')
      .set(J, 'L3', RIGHT)
      .ready(J, 4001)
      .at('7:05')
      .dispatch(J, 4001)
      .found();
  });
});
