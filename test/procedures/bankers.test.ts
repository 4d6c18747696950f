import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { breaks, keeps } from './rule-tests.ts';

describe('the offer (art. 245-247)', () => {
  keeps('particulars-left-out', 'it names each banker and the train that turns back', () =>
    lesson('bankers').through('offer'),
  );
  breaks('particulars-left-out', 'it is silent on the banker', () =>
    lesson('bankers')
      .upTo('offer')
      .misspeak(/s nezavěšeným.*78\s201, /)
      .found('bukovice particulars-left-out'),
  );
  breaks('particulars-left-out', 'the acceptance is silent on it', () =>
    lesson('bankers', { post: 'svetlov' })
      .upTo('accept')
      .misspeak(/s nezavěšeným.*78\s201, /),
  );
});

describe('the clearance (art. 260, 261)', () => {
  const atSvetlov = () => lesson('bankers', { post: 'svetlov' }).upTo('give-clearance').step();
  keeps('clearance-without-banker', 'it names a banker that has come through', () =>
    atSvetlov().through('give-clearance'),
  );
  breaks('clearance-without-banker', 'it names the train alone', () =>
    atSvetlov()
      .upTo('give-clearance')
      .misspeak('s nezavěšeným postrkem ')
      .found('svetlov clearance-without-banker'),
  );

  const atKamenec = () => lesson('bankers', { post: 'kamenec' });
  keeps('clearance-before-banker-back', 'the block post waits for word that it has returned', () =>
    atKamenec().through('give-clearance-passed'),
  );
  breaks('clearance-before-banker-back', 'it clears as soon as the train has passed', () =>
    atKamenec()
      .upTo('clear-block-signal')
      .step()
      .tail(64201, 'kamenec')
      .signal('kamenec', 'Lo', 'stop')
      .say('kamenec', 'bukovice', 'Vlak 64 201 v Kamenci. Novák.')
      .found('kamenec clearance-before-banker-back'),
  );
});

describe('the line key (art. 279, 290, 307)', () => {
  keeps('banker-without-key', 'a banker that returns takes it along', () =>
    lesson('bankers-key').through('hand-over-key'),
  );
  breaks('banker-without-key', 'it leaves without', () =>
    lesson('bankers-key').upTo('hand-over-key').at('13:03').route('kozlov', 'L3', 'rybna').wait(30),
  );
});

describe('a key that will not come out (art. 280, 281, 291, 308)', () => {
  const banked = (line, from, to, km, post = from) => {
    const [first, last] = train(65301, 'Pn', [`${from} 13:08 #3`, `${to} 13:20`]).calls;
    const trains = [{ ...train(65301, 'Pn', []), calls: [{ ...first, banker: { km, as: 78301 } }, last] }];
    const script = [{ type: 'key-stuck', line, at: '13:00' }];
    return lesson('bankers-key', { post, trains, script, objectives: undefined });
  };
  const semiAutomatic = (post) => banked('kozlov-rybna', 'kozlov', 'rybna', 13.2, post);
  const automatic = (post) => banked('javorna-kozlov/1', 'javorna', 'kozlov', 3.5, post);

  keeps(
    'banker-without-key',
    'on semi-automatic block, the announcement, an order and the label stand in',
    () => {
      const shift = semiAutomatic().through('hang-label');
      expect(shift.talk.join('\n')).toMatch(/bez traťového klíče\. Návěstidla[^]*Dávejte postupně odhlášky/);
      expect(shift.lastOrder.clauses).toMatchObject([{ kind: 'no-key' }]);
      return shift;
    },
  );
  keeps('clearance-before-banker-back', 'the block post waits to work its instrument', () =>
    semiAutomatic('hajenka').through('release-block'),
  );
  breaks('clearance-before-banker-back', 'it works it as soon as the train has passed', () => {
    const shift = semiAutomatic('hajenka');
    return shift
      .work(() => shift.view('hajenka').panel.blocks['kozlov-rybna'].releasable)
      .act({ type: 'releaseBlock', line: 'kozlov-rybna' })
      .found('hajenka clearance-before-banker-back');
  });
  breaks('particulars-left-out', 'the announcement does not say so', () =>
    semiAutomatic()
      .upTo('announce')
      .misspeak(/ bez traťového.*/, '.'),
  );

  keeps('telephone-working-not-introduced', 'on automatic block, telephone working is introduced', () =>
    automatic().through('introduce-telephone-working'),
  );
  keeps('clearance-before-banker-back', 'and the station ahead waits with its clearance', () =>
    automatic('kozlov').through('give-clearance'),
  );
  keeps('telephone-working-not-introduced', 'the same with an automatic block post', () =>
    banked('mlynec-nivice/1', 'mlynec', 'nivice', 20.5).through('introduce-telephone-working'),
  );
  breaks('telephone-working-not-introduced', 'the train is sent by the block', () =>
    automatic().at('13:08').route('javorna', 'L3', 'kozlov').wait(30),
  );

  it('cannot be handed over', () => {
    const command = { type: 'lineKey', line: 'kozlov-rybna', out: true };
    expect(semiAutomatic().at('13:05').try('kozlov', command)).toMatchObject({ code: 'key-stuck' });
  });
});

it('bots keep a track for a banker that is out, though two trains wait to be made up', () => {
  const [banked, following] = documentOf('scenarios/bankers-key').trains;
  const trains = [
    banked,
    { ...following, calls: train(0, 'Pn', ['kozlov 13:10 #3', 'rybna 13:40']).calls },
    train(4101, 'Os', ['kozlov 13:09 #5', 'rybna 13:24']),
  ];
  const shift = lesson('bankers-key', { trains, script: [], people: {} }).toEnd().found();
  expect(shift.view('instructor').endReason).toBe('all-trains-through');
});
