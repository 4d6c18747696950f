import { describe, expect, it } from 'vitest';
import { clearsInTurn } from '../../machines/procedures/line-use/bankers.ts';
import { awaitsTelephone } from '../../machines/procedures/telephone-working/procedure.ts';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { block } from './lines.ts';
import { calling, goods } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';
import { knownOf } from './seat-looks.ts';

// What ends, and what does not, when a banker or a train comes back from the open line.

const [B, K, S, LINE] = ['bukovice', 'kamenec', 'svetlov', 'bukovice-svetlov'];
const numbers = (entries) => entries.map((entry) => entry.train);

describe('a banker is reported back (art. 243, 261)', () => {
  it('while its train is on the line, which stays the last one sent and is still awaited', () => {
    const trains = [
      calling(goods(64201, ['bukovice 7:04 #2', 'svetlov 7:16 #2']), B, { banker: { km: 5.6, as: 78201 } }),
    ];
    const shift = lesson('bankers', { trains }).upTo('report-banker-back').step().found();
    const { offers, announcements, occupations } = knownOf(shift, S, LINE);
    expect([numbers(offers), numbers(announcements), occupations]).toEqual([['64201'], ['64201'], []]);
    expect(knownOf(shift, B, LINE).previous).toMatchObject({ kind: 'departure', train: '64201' });
  });

  const earlier = () =>
    block
      .shift([B, K, S], {
        underway: [{ kind: 'banker', line: LINE, km: 5.2, at: '7:00', to: B, number: 78827, behind: 66329 }],
      })
      .route(B, 'S', 2)
      .tail(78827, B)
      .call(B, S, 'Postrk 78827 se vrátil do Bukovic. Dávejte odhlášky za vlakem 66329. Novák.');

  it('and the train that it pushed before the shift is the last one for both stations', () => {
    const shift = earlier();
    expect([B, S].map((post) => knownOf(shift, post, LINE).previous)).toMatchObject([
      { kind: 'departure', train: '66329' },
      { kind: 'arrival', train: '66329' },
    ]);
  });
});

it('a train that has turned back is forgotten with its clearance (art. 247)', () => {
  const trains = [
    train(84201, 'Mn', ['bukovice 7:03 #1', 'bukovice 7:12'], {
      turnsBack: { towards: S, km: 6, as: 84202 },
    }),
    train(4505, 'Os', ['bukovice 7:55 #2', 'svetlov 8:02 #2']),
  ];
  const shift = lesson('bankers', { trains }).upTo('give-clearance');
  const heard = () => {
    const { offers, announcements } = knownOf(shift, S, LINE);
    return [numbers(offers), numbers(announcements)];
  };
  expect(heard()).toEqual([['84201'], ['84201']]);
  shift.step();
  expect(heard()).toEqual([[], []]);
});

describe('a banker that goes through (art. 256, 260)', () => {
  const trains = [calling(goods(64203, ['bukovice 7:04 #2', 'svetlov 7:16 #1']), B, { banker: 'through' })];
  keeps('clearance-without-banker', 'is not named in asking after the train', () =>
    lesson('bankers', { trains })
      .upTo('dispatch-by-signal')
      .step()
      .wait(60)
      .say(B, K, 'Dojel vlak 64203 do Kamence?'),
  );
  breaks('clearance-without-banker', 'is named in acknowledging its clearance', () =>
    lesson('bankers', { trains })
      .upTo('acknowledge-clearance')
      .misspeak('s nezavěšeným postrkem ')
      .found('bukovice clearance-without-banker'),
  );
});

describe('a banker without the key (art. 280, 291, 308)', () => {
  const worked = (system, byTelephone, keyStuck?) => ({
    line: { block: system },
    working: { byTelephone },
    keyStuck,
  });

  it.each([
    ['semi-automatic', [], true],
    ['semi-automatic', [1, -1], false],
    ['automatic', [], false],
  ])(
    'on %s block with clearances by telephone in %j, posts clear in turn: %s',
    (system, spoken, expected) => {
      expect(clearsInTurn(worked(system, spoken))).toBe(expected);
    },
  );

  it.each([
    ['automatic', [], true, true],
    ['automatic', [], undefined, false],
    ['automatic', [1], true, false],
    ['semi-automatic', [], true, false],
  ])('on %s block with %j and the key stuck (%s), it waits for telephone working: %s', (...row) => {
    const [system, spoken, stuck, expected] = row;
    const leg = { excursion: { kind: 'banker' }, service: { direction: 1 } };
    expect(awaitsTelephone(worked(system, spoken, stuck), leg)).toBe(expected);
  });
});

describe('a warning label hangs for its own reason (art. 261, 370, 923)', () => {
  it('that of a closure outlasts the return of a banker with the key', () => {
    const [banked] = documentOf('scenarios/bankers-key').trains;
    const script = [
      { type: 'closure', line: 'kozlov-rybna', on: { train: 65301, departs: 'kozlov' }, minutes: 20 },
    ];
    const shift = lesson('bankers-key', { trains: [banked], script }).upTo('report-banker-back');
    const report = shift.due[0].command;
    const minute = String(Math.floor(shift.exercise.now / 60) % 60).padStart(2, '0');
    shift.call(
      'kozlov',
      'rybna',
      `Traťová kolej mezi stanicemi Kozlov – Rybná ve 13.${minute} vyloučena. Novák.`,
    );
    expect(knownOf(shift.act(report), 'kozlov', 'kozlov-rybna')).toMatchObject({ uses: [], label: 'owed' });
  });

  it('that of a banker outlasts the repair of the block', () => {
    const line = 'javorna-kozlov/1';
    const trains = [
      calling(goods(65301, ['javorna 13:08 #3', 'kozlov 13:20']), 'javorna', {
        banker: { km: 3.5, as: 78301 },
      }),
      goods(65303, ['javorna 14:30 #1', 'kozlov 14:40']),
    ];
    const script = [{ type: 'block-failed', line, at: '13:00', until: '13:12' }];
    const shift = lesson('bankers-key', { post: 'javorna', trains, script, objectives: undefined });
    shift.upTo('report-banker-back').until({ type: 'fault', state: 'mended' });
    expect(knownOf(shift, 'javorna', line).label).toBeUndefined();
    expect(shift.view('javorna').charts.flatMap(({ active }) => active)).toContain('warning-label.hanging');
  });
});
