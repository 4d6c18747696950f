import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { lesson } from './lesson.ts';
import { river } from './river.ts';
import { diagrams, knownAt, noticeOn } from './seat-looks.ts';
import { give, restriction, sendOff, slow } from './svetlov-orders.ts';

const CROSSING = ['crossing', { km: '2,650', from: 'bukovice', to: 'amalin' }];
const BARRIERS = { type: 'barriers-failed', post: 'crossing-12', at: '7:00' };
const stateOf = (shift, id) => shift.events('order').findLast(({ order }) => order.id === id).order.state;
const cancelling = (number) => ['cancellation', { form: 'V', number, station: 'svetlov' }];

/** Novák at Světlov has 4502 for Amalín standing on track 1, and 4505 for Dubná on track 2. */
const atSvetlov = (script = [], bukovice = '7:13-7:15', more = {}) =>
  new Desk({
    people: { svetlov: 'Novák' },
    trains: [
      train(4502, 'Os', ['svetlov 7:05 #1', `bukovice ${bukovice} #1`, 'amalin 7:20 #1']),
      train(4505, 'Os', ['svetlov 7:06 #2', 'dubna 7:12 #1']),
    ],
    script,
    ...more,
  }).at('7:02');

describe('what the writer answers for (art. 605, 611-613)', () => {
  const AHEAD = [restriction('bukovice-svetlov', 6, 7)];

  it('a wrong value is shown beside the right one', () => {
    give(atSvetlov(AHEAD), 'V', slow('7', '6', '50'))
      .found('svetlov order-wrong-values')
      .detailed({
        train: '4502',
        expected: 'V km 7,000 - 6,000 pomalá jízda, nepřekročte rychlost 30 km/h.',
        actual: 'V km 7 - 6 pomalá jízda, nepřekročte rychlost 50 km/h.',
      });
  });

  it('a clause may be for the second of two restrictions, which order V can tell early', () => {
    const shift = atSvetlov([...AHEAD, restriction('amalin-bukovice', 2, 3)]);
    give(shift, 'V', slow('7', '6'), slow('3', '2')).found();
  });

  it('a restriction that the train has left behind does not make a clause wrong', () => {
    const dark = { type: 'signal-dark', signal: 'bukovice/L1', at: '18:55' };
    const script = [dark, { ...restriction('amalin-bukovice', 2, 3), at: '18:55' }];
    const shift = lesson('dark-signals', { script, start: '18:55' }).upTo('write-order');
    expect(noticeOn(shift, 'bukovice', 'amalin-bukovice').restrictions).toHaveLength(1);
    shift.order('bukovice', 'V', 4541, [slow('6', '7')]).found();
  });

  it('an order for the wrong line has to name the next station', () => {
    lesson('wrong-line')
      .upTo('write-order')
      .order('mlynec', 'Z', 4032, [['wrong-line', { to: 'javorna' }]])
      .found('mlynec order-wrong-values')
      .detailed({ expected: expect.stringMatching(/^Do Kozlova jedete po nesprávné koleji/) });
  });

  it('a train at the entry signal may be told of its exit signal too', () => {
    const clauses = [
      ['entry-permitted', { station: 'bukovice' }],
      ['exit-permitted', { signal: 'L1' }],
    ];
    lesson('dark-signals').upTo('dictate-order').order('bukovice', 'Pv', 4541, clauses).found();
  });

  it('a crossing that has not failed is not told early, even at the last stop', () => {
    give(atSvetlov([], 'pass 7:14'), 'Op', CROSSING)
      .found('svetlov order-wrong-station')
      .detailed({ train: '4502', actual: expect.stringMatching(/^K přejezdu v km 2,650/) });
  });

  it('a stop at a halt on the way does not count as a later stop', () => {
    const trains = [
      train(4502, 'Os', ['svetlov 7:05 #1', 'olsinka 7:10-7:11', 'bukovice pass 7:14 #1', 'amalin 7:20 #1']),
    ];
    give(atSvetlov([BARRIERS], undefined, { trains }), 'Op', CROSSING).found();
  });

  it('a stop at the last station does, whatever the train passes before it', () => {
    const trains = [
      train(4502, 'Os', ['dubna 7:05 #1', 'svetlov pass 7:10 #1', 'bukovice 7:18-7:19 #1', 'amalin 7:25 #1']),
    ];
    atSvetlov([BARRIERS], undefined, { people: { dubna: 'Novák' }, trains })
      .order('dubna', 'Op', 4502, [CROSSING])
      .found('dubna order-wrong-station');
  });

  it('the exit signal may be named in small letters', () => {
    lesson('dark-signals')
      .upTo('write-order')
      .order('bukovice', 'V', 4541, [['exit-permitted', { signal: 'l1' }]])
      .found();
  });

  it('form V PMD is not for a train', () => {
    give(atSvetlov(), 'V PMD', slow('7', '6'))
      .found('svetlov order-wrong-form')
      .detailed({ actual: 'V PMD' });
  });

  it('form Z is not for other orders alone (art. 612)', () => {
    const onAutomaticBlock = (...clauses) =>
      river(['javorna'], [train(4011, 'Os', ['javorna 7:05 #1', 'kozlov 7:12 #1'])])
        .wait(5)
        .order('javorna', 'Z', 4011, clauses);
    onAutomaticBlock(slow('4', '5')).found('javorna order-wrong-form');
    onAutomaticBlock(['station-section', { to: 'kozlov' }], slow('4', '5')).found();
  });

  it('a defective order is not judged for its values or its form as well', () => {
    atSvetlov(AHEAD)
      .order('svetlov', 'Z', 4502, [slow('7', '6', '50')], { signed: false })
      .found('svetlov order-defective');
  });
});

describe('the orders that a train leaves with (art. 605, 618)', () => {
  it('a right order for a later section does not stand in for the one that is needed now', () => {
    const shift = atSvetlov([restriction('bukovice-svetlov', 6, 7), restriction('amalin-bukovice', 2, 3)]);
    sendOff(give(shift, 'V', slow('3', '2')).found()).found('svetlov order-missing');
  });

  const SLOW = [restriction('bukovice-svetlov', 6, 7)];

  it('a clause of another kind does not stand in for the one needed', () => {
    sendOff(give(atSvetlov(SLOW), 'V', ['no-key']))
      .found('svetlov order-missing')
      .detailed({
        train: '4502',
        expected: 'V: V km 7,000 - 6,000 pomalá jízda, nepřekročte rychlost 30 km/h.',
      });
  });
  it('the one needed may stand among others', () => {
    sendOff(give(atSvetlov(SLOW), 'V', ['no-key'], slow('7', '6'))).found();
  });
  it('one clause that no longer holds makes an order out of date', () => {
    const shift = give(
      give(atSvetlov(), 'V', ['no-key']),
      'V',
      ['station-section', { to: 'bukovice' }],
      ['no-key'],
    );
    sendOff(shift).found('svetlov order-out-of-date').detailed({ train: '4502', actual: 'V 2' });
  });
  it('and the next station does not answer for it', () => {
    const shift = sendOff(give(atSvetlov(), 'V', ['station-section', { to: 'amalin' }])).seat(
      'svetlov',
      null,
    );
    shift
      .until({ type: 'train-departed', train: '4502', place: 'bukovice' })
      .found('svetlov order-out-of-date');
  });
  it('an order for a train that passes a station expires there', () => {
    const shift = sendOff(give(atSvetlov([], 'pass 7:14'), 'V', slow('7', '6'))).seat('svetlov', null);
    shift.until({ type: 'train-passed', train: '4502', place: 'bukovice' });
    expect(stateOf(shift, 'svetlov/V/1')).toBe('expired');
  });
  it('one for further on outlasts that station', () => {
    const shift = sendOff(give(atSvetlov(), 'V', slow('3', '2'))).seat('svetlov', null);
    shift.until({ type: 'train-arrived', train: '4502', place: 'bukovice' });
    expect(stateOf(shift, 'svetlov/V/1')).toBe('in-force');
  });
});

it('the order of a PMD expires with its run (art. 618)', () => {
  const { lastOrder } = lesson('pmd-to-a-siding').through('write-order');
  expect(lastOrder).toMatchObject({ train: 'PMD', state: 'expired' });
});

it('an order to pass the entry signal lets the train in once it is confirmed (art. 566, 590)', () => {
  const shift = lesson('dark-signals').upTo('confirm-read-back');
  const entry = () => diagrams(shift, 'bukovice', 'entry');
  expect(entry()).toEqual([expect.stringMatching(/^4541 outside/)]);
  shift.step();
  expect(entry()).toEqual([expect.stringMatching(/^4541 letIn/)]);
});

describe('cancelling by another order (art. 599)', () => {
  it('takes only the order named, and only once the driver has signed', () => {
    const shift = give(give(atSvetlov(), 'V', ['no-key']), 'V', slow('7', '6'));
    const states = () => ['svetlov/V/1', 'svetlov/V/2'].map((id) => stateOf(shift, id));
    shift.issue('svetlov', 'V', 4502, [cancelling('2')]);
    expect(states()).toEqual(['in-force', 'in-force']);
    shift.wait(13);
    expect(states()).toEqual(['in-force', 'cancelled']);
  });
  it('cannot take the order of another train, or one that was never written', () => {
    const shift = give(atSvetlov(), 'V', ['no-key']).order('svetlov', 'V', 4505, [
      cancelling('1'),
      cancelling('9'),
    ]);
    expect(['svetlov/V/1', 'svetlov/V/2'].map((id) => stateOf(shift, id))).toEqual(['in-force', 'in-force']);
  });
  it('a dictated one cancels nothing until its read-back is confirmed', () => {
    const shift = give(atSvetlov(), 'V', ['no-key'])
      .issue('svetlov', 'Pv', 4502, [cancelling('1')])
      .wait(13);
    expect([stateOf(shift, 'svetlov/Pv/1'), stateOf(shift, 'svetlov/V/1')]).toEqual([
      'read-back',
      'in-force',
    ]);
  });
});

describe('what the stations know of an order (art. 606)', () => {
  it('its writer follows it under the number of the train', () => {
    const shift = give(atSvetlov(), 'V', ['no-key']);
    expect(diagrams(shift, 'svetlov', 'written-order')).toEqual(['4502 in-force']);
    expect(shift.lastOrder).toEqual({
      id: 'svetlov/V/1',
      form: 'V',
      number: 1,
      train: '4502',
      post: 'svetlov',
      surname: 'Novák',
      clauses: [{ kind: 'no-key', values: {} }],
      signed: true,
      state: 'in-force',
    });
  });

  it('one that is over is no longer among those written', () => {
    const shift = give(give(atSvetlov(), 'V', ['no-key']), 'V', slow('7', '6'));
    shift.do('svetlov', { type: 'cancelOrder', order: 'svetlov/V/1' });
    expect(knownAt(shift, 'svetlov').written.map(({ id }) => id)).toEqual(['svetlov/V/2']);
  });

  it.each(['occupied-track', 'dead-end-track', 'unscheduled-stop'])(
    'the station named knows that the train has been told of its %s, once the driver has signed',
    (notice) => {
      const clauses = [notice, 'entry-permitted'].map((kind) => [kind, { station: 'bukovice' }]);
      const shift = atSvetlov().issue('svetlov', 'V', 4502, clauses);
      const told = () => ['bukovice', 'amalin'].map((post) => knownAt(shift, post).told);
      expect(told()).toEqual([[], []]);
      shift.wait(13);
      expect(told()).toEqual([[{ train: '4502', notice }], []]);
    },
  );
});

describe('the note of a signal passed on an order (art. 565)', () => {
  const notesOf = (shift) =>
    shift.entries(shift.post).flatMap(({ column, text }) => (column === 17 ? [text] : []));

  it('names order Z', () => {
    expect(notesOf(lesson('block-failure').through('write-order'))).toEqual(['Odjezd Z, návěstidlo L1']);
  });
  it('is not made for an automatic block post', () => {
    const shift = lesson('block-post-failure').upTo('confirm-read-back').step().wait(60);
    expect(shift.seen({ type: 'head-passed-signal', byOrder: true })).toHaveLength(1);
    expect(notesOf(shift)).toEqual([]);
  });
  it('names the form of the order that took the train past it', () => {
    const shift = lesson('dark-signals')
      .upTo('write-order')
      .order('bukovice', 'Op', 4541, [slow('6', '7')])
      .order('bukovice', 'Pv', 4541, [['exit-permitted', { signal: 'L1' }], slow('9', '10')])
      .upTo('dispatch')
      .step()
      .wait(90);
    expect(notesOf(shift)).toEqual(['Vjezd R, návěstidlo L', 'Odjezd R, návěstidlo L1']);
  });
});
