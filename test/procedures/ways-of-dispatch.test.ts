import { describe, expect } from 'vitest';
import { train } from '../support/trains.ts';
import { calling, goods, river } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';

const [J, K, M, N] = ['javorna', 'kozlov', 'mlynec', 'nivice'];
const ORDER = 'Vlak 4001 z první koleje do Kozlova odjezd!';
const announced = () =>
  river([J], [train(4001, 'Os', ['javorna 7:03 #1', 'kozlov 7:11 #1'])]).call(
    J,
    K,
    'Vlak 4001 odjede z Javorné v 7.03.',
  );
const due = () => announced().set(J, 'L1', 'javorna-kozlov/1').at('7:03');
const inWords = (given) => (shift, text) =>
  shift.do(J, { type: 'dispatch', train: '4001', order: { given, text } });
const WORDED = {
  'in person': inWords('in-person'),
  'in writing': inWords('in-writing'),
  'by radio': (shift, text) => shift.radio(J, text),
};

function leaves(shift, expected, place = J) {
  expect(shift.wait(30).hasLeft(4001, place)).toBe(expected);
  return shift;
}

describe('the call to readiness (art. 498)', () => {
  keeps('dispatch-before-crew-consent', 'call, consent, paddle', () =>
    leaves(due().ready(J, 4001).dispatch(J, 4001), true),
  );
  keeps('dispatch-before-crew-consent', 'by radio the crew sees to it itself (art. 506)', () =>
    leaves(due().radio(J, ORDER), true),
  );
  breaks('dispatch-before-crew-consent', 'no call', () =>
    due().dispatch(J, 4001).found('javorna dispatch-before-crew-consent'),
  );
  breaks('dispatch-before-crew-consent', 'the crew has yet to answer', () =>
    due()
      .do(J, { type: 'callToReadiness', train: '4001' })
      .wait(5)
      .dispatch(J, 4001)
      .found('javorna dispatch-before-crew-consent'),
  );
  breaks('dispatch-before-crew-consent', 'an order in person needs it too', () =>
    WORDED['in person'](due(), ORDER).found('javorna dispatch-before-crew-consent'),
  );
});

describe.each(Object.entries(WORDED))('an order to leave %s (art. 497, 500, 506, 507)', (how, give) => {
  const ready = () => due().ready(J, 4001);
  keeps('dispatch-before-route', `${how}, it starts the train`, () => leaves(give(ready(), ORDER), true));
  breaks('dispatch-before-route', `${how}, against the signal`, () =>
    leaves(give(announced().at('7:03').ready(J, 4001), ORDER), false).found('javorna dispatch-before-route'),
  );
  for (const [right, wrong] of [
    ['4001', '4003'],
    ['první', 'druhé'],
    ['Kozlova', 'Mlýnce'],
  ]) {
    breaks('false-statement', `${how}, with "${wrong}" the train stays`, () =>
      leaves(give(ready(), ORDER.replace(right, wrong)), false).found('javorna false-statement'),
    );
  }
  breaks('wording', `${how}, cut short, the train stays`, () =>
    leaves(give(ready(), 'Vlak 4001 odjezd!'), false).found('javorna wording'),
  );
});

describe('dispatch by signal (art. 502, 505)', () => {
  keeps('dispatch-before-route', 'the signal alone leaves a passenger train standing', () =>
    leaves(due(), false),
  );
  keeps('dispatch-before-route', 'a radio order said twice', () =>
    leaves(due().radio(J, ORDER).wait(5).radio(J, ORDER), true),
  );
  keeps('early-passenger-train', 'at a marked station the driver keeps the time himself', () => {
    const shift = river([N], [train(4001, 'Os', ['nivice 7:03 #2', 'mlynec 7:11 #2'])])
      .call(N, M, 'Vlak 4001 odjede z Nivic v 7.03.')
      .hears('mlynec: Vlak 4001')
      .set(N, 'S2', 'mlynec-nivice/2')
      .at('7:02:29');
    return leaves(leaves(shift, false, N), true, N);
  });
});

describe('a stop left out (art. 545, 547)', () => {
  const text = 'Vlak 60001 odjede z Javorné v 7.03.';
  const entering = (stop) =>
    river(
      [K],
      [calling(goods(60001, ['javorna 7:03 #1', 'kozlov 7:12-7:14 #1', 'mlynec 7:24']), K, { stop })],
    )
      .hears('javorna: Vlak 60')
      .call(K, J, `${text} Rozumí Kozlov.`)
      .at('7:08')
      .set(K, '1L', 1);
  const letPass = (stop) =>
    entering(stop)
      .call(K, M, 'Vlak 60001 projede v Kozlově v 7.12.')
      .hears('mlynec: Vlak 60')
      .set(K, 'L1', 'kozlov-mlynec/1');
  keeps('stop-not-kept', 'a stop for traffic reasons, with the leave to pass by radio', () =>
    letPass('traffic')
      .radio(K, 'Vlak 60001 z první koleje do Mlýnce odjezd.')
      .hears('driver-60001: Vlak 60 001 z první')
      .until({ type: 'train-passed', place: K }),
  );
  keeps('stop-not-kept', 'a stop for a duty, with the exit cleared once it stands', () =>
    entering('duty')
      .arrival(60001, K)
      .call(K, M, 'Vlak 60001 odjede z Kozlova v 7.15.')
      .at('7:15')
      .set(K, 'L1', 'kozlov-mlynec/1')
      .leaveToBots(),
  );
  breaks('stop-not-kept', 'the exit is cleared ahead of it', () =>
    letPass('duty').until({ type: 'train-passed', place: K }).found('kozlov stop-not-kept'),
  );
});
