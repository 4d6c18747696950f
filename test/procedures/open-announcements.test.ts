import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { lesson } from './lesson.ts';
import { block, crossing } from './lines.ts';
import { goods, river, riverWith } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';
import { diagrams, knownOf } from './seat-looks.ts';

const [N, O, V, KEEPER, LINE] = ['nivice', 'orlice', 'vrbka', 'crossing-31', 'nivice-orlice/1'];
const [FIRST, SECOND] = ['Vlak 60001 odjede z Nivic v 7.03.', 'Vlak 60003 odjede z Nivic v 7.05.'];
const trains = [
  goods(60001, ['nivice 7:03 #1', 'orlice 7:13']),
  goods(60003, ['nivice 7:05 #3', 'orlice 7:25']),
];
const awaited = (shift, post = N, line = LINE) =>
  knownOf(shift, post, line).announcements.map(({ awaiting }) => awaiting);

describe('who has to answer an announcement (art. 226-228)', () => {
  const [A, B, S] = ['amalin', 'bukovice', 'svetlov'];

  it('the furthest post, the nearer ones and the station, each once', () => {
    expect(awaited(river([N, O, V, KEEPER], trains).call(N, O, FIRST))).toEqual([[KEEPER, V, O]]);
    const single = crossing.shift([A, B, 'crossing-12']).call(A, B, crossing.announcement);
    expect(awaited(single, A, 'amalin-bukovice')).toEqual([['crossing-12', B]]);
  });

  it('not a keeper who cannot be reached', () => {
    const script = [{ type: 'post-cut-off', post: KEEPER, at: '7:00' }];
    expect(awaited(river([N, O, V], trains, { script }).wait(5).call(N, O, FIRST))).toEqual([[V, O]]);
  });

  it('nor one whose post is closed', () => {
    const script = [{ type: 'closing', post: 'kamenec', at: '7:00', minutes: 30 }];
    const shift = block.shift([B, S], { script }).hears('kamenec: Dopravní služba');
    expect(awaited(shift.call(B, S, 'Vlak 4503 odjede z Bukovic v 7.03.'), B, 'bukovice-svetlov')).toEqual([
      [S],
    ]);
  });

  it('nor two who have both confirmed the offer too soon', () => {
    const layout = documentOf('layouts/alder-valley');
    layout.lines[1].crossings = [{ id: 'crossing-14', number: 14, km: 10.5, keeper: 'Šimek' }];
    const people = { [B]: 'Novák', [S]: 'Dvořák', kamenec: 'Beneš', 'crossing-14': 'Beneš' };
    const shift = block
      .shift([], { layout, people })
      .call(B, S, block.offer)
      .call('kamenec', B, 'Rozumí Kamenec.')
      .call('crossing-14', B, 'Rozumí 14.')
      .call(S, B, 'Ano, přijímám vlak 4503 s odjezdem z Bukovic v 7.03. Dvořák.');
    expect(awaited(shift, B, 'bukovice-svetlov')).toEqual([[]]);
  });
});

describe('a repetition with a wrong number (art. 226)', () => {
  const STRAY = 'Vlak 60005 odjede z Nivic v 7.05. Rozumí 31.';
  const both = () => river([N, O, V, KEEPER], trains).call(N, O, FIRST).wait(5).call(N, O, SECOND);

  breaks('read-back-wrong', 'is set against the latest of two announcements', () =>
    both().call(KEEPER, N, STRAY).found(`${KEEPER} read-back-wrong`).detailed({ train: '60003' }),
  );
  breaks('read-back-wrong', 'or against the earlier, if the latest has been answered', () =>
    both()
      .call(KEEPER, N, `${SECOND} Rozumí 31.`)
      .call(KEEPER, N, STRAY)
      .found(`${KEEPER} read-back-wrong`)
      .detailed({ train: '60001' }),
  );
  keeps('read-back-wrong', 'the number of the earlier is not a wrong one', () =>
    both().call(KEEPER, N, `${FIRST} Rozumí 31.`),
  );
  breaks('read-back-wrong', 'is not judged by the banker of the train that it names', () =>
    lesson('bankers-key', { post: 'hajenka' })
      .upTo('repeat-announcement')
      .misspeak(/65\s301/, '65303')
      .found('hajenka read-back-wrong'),
  );
});

describe('a bare confirmation while the closure of the other track awaits one too (art. 226, 921)', () => {
  const closed = (more = {}, posts = []) =>
    river([N, V, KEEPER, ...posts], trains, {
      script: [{ type: 'closure', line: 'nivice-orlice/2', at: '7:00', minutes: 20 }],
      ...more,
    })
      .hears('orlice: Druhá')
      .call(N, O, FIRST);

  it('answers the announcement in which it is the turn of the post, though another is open', () => {
    const shift = closed()
      .call(KEEPER, N, `${FIRST} Rozumí 31.`)
      .call(N, O, SECOND)
      .call(V, N, 'Rozumí Vrbka.');
    expect(awaited(shift.found())).toEqual([[O], [KEEPER, V, O]]);
  });

  it('is for the closure alone while a nearer post has yet to confirm', () => {
    const layout = riverWith((parts) =>
      parts['nivice-orlice'].crossings.push({ id: 'crossing-33', number: 33, km: 33, keeper: 'Šimek' }),
    );
    const shift = closed({ layout }, ['crossing-33'])
      .call('crossing-33', N, `${FIRST} Rozumí 33.`)
      .call(KEEPER, N, 'Rozumí 31.');
    expect(awaited(shift.found())).toEqual([[V, KEEPER, O]]);
  });
});

describe('two announcements of one sender (art. 233, 234)', () => {
  const [J, K, P] = ['javorna', 'kozlov', 'pasecna'];
  const agree = (shift, text) => shift.call(J, K, text).call(K, J, `${text} Rozumí Kozlov.`);
  const two = () =>
    river(
      [J, K],
      [goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4']), goods(60003, ['javorna 7:07 #3', 'kozlov 7:17'])],
    );

  keeps('announcement-not-cancelled', 'the earlier train has left', () => {
    const shift = agree(two(), 'Vlak 60001 odjede z Javorné v 7.03.')
      .at('7:03')
      .set(J, 'L1', 'javorna-kozlov/1');
    return agree(shift.at('7:05'), 'Vlak 60003 odjede z Javorné v 7.07.')
      .at('7:07')
      .set(J, 'L3', 'javorna-kozlov/1');
  });
  breaks('announcement-not-cancelled', 'the earlier is of the same train on the other track', () =>
    agree(two(), 'Vlak 60001 odjede z Javorné v 7.03 po druhé traťové koleji.')
      .call(J, K, 'Vlak 60001 odjede z Javorné v 7.03.')
      .found('javorna announcement-not-cancelled'),
  );

  it('a train on its time needs no report on a one-way track worked by telephone', () => {
    const text = 'Vlak 60001 odjede z Orlic v 7.03.';
    const shift = river([O, P], [goods(60001, ['orlice 7:03 #1', 'pasecna 7:10 #1'])])
      .call(O, P, text)
      .call(P, O, `${text} Rozumí Pasečná.`)
      .at('7:03')
      .set(O, 'L1', 'orlice-pasecna/1')
      .until({ type: 'train-departed' });
    expect(diagrams(shift, O, 'announcement')).toEqual([]);
  });
});
