import { describe, expect, it } from 'vitest';
import { toKmh } from '../../machines/railway/units.ts';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { lesson } from './lesson.ts';
import { breaks, keeps } from './rule-tests.ts';

const CROSSING = { km: '2,650', from: 'amalin', to: 'bukovice' };
const crossing = (changes = {}) => ['crossing', { ...CROSSING, ...changes }];
const slow = (fromKm, toKm, speed = '30') => ['speed', { fromKm, toKm, speed }];

/** Novák at Amalín has had 4531 accepted, and the keeper of crossing 12 cannot close his barriers. */
const atAmalin = () => lesson('failed-crossing').upTo('write-order');
const sendOff = (shift) => shift.route('amalin', 'L1').at('6:05').dispatch('amalin', 4531);
const withOp = (values) => sendOff(atAmalin().order('amalin', 'Op', 4531, [crossing(values)]));
const speedOf = (shift, number) =>
  toKmh(shift.exercise.simulation.railway.traffic.trains.get(String(number)).speed);
const statesOf = (shift, id) =>
  shift.events('order').flatMap(({ order }) => (order.id === id ? [order.state] : []));

describe('the order that a train needs (art. 586, 605)', () => {
  keeps('order-missing', 'order Op for a crossing whose barriers have failed', () => withOp());
  keeps('order-missing', 'the same dictated as part 6 of order Pv', () =>
    sendOff(atAmalin().order('amalin', 'Pv', 4531, [crossing()])),
  );
  breaks('order-missing', 'the train leaves with none', () =>
    sendOff(atAmalin())
      .found('amalin order-missing')
      .detailed({ expected: expect.stringMatching(/^Op: K přejezdu v km 2,650 mezi ŽST Amalín a/) }),
  );
  breaks('order-missing', 'free text does not stand in for a clause', () =>
    sendOff(atAmalin().order('amalin', 'V', 4531, [], { freeText: 'Na přejezdu 12 jeďte opatrně.' })),
  );
  breaks('order-missing', 'a dictated order has not been confirmed', () =>
    sendOff(atAmalin().issue('amalin', 'Pv', 4531, [crossing()])),
  );

  it.each(['2,65', '2.650', ' 2,650 '])('the kilometre may be written as "%s"', (km) => {
    withOp({ km }).found();
  });
  keeps('order-wrong-values', 'a speed restriction as it was reported', () =>
    lesson('track-closure').through('write-order'),
  );
  breaks('order-wrong-values', 'another kilometre, which is found once and not again on leaving', () =>
    withOp({ km: '3,650' }).found('amalin order-wrong-values'),
  );
  breaks('order-wrong-values', 'the signal of the next track', () =>
    lesson('dark-signals')
      .upTo('write-order')
      .order('bukovice', 'V', 4541, [['exit-permitted', { signal: 'L2' }]])
      .detailed({ expected: 'L1' }),
  );

  keeps('order-wrong-form', 'order Z for failed automatic block', () =>
    lesson('block-failure').through('write-order'),
  );
  breaks('order-wrong-form', 'order Z on a line without automatic block', () =>
    lesson('dark-signals')
      .upTo('write-order')
      .order('bukovice', 'Z', 4541, [['exit-permitted', { signal: 'L1' }]])
      .found('bukovice order-wrong-form'),
  );
});

describe('the station that gives it (art. 611-613)', () => {
  const fromSvetlov = (stop) =>
    new Desk({
      people: { svetlov: 'Novák' },
      trains: [train(4502, 'Os', ['svetlov 7:05 #1', `bukovice ${stop} #1`, 'amalin 7:20 #1'])],
      script: [{ type: 'barriers-failed', post: 'crossing-12', at: '7:00' }],
    })
      .at('7:02')
      .order('svetlov', 'Op', 4502, [crossing({ from: 'bukovice', to: 'amalin' })]);

  keeps('order-wrong-station', 'the last stop, where the train passes the last station', () =>
    fromSvetlov('pass 7:14'),
  );
  breaks('order-wrong-station', 'a station early, though the train stops again', () =>
    fromSvetlov('7:13-7:15').found('svetlov order-wrong-station'),
  );
});

describe('a defective order (art. 599, 602, 603)', () => {
  keeps('order-defective', 'clauses in the order in which the train meets them', () =>
    atAmalin().order('amalin', 'V', 4531, [slow('1,5', '1,8'), slow('3,0', '3,2')]),
  );
  breaks('order-defective', 'unsigned', () =>
    atAmalin().order('amalin', 'Op', 4531, [crossing()], { signed: false }),
  );

  it.each([
    ['unsigned', 'Op', [crossing()], { signed: false }],
    ['empty', 'V', []],
    ['blank-left', 'Op', [crossing({ km: '' })]],
    ['blank-left', 'V', [slow('1,5', '1,8', 'pomalu')]],
    ['foreign-clause', 'V', [crossing()]],
    ['out-of-order', 'V', [slow('3,0', '3,2'), slow('1,5', '1,8')]],
  ])('the driver refuses one that is %s (form %s)', (defect, form, clauses, more) => {
    const shift = atAmalin().order('amalin', form, 4531, clauses, more).found('amalin order-defective');
    expect(shift.lastOrder).toMatchObject({ state: 'refused', defects: [defect] });
  });

  const inTheCab = (more) =>
    new Desk({
      people: { amalin: 'Novák', 'driver-4501': 'Beneš' },
      drivers: [4501],
      trains: [train(4501, 'Os', ['amalin 7:03 #1', 'bukovice 7:07 #1'])],
    })
      .wait(5)
      .issue('amalin', 'V', 4501, [slow('1,5', '1,8')], more)
      .do('driver-4501', { type: 'acceptOrder', order: 'amalin/V/1' });
  keeps('defective-order-accepted', 'a person in the cab signs for a sound one', () => inTheCab());
  breaks('defective-order-accepted', 'he signs for one that nobody has signed', () =>
    inTheCab({ signed: false }).found('amalin order-defective', 'driver-4501 defective-order-accepted'),
  );
});

describe('an order in place of a signal (art. 566, 589, 590)', () => {
  const ENTRY = [['entry-permitted', { station: 'bukovice' }]];
  keeps('order-before-route', 'the route is locked first', () =>
    lesson('dark-signals').through('dictate-order'),
  );
  breaks('order-before-route', 'entry is permitted with no route', () =>
    lesson('dark-signals')
      .upTo('set-emergency-route')
      .until({ type: 'train-stopped-at-signal' })
      .issue('bukovice', 'Pv', 4541, ENTRY),
  );

  const readBack = (km) =>
    new Desk({
      people: { amalin: 'Novák', 'driver-4501': 'Beneš' },
      drivers: [4501],
      trains: [train(4501, 'Os', ['amalin 7:03 #1', 'bukovice 7:07 #1'])],
    })
      .wait(5)
      .issue('amalin', 'Pv', 4501, [crossing()])
      .do('driver-4501', {
        type: 'acceptOrder',
        order: 'amalin/Pv/1',
        copy: [{ kind: 'crossing', values: { ...CROSSING, km } }],
      });
  const confirm = (right) => ({ type: 'confirmOrder', order: 'amalin/Pv/1', right });
  it('a wrong read-back that is corrected is the finding of the driver alone', () => {
    const shift = readBack('2,560').do('amalin', confirm(false)).found('driver-4501 read-back-wrong');
    expect(shift.lastOrder.state).toBe('dictated');
  });
  keeps('order-read-back-unchecked', 'a right one is confirmed', () =>
    readBack('2,65').do('amalin', confirm(true)),
  );
  breaks('order-read-back-unchecked', 'a wrong one is confirmed', () =>
    readBack('2,560').do('amalin', confirm(true)),
  );

  keeps('second-section-occupied', 'the second section is free', () =>
    lesson('block-post-failure').through('dictate-order'),
  );
  breaks('second-section-occupied', 'the train before is still in it', () => {
    const trains = [4021, 4023].map((number, index) =>
      train(number, 'Os', [`mlynec 14:0${3 + 4 * index} #1`, `nivice 14:2${index} #${index + 1}`]),
    );
    const shift = lesson('block-post-failure', { trains, objectives: undefined })
      .upTo('dictate-order')
      .order('nivice', 'Pv', 4021, [['second-section']]);
    return shift
      .until({ type: 'train-stopped-at-signal', train: '4023' })
      .issue('nivice', 'Pv', 4023, [['second-section']])
      .detailed({ actual: '4021' });
  });

  const stuck = () =>
    lesson('block-post-failure', {
      // A signal that is clear already keeps its aspect for the first train.
      trains: [
        train(4019, 'Os', ['mlynec 14:03 #1', 'nivice 14:11 #1']),
        train(4021, 'Os', ['mlynec 14:18 #1', 'nivice 14:26 #1']),
      ],
      script: [{ type: 'signal-stuck', signal: 'mlynec-nivice/1/22200/1Lo', at: '14:00' }],
      objectives: undefined,
    });
  keeps('call-on-signal-first', 'a stuck block post signal is passed on its call-on light (art. 298)', () => {
    const shift = stuck().through('call-on-at-block-post');
    expect(shift.seen({ type: 'head-passed-signal', aspect: 'call-on' })).toMatchObject([{ train: '4021' }]);
    return shift;
  });
  breaks('call-on-signal-first', 'it is passed on an order instead', () =>
    stuck()
      .upTo('call-on-at-block-post')
      .until({ type: 'train-stopped-at-signal', train: '4021' })
      .issue('nivice', 'Pv', 4021, [['second-section']]),
  );

  it('reaches only a standing train, and on paper only one within a walk', () => {
    const shift = lesson('block-post-failure').upTo('dictate-order');
    const order = (form, number) => ({
      type: 'issueOrder',
      order: { form, train: number, clauses: [], freeText: 'Čekejte.', signed: true },
    });
    expect(shift.try('nivice', order('V', '4021'))).toMatchObject({ code: 'too-far-to-deliver' });
    expect(shift.try('nivice', order('Pv', '9999'))).toMatchObject({ code: 'train-not-standing' });
    shift.step().upTo('confirm-read-back').step().wait(30);
    expect(shift.try('nivice', order('Pv', '4021'))).toMatchObject({ code: 'train-moving' });
  });
});

describe('the driver goes by what it says', () => {
  const atCrossing = (shift) => speedOf(shift.until({ type: 'train-on-crossing' }), 4531);

  it('crosses at 10 km/h (art. 872), but at speed if the kilometre is wrong', () => {
    expect(atCrossing(withOp())).toBeLessThanOrEqual(10.5);
    expect(atCrossing(withOp({ km: '3,650' }))).toBeGreaterThan(30);
  });

  it('keeps to a restriction that does not exist, and to the speed written for one that does', () => {
    const speedWith = (speed) => {
      const shift = new Desk({
        people: { amalin: 'Novák' },
        trains: [train(4531, 'Os', ['amalin 7:03 #1', 'bukovice 7:07 #1'])],
      });
      shift
        .wait(5)
        .order('amalin', 'V', 4531, [slow('2,5', '2,8', speed)])
        .seat('amalin', null);
      return Math.round(atCrossing(shift));
    };
    expect(['20', '40'].map(speedWith)).toEqual([20, 40]);
  });

  it('an electric train with no order to coast is stranded under the dead section', () => {
    const halts = (shift) => shift.work(() => false).seen({ type: 'train-halted', train: '4033' }).length;
    const announced = () => lesson('wrong-line').upTo('announce').step().upTo('write-order');
    const unwarned = announced();
    unwarned
      .act({ ...unwarned.routeCommand('mlynec', 'L1', 'nivice'), confirmed: true })
      .at('10:29')
      .dispatch('mlynec', 4033);
    expect([halts(announced()), halts(unwarned)]).toEqual([0, 1]);
  });

  it('a person in the cab stops the train on the line, and starts it again', () => {
    const shift = lesson('in-the-cab').upTo('start-train').step().wait(60);
    shift.act({ type: 'drive', action: 'stop' }).wait(120);
    expect([speedOf(shift, 4511), shift.seen({ type: 'train-halted' }).length]).toEqual([0, 1]);
    shift.act({ type: 'drive', action: 'start' }).until({ type: 'train-on-crossing' });
  });

  keeps('start-without-order', 'a person in the cab starts when told to', () =>
    lesson('in-the-cab').through('start-train'),
  );
  breaks('start-without-order', 'he starts on the signal alone', () =>
    lesson('in-the-cab')
      .upTo('sign-for-order')
      .step()
      .at('7:03:20')
      .act({ type: 'drive', action: 'start' })
      .found('driver-4511 start-without-order'),
  );
});

describe('its life (art. 599, 618)', () => {
  it('each station numbers each form for itself', () => {
    const shift = atAmalin();
    for (const form of ['V', 'Op', 'V']) shift.order('amalin', form, 4531, [slow('1,5', '1,8')]);
    const ids = shift.events('order').map(({ order }) => order.id);
    expect([...new Set(ids)]).toEqual(['amalin/V/1', 'amalin/Op/1', 'amalin/V/2']);
  });

  it('expires where the train has carried it out', () => {
    const shift = withOp().until({ type: 'train-on-crossing' });
    expect(statesOf(shift, 'amalin/Op/1')).toEqual(['handed', 'in-force']);
    shift.until({ type: 'train-arrived', place: 'bukovice' });
    expect(statesOf(shift, 'amalin/Op/1').at(-1)).toBe('expired');
  });

  it('is cancelled by another order, and the driver stops heeding it', () => {
    const shift = atAmalin()
      .order('amalin', 'Op', 4531, [crossing()])
      .order('amalin', 'V', 4531, [['cancellation', { form: 'Op', number: '1', station: 'amalin' }]]);
    expect(statesOf(shift, 'amalin/Op/1').at(-1)).toBe('cancelled');
    sendOff(shift).found('amalin order-missing').until({ type: 'train-on-crossing' });
    expect(speedOf(shift, 4531)).toBeGreaterThan(30);
  });

  /** The block has been restored since 4013 was given order Z. */
  const withStaleOrder = () =>
    lesson('block-failure')
      .upTo('announce')
      .order('javorna', 'Z', 4013, [['station-section', { to: 'kozlov', lineTrack: '1' }]]);
  keeps('order-out-of-date', 'it is taken back before the train leaves', () => {
    const shift = withStaleOrder();
    return shift.act({ type: 'cancelOrder', order: shift.lastOrder.id }).through('dispatch');
  });
  breaks('order-out-of-date', 'the train leaves with it', () =>
    withStaleOrder()
      .call('javorna', 'kozlov', 'Vlak 4013 odjede z Javorné v 8.30.')
      .route('javorna', 'L1', 'kozlov')
      .at('8:29')
      .act({ type: 'callToReadiness', train: '4013' })
      .at('8:30')
      .dispatch('javorna', 4013)
      .found('javorna order-out-of-date')
      .detailed({ actual: 'Z 2' }),
  );
});
