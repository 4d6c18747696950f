import { describe, expect, it } from 'vitest';
import { block, plain } from './lines.ts';

const [B, K, S] = ['bukovice', 'kamenec', 'svetlov'];
const calls = (shift) =>
  shift.exercise.simulation.procedures.conversation
    .callsOn(shift.layout.circuits.get('bukovice-svetlov/line'))
    .map(({ speaker, state }) => `${speaker} ${state}`);

describe('a request to say it again (art. 249)', () => {
  const ACCEPTANCE = 'Ano, přijímám vlak 4503 s odjezdem z Bukovic v 7.03. Dvořák.';
  const offered = (text = block.offer) => block.shift([B, K, S]).call(B, S, text);
  const garbled = () => offered(block.offer.replace('vlak ', ''));

  it('goes to the last who spoke', () => {
    expect(calls(offered().call(S, B, ACCEPTANCE).call(K, B, 'Opakujte.'))).toEqual(['svetlov asked-again']);
  });

  it('or to the one before, however much the asker has said since', () => {
    const shift = offered().call(S, B, ACCEPTANCE).call(S, B, 'Moment.').call(S, B, 'Hned to bude.');
    expect(calls(shift.call(S, B, 'Opakujte.')).sort()).toEqual(['bukovice asked-again', 'svetlov unclear']);
  });

  it('goes to whoever was not understood, though another has spoken since', () => {
    const shift = garbled().call(K, B, 'Službu převzal Beneš.').call(S, B, 'Opakujte.');
    expect(calls(shift)).toEqual(['bukovice queried']);
  });

  it('passes over one who has been asked already', () => {
    const shift = garbled()
      .call(S, B, 'Opakujte.')
      .call(K, B, 'Službu převzal Beneš.')
      .call(S, B, 'Opakujte.');
    expect(calls(shift)).toEqual(['bukovice queried', 'kamenec asked-again']);
  });

  it('the same words again are not judged twice, but other words are', () => {
    const slip = block.offer.replace('odjezdem', 'odjesdem');
    offered(slip)
      .call(S, B, 'Opakujte.')
      .call(B, S, slip)
      .found('bukovice wording-slip')
      .call(S, B, 'Opakujte.')
      .call(B, S, block.offer.replace('Novák', 'Urban'))
      .found('bukovice wording-slip', 'bukovice surname-mismatch');
  });
});

describe('a bare "Rozuměl" (art. 254)', () => {
  const [D, CLEARANCE] = ['dubna', 'Vlak 4500 ve Světlově. Dvořák.'];
  const sent = () => plain.sendBetweenPeople(plain.shift([D, S]));
  const cleared = () => sent().tail(4500, S).call(S, D, CLEARANCE);

  it('is a courtesy while the train runs', () => {
    sent().call(D, S, 'Rozuměl Novák.').found();
  });
  it('is a courtesy from the one who gave the clearance', () => {
    cleared().call(S, D, 'Rozuměl Dvořák.').found();
  });
  it('does not do for a clearance, which is repeated in full', () => {
    cleared().call(D, S, 'Rozuměl Novák.').found('dubna wording');
  });
});

describe('saying who speaks on a substitute circuit (art. 239, 257)', () => {
  const D = 'dubna';
  const CALLER = 'Zde stanice Dubná, výpravčí Novák.';
  const dead = () =>
    plain
      .shift([D, S], { script: [{ type: 'circuit-dead', circuit: 'svetlov-dubna/line', at: '7:00' }] })
      .wait(1);
  const say = (shift, text, post = D) => shift.say(post, post === D ? S : D, text, 'spare');
  const later = plain.offer.replace('7.03', '7.05');

  it('an identification of its own serves for three minutes', () => {
    say(say(dead(), CALLER).wait(180), later).found().shows(S, '4500 offered');
  });

  it.each([
    ['a second later', () => say(dead(), CALLER).wait(181), later],
    [
      'after the other has named himself',
      () => say(dead(), 'Zde stanice Světlov, výpravčí Dvořák.', S),
      plain.offer,
    ],
    ['with another station', dead, `${CALLER.replace('Dubná', 'Světlov')} ${plain.offer}`],
    ['with another surname', dead, `${CALLER.replace('Novák', 'Urban')} ${plain.offer}`],
  ])('an offer %s does not count', (_, before, text) => {
    say(before(), text).found('dubna not-identified').detailed({ expected: CALLER, train: '4500' }).shows(S);
  });

  it('a clearance always carries its own', () => {
    const shift = say(dead(), `${CALLER} ${plain.offer}`);
    const answerer = 'Zde stanice Světlov, výpravčí Dvořák.';
    say(shift, `${answerer} ${plain.acceptance}`, S)
      .route(D, 'S1')
      .route(S, 'S', 1)
      .at('7:03')
      .dispatch(D, 4500);
    say(say(shift.wait(20), plain.report).tail(4500, S), answerer, S).found();
    say(shift, 'Vlak 4500 ve Světlově. Dvořák.', S).found('svetlov not-identified');
  });
});
