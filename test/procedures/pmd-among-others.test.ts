import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { engine, equippedLinden, radio } from './linden.ts';
import { diagrams, knownAt, knownOf, noticeOn } from './seat-looks.ts';

const PEOPLE = { lipova: 'Novák', tisova: 'Bureš', habrov: 'Sýkora' };
const OUT = 'z Lipové do km 8,6 a zpět do Lipové od 14.03 do 14.28';
const SECOND = 'z Tisové do km 10 a zpět do Tisové od 14.45 do 14.59';

const job = (station, pmd) => ({ station, engine: station, pmd: { track: 3, minutes: 25, ...pmd } });
const fromLipova = (pmd = {}) => job('lipova', { towards: 'tisova', km: 8.6, ...pmd });
const FROM_TISOVA = job('tisova', { towards: 'lipova', km: 10 });

/** At 14.00 a light engine stands on track 3 for each of the jobs, and no train is due. */
const shift = (shunting, changes = {}) =>
  lesson('pmd-to-a-siding', {
    trains: [train(14607, 'Os', ['zatisi 16:25 #1', 'tisova 16:31 #1'])],
    standing: shunting.map(({ station }) => ({ station, track: 3, vehicles: [engine(station)] })),
    shunting,
    ...changes,
  });
const asked = (shunting, changes = {}) => shift(shunting, { people: PEOPLE, ...changes }).wait(20);
const request = (desk, run = OUT, from = 'lipova', to = 'tisova') =>
  desk.call(from, to, `Žádám o souhlas k PMD ${run}. ${PEOPLE[from]}.`);
const agree = (desk, run = OUT, from = 'lipova', to = 'tisova') =>
  request(desk, run, from, to).call(to, from, `Souhlasím s PMD ${run}. ${PEOPLE[to]}.`);
const stateAt = (desk, station) => knownAt(desk, station).shunting[0].pmd.state;
const codes = (desk) => desk.due.map(({ code }) => code);

describe('two PMDs for one line', () => {
  const first = () => agree(asked([fromLipova(), FROM_TISOVA]));
  const minutes = (desk) => noticeOn(desk, 'lipova', 'lipova-tisova').pmd.map((time) => time / 60 - 14 * 60);

  it('each leader has his own', () => {
    const desk = first();
    expect([stateAt(desk, 'lipova'), stateAt(desk, 'tisova')]).toEqual(['agreed', 'asked']);
  });

  it('one that has never left is not looked for, but has to be cancelled first (art. 813, 828)', () => {
    const desk = first();
    for (const post of ['tisova', 'lipova']) Object.assign(desk, { post }).upTo('hang-label').step();
    agree(desk.at('14:44'), SECOND, 'tisova', 'lipova').found('lipova second-pmd');
  });

  it('the times shown are those of one that is being asked for, and otherwise the first’s', () => {
    expect(minutes(request(first(), SECOND, 'tisova', 'lipova'))).toEqual([45, 59]);
    expect(minutes(agree(first(), SECOND, 'tisova', 'lipova'))).toEqual([3, 28]);
  });
});

describe('what is kept for a PMD (art. 820)', () => {
  const BOTH = ['lipova', 'tisova'];

  it.each([
    ['asked', (desk) => desk, []],
    ['requested', request, ['lipova']],
    ['agreed', agree, BOTH],
  ])(
    'when it is %s, the line consent stays with its station and the line is barred',
    (_, arrange, barred) => {
      const desk = arrange(asked([fromLipova()]));
      const where = (holds) => BOTH.filter((post) => holds(knownOf(desk, post, 'lipova-tisova')));
      expect([where(({ keepsConsent }) => keepsConsent), where(({ barred }) => barred === 'pmd')]).toEqual([
        ['lipova'],
        barred,
      ]);
    },
  );

  it('nothing before its leader has asked', () => {
    const desk = asked([fromLipova()], { people: { ...PEOPLE, 'lipova-leader': 'Kadlec' } });
    expect(knownOf(desk, 'lipova', 'lipova-tisova').keepsConsent).toBeUndefined();
  });

  it.each([
    ['requested', request, []],
    ['agreed', agree, ['2']],
  ])('when it is %s, the tracks where it ends', (_, arrange, kept) => {
    const run = 'z Lipové do Tisové od 14.03 do 14.28';
    const desk = arrange(asked([fromLipova({ km: undefined, through: true, track: 2 })]), run).found();
    expect(BOTH.map((post) => knownAt(desk, post).obstructed)).toEqual([['3'], kept]);
  });
});

describe('a PMD and a goods train that is still out at a siding', () => {
  const RUN = 'z Lipové do km 4,5 a zpět do Lipové od 14.03 do 14.28';
  const BACK = 'PMD dojel do Lipové, traťová kolej je volná. Novák.';
  const EARLY = ['lipova pmd-onto-occupied-line', 'lipova line-reported-free-early'];
  const agreed = (at) =>
    agree(
      asked([fromLipova({ towards: 'habrov', km: 4.5, work: 1 })], {
        underway: [{ kind: 'siding-train', number: 84601, line: 'habrov-lipova', km: 2.5, at }],
      }),
      RUN,
      'lipova',
      'habrov',
    );
  function sentOut(at = '16:00') {
    const desk = agreed(at);
    Object.assign(desk, { post: 'habrov' }).upTo('hang-label').step();
    Object.assign(desk, { post: 'lipova' }).work(() => desk.exercise.now > 14 * 3600 + 180);
    radio(desk, 'Svoluji k posunu na třetí koleji do 15.00.');
    desk.act({ type: 'setRoute', route: 'lipova/S3>shunt-L-Se1', confirmed: true });
    return desk.upTo('report-pmd-departure').step();
  }
  const reportedWhole = (desk) => desk.work(() => desk.talk.at(-1).includes('PMD dojel celý'));

  it('the train is no first PMD', () => {
    agreed('16:00').found();
  });

  it('the report that the train has left the line does not end the PMD (art. 843)', () => {
    const desk = sentOut('14:14');
    desk.work(() => codes(desk).includes('report-shunt-back'));
    desk.until(() => knownOf(desk, 'lipova', 'habrov-lipova').uses.length === 1);
    expect(diagrams(desk, 'lipova', 'pmd')).toEqual(['Habrov reported']);
  });

  it('a PMD that was reported back too soon keeps its labels, and ends with its leader’s report', () => {
    const desk = sentOut()
      .call('lipova', 'habrov', BACK)
      .found(...EARLY);
    expect(codes(desk.wait(10))).not.toContain('remove-label');
    reportedWhole(desk).wait(10);
    expect([diagrams(desk, 'lipova', 'pmd'), codes(desk)]).toEqual([[], ['remove-label']]);
  });
});

describe('two crossings, of which a PMD is to run over one (art. 827, 838)', () => {
  function twoKeepers(people) {
    const layout = documentOf('layouts/linden-branch');
    layout.lines[1].crossings.push({ id: 'crossing-9', number: 9, km: 9, keeper: 'Malý' });
    return shift([fromLipova()], { layout, post: 'crossing-9', people });
  }

  it('only its keeper enters that he is to work it', () => {
    const desk = twoKeepers({ 'crossing-9': 'Malý' }).upTo('confirm-pmd');
    expect([desk.book('crossing-7'), desk.book('crossing-9')]).toEqual([
      ['PMD | 3^ 14.03 | 17 obsluha PZZ'],
      ['PMD | 3^ 14.03'],
    ]);
  });

  it('the other is not blamed when it runs on over his', () => {
    const desk = twoKeepers({ 'crossing-9': 'Malý' })
      .upTo('confirm-pmd')
      .step()
      .seat('lipova-leader', 'Kadlec');
    Object.assign(desk, { post: 'lipova-leader' }).upTo('work-on-line');
    desk.act({ type: 'shunt', direction: 1, metres: 600 }).wait(120);
    expect([desk.view('lipova-leader').yard.jobs[0].km, desk.findings]).toEqual([9.2, []]);
  });

  it('a keeper whom the telephone does not reach is not waited for', () => {
    const script = [{ type: 'post-cut-off', post: 'crossing-7', at: '14:00', repair: 60 }];
    const desk = shift([fromLipova()], { script }).upTo('announce-pmd').step().wait(10);
    expect(codes(desk)).toContain('write-order');
  });
});

describe('a PMD on its own', () => {
  it('is asked for at once in a shift that begins at midnight', () => {
    const trains = [train(14607, 'Os', ['zatisi 2:25 #1', 'tisova 2:31 #1'])];
    expect(codes(shift([fromLipova()], { start: '0:00', end: '3:00', trains }).wait(20))).toEqual([
      'request-pmd',
    ]);
  });

  it('is asked for again four minutes after a refusal, and no sooner', () => {
    const desk = request(asked([fromLipova()]));
    desk.call('tisova', 'lipova', 'Nesouhlasím s PMD, protože nemám volnou kolej. Bureš.');
    expect([codes(desk.wait(239)), codes(desk.wait(2))]).toEqual([[], ['request-pmd']]);
  });

  it.each([
    [{}, 'to-do'],
    [{ km: undefined, through: true }, 'done'],
  ])('with %j has its work %s from the start', (pmd, work) => {
    expect(asked([fromLipova(pmd)]).view('lipova-leader').yard.jobs[0].work).toBe(work);
  });

  it('that runs through is noted at each station with the other’s name (art. 825)', () => {
    const run = 'z Lipové do Tisové od 14.03 do 14.28';
    const desk = agree(asked([fromLipova({ km: undefined, through: true })]), run);
    expect([desk.book('lipova'), desk.book('tisova')]).toEqual([
      ['PMD | 2v 14.00 | 3v 14.03 | 5v 14.28 | 17 Tisová'],
      ['PMD | 2^ 14.00 | 3^ 14.03 | 5^ 14.28 | 17 Lipová'],
    ]);
  });

  it('has its departure reported once (art. 826)', () => {
    expect(codes(shift([fromLipova()]).upTo('report-pmd-departure').step().wait(10))).toEqual([]);
  });

  it('does not move while its work is under way', () => {
    const desk = shift([fromLipova()], { post: 'lipova-leader' }).upTo('work-on-line').step();
    expect(desk.try('lipova-leader', { type: 'shunt', direction: -1 }).code).toBe('work-under-way');
  });

  it('that runs through may go on after its time, and not back (art. 813)', () => {
    const late = (direction) =>
      shift([fromLipova({ through: true })], { post: 'lipova-leader' })
        .upTo('work-on-line')
        .at('14:30')
        .act({ type: 'shunt', direction, metres: 50 }).findings;
    expect([late(1), late(-1)]).toEqual([[], ['lipova-leader pmd-moved-after-time']]);
  });

  it('is no longer asked about its agreement when it shunts after its return', () => {
    const desk = shift([fromLipova({ work: 1 })]);
    desk.work(() => stateAt(desk, 'lipova') === 'in').seat('lipova-leader', 'Kadlec');
    const { advice } = desk
      .wait(60)
      .exercise.advise('lipova', { type: 'setRoute', route: 'lipova/L3>shunt-Se3-S' });
    const rules = [...advice.met, ...advice.missing].map(({ rule }) => rule);
    expect(rules).toContain('consent-before-permission');
    expect(rules).not.toContain('pmd-without-agreement');
  });
});

describe('a train that is sent unannounced onto a line with block equipment', () => {
  it('may not follow a PMD (art. 845)', () => {
    const trains = [train(14611, 'Mn', ['lipova 14:40 #1', 'tisova 14:48 #1'])];
    const desk = shift([fromLipova({ work: 60 })], { layout: equippedLinden(), trains });
    desk.upTo('report-pmd-departure').step().at('14:40');
    desk.act({ type: 'setRoute', route: 'lipova/L1>lipova-tisova', confirmed: true }).wait(15);
    desk.found('lipova dispatch-without-announcement', 'lipova train-before-pmd-report');
  });

  it('breaks the closure behind a work train, and not the rule for a PMD (art. 946)', () => {
    const desk = lesson('work-train', {
      layout: equippedLinden(),
      trains: [train(14611, 'Mn', ['lipova 9:12 #1', 'tisova 9:20 #1'])],
    });
    desk.work(() => desk.seen({ change: 'work-begun' }).length > 0).at('9:12');
    desk.act({ type: 'setRoute', route: 'lipova/L1>lipova-tisova', confirmed: true }).wait(15);
    desk.found('lipova dispatch-without-announcement', 'lipova train-onto-closed-track');
  });
});

it('a crossing keeper whom the telephone does not reach knows nothing of a PMD, and is not blamed (art. 827)', () => {
  const script = [{ type: 'post-cut-off', post: 'crossing-7', at: '14:00', repair: 60 }];
  const desk = lesson('pmd-to-a-siding', { post: 'crossing-7', script });
  desk.until(() => knownAt(desk, 'lipova').shunting[0]?.pmd.work === 'under-way').found();
  expect(knownOf(desk, 'crossing-7', 'lipova-tisova').pmd).toBeUndefined();
});

it.each([
  ['8,5', ['lipova false-statement']],
  ['8,55', []],
  ['8,7', ['lipova false-statement']],
])('km %s for a PMD to km 8,6 earns %j (art. 818)', (km, findings) => {
  request(asked([fromLipova()]), OUT.replace('8,6', km)).found(...findings);
});

it('the permission for a closed track goes to the work train, not to a PMD that is coming in (art. 944)', () => {
  const desk = shift(
    [
      job('tisova', { towards: 'lipova', through: true, track: 2 }),
      { ...job('lipova', { towards: 'habrov', km: 4, closedTrack: true }), at: '14:06' },
    ],
    { script: [{ type: 'closure', line: 'habrov-lipova', at: '14:01', minutes: 30 }] },
  );
  const states = () => knownAt(desk, 'lipova').shunting.map(({ pmd }) => pmd.state);
  desk.work(() => states().join() === 'out,asked');
  radio(desk, 'Dávám svolení k jízdě na vyloučenou kolej směrem k Habrovu.').found();
  expect(states()).toEqual(['out', 'agreed']);
});
