import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { calling } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';

const acrossIn = (shift, post) =>
  shift.entries(post).flatMap(({ column, text }) => (column > 0 ? [] : [text]));

describe('failed block equipment (art. 401-428)', () => {
  const failed = (more) => lesson('block-failure', more).upTo('introduce-telephone-working');
  const INTRODUCTION =
    'V 8.01 zavádím mezi stanicemi Javorná – Kozlov po první traťové koleji telefonické dorozumívání. Novák.';
  const RESTORATION =
    'V 8.14 obnovena mezi stanicemi Javorná – Kozlov po první traťové koleji jízda vlaků podle automatického bloku. Novák.';

  keeps('telephone-working-not-introduced', 'it is introduced before the first train', () =>
    failed().through('introduce-telephone-working'),
  );
  breaks('telephone-working-not-introduced', 'a train is sent as if the block worked', () => {
    const shift = failed().at('8:04').call('javorna', 'kozlov', 'Vlak 4011 odjede z Javorné v 8.07.');
    return shift
      .act({ ...shift.routeCommand('javorna', 'L1', 'kozlov'), emergency: true, confirmed: true })
      .wait(20)
      .order('javorna', 'Z', 4011, [['exit-permitted', { signal: 'L1' }]])
      .at('8:07')
      .dispatch('javorna', 4011);
  });

  breaks('false-statement', 'a train that ran before the change is offered after it', () => {
    const script = [{ type: 'block-failed', line: 'javorna-kozlov/1', at: '8:12' }];
    const trains = [
      train(4011, 'Os', ['javorna 8:02', 'kozlov 8:08']),
      train(4013, 'Os', ['javorna 8:40', 'kozlov 8:46']),
    ];
    return failed({ script, trains, objectives: undefined })
      .step()
      .at('8:14')
      .found()
      .call('javorna', 'kozlov', 'Přijmete vlak 4011 s odjezdem z Javorné v 8.17? Novák.')
      .detailed({ actual: '4011' });
  });

  keeps('not-the-leading-station', 'the station that the trains leave introduces it', () => failed().step());
  breaks('not-the-leading-station', 'the other one does', () =>
    lesson('block-failure', { people: { javorna: 'Dvořák', kozlov: 'Novák' } })
      .at('8:01:30')
      .call('kozlov', 'javorna', INTRODUCTION)
      .detailed({ expected: 'Javorná' }),
  );

  keeps('telephone-working-form', 'offers both ways where the consent has failed', () =>
    lesson('stuck-consent').through('introduce-telephone-working'),
  );
  breaks('telephone-working-form', 'the words for a one-way track on a single line', () =>
    lesson('stuck-consent')
      .upTo('introduce-telephone-working')
      .call('kozlov', 'rybna', 'Od 15.00 dávejte mezi stanicemi Kozlov – Rybná telefonické odhlášky. Novák.'),
  );

  keeps('block-restored-too-soon', 'after the repair and the last clearance', () =>
    failed().through('restore-block-working'),
  );
  breaks('block-restored-too-soon', 'after the repair, with a train still on the line', () =>
    failed()
      .upTo('dispatch')
      .step()
      .at('8:14')
      .call('javorna', 'kozlov', RESTORATION)
      .detailed({ actual: '4011' }),
  );
  breaks('block-restored-too-soon', 'before the repair', () =>
    failed().step().wait(30).call('javorna', 'kozlov', RESTORATION.replace('8.14', '8.01')),
  );

  it('both changes are written across both registers (art. 406)', () => {
    const shift = failed().through('restore-block-working');
    for (const post of ['javorna', 'kozlov'])
      expect(acrossIn(shift, post)).toEqual([INTRODUCTION, expect.stringContaining('obnovena')]);
  });
});

describe('a failed consent on a double line (art. 368-370)', () => {
  const trains = [
    calling(train(4012, 'Os', ['kozlov 8:06 #1', 'javorna 8:14 #1']), 'kozlov', { lineTrack: 1 }),
    train(4013, 'Os', ['javorna 8:22 #3', 'kozlov 8:30 #1']),
  ];
  const script = [{ type: 'consent-failed', line: 'javorna-kozlov/1', at: '8:00', repair: 60 }];
  const stuck = () => lesson('block-failure', { trains, script, objectives: undefined });

  keeps('warning-label-missing', 'the station that has it hangs a label on accepting an opposing train', () =>
    stuck().upTo('hang-label').through('remove-label'),
  );
  breaks('warning-label-missing', 'it does not', () => stuck().without('hang-label', 4));
});

describe('no communication at all (art. 318-344)', () => {
  const ON_SIGHT = ['on-sight', { to: 'svetlov' }];
  const END = 'V 16.49 zrušena jízda podle rozhledových poměrů mezi stanicemi Bukovice a Světlov. Novák.';
  const firstGone = () => lesson('no-communication').upTo('dispatch-by-signal').step();

  keeps('sent-without-permit', 'the holder sends two trains, and the permit with the last', () =>
    firstGone().through('dispatch'),
  );
  keeps('sent-without-permit', 'the other station waits for it', () =>
    lesson('no-communication', { post: 'svetlov' }).through('write-order'),
  );
  breaks('sent-without-permit', 'a train follows the one that has taken it', () =>
    lesson('no-communication')
      .upTo('write-order')
      .order('bukovice', 'Op', 64271, [ON_SIGHT, ['permit', { station: 'svetlov' }]])
      .upTo('dispatch-by-signal')
      .step()
      .at('16:14')
      .order('bukovice', 'Op', 4571, [ON_SIGHT])
      .route('bukovice', 'L1', 'svetlov')
      .dispatch('bukovice', 4571)
      .found('bukovice sent-without-permit'),
  );

  it('a messenger takes the permit to the station whose train is waiting', () => {
    const trains = [train(4572, 'Os', ['svetlov 16:05 #1', 'bukovice 16:20 #1'])];
    const shift = lesson('no-communication', { trains })
      .wait(5)
      .act({ type: 'sendPermit', line: 'bukovice-svetlov' });
    shift.until({ type: 'train-departed', train: '4572' }).found();
    // The stations are 8.3 km apart, and he goes at 30 km/h.
    expect(shift.exercise.now - shift.exercise.scenario.start).toBeGreaterThan(16 * 60);
  });

  it('a station cannot hand over a permit that it does not hold', () => {
    const shift = firstGone().upTo('dispatch').step().wait(60);
    expect(shift.try('bukovice', { type: 'sendPermit', line: 'bukovice-svetlov' })).toMatchObject({
      code: 'no-permit',
    });
  });

  keeps('on-sight-spacing', 'ten minutes after the first', () => firstGone().upTo('dispatch').step());
  breaks('on-sight-spacing', 'at its booked time, which is sooner', () =>
    firstGone()
      .upTo('set-exit-route')
      .step()
      .at('16:10')
      .dispatch('bukovice', 4571)
      .found('bukovice on-sight-spacing'),
  );

  keeps('on-sight-ended-early', 'the telephone works and the line is free', () =>
    firstGone().through('end-on-sight'),
  );
  breaks('on-sight-ended-early', 'the telephone works, but a train is on the line', () => {
    const script = [{ type: 'no-communication', line: 'bukovice-svetlov', at: '16:00', until: '16:08' }];
    return lesson('no-communication', { script, objectives: undefined })
      .upTo('dispatch-by-signal')
      .step()
      .at('16:09')
      .call('bukovice', 'svetlov', END.replace('16.49', '16.09'))
      .detailed({ actual: '64271' });
  });
});
