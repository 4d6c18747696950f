import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { river } from './river.ts';
import { knownOf } from './seat-looks.ts';

const [B, S, LINE] = ['bukovice', 'svetlov', 'bukovice-svetlov'];
const CLOSED = 'Traťová kolej mezi stanicemi Bukovice – Světlov v 7.01 vyloučena. Novák.';
const OPENED = 'Výluka traťové koleje mezi stanicemi Bukovice – Světlov ukončena v 7.07. Novák.';
const closed = (more) =>
  new Desk({
    people: { [B]: 'Novák' },
    trains: [train(4503, 'Os', ['bukovice 7:40 #1', 'svetlov 7:47 #1'])],
    script: [{ type: 'closure', line: LINE, at: '7:01', minutes: 5 }],
    ...more,
  })
    .at('7:01:10')
    .call(B, S, CLOSED);
const opened = (more = {}) => closed(more).at('7:07').call(B, S, OPENED);

describe('the red line of a closure in the register (art. 921, 926, 963)', () => {
  const manual = { register: 'manual' };
  const switchedOff = (more) =>
    river(['mlynec'], [train(4001, 'Os', ['mlynec 7:43 #1', 'nivice 7:51 #1'])], {
      script: [
        { type: 'power-closure', line: 'mlynec-nivice/1', fromKm: 20.4, toKm: 20.8, at: '7:00', minutes: 25 },
      ],
      ...more,
    })
      .at('7:01')
      .call(
        'mlynec',
        'nivice',
        'Napěťová výluka trakčního vedení první traťové koleje mezi stanicemi Mlýnec – Nivice zahájena v 7.01 h. Novák.',
      );

  it.each([
    ['a track closure begins', B, closed, 'vyloučena'],
    ['it ends', B, opened, 'ukončena'],
    ['a power closure begins', 'mlynec', switchedOff, 'zahájena'],
  ])('when %s, it is the line that says so', (_, post, arrange, word) => {
    const others = ['vyloučena', 'ukončena', 'zahájena'].filter((other) => other !== word);
    const shift = arrange(manual);
    if (arrange === opened) shift.across(post, 'Kolej vyloučena');
    for (const each of [...others, word]) shift.across(post, `Výluka ${each}`);
    const inRed = shift
      .entries(post)
      .slice(-3)
      .map(({ red }) => red === true);
    expect(inRed).toEqual([false, false, true]);
  });
});

it('a closure that has ended is the last thing on the line at both its ends (art. 243)', () => {
  const shift = opened();
  expect([B, S].map((post) => knownOf(shift, post, LINE).previous?.kind)).toEqual(['closure', 'closure']);
});
