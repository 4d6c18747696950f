import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { block, crossing } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

const [B, KAMENEC, S, KEEPER] = ['bukovice', 'kamenec', 'svetlov', 'crossing-12'];

describe('a hold at a block post (art. 266, 267)', () => {
  const HOLD = 'Zadržte vlaky, trať obsazena! Dvořák.';
  const sent = () =>
    block
      .sendBetweenPeople(block.shift([B, KAMENEC, S], { also: [block.following] }))
      .at('7:04')
      .ring(KAMENEC, S);
  const atSignal = { type: 'head-passed-signal', place: KAMENEC };
  const cleared = () => sent().signal(KAMENEC, 'Lo', 'proceed');

  breaks('hold-ignored', 'the keeper clears his signal, which is one breach', () =>
    sent()
      .call(S, B, HOLD)
      .signal(KAMENEC, 'Lo', 'proceed')
      .found('kamenec hold-ignored')
      .until(atSignal)
      .found('kamenec hold-ignored'),
  );
  it.each([
    [55, []],
    [65, ['kamenec hold-ignored']],
  ])('a train passes a clear signal %i seconds after the call: %j', (seconds, findings) => {
    const [{ at }] = cleared().until(atSignal).seen(atSignal);
    const shift = cleared();
    shift
      .wait(at - seconds - shift.exercise.now)
      .call(S, B, HOLD)
      .until(atSignal)
      .found(...findings);
  });
  keeps('hold-ignored', 'an entry signal may stay clear', () => {
    const shift = cleared().route(S, 'L', 1).tail(4503, KAMENEC).signal(KAMENEC, 'Lo', 'stop');
    return shift
      .say(KAMENEC, B, 'Vlak 4503 v Kamenci. Beneš.')
      .say(B, KAMENEC, 'Vlak 4503 v Kamenci. Rozuměl Novák.')
      .call(B, S, HOLD.replace('Dvořák', 'Novák'))
      .tail(4503, S);
  });
  breaks('wrong-circuit', 'a call on the block telephone holds nothing', () =>
    sent().say(S, KAMENEC, HOLD).signal(KAMENEC, 'Lo', 'proceed').found('svetlov wrong-circuit'),
  );
  keeps('hold-ignored', "the caller's clearance ends the hold", () =>
    cleared()
      .call(KAMENEC, B, HOLD.replace('Dvořák', 'Beneš'))
      .tail(4503, KAMENEC)
      .signal(KAMENEC, 'Lo', 'stop')
      .say(KAMENEC, B, 'Vlak 4503 v Kamenci. Beneš.')
      .say(B, KAMENEC, 'Vlak 4503 v Kamenci. Rozuměl Novák.')
      .call(B, S, 'Vlak 4503 v Kamenci. Přijmete vlak 4505 s odjezdem z Bukovic v 7.09? Novák.')
      .call(S, B, 'Ano, přijímám vlak 4505 s odjezdem z Bukovic v 7.09. Dvořák.')
      .ring(B, KAMENEC)
      .route(B, 'L2')
      .at('7:09')
      .dispatch(B, 4505),
  );
  it('a bot keeps its train until the hold is lifted', () => {
    const shift = crossing
      .shift([KEEPER])
      .call(KEEPER, 'amalin', 'Zadržte vlaky, trať obsazena! Beneš.')
      .at('7:06');
    expect(shift.seen({ type: 'train-departed' })).toEqual([]);
    expect(shift.call(KEEPER, 'amalin', 'Odvolávám zadržení vlaků. Beneš.').leaveToBots().findings).toEqual(
      [],
    );
  });
});

describe("a crossing keeper's duty (art. 222, 225, 228, 883)", () => {
  breaks('crossing-open', 'a train announced to pass may come before its minute', () =>
    crossing
      .shift([B, KEEPER], {
        trains: [train(872, 'R', ['svetlov 7:03', 'bukovice pass 7:10 #1', 'amalin 7:13'])],
      })
      .hears('svetlov: Přijmete')
      .call(B, S, 'Ano, přijímám vlak 872 s odjezdem ze Světlova v 7.03. Dvořák.')
      .route(B, 'S', 1)
      .at('7:08')
      .call(B, 'amalin', 'Přijmete vlak 872 s průjezdem v Bukovicích v 7.12? Dvořák.')
      .hears('amalin: Ano')
      .call(KEEPER, 'amalin', 'Rozumí 12.')
      .at('7:09')
      .route(B, 'S1')
      .until({ type: 'train-on-crossing' })
      .found(`${KEEPER} crossing-open`),
  );

  const duties = (shift) => shift.view(KEEPER).charts.filter(({ chart }) => chart === 'crossing');
  it.each(['post-cut-off', 'barriers-failed'])('there is none after %s', (type) => {
    const script = [{ type, post: KEEPER, at: '6:00', until: '7:00' }];
    const shift = lesson('failed-crossing', { script }).upTo('dispatch');
    expect(duties(shift)).toEqual([]);
  });
  it('a fault is not over when it has been reported to the maintainer', () => {
    const { charts } = lesson('failed-crossing').upTo('dispatch').view(KEEPER);
    expect(charts.flatMap(({ active }) => active)).toContain('crossing-fault.reported');
  });
  it('there is none for a train that turns back before the crossing', () => {
    const back = train(84201, 'Mn', ['bukovice 7:03 #1', 'bukovice 7:12'], {
      turnsBack: { towards: 'amalin', km: 3.2, as: 84202 },
    });
    expect(duties(lesson('bankers', { trains: [back] }).upTo('dispatch-by-signal'))).toEqual([]);
  });
});
