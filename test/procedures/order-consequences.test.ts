import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { lesson } from './lesson.ts';
import { river, riverWith } from './river.ts';
import { diagrams, knownAt } from './seat-looks.ts';
import { yard } from './shunting-yard.ts';
import { give, restriction, sendOff, slow } from './svetlov-orders.ts';

const statesOf = (shift, id) =>
  shift.events('order').flatMap(({ order }) => (order.id === id ? [order.state] : []));

/** Novák at Světlov has 4502 for Amalín standing on track 1. */
const atSvetlov = (script = []) =>
  new Desk({
    people: { svetlov: 'Novák' },
    trains: [train(4502, 'Os', ['svetlov 7:05 #1', 'bukovice 7:13-7:15 #1', 'amalin 7:20 #1'])],
    script,
  }).at('7:02');

describe('a faulty order does not excuse a missing one (art. 605)', () => {
  const NEAR = restriction('bukovice-svetlov', 9, 10);

  it('one on the wrong form, for a restriction further on', () => {
    const shift = give(atSvetlov([NEAR, restriction('amalin-bukovice', 2, 3)]), 'V PMD', slow('3', '2'));
    sendOff(shift).found('svetlov order-wrong-form', 'svetlov order-missing');
  });

  it('one with a wrong signal, that tells one of two restrictions rightly', () => {
    const shift = atSvetlov([NEAR, restriction('bukovice-svetlov', 6, 7)]);
    sendOff(give(shift, 'V', ['exit-permitted', { signal: 'S2' }], slow('10', '9')))
      .found('svetlov order-wrong-values', 'svetlov order-missing')
      .detailed({ expected: expect.stringContaining('7,000 - 6,000') });
  });
});

describe('what a clause is held against (art. 605, 611)', () => {
  it('not a restriction on a line that the train has left', () => {
    const shift = new Desk({
      trains: [train(4502, 'Os', ['svetlov 7:02 #1', 'bukovice 7:10-7:20 #1', 'amalin 7:25 #1'])],
      script: [restriction('bukovice-svetlov', 6, 7)],
    }).until({ type: 'train-arrived', place: 'bukovice' });
    shift
      .seat('bukovice', 'Novák')
      .order('bukovice', 'V', 4502, [slow('3', '2')])
      .found();
  });

  it('the wrong line is not told early, though a failed crossing on that line may be', () => {
    const layout = riverWith((parts) => {
      parts['kozlov-mlynec'].crossings = [{ id: 'crossing-13', number: 13, km: 13.5, keeper: 'Straka' }];
    });
    const trains = [train(4011, 'Os', ['javorna 7:05 #1', 'kozlov pass 7:12 #1', 'mlynec 7:19 #1'])];
    const script = [{ type: 'barriers-failed', post: 'crossing-13', at: '7:00' }];
    river(['javorna'], trains, { layout, script })
      .at('7:02')
      .order('javorna', 'Op', 4011, [['crossing', { km: '13,500', from: 'kozlov', to: 'mlynec' }]])
      .found()
      .order('javorna', 'Z', 4011, [['wrong-line', { to: 'mlynec' }]])
      .found('javorna order-wrong-station');
  });

  it('a message to a block post has to be right even where it need not be sent again (art. 259)', () => {
    const trains = [
      train(4503, 'Os', ['bukovice 7:03 #1', 'svetlov 7:10 #1']),
      train(4505, 'Os', ['bukovice 7:20 #1', 'svetlov 7:27 #2']),
      train(4507, 'Os', ['bukovice 7:45 #2', 'svetlov 7:52 #1']),
    ];
    const script = [{ type: 'post-cut-off', post: 'kamenec', at: '7:14', repair: 90 }];
    const shift = new Desk({ trains, script }).at('7:41').seat('bukovice', 'Novák');
    const message = { blockPost: 'kamenec', previousTrain: '4503', station: 'svetlov' };
    shift
      .issue('bukovice', 'V', 4507, [['block-post-message', message]])
      .found('bukovice order-wrong-values');
  });

  it('a train sent on the wrong line with nothing introduced is not found to lack its order as well', () => {
    const { findings } = river(['mlynec'], [train(4032, 'Os', ['mlynec 7:03 #2', 'kozlov 7:11 #2'])])
      .at('7:02')
      .set('mlynec', 'S2', 'kozlov-mlynec/1', { emergency: true, confirmed: true })
      .wait(10)
      .order('mlynec', 'V', 4032, [['exit-permitted', { signal: 'S2' }]])
      .at('7:03')
      .dispatch('mlynec', 4032);
    expect(findings).toContain('mlynec telephone-working-not-introduced');
    expect(findings).not.toContain('mlynec order-missing');
  });

  it('a defective order for a PMD is not judged for the agreement as well', () => {
    lesson('pmd-to-a-siding')
      .upTo('request-pmd')
      .issue('lipova', 'V PMD', 'PMD', [['pmd-direction', { to: 'tisova' }]], { signed: false })
      .found('lipova order-defective');
  });

  it('a sound order for a PMD is judged for the agreement', () => {
    lesson('pmd-to-a-siding')
      .upTo('request-pmd')
      .issue('lipova', 'V PMD', 'PMD', [['pmd-direction', { to: 'tisova' }]])
      .found('lipova pmd-without-agreement');
  });

  it('an order to pass the exit signal may be written before the route is set (art. 566)', () => {
    const shift = atSvetlov([{ type: 'signal-dark', signal: 'svetlov/S1', at: '7:00', repair: 30 }]);
    expect(give(shift, 'V', ['exit-permitted', { signal: 'S1' }]).findings).not.toContain(
      'svetlov order-before-route',
    );
  });
});

describe('the end of an order (art. 599, 618)', () => {
  const FIRST = { form: 'V', number: '1', station: 'svetlov' };
  const entry = (shift) => diagrams(shift, 'bukovice', 'entry')[0];
  const confirm = (shift, order) => shift.act({ type: 'confirmOrder', order, right: true });

  it('no clause but a cancellation cancels one', () => {
    const shift = give(give(atSvetlov(), 'V', ['no-key']), 'V', ['unscheduled-stop', FIRST]);
    expect(statesOf(shift, 'svetlov/V/1')).toEqual(['handed', 'in-force']);
  });

  it('one that is cancelled twice is reported so once', () => {
    const shift = give(atSvetlov(), 'V', ['no-key']).do('svetlov', {
      type: 'cancelOrder',
      order: 'svetlov/V/1',
    });
    give(shift, 'V', ['cancellation', FIRST]);
    expect(statesOf(shift, 'svetlov/V/1')).toEqual(['handed', 'in-force', 'cancelled']);
  });

  it('a train whose orders are all over goes behind those that have one', () => {
    const shift = new Desk({
      people: { svetlov: 'Novák' },
      trains: [
        train(4502, 'Os', ['svetlov 7:05 #1', 'bukovice 7:13 #1']),
        train(4505, 'Os', ['svetlov 7:06 #2', 'dubna 7:12 #1']),
      ],
    }).at('7:02');
    give(shift, 'V', ['no-key']).do('svetlov', { type: 'cancelOrder', order: 'svetlov/V/1' });
    give(shift.order('svetlov', 'V', 4505, [['no-key']]), 'V', ['no-key']);
    expect(knownAt(shift, 'svetlov').written.map(({ id }) => id)).toEqual(['svetlov/V/2', 'svetlov/V/3']);
  });

  it('cancelling the one that lets a train in takes the entry back', () => {
    const shift = lesson('dark-signals').upTo('confirm-read-back');
    shift.issue('bukovice', 'Pv', 4541, [['cancellation', { form: 'Pv', number: '1', station: 'bukovice' }]]);
    expect(entry(confirm(shift.wait(13), 'bukovice/Pv/1'))).toMatch(/^4541 letIn/);
    expect(entry(confirm(shift, 'bukovice/Pv/2'))).toMatch(/^4541 outside/);
  });

  it('cancelling a second one that was never confirmed does not', () => {
    const shift = lesson('dark-signals').upTo('confirm-read-back');
    shift.issue('bukovice', 'Pv', 4541, [['entry-permitted', { station: 'bukovice' }]]);
    confirm(shift, 'bukovice/Pv/1').act({ type: 'cancelOrder', order: 'bukovice/Pv/2' });
    expect(entry(shift)).toMatch(/^4541 letIn/);
  });

  it('one that merely expires takes nothing from a cut before the signal that it names', () => {
    const desk = yard('lipova', {
      from: 1,
      trains: [train(4500, 'Os', ['habrov 6:02 #1', 'lipova 6:08 #1'])],
    });
    desk.brief().permit('první').setRoute('L1>shunt-Se3-S').shunt(1, { metres: 150 });
    desk.upTo('accept').step().until({ type: 'train-stopped-at-signal' });
    desk.order('lipova', 'Pv', 4500, [['exit-permitted', { signal: 'L1' }]]);
    desk.act({ type: 'setRoute', route: 'lipova/L>1', onSight: true, confirmed: true }).wait(10);
    desk.until({ type: 'train-arrived', place: 'lipova' });
    expect([desk.lastOrder.state, desk.states('shunting-move')]).toEqual(['expired', ['consented']]);
  });

  it('one that names a station already reached expires when its train is taken away', () => {
    const shift = new Desk({
      trains: [
        train(4502, 'Os', ['svetlov 7:02 #1', 'bukovice 7:10-7:12 #1', 'amalin 7:16 #1']),
        train(4505, 'Os', ['svetlov 7:50 #2', 'dubna 7:56 #1']),
      ],
    }).until({ type: 'train-arrived', place: 'bukovice' });
    shift
      .seat('bukovice', 'Novák')
      .order('bukovice', 'V', 4502, [['unscheduled-stop', { station: 'bukovice' }]]);
    shift.seat('bukovice', null).until({ type: 'train-arrived', place: 'amalin' });
    expect(shift.lastOrder.state).toBe('in-force');
    expect(shift.until({ type: 'train-removed' }).lastOrder.state).toBe('expired');
  });
});

it('no register notes an automatic block post that was passed on an order (art. 565)', () => {
  const shift = lesson('block-post-failure').upTo('confirm-read-back').step().until({ byOrder: true });
  expect(shift.events('written').filter(({ entry }) => entry.text.includes('návěstidlo'))).toEqual([]);
});
