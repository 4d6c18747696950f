import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { crossing, plain } from './lines.ts';
import { goods, river } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';

describe('nobody asks after a train whose delay he knows the cause of (art. 256)', () => {
  const QUERIES = ['query-clearance', 'ring-for-clearance'];
  const workFor = (shift, minutes, omitted) => {
    const end = shift.exercise.now + 60 * minutes;
    return shift.work(() => shift.exercise.now >= end, omitted);
  };

  it('its banker is not yet back', () => {
    const shift = lesson('bankers').upTo('dispatch-by-signal').step().wait(20).upTo('hang-label').step();
    expect(shift.at('7:22').findings).not.toContain('bukovice overdue-clearance-not-queried');
  });
  keeps('overdue-clearance-not-queried', 'it has lost its tail', () => {
    const script = [{ type: 'train-divides', train: 4500, at: '7:04', minutes: 30 }];
    const shift = plain
      .send(plain.shift(['dubna'], { script }))
      .wait(10)
      .call('dubna', 'svetlov', plain.report);
    return shift.until({ type: 'tail-missing' }).at('7:16');
  });
  it('the block post cannot be reached', () => {
    const script = [{ type: 'post-cut-off', post: 'hajenka', at: '13:00', until: '14:00' }];
    const trains = [goods(60001, ['kozlov 13:04 #3', 'rybna 13:14 #1'])];
    const shift = lesson('bankers-key', { script, trains, people: { kozlov: 'Novák', hajenka: 'Beneš' } });
    workFor(shift, 20, QUERIES);
    expect(shift.seen({ type: 'train-departed' })).toHaveLength(1);
    expect(shift.findings).not.toContain('kozlov overdue-clearance-not-queried');
  });
});

it('a train that has turned back needs a clearance, and no report besides (art. 247)', () => {
  const trains = [
    train(84201, 'Mn', ['bukovice 7:03 #1', 'bukovice 7:12'], {
      turnsBack: { towards: 'svetlov', km: 6, as: 84202 },
    }),
    train(4505, 'Os', ['bukovice 7:55 #2', 'svetlov 8:02 #2']),
  ];
  lesson('bankers', { trains }).upTo('give-clearance').wait(200).found('bukovice clearance-late');
});

it('a bot calls a silent crossing keeper again, and then warns the train by order Op (art. 228)', () => {
  const shift = crossing.shift(['crossing-12']).at('7:12');
  expect(shift.lastOrder).toMatchObject({ form: 'Op', train: '4501' });
  expect(shift.seen({ type: 'train-departed' })).toHaveLength(1);
  expect(shift.findings.filter((finding) => finding.startsWith('amalin'))).toEqual([]);
});

describe('a keeper who owes an answer to a closure and to an announcement (art. 226, 921)', () => {
  const [N, O, KEEPER] = ['nivice', 'orlice', 'crossing-31'];
  const TEXT = 'Vlak 60001 odjede z Nivic v 7.05.';
  const both = () =>
    river([N, 'vrbka', KEEPER], [goods(60001, ['nivice 7:05 #1', 'orlice 7:15'])], {
      script: [{ type: 'closure', line: 'nivice-orlice/2', at: '7:00', minutes: 20 }],
    })
      .hears('orlice: Druhá')
      .call(N, O, TEXT);
  const owes = (shift, post) => shift.view(post).charts.some(({ chart }) => chart === 'announcement');

  keeps('announcement-not-repeated', 'his bare confirmation is for the closure', () => {
    const shift = both().call(KEEPER, N, 'Rozumí 31.');
    expect(owes(shift, KEEPER)).toBe(true);
    return shift;
  });
  breaks('announcement-not-repeated', 'a second one is not', () =>
    both()
      .call(KEEPER, N, 'Rozumí 31.')
      .call(KEEPER, N, 'Rozumí 31.')
      .found(`${KEEPER} announcement-not-repeated`),
  );
  keeps('confirmation-out-of-turn', 'before his turn it is for the closure alone', () => {
    const shift = both().call('vrbka', N, 'Rozumí Vrbka.');
    expect(owes(shift, 'vrbka')).toBe(true);
    return shift;
  });
  keeps('confirmation-out-of-turn', 'in his turn it answers the announcement', () => {
    const shift = both().call(KEEPER, N, `${TEXT} Rozumí 31.`).call('vrbka', N, 'Rozumí Vrbka.');
    expect(owes(shift, 'vrbka')).toBe(false);
    return shift;
  });
});
