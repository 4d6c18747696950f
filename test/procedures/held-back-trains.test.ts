import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { block, plain } from './lines.ts';
import { river } from './river.ts';
import { keeps } from './rule-tests.ts';

/** The exit signal goes back to stop as the train starts, and it stops short of it. */
const holdBack = (shift, post, signal) =>
  shift.until({ type: 'train-departed' }).signal(post, signal, 'stop').until({ type: 'train-held-back' });

describe('a train that has started and is stopped again in the station', () => {
  it('keeps its acceptance, and owes neither a report nor a clearance', () => {
    holdBack(plain.send(plain.shift(['dubna'])), 'dubna', 'S1')
      .shows('dubna', '4500 accepted')
      .at('7:20')
      .found();
  });

  keeps('offer-form', 'can be cancelled, and is not the last train sent', () =>
    holdBack(block.send(block.shift(['bukovice'], { also: [block.following] })), 'bukovice', 'L1')
      .call(
        'bukovice',
        'svetlov',
        'Ruším přijetí a předvídaný odjezd vlaku 4503. Vlak 4503 z Bukovic neodjede, protože má poruchu lokomotivy. Novák.',
      )
      .at('7:05')
      .call('bukovice', 'svetlov', 'Přijmete vlak 4505 s odjezdem z Bukovic v 7.08? Novák.')
      .shows('bukovice', '4505 offered'),
  );

  it('keeps its agreement and its announcement on automatic block', () => {
    const [J, K] = ['javorna', 'kozlov'];
    const text = 'Vlak 4001 odjede z Javorné v 7.03.';
    const shift = river([J, K], [train(4001, 'Os', ['javorna 7:03 #2', 'kozlov 7:13 #2'])])
      .call(J, K, text)
      .call(K, J, `${text} Rozumí Kozlov.`)
      .set(J, 'L2', 'javorna-kozlov/1')
      .at('7:02:50')
      .ready(J, 4001)
      .at('7:03')
      .dispatch(J, 4001);
    holdBack(shift, J, 'L2').shows(J, '4001 agreed');
    expect(shift.view(J).charts.find(({ chart }) => chart === 'announcement').active).toContain(
      'announcement.announced.confirmed',
    );
  });

  it('leaves the section free where one dispatcher has both stations', () => {
    const shift = river(['trebel'], [train(15001, 'Os', ['trebel 7:03 #1', 'ulehle 7:10 #1'])])
      .set('trebel', 'L1', 'trebel-ulehle')
      .at('7:03')
      .dispatch('trebel', 15001);
    holdBack(shift, 'trebel', 'L1').shows('trebel');
  });

  it('has no banker on the line', () => {
    const shift = lesson('bankers').upTo('dispatch-by-signal').step().until({ type: 'train-departed' });
    expect(shift.view('bukovice').notices).toMatchObject([{ banker: true }]);
    holdBack(shift, 'bukovice', 'L2').wait(200);
    expect(shift.view('bukovice').notices).toEqual([]);
    expect(shift.findings).not.toContain('bukovice warning-label-missing');
  });
});
