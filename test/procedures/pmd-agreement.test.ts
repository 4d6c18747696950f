import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { engine, equippedLinden, radio } from './linden.ts';

const {
  shunting: [SIDING],
  standing,
} = documentOf('scenarios/pmd-to-a-siding');
const task = (pmd) => ({ ...SIDING, pmd: { ...SIDING.pmd, ...pmd } });
const PEOPLE = { lipova: 'Novák', tisova: 'Bureš', 'crossing-7': 'Straka' };
const RUN = 'z Lipové do km 8,6 a zpět do Lipové od 14.03 do 14.28';

/** People hold the whole line, and the leader has asked for his run. It is 14.00. */
const asked = (changes = {}) => lesson('pmd-to-a-siding', { people: PEOPLE, ...changes }).at('14:00:20');
const says = (desk, post, text) =>
  desk.do(post, { type: 'say', circuit: 'lipova-tisova/line', text: `${text} ${PEOPLE[post]}.` });
const request = (desk, run = RUN, post = 'lipova') => says(desk, post, `Žádám o souhlas k PMD ${run}.`);
const consent = (desk, run = RUN, post = 'tisova') => says(desk, post, `Souhlasím s PMD ${run}.`);
const agree = (desk, run = RUN) => consent(request(desk, run), run);
const announce = (desk, run = RUN, barriers = 'nařízena') =>
  says(desk, 'lipova', `Ohlašuji PMD ${run}. Obsluha PZZ ${barriers}.`);

const shown = (desk, post) => desk.view(post).charts.filter(({ chart }) => chart === 'pmd');
const stateOf = (desk) => shown(desk, 'lipova')[0].active.at(-1);
const coached = (desk, post) => Object.assign(desk, { post }).due.map(({ code }) => code);

const OTHER_RUNS = [
  ['another start', 'z Tisové do km 8,6 a zpět do Lipové od 14.03 do 14.28'],
  ['another end', 'z Lipové do km 8,6 a zpět do Tisové od 14.03 do 14.28'],
  ['a run that goes on', 'z Lipové do km 8,6 a dále do Lipové od 14.03 do 14.28'],
  ['another kilometre', 'z Lipové do km 8,8 a zpět do Lipové od 14.03 do 14.28'],
  ['no kilometre', 'z Lipové do Lipové od 14.03 do 14.28'],
];
const OTHER_TIMES = [
  ['another departure', RUN.replace('14.03', '14.04')],
  ['another time of ending', RUN.replace('14.28', '14.29')],
];

describe('the request for a PMD (art. 818)', () => {
  it.each([
    ...OTHER_RUNS,
    ['a time that has passed', RUN.replace('14.03', '13.59')],
    ['no time to run in', RUN.replace('14.28', '14.03')],
    ['an end before its start', RUN.replace('14.28', '14.02')],
  ])('does not count with %s', (_, run) => {
    expect(stateOf(request(asked(), run).found('lipova false-statement'))).toBe('pmd.asked');
  });

  it('may begin in the present minute', () => {
    expect(stateOf(request(asked(), RUN.replace('14.03', '14.00')).found())).toBe('pmd.requested');
  });

  it('may round the kilometre to a hundred metres', () => {
    expect(stateOf(request(asked({ shunting: [task({ km: 8.64 })] })).found())).toBe('pmd.requested');
  });

  it('comes from the station that it starts from', () => {
    request(asked(), RUN, 'tisova').found('tisova false-statement');
  });

  it('is not made for a work train (art. 946)', () => {
    const desk = lesson('work-train').upTo('permit-work-train');
    request(desk, 'z Lipové do km 7,2 a zpět do Lipové od 9.05 do 9.25').found('lipova false-statement');
  });
});

describe('the answer (art. 819)', () => {
  const requested = (changes = {}) => request(asked(changes));

  it.each([...OTHER_RUNS, ...OTHER_TIMES])('is no consent with %s', (_, run) => {
    expect(stateOf(consent(requested(), run).found('tisova read-back-wrong'))).toBe('pmd.requested');
  });

  it.each([
    ['lipova', 'lipova false-statement'],
    ['crossing-7', 'crossing-7 wrong-speaker'],
  ])('is not for %s to give', (post, finding) => {
    expect(stateOf(consent(requested(), RUN, post).found(finding))).toBe('pmd.requested');
  });

  it('cannot come before the request', () => {
    consent(asked()).found('tisova false-statement');
  });

  it('has both stations hang up a label (art. 820)', () => {
    const desk = consent(requested());
    expect([coached(desk, 'lipova'), coached(desk, 'tisova')]).toEqual([
      expect.arrayContaining(['hang-label']),
      ['hang-label'],
    ]);
  });

  const FREE_WORDS = 'Teď to nepůjde, opravují mi výhybku.';
  it.each(['Nesouhlasím s PMD, protože nemám volnou kolej.', FREE_WORDS])('"%s" refuses it', (text) => {
    const desk = says(requested(), 'tisova', text).found();
    expect([stateOf(desk), desk.book('lipova')]).toEqual(['pmd.asked', ['PMD | 17 Tisová čekat']]);
  });

  it.each(['lipova', 'crossing-7'])('free words from %s refuse nothing', (post) => {
    expect(stateOf(says(requested(), post, FREE_WORDS))).toBe('pmd.requested');
  });

  it('free words after the consent refuse nothing', () => {
    const desk = says(consent(requested()), 'tisova', FREE_WORDS);
    expect([stateOf(desk), desk.book('lipova').join()]).toEqual([
      'pmd.agreed',
      expect.not.stringContaining('čekat'),
    ]);
  });
});

describe('a second PMD', () => {
  const SEARCH = 'z Tisové do km 10 a zpět do Tisové od 14.45 do 14.59';
  const fromTisova = (desk) => consent(request(desk, SEARCH, 'tisova'), SEARCH, 'lipova');
  const twoEngines = {
    trains: [train(14607, 'Os', ['habrov 16:25 #1', 'lipova 16:31 #1'])],
    standing: [...standing, { station: 'tisova', track: 3, vehicles: [engine('T')] }],
    shunting: [
      task({ work: 60 }),
      {
        station: 'tisova',
        at: '14:20',
        engine: 'T',
        pmd: { towards: 'lipova', km: 10, track: 3, minutes: 15 },
      },
    ],
  };
  function firstOut() {
    const desk = agree(asked({ ...twoEngines, people: { lipova: 'Novák', tisova: 'Bureš' } }));
    Object.assign(desk, { post: 'tisova' }).upTo('hang-label').step();
    return Object.assign(desk, { post: 'lipova' }).upTo('report-pmd-departure').step();
  }

  it.each([
    ['14:25', ['lipova second-pmd']],
    ['14:42:59', ['lipova second-pmd']],
    ['14:43', []],
  ])('may look for one that was due at 14.28 after 15 minutes (art. 813): at %s', (time, findings) => {
    fromTisova(firstOut().at(time)).found(...findings);
  });

  it('is the one whose times are shown while it is being asked for', () => {
    const desk = request(firstOut().at('14:25'), SEARCH, 'tisova');
    const [{ pmd }] = desk.view('lipova').notices;
    expect(pmd.map((time) => time / 60 - 14 * 60)).toEqual([45, 59]);
  });

  it('is one too if the first was on the line when the shift began', () => {
    const layout = equippedLinden();
    layout.lines[1].block = 'telephone';
    const underway = [{ kind: 'shunt', line: 'lipova-tisova', km: 10, to: 'tisova', at: '14:00' }];
    agree(asked({ layout, underway })).found('tisova second-pmd');
  });
});

describe('telling the line posts (art. 827)', () => {
  it.each([...OTHER_RUNS, ...OTHER_TIMES])('does not count with %s', (_, run) => {
    const desk = announce(agree(asked()), run).found('lipova false-statement');
    expect(desk.book('crossing-7')).toEqual([]);
  });

  it('is entered once, however often it is said', () => {
    const desk = announce(announce(agree(asked()))).found();
    expect(desk.book('crossing-7')).toEqual(['PMD | 3^ 14.03 | 17 obsluha PZZ']);
  });

  it('is not entered by a keeper whom the telephone does not reach', () => {
    const script = [{ type: 'post-cut-off', post: 'crossing-7', at: '14:00', repair: 60 }];
    const desk = lesson('pmd-to-a-siding', { script }).upTo('write-order');
    expect(desk.book('crossing-7').filter((row) => row.includes('PMD'))).toEqual([]);
  });

  it.each([
    ['lipova', 'Lipové', 7.2, 'není nařízena', 'PMD | 3^ 14.03'],
    ['tisova', 'Tisové', 8.6, 'není nařízena', 'PMD | 3v 14.03'],
    ['tisova', 'Tisové', 7.2, 'nařízena', 'PMD | 3v 14.03 | 17 obsluha PZZ'],
  ])('from %s (%s) to km %s, working the crossing at km 7,6 is "%s"', (station, name, km, barriers, row) => {
    const towards = station === 'lipova' ? 'tisova' : 'lipova';
    const desk = asked({
      standing: [{ station, track: 3, vehicles: [engine('T')] }],
      shunting: [{ station, engine: 'T', pmd: { towards, km, track: 3, minutes: 25 } }],
    });
    const run = `z ${name} do km ${km} a zpět do ${name} od 14.03 do 14.28`;
    consent(request(desk, run, station), run, towards);
    says(desk, station, `Ohlašuji PMD ${run}. Obsluha PZZ ${barriers}.`).found();
    expect(desk.book('crossing-7')).toEqual([row]);
  });

  const twoCrossings = () => {
    const layout = documentOf('layouts/linden-branch');
    layout.lines[1].crossings.push({ id: 'crossing-8', number: 8, km: 8.2, keeper: 'Malý' });
    return announce(agree(asked({ layout, people: { ...PEOPLE, 'crossing-8': 'Malý' } })));
  };
  it.each([
    [['Rozumí 7.', 'Rozumí 8.'], []],
    [['Rozumí 7.'], ['8,200']],
    [[undefined, 'Rozumí 8.'], ['7,600']],
    [['Rozumí 8.'], ['7,600', '8,200']],
  ])('after the answers %j, the order warns of the crossings at %j', (answers, unworked) => {
    const desk = twoCrossings();
    answers.forEach((text, index) => text && desk.call(`crossing-${7 + index}`, 'lipova', text));
    const { clauses } = desk.upTo('write-order').due[0].command.order;
    expect(clauses.filter(({ kind }) => kind === 'pmd-crossing').map(({ values }) => values.km)).toEqual(
      unworked,
    );
    expect(desk.book('crossing-8')).toEqual(['PMD | 3^ 14.03 | 17 obsluha PZZ']);
  });
});

describe('cancelling it (art. 828)', () => {
  const cancel = (desk, post = 'lipova') => says(desk, post, 'Ruším sjednaný PMD.');

  it('strikes out the keeper’s entry too', () => {
    expect(cancel(announce(agree(asked()))).book('crossing-7')[0]).toContain('[3^ 14.03]');
  });

  it('is for the station that asked', () => {
    expect(stateOf(cancel(agree(asked()), 'tisova').found('tisova false-statement'))).toBe('pmd.agreed');
  });

  it('before the consent, leaves the entries of an earlier run alone', () => {
    const desk = lesson('pmd-to-a-siding', {
      trains: [train(14607, 'Os', ['habrov 16:25 #1', 'lipova 16:31 #1'])],
      shunting: [SIDING, task({ deliver: [], collect: undefined })],
    });
    cancel(desk.upTo('report-shunt-back').step().upTo('request-pmd').step()).found();
    expect(desk.events('struck')).toEqual([]);
  });
});

describe('who knows of a PMD', () => {
  const POSTS = ['lipova-leader', 'lipova', 'tisova', 'crossing-7', 'habrov'];
  const diagrams = (desk) => POSTS.map((post) => shown(desk, post).map(({ other }) => other));
  const notified = (desk) =>
    ['lipova', 'tisova', 'crossing-7'].filter((post) => desk.view(post).notices.some(({ pmd }) => pmd));

  it('at first only the leader and his dispatcher', () => {
    const desk = asked();
    expect([diagrams(desk), notified(desk)]).toEqual([[['Tisová'], ['Tisová'], [], [], []], []]);
  });

  it('the neighbour from the request on', () => {
    const desk = request(asked());
    expect([diagrams(desk), notified(desk)]).toEqual([
      [['Tisová'], ['Tisová'], ['Lipová'], [], []],
      ['lipova', 'tisova'],
    ]);
  });

  it('the keeper once it is announced', () => {
    expect(notified(announce(agree(asked())))).toEqual(['lipova', 'tisova', 'crossing-7']);
  });
});

describe('the line is kept for it', () => {
  const fromTisova = { trains: [train(14608, 'Os', ['tisova 14:06 #1', 'lipova 14:13 #1'])] };
  const fromLipova = { trains: [train(14607, 'Os', ['lipova 14:06 #1', 'tisova 14:13 #1'])] };

  it.each([
    ['lipova', 'asked', true, fromLipova, (desk) => desk],
    ['lipova', 'requested', false, fromLipova, request],
    ['tisova', 'asked', true, fromTisova, (desk) => desk],
    ['tisova', 'agreed', false, fromTisova, agree],
  ])('%s, when it is %s, is coached to offer a train: %s', (post, _, offers, trains, arrange) => {
    expect(coached(arrange(asked(trains)).at('14:03:30'), post).includes('offer')).toBe(offers);
  });

  it.each([
    ['asked', (desk) => desk],
    ['requested', request],
    ['agreed', agree],
  ])('when it is %s, its station does not give the line consent away (art. 820)', (_, arrange) => {
    const desk = arrange(asked({ layout: equippedLinden() }));
    desk.do('tisova', { type: 'consent', line: 'lipova-tisova', action: 'request' }).wait(20);
    expect(coached(desk, 'lipova')).not.toContain('grant-consent');
  });
});

describe('a leader’s word out of its time', () => {
  const leader = (changes = {}) => lesson('pmd-to-a-siding', { post: 'lipova-leader', ...changes });

  it.each([
    'PMD překročí povolenou dobu.',
    'PMD dojel celý.',
    'Žádám o PMD směrem k Tisové do km 8,6, asi 25 min.',
  ])('"%s" is false of a PMD that is agreed and has not left', (text) => {
    radio(leader().upTo('ask-to-shunt'), text).found('lipova-leader false-statement');
  });

  it('so is a report of a PMD from a leader who has none', () => {
    radio(lesson('running-round').upTo('ask-to-shunt'), 'PMD dojel celý.').found(
      'lipova-leader false-statement',
    );
  });
});
