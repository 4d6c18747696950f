import { describe, expect, it } from 'vitest';
import { lesson } from './lesson.ts';
import { block, crossing, plain } from './lines.ts';
import { goods, river } from './river.ts';

/** What each of the posts is shown of one chart, as `train other: innermost states`. */
const shown = (shift, id, ...posts) =>
  posts.map((post) =>
    shift
      .view(post)
      .charts.filter(({ chart }) => chart === id)
      .map(({ train, other, active }) => {
        const states = active
          .filter((state) => !active.some((inner) => inner.startsWith(`${state}.`)))
          .map((state) => state.slice(id.length + 1));
        return `${[train, other].filter(Boolean).join(' ')}: ${states.sort().join(' ')}`;
      })
      .join('; '),
  );

const KEEPER = 'crossing-12';

describe('on a line worked by telephone', () => {
  const POSTS = ['bukovice', 'kamenec', 'svetlov'];
  const offered = () => block.shift(POSTS).call('bukovice', 'svetlov', block.offer);
  const accepted = () =>
    offered().call('svetlov', 'bukovice', 'Ano, přijímám vlak 4503 s odjezdem z Bukovic v 7.03. Dvořák.');
  const send = (shift) =>
    shift
      .ring('bukovice', 'kamenec')
      .route('bukovice', 'L1')
      .at('7:03')
      .dispatch('bukovice', 4503)
      .until({ type: 'train-departed' });

  it('an offer is shown to the two stations', () => {
    expect(shown(offered(), 'offer', ...POSTS)).toEqual([
      '4503 Světlov: unaccepted.offered',
      '',
      '4503 Bukovice: unaccepted.offered',
    ]);
  });

  it('the receiver cannot see that the accepted train has left', () => {
    expect(shown(send(accepted()), 'offer', ...POSTS)).toEqual(['', '', '4503 Bukovice: accepted']);
  });

  it('an announcement is shown to its sender and to those who owe an answer', () => {
    const shift = accepted();
    expect(shown(shift, 'announcement', ...POSTS)).toEqual([
      '4503 Světlov: announced.confirming',
      '4503 Bukovice: announced.confirming',
      '',
    ]);
    shift.call('kamenec', 'bukovice', 'Rozumí Kamenec.');
    expect(shown(shift, 'announcement', ...POSTS)).toEqual(['4503 Světlov: announced.confirmed', '', '']);
  });

  it('a silent keeper is still asked to confirm when the train has left on time', () => {
    expect(shown(send(accepted()), 'announcement', ...POSTS)).toEqual([
      '',
      '4503 Bukovice: announced.confirming',
      '',
    ]);
  });

  it('a section is shown to the post behind, and to the one ahead once it is asked or has seen the tail', () => {
    const shift = send(accepted().call('kamenec', 'bukovice', 'Rozumí Kamenec.'));
    const sections = () => shown(shift, 'clearance', ...POSTS);
    expect(sections()).toEqual(['4503 Kamenec: occupied.query.inTime occupied.train.inSection', '', '']);

    shift.say('bukovice', 'kamenec', 'Dojel vlak 4503 do Kamence?');
    expect(sections()).toEqual([
      '4503 Kamenec: occupied.query.asked occupied.train.inSection',
      '4503 Bukovice: occupied.query.asked occupied.train.inSection',
      '',
    ]);

    shift.say('kamenec', 'bukovice', 'Trať obsazena. Beneš.').approach(4503, 'kamenec');
    shift.ring('kamenec', 'svetlov').signal('kamenec', 'Lo', 'proceed').tail(4503, 'kamenec');
    const ahead = '4503 Světlov: occupied.query.inTime occupied.train.inSection';
    expect(sections()).toEqual([
      '4503 Kamenec: occupied.query.inTime occupied.train.inSection',
      `4503 Bukovice: occupied.query.answered occupied.train.whole; ${ahead}`,
      '',
    ]);

    shift.signal('kamenec', 'Lo', 'stop').say('kamenec', 'bukovice', 'Vlak 4503 v Kamenci. Beneš.');
    expect(sections()).toEqual(['4503 Kamenec: given.said', `4503 Bukovice: given.said; ${ahead}`, '']);
    shift.shows('kamenec', '4503 running').found();
  });

  it('the sender is shown that the actual departure is due, until he reports it', () => {
    const shift = plain.send(plain.shift(['dubna'])).until({ type: 'train-departed' });
    expect(shown(shift, 'announcement', 'dubna', 'svetlov')).toEqual([
      '4500 Světlov: departed.reportDue',
      '',
    ]);
    expect(shown(shift.call('dubna', 'svetlov', plain.report), 'announcement', 'dubna')).toEqual(['']);
  });
});

describe('on a line with block equipment', () => {
  const POSTS = ['kozlov', 'hajenka', 'rybna'];
  const TEXT = 'Vlak 60001 odjede z Kozlova v 7.03.';
  const shift = () => river(POSTS, [goods(60001, ['kozlov 7:03 #3', 'rybna 7:13 #1'])]);
  const announced = () => shift().call('kozlov', 'rybna', TEXT);
  const send = (desk) =>
    desk.at('7:03').set('kozlov', 'L3', 'kozlov-rybna').until({ type: 'train-departed' });

  it('the agreement is shown to the two stations, and the repetition to all three', () => {
    const desk = announced();
    expect(shown(desk, 'agreement', ...POSTS)).toEqual([
      '60001 Rybná: here.announced',
      '',
      '60001 Kozlov: here.announced',
    ]);
    expect(shown(desk, 'announcement', ...POSTS)).toEqual([
      '60001 Rybná: announced.repeating',
      '60001 Kozlov: announced.repeating',
      '60001 Kozlov: announced.repeating',
    ]);
  });

  it('the next station cannot see that the train has left, and the keeper forgets it behind its tail', () => {
    const desk = send(
      announced()
        .call('hajenka', 'kozlov', `${TEXT} Rozumí Hájenka.`)
        .call('rybna', 'kozlov', 'Rozumí Rybná.'),
    );
    expect(shown(desk, 'agreement', ...POSTS)).toEqual(['', '', '60001 Kozlov: here.agreed']);
    const from = (post) => desk.view(post).lines.map((status) => `${status.train} from ${status.from}`);
    expect(from('hajenka')).toEqual(['60001 from kozlov']);
    desk.approach(60001, 'hajenka').signal('hajenka', 'Lo', 'proceed').tail(60001, 'hajenka');
    expect(desk.view('hajenka').lines).toEqual([expect.not.objectContaining({ time: expect.anything() })]);
    expect(from('rybna')).toEqual(['60001 from kozlov']);
  });

  it('a train sent without a word is known to its sender alone', () => {
    const desk = send(shift());
    expect(shown(desk, 'agreement', ...POSTS)).toEqual(['', '', '']);
    desk.shows('kozlov', '60001 running').shows('hajenka').shows('rybna');
  });
});

describe('at a crossing', () => {
  it('the keeper is shown the announced train, until it is cancelled', () => {
    const shift = crossing.agree(crossing.shift(['amalin']));
    expect(shown(shift, 'crossing', KEEPER, 'amalin')).toEqual(['4501 Amalín: expected', '']);
    expect(shown(shift.call('amalin', 'bukovice', crossing.cancellation), 'crossing', KEEPER)).toEqual(['']);
  });

  it('a hold is shown to every post of its line, until it is lifted', () => {
    const shift = crossing.shift(['amalin', KEEPER]).ring(KEEPER, 'amalin', 'alarm');
    const held = () => shown(shift, 'hold', 'amalin', 'bukovice', 'svetlov');
    expect(held()).toEqual(['12: held.rung', '12: held.rung', '']);
    shift.call(KEEPER, 'amalin', 'Zadržte vlaky, trať obsazena! Beneš.');
    expect(held()).toEqual(['12: held.called', '12: held.called', '']);
    shift.call(KEEPER, 'amalin', 'Odvolávám zadržení vlaků. Beneš.');
    expect(held()).toEqual(['', '', '']);
  });

  it('failed barriers are shown to their keeper, as reported or not, until they are mended', () => {
    const script = [{ type: 'barriers-failed', post: KEEPER, at: '6:00', until: '6:02' }];
    const shift = lesson('failed-crossing', { post: KEEPER, script }).wait(5);
    expect(shown(shift, 'crossing-fault', KEEPER, 'amalin')).toEqual([': unreported', '']);
    shift.call(KEEPER, 'amalin', 'Na přejezdu 12 nelze uzavřít závory. Novák.').at('6:01:50');
    expect(shown(shift, 'crossing-fault', KEEPER)).toEqual([': reported']);
    expect(shown(shift.at('6:02:10'), 'crossing-fault', KEEPER)).toEqual(['']);
  });
});
