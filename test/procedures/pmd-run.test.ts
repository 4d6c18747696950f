import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { engine, equippedLinden, onLine, radio } from './linden.ts';

const [SIDING] = documentOf('scenarios/pmd-to-a-siding').shunting;
const task = (pmd) => ({ ...SIDING, pmd: { ...SIDING.pmd, ...pmd } });
const siding = (changes = {}) => lesson('pmd-to-a-siding', changes);
const leader = (changes = {}) => siding({ post: 'lipova-leader', ...changes });
const setRoute = (route) => ({ type: 'setRoute', route: `lipova/${route}`, confirmed: true });
const permit = (desk) => radio(desk, 'Svoluji k posunu na třetí koleji do 15.00.');
const letOut = (desk) => permit(desk).act(setRoute('L3>shunt-Se3-S'));
const findingsOf = (desk, rule) =>
  desk.events('finding').flatMap(({ finding }) => (finding.rule === rule ? finding : []));
const rowsAt = (desk, post) => desk.book(post).filter((row) => row.startsWith('PMD'));
const stateOf = (desk) =>
  desk
    .view('lipova')
    .charts.find(({ chart }) => chart === 'pmd')
    ?.active.at(-1);
const lightEngine = (station, pmd, track = 3) => ({
  standing: [{ station, track, vehicles: [engine('T')] }],
  shunting: [{ station, engine: 'T', pmd: { track: 3, minutes: 25, ...pmd } }],
});

describe('what a PMD may not set out behind (art. 808)', () => {
  const relieved = (desk) =>
    desk
      .seat('tisova', 'Bureš')
      .call('tisova', 'lipova', 'Službu převzal Bureš.')
      .call('tisova', 'zatisi', 'Službu převzal Bureš.');
  const talk = (desk, post, text) => desk.do(post, { type: 'say', circuit: 'lipova-tisova/line', text });

  /** Agrees a run with the neighbour whatever is on the line, lets it go, and gives the train that was in its way. */
  function obstacle(desk, way) {
    const run = `z Lipové ${way} od 14.30 do 14.55`;
    talk(desk, 'lipova', `Žádám o souhlas k PMD ${run}. Novák.`);
    talk(desk, 'tisova', `Souhlasím s PMD ${run}. Bureš.`);
    expect(stateOf(desk)).toBe('pmd.agreed');
    return findingsOf(letOut(desk), 'pmd-onto-occupied-line').map(({ actual }) => actual);
  }
  const BACK = 'do km 8,6 a zpět do Lipové';
  const withTrain = (pmd, changes = {}) =>
    siding({
      trains: [train(14607, 'Os', ['lipova 14:05 #1', 'tisova 14:20 #1'], { speed: 25 })],
      shunting: [task(pmd)],
      ...changes,
    });
  const workUpTo = (desk, code) =>
    desk.work(() => desk.due.some((step) => step.code === code), ['request-pmd']);

  it('a train that has been accepted and is still to leave', () => {
    expect(obstacle(relieved(workUpTo(withTrain({}), 'set-exit-route')), BACK)).toEqual(['14607']);
  });

  it('not one that has only been offered', () => {
    const desk = relieved(workUpTo(withTrain({}), 'offer')).step();
    expect(obstacle(desk, BACK)).toEqual([]);
  });

  it('a train that has left', () => {
    expect(obstacle(relieved(workUpTo(withTrain({}), 'dispatch').step().wait(240)), BACK)).toEqual(['14607']);
  });

  it('not one whose clearance has come', () => {
    expect(obstacle(relieved(workUpTo(withTrain({}), 'acknowledge-clearance')), BACK)).toEqual([]);
  });

  const layout = documentOf('layouts/linden-branch');
  layout.lines[1].blockPosts = [
    { id: 'haj', name: 'Háj', genitive: 'Háje', locative: 'Háji', km: 9, keeper: 'Vávra' },
  ];
  it.each([
    [{}, BACK, []],
    [{ km: 9.5 }, 'do km 9,5 a zpět do Lipové', ['14607']],
    [{ through: true }, 'do km 8,6 a dále do Tisové', ['14607']],
  ])('a train beyond the block post at km 9, unless it turns short of that: %j', (pmd, way, trains) => {
    const desk = workUpTo(withTrain(pmd, { layout }), 'acknowledge-clearance').step();
    expect(obstacle(relieved(desk), way)).toEqual(trains);
  });

  it('a track machine with the line to itself is not told that it follows a train', () => {
    const { clauses } = siding({ shunting: [task({ special: true })] }).upTo('write-order').due[0].command
      .order;
    expect(clauses.map(({ kind }) => kind)).not.toContain('pmd-behind-train');
  });
});

describe('the line consent (art. 820)', () => {
  const grant = (line) => ({ type: 'consent', line, action: 'grant' });

  it('is not needed while it has failed', () => {
    const script = [{ type: 'consent-failed', line: 'lipova-tisova', at: '14:00', repair: 60 }];
    const desk = siding({
      layout: equippedLinden(),
      post: 'tisova',
      script,
      ...lightEngine('tisova', { towards: 'lipova', km: 10 }),
    });
    expect(stateOf(desk.upTo('report-pmd-departure').found())).toBe('pmd.out.inTime');
  });

  it('is needed otherwise, and nothing else is amiss without it', () => {
    siding({ layout: equippedLinden() })
      .upTo('set-shunting-route')
      .act(grant('lipova-tisova'))
      .act(setRoute('L3>shunt-Se3-S'))
      .found('lipova pmd-without-line-consent');
  });

  it('is not needed by an engine that fetches a train', () => {
    const layout = documentOf('layouts/linden-branch');
    layout.lines[0].block = 'semi-automatic';
    const desk = lesson('rescuing-a-train', { layout });
    expect(stateOf(desk.upTo('report-pmd-departure').found())).toBe('pmd.out.inTime');
  });
});

describe('its written order (art. 831, 832)', () => {
  const CLAUSES = {
    direction: ['pmd-direction', { to: 'tisova' }],
    return: ['pmd-return', { km: '8,600' }],
    end: ['pmd-end', { station: 'lipova', time: '14.28' }],
  };
  const write = (desk, changes = {}) =>
    desk.order('lipova', 'V PMD', 'PMD', Object.values({ ...CLAUSES, ...changes }).filter(Boolean));

  it.each([
    ['before the request', (desk) => desk],
    ['before the consent', (desk) => desk.seat('tisova', 'Bureš').step()],
  ])('is not written %s', (_, arrange) => {
    write(arrange(siding().upTo('request-pmd'))).found('lipova pmd-without-agreement');
  });

  it('an order for a train has nothing to do with it', () => {
    const desk = siding({ trains: [train(14607, 'Os', ['lipova 14:02 #1', 'habrov 14:09 #1'])] }).at(
      '14:00:20',
    );
    desk.issue('lipova', 'V', 14607, [['speed', { fromKm: '4', toKm: '3', speed: '30' }]]);
    expect(findingsOf(desk, 'pmd-without-agreement')).toEqual([]);
  });

  it.each([
    [{ return: ['pmd-return', { km: '9,600' }] }, '8,600', '9,600'],
    [{ end: ['pmd-end', { station: 'lipova', time: '14.38' }] }, '14.28', '14.38'],
  ])('has the values that were agreed, and not %j', (changes, right, wrong) => {
    write(siding().upTo('write-order'), changes)
      .found('lipova order-wrong-values')
      .detailed({ expected: expect.stringContaining(right), actual: expect.stringContaining(wrong) });
  });

  it('lacks the place of return when the PMD is let go', () => {
    letOut(write(siding().upTo('write-order'), { return: undefined }).at('14:03'))
      .found('lipova order-missing')
      .detailed({ train: 'PMD', expected: expect.stringContaining('8,600') });
  });

  it('may name two speed restrictions', () => {
    const script = [7, 8].map((fromKm) => ({
      type: 'speed-restriction',
      line: 'lipova-tisova',
      at: '14:00',
      fromKm,
      toKm: fromKm + 0.3,
      speed: 20,
    }));
    const { clauses } = siding({ script }).upTo('write-order').step().found().lastOrder;
    expect(clauses.filter(({ kind }) => kind === 'speed')).toHaveLength(2);
  });

  it('a work train’s leader answers for the values in his', () => {
    lesson('work-train', { post: 'lipova-leader' })
      .upTo('write-order')
      .issue('lipova-leader', 'V', 'PMD', [['work-train', { to: 'tisova', km: '9,200' }]])
      .found('lipova-leader order-wrong-values');
  });

  it('is not needed for a move to the other end of the station', () => {
    permit(siding().upTo('request-pmd')).act(setRoute('S3>shunt-L-Se1')).found();
  });
});

describe('the report of its departure (art. 826)', () => {
  it('does not count with a time that is minutes out', () => {
    const desk = onLine(
      siding().upTo('report-pmd-departure'),
      'lipova-tisova',
      'PMD odjel z Lipové ve 14.02.',
    );
    desk.found('lipova false-statement').detailed({ expected: '14.04', actual: '14.02' });
    expect(rowsAt(desk, 'tisova').join()).not.toContain('| 6 ');
  });
});

describe('its time (art. 813)', () => {
  const atWork = () => leader().upTo('work-on-line');
  const move = (direction) => ({ type: 'shunt', direction, metres: 50 });

  it.each([
    ['14:28:58', 1, []],
    ['14:29:02', 1, ['lipova-leader pmd-moved-after-time']],
    ['14:29:02', -1, []],
  ])('ends with the minute 14.28: at %s in direction %i', (time, direction, findings) => {
    atWork()
      .at(time)
      .act(move(direction))
      .found(...findings);
  });

  it('its leader reports a delay once', () => {
    const desk = leader({ shunting: [task({ work: 25 })] }).upTo('report-run-delayed');
    expect(desk.step().found().due).toEqual([]);
  });
});

describe('the crossing on its way (art. 838)', () => {
  const keeper = (changes = {}) => siding({ post: 'crossing-7', ...changes });

  it('a keeper who has not confirmed is not blamed for leaving it open', () => {
    const desk = keeper().at('14:12');
    expect([stateOf(desk), desk.findings]).toEqual(['pmd.out.inTime', []]);
  });

  it('nor is one whose barriers have failed', () => {
    const script = [{ type: 'barriers-failed', post: 'crossing-7', at: '14:04', repair: 60 }];
    expect(findingsOf(keeper({ script }).upTo('confirm-pmd').step().at('14:12'), 'crossing-open')).toEqual(
      [],
    );
  });

  it('of two keepers, the one who leaves his open has the finding', () => {
    const layout = documentOf('layouts/linden-branch');
    layout.lines[1].crossings.push({ id: 'crossing-8', number: 8, km: 8.2, keeper: 'Malý' });
    keeper({ layout })
      .upTo('confirm-pmd')
      .step()
      .at('14:10')
      .found('crossing-7 crossing-open')
      .detailed({ train: 'PMD' });
  });
});

describe('the registers (art. 825)', () => {
  const TIME = String.raw`14\.\d\d`;
  const row = (text) =>
    expect.stringMatching(new RegExp(`^${text.replace(/[|^]/g, '\\$&').replaceAll('…', TIME)}$`));

  it('a run to the next station is a departure in one and an arrival in the other', () => {
    const desk = siding(lightEngine('lipova', { towards: 'tisova', through: true }, 2));
    desk.upTo('remove-label').found();
    expect([rowsAt(desk, 'lipova'), rowsAt(desk, 'tisova')]).toEqual([
      [row('PMD | 2v 14.00 | 3v 14.03 | 5v 14.28 | 17 Tisová | 7v 2 | 13v … | 16v …')],
      [row('PMD | 2^ 14.00 | 3^ 14.03 | 5^ 14.28 | 17 Lipová | 6 … | 7^ 3 | 13^ … | 16^ …')],
    ]);
  });

  it('a run that comes back is in the lower half at both', () => {
    const desk = siding().upTo('hang-label');
    const agreed = ['PMD | 2v 14.00 | 3v 14.03 | 5v 14.28 | 17 km 8,6 a zpět'];
    expect([rowsAt(desk, 'lipova'), rowsAt(desk, 'tisova')]).toEqual([agreed, agreed]);
  });

  it('an engine that fetches a train comes back on that train’s track', () => {
    const desk = lesson('rescuing-a-train').upTo('report-shunt-back');
    expect(rowsAt(desk, 'lipova')[1]).toMatch(/^PMD \| 7\^ 1 \| 13\^ 16/);
  });

  it('a leader with no place to work at is not asked to work on the line', () => {
    const desk = leader(lightEngine('lipova', { towards: 'tisova', through: true }));
    desk.work(() => desk.due[0]?.code === 'report-run-whole', ['work-on-line']);
    expect(stateOf(desk)).toBe('pmd.in');
  });
});

describe('the track that it is to come back to', () => {
  const trackOfTrain = (pmd) => {
    const desk = siding({
      trains: [train(14607, 'Mn', ['habrov 14:06 #1', 'lipova 14:13 #3'])],
      shunting: [task({ work: 10, ...pmd })],
    });
    return desk.upTo('set-entry-route').due[0].command.route;
  };

  it('is kept from a train that is booked on it', () => {
    expect(trackOfTrain({})).not.toBe('lipova/L>3');
  });

  it('is not the one that it has left for good', () => {
    expect(trackOfTrain({ through: true })).toBe('lipova/L>3');
  });
});
