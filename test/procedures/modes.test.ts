import { describe, expect, it } from 'vitest';
import { block, crossing, plain } from './lines.ts';

const say = (shift, post, other, text) => ({
  type: 'say',
  circuit: shift.circuit(post, other, 'line'),
  text,
});

/** A moment of a shift, the command that would be a breach then, and its rule. */
const TRIES = [
  [
    'dubna signal-before-acceptance',
    (mode) => plain.shift(['dubna'], mode),
    (shift) => shift.routeCommand('dubna', 'S1'),
  ],
  [
    'dubna offer-outside-window',
    (mode) => plain.shift(['dubna'], mode),
    (shift) => say(shift, 'dubna', 'svetlov', plain.offer.replace('7.03', '7.09')),
  ],
  [
    'dubna wording',
    (mode) => plain.shift(['dubna'], mode),
    (shift) => say(shift, 'dubna', 'svetlov', 'Vezmete vlak 4500? Novák.'),
  ],
  [
    'dubna surname-not-announced',
    (mode) => plain.shift(['dubna'], { ...mode, handover: true }),
    (shift) => say(shift, 'dubna', 'svetlov', plain.offer),
  ],
  [
    'dubna register-entry-ahead',
    (mode) => plain.shift(['dubna'], { ...mode, register: 'manual' }),
    () => ({ type: 'openRow', text: 'Os 4500' }),
  ],
  [
    'amalin announcement-not-cancelled',
    (mode) => crossing.agree(crossing.shift(['amalin'], mode)),
    (shift) => say(shift, 'amalin', 'bukovice', crossing.offer.replace('7.03', '7.05')),
  ],
  [
    'bukovice dispatch-before-route',
    (mode) => block.agree(block.shift(['bukovice'], mode)).at('7:03'),
    () => ({ type: 'dispatch', train: '4503' }),
  ],
  [
    'svetlov clearance-before-train-left',
    (mode) => plain.receive(plain.shift(['svetlov'], mode)).at('7:05'),
    (shift) => say(shift, 'svetlov', 'dubna', 'Vlak 4500 ve Světlově. Dvořák.'),
  ],
];

describe.each(TRIES)('%s', (finding, reach, breach) => {
  const [post, rule] = finding.split(' ');

  it('is refused in guided mode, and the shift goes on as if it had not been tried', () => {
    const [tried, untried] = [reach({ mode: 'guided' }), reach({ mode: 'guided' })];
    expect(tried.try(post, breach(tried))).toMatchObject({
      code: 'would-breach',
      findings: [{ post, rule }],
    });
    expect(tried.view(post)).toEqual(untried.view(post));
    expect(tried.wait(30).leaveToBots().exercise.events).toEqual(
      untried.wait(30).leaveToBots().exercise.events,
    );
  });

  it.each([
    ['practice', 1],
    ['exam', 0],
  ])('is recorded in %s mode, where the seat is shown %i finding', (mode, shown) => {
    const shift = reach({ mode });
    shift.do(post, breach(shift)).found(finding);
    expect(shift.exercise.eventsFor(post).filter(({ type }) => type === 'finding')).toHaveLength(shown);
  });
});

it('lets a slip of the tongue through in guided mode', () => {
  plain
    .shift(['dubna'], { mode: 'guided' })
    .call('dubna', 'svetlov', plain.offer.replace('odjezdem', 'odjesdem'))
    .hears('svetlov: Ano');
});
