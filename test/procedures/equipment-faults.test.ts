import { describe, expect, it } from 'vitest';
import { lastStationOf } from '../../machines/procedures/written-orders/reach.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { breaks, keeps } from './rule-tests.ts';

const notesOf = (shift) =>
  shift.entries(shift.post).flatMap(({ column, text }) => (column === 17 ? [text] : []));

describe('a route that the panel cannot vouch for (art. 459-464)', () => {
  const CALL_ON = { type: 'callOn', signal: 'bukovice/L', confirmed: true };
  keeps('route-not-inspected', 'it is looked at on the spot first', () =>
    lesson('blind-routes').through('inspect-route'),
  );
  breaks('route-not-inspected', 'the train is called on at once', () =>
    lesson('blind-routes').upTo('inspect-route').act(CALL_ON).found('bukovice route-not-inspected'),
  );
  breaks('route-not-inspected', 'the man sent out has not yet reported', () =>
    lesson('blind-routes').upTo('inspect-route').step().wait(30).act(CALL_ON),
  );

  it('cannot be set the ordinary way', () => {
    const shift = lesson('blind-routes').upTo('set-emergency-route');
    expect(shift.try('bukovice', shift.routeCommand('bukovice', 'L', 1))).toBeDefined();
    expect(shift.view('bukovice').panel.signals['bukovice/L'].aspect).toBe('stop');
  });
});

describe('the way past a failed signal (art. 563-566)', () => {
  keeps('call-on-signal-first', 'by hand where the signal has no call-on light', () =>
    lesson('hand-signals').through('give-hand-call-on'),
  );
  breaks('call-on-signal-first', 'by hand where the light would have done', () =>
    lesson('blind-routes').upTo('give-call-on').step({ byHand: true }).found('bukovice call-on-signal-first'),
  );

  it('the register names each way', () => {
    expect(notesOf(lesson('hand-signals').through('give-hand-call-on'))).toEqual(['Vjezd RPN, návěstidlo L']);
    expect(notesOf(lesson('dark-signals').through('dictate-order'))).toEqual([
      'Vjezd R, návěstidlo L',
      'Odjezd V, návěstidlo L1',
    ]);
  });
});

describe('the maintainer', () => {
  const darkAt = (shift, time) => shift.at(time).view('bukovice').panel.signals['bukovice/L'].dark === true;

  it('repairs a fault the scripted time after it is reported, and not otherwise', () => {
    const told = lesson('dark-signals').upTo('report-fault').step();
    expect([darkAt(told, '19:24'), darkAt(told, '19:26')]).toEqual([true, false]);
    expect(darkAt(lesson('dark-signals'), '20:00')).toBe(true);
  });
});

describe('failed barriers (art. 883)', () => {
  const keeper = () => lesson('failed-crossing', { post: 'crossing-12' });
  keeps('crossing-fault-not-reported', 'the keeper tells the stations', () =>
    keeper().through('report-crossing-fault'),
  );
  breaks('crossing-fault-not-reported', 'he tells only the maintainer', () =>
    keeper().without('report-crossing-fault'),
  );
});

describe('a substitute circuit (art. 239, 257)', () => {
  const onSpare = () => lesson('dead-telephones').upTo('offer');
  keeps('not-identified', 'each message names its speaker', () => onSpare().through('offer'));
  breaks('not-identified', 'an offer is made as on the line circuit', () =>
    onSpare()
      .misspeak(/^Zde .*?\. /)
      .found('bukovice not-identified'),
  );

  it('nobody hears what is said on the dead one', () => {
    const shift = onSpare();
    const text = 'Přijmete vlak 4560 s odjezdem z Bukovic v 9.13? Novák.';
    shift.try('bukovice', { type: 'say', circuit: 'amalin-bukovice/line', text });
    expect(shift.wait(120).talk.filter((said) => said.startsWith('amalin: Ano'))).toEqual([]);
  });
});

describe('a block post that cannot be reached (art. 259)', () => {
  const shift = () =>
    lesson('dead-telephones', {
      trains: [
        train(4560, 'Os', ['svetlov 9:02 #1', 'bukovice 9:10 #2']),
        train(4561, 'Os', ['bukovice 9:20 #1', 'svetlov 9:30 #1']),
        train(4563, 'Os', ['bukovice 9:45 #1', 'svetlov 9:55 #2']),
      ],
      script: [{ type: 'post-cut-off', post: 'kamenec', at: '9:12', repair: 90 }],
    }).leaveToBots();

  it('gets its message by the first train, and the next is told of the station section', () => {
    const orders = shift()
      .found()
      .events('order')
      .filter(({ order }) => order.state === 'in-force');
    expect(orders.map(({ order }) => [order.train, order.clauses])).toMatchObject([
      ['4561', [{ kind: 'block-post-message', values: { previousTrain: '4560', station: 'bukovice' } }]],
      ['4563', [{ kind: 'station-section' }]],
    ]);
  });

  it('the message lasts until the station beyond the post, in either direction', () => {
    const { layout, timetable } = lesson('dead-telephones').exercise.scenario;
    const clauses = [{ kind: 'block-post-message', values: { blockPost: 'kamenec' } }];
    const lastOf = (number, post) => lastStationOf(layout, { post, clauses }, timetable.services.get(number));
    expect([lastOf('4560', 'svetlov'), lastOf('4561', 'amalin')]).toEqual(['bukovice', 'svetlov']);
  });
});
