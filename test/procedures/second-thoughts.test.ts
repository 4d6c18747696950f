import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { crossing, plain } from './lines.ts';
import { goods, river } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';
import { diagrams, knownOf } from './seat-looks.ts';

// What is left of an agreement, an announcement or an offer when somebody changes his mind.

const [A, B, S, D] = ['amalin', 'bukovice', 'svetlov', 'dubna'];

describe('where trains are announced (art. 226, 233, 496)', () => {
  const [J, K, LINE] = ['javorna', 'kozlov', 'javorna-kozlov/1'];
  const TEXT = 'Vlak 60001 odjede z Javorné v 7.03.';
  const OBJECTION = 'Nikoliv, čekejte. Novák. Nemám volnou kolej.';
  const CANCELLATION = 'Ruším předvídaný odjezd vlaku 60001, vlak 60001 z Javorné neodjede. Novák.';
  const trains = [
    goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4']),
    goods(60003, ['javorna 7:05 #3', 'kozlov 7:17']),
  ];
  const announced = () => river([J, K], trains).call(J, K, TEXT);
  const agree = (shift, text = TEXT) => shift.call(K, J, `${text} Rozumí Kozlov.`);
  const send = (shift) => shift.at('7:03').set(J, 'L1', LINE);

  keeps('dispatch-against-objection', 'silence is no objection', () => send(announced()));
  breaks('dispatch-against-objection', 'an objection outlasts a second announcement', () =>
    send(announced().call(K, J, OBJECTION).call(J, K, TEXT)).found('javorna dispatch-against-objection'),
  );
  keeps('dispatch-against-objection', 'it does not outlast an invitation', () =>
    send(announced().call(K, J, OBJECTION).call(K, J, 'Opakujte nabídku. Novák.').call(J, K, TEXT)),
  );
  keeps('dispatch-against-objection', 'nor an agreement, even one that is then cancelled', () =>
    send(
      agree(announced().call(K, J, OBJECTION))
        .call(J, K, CANCELLATION)
        .call(J, K, TEXT),
    ),
  );

  it('an objection is to the train that awaits an answer, and dates from when it was made', () => {
    const second = 'Vlak 60003 odjede z Javorné v 7.05.';
    const shift = agree(announced().call(J, K, second), second)
      .wait(40)
      .call(K, J, OBJECTION);
    expect(knownOf(shift.found(), K, LINE).offers).toMatchObject([
      { train: '60001', state: 'refused', since: 7 * 3600 + 40 },
      { train: '60003', state: 'accepted' },
    ]);
  });

  it('an agreement outlasts an exit route that is set and cancelled', () => {
    const passenger = train(60001, 'Os', ['javorna 7:03 #2', 'kozlov 7:13 #2']);
    agree(river([J, K], [passenger]).call(J, K, TEXT))
      .set(J, 'L2', LINE)
      .do(J, { type: 'cancelRoute', signal: 'javorna/L2' })
      .shows(J, '60001 agreed')
      .found();
  });

  it('an exit route is no agreement', () => {
    river([J, K], [train(60001, 'Os', ['javorna 7:03 #2', 'kozlov 7:13 #2'])])
      .set(J, 'L2', LINE)
      .shows(J)
      .found();
  });

  it('a train sent after its cancellation is not one that the neighbour has heard of', () => {
    const shift = send(announced().call(J, K, CANCELLATION)).until({ type: 'train-departed' });
    expect(knownOf(shift, K, LINE).announcements).toEqual([]);
  });
});

describe('another time for the same train (art. 231, 437)', () => {
  const announced = () => crossing.shift([A, B, 'crossing-12']).call(A, B, crossing.announcement);
  const times = (shift) =>
    shift.entries(B).flatMap(({ text }) => (['7.03', '7.04'].includes(text) ? [text] : []));

  it('goes into the register when it is announced', () => {
    const shift = announced().call(A, B, crossing.announcement.replace('7.03', '7.04'));
    expect(times(shift).at(-1)).toBe('7.04');
  });
  it('and when it is accepted', () => {
    const shift = announced()
      .call(A, B, crossing.offer.replace('7.03', '7.04'))
      .call(B, A, 'Ano, přijímám vlak 4501 s odjezdem z Amalína v 7.04. Dvořák.');
    expect(times(shift).at(-1)).toBe('7.04');
  });
  it('starts the count of calls afresh', () => {
    const shift = announced();
    const callsAfter = (time) =>
      knownOf(shift.call(A, B, crossing.announcement.replace('7.03', time)), A, 'amalin-bukovice')
        .announcements[0].calls;
    expect(['7.03', '7.03', '7.04'].map(callsAfter)).toEqual([2, 3, 1]);
  });
});

describe('where trains are offered (art. 239, 244, 248)', () => {
  keeps('refusal-without-reason', 'the reason comes before the refusal', () =>
    plain
      .shift([D, S])
      .call(D, S, plain.offer)
      .call(S, D, 'Trať obsazena. Dvořák.')
      .call(S, D, 'Nikoliv, čekejte. Dvořák.')
      .wait(181),
  );

  it('a train that has started and is stopped again has not left', () => {
    const shift = plain
      .send(plain.shift([D]))
      .until({ type: 'train-departed' })
      .signal(D, 'S1', 'stop')
      .until({ type: 'train-held-back' });
    expect(knownOf(shift, D, 'svetlov-dubna').announcements.map(({ departed }) => departed)).toEqual([
      undefined,
    ]);
  });

  /** R 872 is on its way to pass Bukovice, which has cleared its entry signal. */
  const passing = () =>
    crossing
      .shift([B], { trains: [train(872, 'R', ['svetlov 7:03', 'bukovice pass 7:10 #1', 'amalin 7:13'])] })
      .hears('svetlov: Přijmete')
      .call(B, S, 'Ano, přijímám vlak 872 s odjezdem ze Světlova v 7.03. Dvořák.')
      .at('7:07')
      .route(B, 'S', 1);
  const UNACCEPTED = 'bukovice dispatch-without-acceptance';

  breaks('dispatch-without-acceptance', 'at the signal, and not again when the train passes it', () =>
    passing().route(B, 'S1').found(UNACCEPTED).until({ type: 'train-passed', place: B }).found(UNACCEPTED),
  );
  breaks('dispatch-without-acceptance', 'the acceptance is cancelled, and the signal is left clear', () =>
    passing()
      .call(B, A, 'Přijmete vlak 872 s průjezdem v Bukovicích v 7.10? Dvořák.')
      .hears('crossing-12: Rozumí')
      .route(B, 'S1')
      .call(
        B,
        A,
        'Ruším přijetí a předvídaný odjezd vlaku 872. Vlak 872 z Bukovic neodjede, protože má poruchu. Dvořák.',
      )
      .found()
      .until({ type: 'train-passed', place: B })
      .found(UNACCEPTED),
  );
  breaks('signal-before-acceptance', 'the exit is cleared for another train than the one accepted', () =>
    plain
      .shift([D, S], { also: [plain.following] })
      .call(D, S, 'Přijmete vlak 4502 s odjezdem z Dubné v 7.05? Novák.')
      .call(S, D, 'Ano, přijímám vlak 4502 s odjezdem z Dubné v 7.05. Dvořák.')
      .route(D, 'S1')
      .found('dubna signal-before-acceptance')
      .detailed({ train: '4500' }),
  );
});

describe('one dispatcher for two stations (art. 236)', () => {
  const [T, U, LINE] = ['trebel', 'ulehle', 'trebel-ulehle'];
  const out = train(15001, 'Os', ['trebel 7:03 #1', 'ulehle 7:10 #1']);

  keeps('section-not-checked-free', 'a train that has started is not in its own way', () =>
    river([T], [out])
      .set(T, 'L1', LINE)
      .at('7:02:50')
      .ready(T, 15001)
      .at('7:03')
      .dispatch(T, 15001)
      .until({ type: 'train-departed' })
      .signal(T, 'L1', 'stop')
      .signal(T, 'L1', 'proceed'),
  );
  breaks('section-not-checked-free', 'at the signal, and not again at the paddle', () =>
    river([T], [out, train(15002, 'Os', ['ulehle 7:12 #2', 'trebel 7:18 #2'], { ready: '7:00' })])
      .set(U, 'S2', LINE, {}, T)
      .set(T, 'L1', LINE)
      .found('trebel section-not-checked-free')
      .at('7:02:50')
      .ready(T, 15001)
      .at('7:03')
      .dispatch(T, 15001)
      .found('trebel section-not-checked-free'),
  );
  it('is asked whether the section is free, and not for a clearance', () => {
    const shift = river([T], [goods(60001, ['trebel 7:03 #1', 'ulehle 7:10 #1'])]).at('7:03');
    const { advice } = shift.exercise.advise(T, { type: 'setRoute', route: shift.way(T, 'L1', LINE) });
    const rules = advice.met.map(({ rule }) => rule);
    expect(rules).toContain('section-not-checked-free');
    expect(rules).not.toContain('train-sent-before-clearance');
  });
});

it('an offered train is not followed as an announced one besides (art. 237)', () => {
  const shift = plain.shift([D, S]).call(D, S, plain.offer).call(S, D, plain.acceptance);
  expect(diagrams(shift.shows(D, '4500 accepted'), D, 'agreement')).toEqual([]);
});
