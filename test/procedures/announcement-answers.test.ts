import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { block, crossing, plain } from './lines.ts';
import { goods, river } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';

const [A, B, S, KEEPER] = ['amalin', 'bukovice', 'svetlov', 'crossing-12'];
const { announcement } = crossing;
const withdrawal = 'Ruším předvídaný odjezd vlaku 4501, vlak 4501 z Amalína neodjede. Novák.';
const announced = () => crossing.shift([A, B, KEEPER]).call(A, B, announcement);
const gone = () =>
  crossing
    .agree(crossing.shift([A]))
    .route(A, 'L1')
    .at('7:03')
    .dispatch(A, 4501)
    .wait(20);
const awaited = (shift, post) => shift.view(post).charts.some(({ chart }) => chart === 'announcement');

describe('words that do not count (art. 226, 233, 234)', () => {
  breaks('false-statement', 'an announcement from another station', () => {
    const shift = crossing.shift([A]).call(A, B, announcement.replace('Amalína', 'Bukovic'));
    expect(awaited(shift, KEEPER)).toBe(false);
    return shift.found('amalin false-statement').detailed({ expected: 'Amalín', actual: 'Bukovice' });
  });
  breaks('false-statement', 'a cancellation from another station', () => {
    const shift = announced().call(A, B, withdrawal.replace('Amalína', 'Bukovic'));
    expect(awaited(shift, KEEPER)).toBe(true);
    return shift.found('amalin false-statement');
  });
  for (const text of [announcement, withdrawal, 'Vlak 4501 odjel z Bukovic v 7.03.']) {
    breaks('false-statement', `"${text}" once it has left Amalín`, () =>
      gone().call(A, B, text).found('amalin false-statement'),
    );
  }
  breaks('false-statement', 'a keeper answers in the name of another post', () => {
    const shift = announced().call(KEEPER, A, `${announcement} Rozumí Bukovice.`);
    expect(awaited(shift, KEEPER)).toBe(true);
    return shift.found(`${KEEPER} false-statement`).detailed({ expected: '12', actual: 'Bukovice' });
  });
  breaks('wrong-circuit', 'a keeper confirms on the block telephone', () => {
    const shift = block.shift(['kamenec']).hears('svetlov: Ano').say('kamenec', B, 'Rozumí Kamenec.');
    expect(awaited(shift, 'kamenec')).toBe(true);
    return shift.found('kamenec wrong-circuit');
  });
  breaks('read-back-wrong', 'the finding sets a pass against the departure that was announced', () =>
    announced()
      .call(KEEPER, A, 'Vlak 4501 projede v Amalíně v 7.03. Rozumí 12.')
      .found(`${KEEPER} read-back-wrong`)
      .detailed({ expected: '4501, odjede, Amalín, 7.03', actual: '4501, projede, Amalín, 7.03' }),
  );
  breaks('particulars-left-out', 'the repetition is silent on the banker', () =>
    lesson('bankers-key', { post: 'hajenka' })
      .upTo('repeat-announcement')
      .misspeak(/s nezavěšeným.*78\s301, /)
      .found('hajenka particulars-left-out'),
  );
  keeps('read-back-wrong', 'the sender cannot answer his own announcement', () =>
    announced().call(A, B, `${announcement.replace('7.03', '7.04')} Rozumí Amalín.`),
  );
});

describe('the short cancellation (art. 233, 248)', () => {
  keeps('cancellation-form', 'serves a train that has only been offered', () =>
    announced().call(A, B, crossing.offer).call(A, B, withdrawal),
  );
  keeps('cancellation-form', 'serves one train while another is accepted', () =>
    crossing
      .shift([A, B], { also: [train(871, 'R', ['amalin 7:04 #2', 'bukovice 7:07'])] })
      .call(A, B, announcement)
      .call(A, B, 'Přijmete vlak 871 s odjezdem z Amalína v 7.04? Novák.')
      .call(B, A, 'Ano, přijímám vlak 871 s odjezdem z Amalína v 7.04. Dvořák.')
      .call(A, B, withdrawal),
  );
});

describe('who answers, and in what order (art. 226, 227)', () => {
  const [N, O] = ['nivice', 'orlice'];
  const TEXT = 'Vlak 60001 odjede z Nivic v 7.03.';
  const twoPosts = () =>
    river([N, O, 'vrbka', 'crossing-31'], [goods(60001, ['nivice 7:03 #1', 'orlice 7:13'])]).call(N, O, TEXT);
  const repeated = () => twoPosts().call('crossing-31', N, `${TEXT} Rozumí 31.`);

  keeps('confirmation-out-of-turn', 'the furthest post, the nearer one, the station', () => {
    const shift = repeated().call('vrbka', N, 'Rozumí Vrbka.').call(O, N, 'Rozumí Orlice.');
    expect(shift.view(N).charts.flatMap(({ active }) => active)).toContain(
      'announcement.announced.confirmed',
    );
    return shift;
  });
  breaks('confirmation-out-of-turn', 'the nearer post repeats first', () =>
    twoPosts().call('vrbka', N, `${TEXT} Rozumí Vrbka.`).found('vrbka confirmation-out-of-turn'),
  );
  breaks('confirmation-out-of-turn', 'the station does not wait for the nearer post', () =>
    repeated().call(O, N, 'Rozumí Orlice.').found('orlice confirmation-out-of-turn'),
  );
  it('column 4 names only the posts that were silent (art. 437)', () => {
    const send = (shift) =>
      shift.at('7:03').set(N, 'L1', 'nivice-orlice/1').until({ type: 'train-departed' });
    const silent = (shift) =>
      send(shift)
        .entries(N)
        .flatMap(({ column, text }) => (column === 4 ? [text] : []));
    expect(silent(repeated())).toEqual(['Vrbka']);
    expect(silent(repeated().call('vrbka', N, 'Rozumí Vrbka.'))).toEqual([]);
  });

  keeps('confirmation-out-of-turn', 'a keeper confirms an announcement while an offer is open', () =>
    announced()
      .call(A, B, crossing.offer)
      .call(KEEPER, A, `${announcement} Rozumí 12.`)
      .call(B, A, 'Rozumí Bukovice.'),
  );
  keeps('confirmation-out-of-turn', 'a keeper confirms an acceptance twice', () =>
    crossing
      .shift([KEEPER])
      .hears('bukovice: Ano')
      .call(KEEPER, A, 'Rozumí 12.')
      .call(KEEPER, A, 'Rozumí 12.'),
  );
  it('a keeper who confirmed too soon is not asked again', () => {
    const shift = crossing.shift([A, KEEPER]).call(A, B, crossing.offer).call(KEEPER, A, 'Rozumí 12.');
    expect(awaited(shift.hears('bukovice: Ano'), KEEPER)).toBe(false);
  });

  const confirmed = () =>
    crossing
      .shift([A, KEEPER])
      .call(A, B, crossing.offer)
      .hears('bukovice: Ano')
      .call(KEEPER, A, 'Rozumí 12.')
      .route(A, 'L1')
      .at('7:02');
  keeps('crossing-keeper-not-confirmed', 'his word stands when the same time is announced again', () =>
    confirmed().call(A, B, announcement).at('7:03').dispatch(A, 4501),
  );
  breaks('crossing-keeper-not-confirmed', 'it does not stand for another time', () =>
    confirmed()
      .call(A, B, announcement.replace('7.03', '7.04'))
      .at('7:04')
      .dispatch(A, 4501)
      .found('amalin announcement-not-cancelled', 'amalin crossing-keeper-not-confirmed'),
  );
});

describe('a line post that cannot hear (art. 228, 572)', () => {
  it('a closed block post owes no answer, and is not noted as silent', () => {
    const shift = lesson('closing-for-the-night').upTo('dispatch').step().until({ type: 'train-departed' });
    expect(awaited(shift, 'kamenec')).toBe(false);
    expect(shift.entries(S).filter(({ column }) => column === 4)).toEqual([]);
    shift.found();
  });
});

describe('the time and the report (art. 225, 231, 234)', () => {
  keeps('announcement-not-cancelled', 'without barriers an announcement does not lapse', () =>
    plain
      .shift(['dubna'])
      .call('dubna', S, plain.offer)
      .hears('svetlov: Ano')
      .route('dubna', 'S1')
      .at('7:10')
      .dispatch('dubna', 4500),
  );
  keeps('actual-departure-not-reported', 'with a block post, a train on its time needs no report', () =>
    block.send(block.shift([B])).wait(200),
  );

  const express = (words) =>
    crossing
      .shift([B], { trains: [train(872, 'R', ['svetlov 7:03', 'bukovice pass 7:10 #1', 'amalin 7:13'])] })
      .hears('svetlov: Přijmete')
      .call(B, S, 'Ano, přijímám vlak 872 s odjezdem ze Světlova v 7.03. Dvořák.')
      .route(B, 'S', 1)
      .at('7:08')
      .call(B, A, `Přijmete vlak 872 ${words}? Dvořák.`)
      .hears(`${KEEPER}: Rozumí`);
  breaks('dispatch-before-announced-time', 'a train announced to depart is let pass two minutes sooner', () =>
    express('s odjezdem z Bukovic v 7.10').route(B, 'S1').found('bukovice dispatch-before-announced-time'),
  );
  breaks(
    'dispatch-before-announced-time',
    'one announced to pass has stopped, and leaves two minutes sooner',
    () =>
      express('s průjezdem v Bukovicích v 7.13')
        .at('7:11')
        .route(B, 'S1')
        .dispatch(B, 872)
        .found('bukovice dispatch-before-announced-time'),
  );

  const [J, K] = ['javorna', 'kozlov'];
  const two = [
    goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4']),
    goods(60003, ['javorna 7:05 #3', 'kozlov 7:17']),
  ];
  const agree = (shift, number, time) => {
    const text = `Vlak ${number} odjede z Javorné v ${time}.`;
    return shift.call(J, K, text).call(K, J, `${text} Rozumí Kozlov.`);
  };
  const sendFirst = (time) =>
    agree(agree(river([J, K], two), 60001, '7.03'), 60003, time)
      .at('7:03')
      .set(J, 'L1', 'javorna-kozlov/1');
  keeps('announcement-not-cancelled', 'another train is announced to follow', () => sendFirst('7.05'));
  breaks('announcement-not-cancelled', 'another train is announced for the same minute', () =>
    sendFirst('7.03').found('javorna announcement-not-cancelled').detailed({ actual: '60003' }),
  );
  keeps('announcement-not-cancelled', 'the neighbour has announced a train of his own', () =>
    plain
      .shift(['dubna'], { also: [plain.opposing], people: { dubna: 'Novák', svetlov: 'Dvořák' } })
      .call(S, 'dubna', 'Vlak 4507 odjede ze Světlova v 7.02.')
      .call('dubna', S, plain.offer)
      .call(S, 'dubna', plain.acceptance)
      .route('dubna', 'S1')
      .at('7:03')
      .dispatch('dubna', 4500),
  );

  it('the announcement is over when the train has arrived', () => {
    const shift = sendFirst('7.05').at('7:04').call(J, K, 'Vlak 60001 odjel v 7.03.').set(K, '1L', 4);
    // Until then a second report is taken at its word, and judged.
    shift.call(J, K, 'Vlak 60001 odjel v 7.00.').found('javorna false-statement');
    shift.tail(60001, K).call(J, K, 'Vlak 60001 odjel v 7.00.').found('javorna false-statement');
  });
});
