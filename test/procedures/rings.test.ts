import { describe, expect, it } from 'vitest';
import { block } from './lines.ts';
import { goods, river } from './river.ts';
import { diagrams, knownOf } from './seat-looks.ts';

const [B, K, SV] = ['bukovice', 'kamenec', 'svetlov'];
const HOLD = 'Zadržte vlaky, trať obsazena! Beneš.';
const ACCEPTANCE = 'Ano, přijímám vlak 4503 s odjezdem z Bukovic v 7.03. Dvořák.';
const CANCELLATION =
  'Ruším přijetí a předvídaný odjezd vlaku 4503. Vlak 4503 z Bukovic neodjede, protože má poruchu. Novák.';
const shown = (shift) => [B, K, SV].map((post) => diagrams(shift, post, 'pre-announcement').join());
const known = (shift, post) =>
  knownOf(shift, post, 'bukovice-svetlov').preAnnouncements.map(({ rear, state }) => `${rear} ${state}`);

describe('what a ring stands for (art. 265, 266)', () => {
  it('an accepted train, which only the post that rang is shown', () => {
    const shift = block.agree(block.shift([B])).ring(B, K);
    expect(shown(shift)).toEqual(['Kamenec rung.standing', '', '']);
    expect([known(shift, B), known(shift, SV)]).toEqual([['bukovice standing'], []]);
  });

  it('nothing while the train is only offered, and the train once it is accepted', () => {
    const shift = block.shift([B, SV]).call(B, SV, block.offer).ring(B, K);
    expect(shown(shift)[0]).toBe('Kamenec rung.unfounded');
    shift.call(SV, B, ACCEPTANCE);
    expect(shown(shift)[0]).toBe('Kamenec rung.standing');
  });

  it('nothing when the accepted train comes the other way', () => {
    const shift = block.shift([B, SV]).call(B, SV, block.offer).call(SV, B, ACCEPTANCE).ring(SV, K);
    expect(shown(shift)[2]).toBe('Kamenec rung.unfounded');
  });

  it('has to be revoked once its train is cancelled', () => {
    const shift = block
      .agree(block.shift([B]))
      .ring(B, K)
      .call(B, SV, CANCELLATION);
    expect(known(shift, B)).toEqual(['bukovice to-revoke']);
  });

  it("a keeper's ring for a train on its way outlasts the cancellation of one offered too soon", () => {
    const shift = block.shift([B, K, SV], { also: [block.following] }).call(B, SV, block.offer);
    shift.call(SV, B, ACCEPTANCE).call(K, B, 'Rozumí Kamenec.').ring(B, K).route(B, 'L1').at('7:03');
    shift.dispatch(B, 4503).at('7:04').ring(K, SV);
    shift.call(B, SV, 'Vlak 4503 v Kamenci. Přijmete vlak 4505 s odjezdem z Bukovic v 7.08? Novák.');
    shift.call(SV, B, 'Ano, přijímám vlak 4505 s odjezdem z Bukovic v 7.08. Dvořák.');
    shift.call(B, SV, CANCELLATION.replaceAll('4503', '4505'));
    expect(shift.book(B).join()).toContain('přijetí zrušeno');
    expect(shown(shift)[1]).toBe('Světlov rung.standing');
  });

  it('is no pre-announcement on the line circuit', () => {
    const shift = block.agree(block.shift([B]));
    shift.do(B, { type: 'ring', circuit: shift.circuit(B, SV, 'line'), pattern: 'long' });
    expect(shown(shift)).toEqual(['', '', '']);
  });

  it('is not asked for where the block equipment gives it (art. 284)', () => {
    const shift = river(['nivice'], [goods(60001, ['nivice 7:33 #3', 'orlice 7:43 #3'])]);
    expect(diagrams(shift.ring('nivice', 'vrbka'), 'nivice', 'pre-announcement')).toEqual([]);
  });
});

describe('a ring into an occupied section (art. 266)', () => {
  const sent = (more = {}) =>
    block
      .shift([B, K], more)
      .call(B, SV, block.offer)
      .hears('svetlov: Ano')
      .call(K, B, 'Rozumí Kamenec.')
      .ring(B, K)
      .route(B, 'L1')
      .at('7:03')
      .dispatch(B, 4503);
  const rungInto = () => sent().at('7:04').ring(B, K);

  it('is shown to the post ahead alone', () => {
    const [rear, forward, beyond] = shown(rungInto());
    expect([rear, beyond]).toEqual(['', '']);
    expect(forward).toMatch(/^Bukovice intoOccupied/);
  });

  it('is not answered by a call that only the block telephone carries', () => {
    const shift = rungInto().ring(K, B, 'five').say(K, B, HOLD);
    expect(known(shift, K)).toEqual(['bukovice hold-call-due']);
  });

  it('is not answered by one long ring for the five', () => {
    expect(known(rungInto().ring(K, B), K)).toContain('bukovice five-rings-due');
  });

  it('stands for the next train once the clearance is given', () => {
    const shift = sent().approach(4503, K).ring(K, SV).signal(K, 'Lo', 'proceed');
    shift.until({ type: 'head-passed-signal', place: K }).ring(B, K).tail(4503, K).signal(K, 'Lo', 'stop');
    expect(known(shift, K)).toContain('bukovice five-rings-due');
    expect(shown(shift.say(K, B, 'Vlak 4503 v Kamenci. Beneš.'))[0]).toBe('Kamenec rung.standing');
  });

  it('asks nothing of a post that has not heard of the train in it', () => {
    const shift = block.shift([B, K]).ring(B, K).route(B, 'L1').at('7:03').dispatch(B, 4503).at('7:04');
    expect(shown(shift.ring(B, K)).slice(0, 2)).toEqual(['Kamenec rung.unfounded', '']);
  });
});
