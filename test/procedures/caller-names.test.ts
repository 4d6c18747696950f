import { describe, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { plain } from './lines.ts';
import { goods, river } from './river.ts';

const [D, S, J] = ['dubna', 'svetlov', 'javorna'];

describe('on a substitute circuit (art. 239, 257)', () => {
  const [CALLER, ANSWERER] = ['Zde stanice Dubná, výpravčí Novák.', 'Zde stanice Světlov, výpravčí Dvořák.'];
  const say = (shift, post, text) => shift.say(post, post === D ? S : D, text, 'spare');
  const script = [{ type: 'circuit-dead', circuit: 'svetlov-dubna/line', at: '7:00' }];
  const dead = () => plain.shift([D, S], { script }).wait(1);
  function whole() {
    const shift = say(say(dead(), D, `${CALLER} ${plain.offer}`), S, `${ANSWERER} ${plain.acceptance}`);
    shift.route(D, 'S1').route(S, 'S', 1).at('7:03').dispatch(D, 4500).wait(20);
    return say(shift, D, plain.report).tail(4500, S);
  }

  it('an identification serves for the offer that follows a minute later', () => {
    say(say(dead(), D, CALLER).wait(60), D, plain.offer).found();
  });

  it('but the acknowledgement of a clearance carries its own', () => {
    const shift = say(whole(), S, `${ANSWERER} Vlak 4500 ve stanici Světlov v 7.07. Dvořák.`);
    say(shift, D, CALLER).found();
    say(shift, D, 'Vlak 4500 ve Světlově. Rozuměl Novák.').found('dubna not-identified');
  });
});

describe('a new surname (art. 439)', () => {
  it('is owed anew, with a new five minutes, by a second newcomer', () => {
    const shift = plain.shift([D], { handover: true }).wait(200).seat(D, 'Urban');
    shift.wait(299).found().wait(2).found('dubna surname-not-announced');
  });

  it('is not owed on a dead line, though another line leads to the same station', () => {
    const layout = documentOf('layouts/river-main');
    const [double, ...others] = layout.lines;
    const single = ({ number, from, to }) => ({
      id: `single-${number}`,
      block: 'telephone',
      speed: 80,
      from,
      to,
    });
    layout.lines = [...double.tracks.map(single), ...others];
    river([J], [goods(60001, ['orlice 7:30 #1', 'pasecna 7:40'])], {
      layout,
      handover: true,
      script: [{ type: 'no-communication', line: 'single-1', at: '7:01' }],
    })
      .wait(301)
      .found('javorna surname-not-announced');
  });
});
