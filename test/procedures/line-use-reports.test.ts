import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { block, plain } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

const [B, S] = ['bukovice', 'svetlov'];
const REPORT = 'Postrk 78827 se vrátil do Bukovic. Dávejte odhlášky za vlakem 66329. Novák.';

describe('the report that a banker is back (art. 261)', () => {
  const underway = [
    { kind: 'banker', line: 'bukovice-svetlov', km: 5.2, at: '7:00', to: B, number: 78827, behind: 66329 },
  ];
  const back = () => block.shift([B, S], { underway }).route(B, 'S', 2).tail(78827, B);

  for (const [what, post, text] of [
    ['names another banker', B, REPORT.replace('78827', '78828')],
    ['names another station', B, REPORT.replace('Bukovic', 'Světlova')],
    ['calls it a shunting move', B, 'Posun mezi dopravnami dojel do Bukovic. Novák.'],
    ['comes from the other station', S, REPORT.replace('Bukovic', 'Světlova').replace('Novák', 'Dvořák')],
  ]) {
    breaks('false-statement', `it ${what}, and does not count`, () =>
      back()
        .call(post, post === B ? S : B, text)
        .wait(181)
        .found(`${post} false-statement`, 'bukovice return-not-reported'),
    );
  }
  breaks('wrong-speaker', 'a dispatcher reports that a train has vacated the line', () =>
    plain
      .shift(['dubna'], {
        underway: [{ kind: 'siding-train', number: 84501, line: 'svetlov-dubna', km: 15, at: '7:01' }],
      })
      .call('dubna', S, 'Vlak 84501 uvolnil traťovou kolej.')
      .found('dubna wrong-speaker'),
  );

  it('goes into both registers where a clearance would', () => {
    const shift = back().at('7:03').call(B, S, REPORT);
    const cells = (post) => shift.book(post).find((row) => row.includes('78827'));
    expect(cells(B)).toContain('16^ 7.03');
    expect(cells(S)).toContain('16v 7.03');
  });
});

describe('the label for a banker (art. 261, 279, 280)', () => {
  const labels = (shift) =>
    shift.view(shift.post).charts.flatMap(({ chart, active }) => (chart === 'warning-label' ? active : []));
  const leave = (shift) => shift.upTo('dispatch-by-signal').step().until({ type: 'train-departed' });

  it('is owed when it leaves, and spent when it is reported back', () => {
    const shift = leave(lesson('bankers'));
    expect(labels(shift)).toEqual(['warning-label.owed']);
    expect(labels(shift.upTo('report-banker-back').step())).toEqual(['warning-label.spent']);
  });
  it('is not owed for one that has the key', () => {
    expect(labels(leave(lesson('bankers-key')))).toEqual([]);
  });
  it('nor for a train that turns back', () => {
    const back = train(84201, 'Mn', ['bukovice 7:03 #1', 'bukovice 7:12'], {
      turnsBack: { towards: S, km: 6, as: 84202 },
    });
    expect(labels(leave(lesson('bankers', { trains: [back] })))).toEqual([]);
  });

  breaks('wording', 'without the key, the posts are not told to clear in turn', () => {
    const [first] = documentOf('scenarios/bankers-key').trains;
    return lesson('bankers-key', {
      trains: [first],
      script: [{ type: 'key-stuck', line: 'kozlov-rybna', at: '13:00' }],
    })
      .upTo('report-banker-back')
      .misspeak(' Dávejte postupně odhlášky.')
      .found('kozlov wording')
      .detailed({ expected: 'Dávejte postupně odhlášky.' });
  });
});

keeps(
  'return-not-reported',
  'a train that has turned back is cleared like any other, and frees the line',
  () => {
    const trains = [
      train(84201, 'Mn', ['bukovice 7:03 #1', 'bukovice 7:12'], {
        turnsBack: { towards: S, km: 6, as: 84202 },
      }),
      train(4505, 'Os', ['bukovice 7:55 #2', 'svetlov 8:02 #2']),
    ];
    const shift = lesson('bankers', { trains }).upTo('give-clearance').step().wait(200);
    expect(shift.view(B).charts).toEqual([]);
    return shift.shows(S);
  },
);
