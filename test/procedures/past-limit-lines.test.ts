import { describe, expect, it } from 'vitest';
import { agreedTowards, isPastLimit } from '../../machines/procedures/past-limit/procedure.ts';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { engine, equippedLinden, radio } from './linden.ts';
import { diagrams, knownAt, knownOf, noticeOn } from './seat-looks.ts';
import { yard } from './shunting-yard.ts';

const NEIGHBOURS = { lipova: 'Vlček', zatisi: 'Ježková' };
const tisova = (changes = {}) =>
  yard('tisova', { people: NEIGHBOURS, ...changes })
    .brief()
    .permit();
const ask = (desk) => desk.leaderSays('Žádám o svolení k posunu za označník směrem k Zátiší, asi 3 min.');
const announce = (desk) => desk.call('tisova', 'zatisi', 'Oznamuji posun za označník.');
const PERMISSION = 'Svoluji k posunu za označník směrem k Zátiší.';
const permit = (desk) => desk.dispatcherSays(PERMISSION);
const clear = (desk) => desk.leaderSays('Prostor za označníkem uvolněn.');
const permitted = () => permit(announce(ask(tisova())));
const coached = (desk, post) => Object.assign(desk, { post }).due.map(({ code }) => code);

describe('the limit, 50 m inside the entry signal', () => {
  // The entry signals of Lipová stand at km 5,380 and 6,600.
  it.each([
    ['lipova-tisova', 1, 6.549, false],
    ['lipova-tisova', 1, 6.55, false],
    ['lipova-tisova', 1, 6.551, true],
    ['habrov-lipova', -1, 5.431, false],
    ['habrov-lipova', -1, 5.429, true],
  ])('towards %s, heading %i with the front at km %d, is passed: %s', (line, direction, km, passed) => {
    const cut = { direction, kmAt: () => km, vehicle: { length: 14 } };
    expect(isPastLimit({ cut, station: 'lipova' }, yard('lipova').layout.lines.get(line))).toBe(passed);
  });
});

describe('what a station has agreed to from its neighbour (art. 750 a)', () => {
  it.each([
    ['agreed', 'lipova', 'tisova', ['PMD']],
    ['agreed', 'lipova', 'lipova', ['PMD']],
    ['out', 'tisova', 'tisova', ['PMD']],
    ['out', 'tisova', 'lipova', []],
    ['requested', 'lipova', 'tisova', []],
  ])(
    'a PMD that is %s, from %s and ending at %s, is for Tisová %j',
    (state, station, destination, agreed) => {
      const pmd = { state, job: { station }, run: { destination } };
      expect(agreedTowards({ ...knownOf(tisova(), 'tisova', 'lipova-tisova'), pmd }, 'tisova')).toEqual(
        agreed,
      );
    },
  );
});

describe('securing the line for shunting past the limit (art. 750)', () => {
  it('needs no notice towards a station that the same dispatcher works', () => {
    const layout = equippedLinden();
    const zatisi = layout.stations.at(-1);
    delete zatisi.dispatcher;
    zatisi.workedFrom = 'tisova';
    layout.lines[2].block = 'none';
    const desk = lesson('past-the-limit', {
      layout,
      trains: [train(14606, 'Os', ['habrov 14:00 #1', 'lipova 14:06 #1'])],
      standing: [{ station: 'tisova', track: 2, vehicles: [engine('E')] }],
      shunting: [{ station: 'tisova', engine: 'E', leave: { 3: ['E'] } }],
    }).wait(1);
    expect(diagrams(radio(desk, PERMISSION).found(), 'tisova', 'past-limit')).toEqual(['Zátiší permitted']);
  });

  it.each([
    ['asked for', (desk) => desk, [undefined, undefined]],
    ['announced', announce, [true, true]],
    ['permitted with no notice', permit, [true, undefined]],
  ])('when it is %s, bars the line at Tisová and at Zátiší as follows', (_, arrange, barred) => {
    const desk = arrange(ask(tisova()));
    expect(['tisova', 'zatisi'].map((post) => noticeOn(desk, post, 'tisova-zatisi')?.pastLimit)).toEqual(
      barred,
    );
  });

  it('is broken by accepting a train from that side', () => {
    const trains = [train(14606, 'Os', ['zatisi 6:04 #1', 'tisova 6:10 #1'])];
    const desk = tisova({ trains }).at('6:01');
    desk.call('zatisi', 'tisova', 'Přijmete vlak 14606 s odjezdem ze Zátiší v 6.04? Ježková.');
    permit(announce(ask(desk)))
      .found()
      .call('tisova', 'zatisi', 'Ano, přijímám vlak 14606 s odjezdem ze Zátiší v 6.04. Novák.')
      .found('tisova train-towards-shunting')
      .detailed({ train: '14606' });
  });

  it('keeps the line consent for the station that shunts, and not for its neighbour', () => {
    const desk = ask(tisova());
    expect(['tisova', 'zatisi'].map((post) => knownOf(desk, post, 'tisova-zatisi').keepsConsent)).toEqual([
      true,
      undefined,
    ]);
  });
});

describe('a move that needs no permission to pass the limit', () => {
  it.each([
    ['stops at the limit', 'L2>shunt-Se3-S', 1],
    ['stops at the other limit', 'S2>shunt-L-Se1', -1],
  ])('%s', (_, route, direction) => {
    const desk = yard('lipova').brief().permit();
    desk.do('lipova-leader', { type: 'workCrossing', crossing: 'lipova/crossing-A', closed: true });
    desk.setRoute(route).shunt(direction).found();
  });

  it('leads back into the station, whatever the driver is told of the limit', () => {
    const desk = yard('lipova').brief().permit().setRoute('S2>shunt-L-Se1').shunt(-1).wait(120);
    desk.setRoute('Se1>shunt-S3-L3').shunt(1, { pastLimit: true }).found();
  });
});

describe('the end of shunting past the limit (art. 750)', () => {
  it('leaves the dispatcher to tell his neighbour, and the leader with no permission', () => {
    const desk = clear(permitted()).wait(10);
    expect([coached(desk, 'tisova'), coached(desk, 'zatisi')]).toEqual([['announce-limit-clear'], []]);
    expect(knownAt(desk, 'tisova').shunting[0].limit).toBeUndefined();
  });

  it('is to be passed on within three minutes of the first report, however often it is repeated', () => {
    clear(clear(permitted()).wait(120)).wait(58).found().wait(4).found('tisova past-limit-end-misreported');
  });

  it('is not passed on to a neighbour who was never told', () => {
    expect(diagrams(clear(ask(tisova())), 'tisova', 'past-limit')).toEqual([]);
  });
});

describe('a permission to go past the limit (art. 750)', () => {
  const OBJECTION = 'lipova past-limit-against-train';

  it('can be given again before the neighbour has been told of the end', () => {
    const desk = permit(ask(clear(permitted()))).wait(400);
    expect(knownAt(desk.found(), 'tisova').shunting[0].limit.state).toBe('permitted');
  });

  it('is not given against a PMD that was out before the shift', () => {
    const underway = [{ kind: 'shunt', line: 'habrov-lipova', km: 3, to: 'lipova', at: '6:00' }];
    const desk = yard('lipova', { underway }).brief().permit();
    desk.call('lipova', 'habrov', 'Oznamuji posun za označník.');
    desk.dispatcherSays('Svoluji k posunu za označník směrem k Habrovu.').found(OBJECTION);
  });

  it.each([
    ['is still running towards the station', false, [OBJECTION]],
    ['stands at the entry signal', true, []],
  ])('with a PMD that %s', (_, stands, findings) => {
    const desk = lesson('pmd-to-a-siding');
    const cut = () => knownAt(desk, 'lipova').shunting[0]?.cut;
    desk.work(() => cut()?.direction === -1 && cut().head.edge.line !== undefined && cut().moving);
    if (stands) desk.until(() => !cut().moving && cut().headRoom < 50 && cut().head.edge.from.signals[-1]);
    desk.call('lipova', 'tisova', 'Oznamuji posun za označník.');
    radio(desk, 'Svoluji k posunu za označník směrem k Tisové.').found(...findings);
  });
});

it.each([
  ['tisova', false, ['79001']],
  ['tisova', true, []],
  ['lipova', false, []],
])('a banker bound for %s (back: %s) is for Tisová %j (art. 750 a)', (destination, back, agreed) => {
  const uses = [{ kind: 'banker', service: { number: '79001' }, destination, back }];
  expect(agreedTowards({ ...knownOf(tisova(), 'tisova', 'lipova-tisova'), uses }, 'tisova')).toEqual(agreed);
});

it("a neighbour's PMD that stands at the neighbour's entry signal is not at this station's (art. 750)", () => {
  const document = documentOf('scenarios/pmd-to-a-siding');
  const standing = [...document.standing, { station: 'tisova', track: 2, vehicles: [engine('E')] }];
  const shunting = [
    ...document.shunting,
    { station: 'tisova', engine: 'E', leave: { 3: ['E'] }, at: '14:05' },
  ];
  const people = { lipova: 'Novák', 'tisova-leader': 'Marešová' };
  const desk = lesson('pmd-to-a-siding', { standing, shunting, people });
  const cut = () => knownAt(desk, 'lipova').shunting[0]?.cut;
  desk.work(() => cut()?.direction === -1 && cut().head.edge.line !== undefined && cut().moving);
  desk.until(() => !cut().moving && cut().headRoom < 50 && cut().head.edge.from.signals[-1]);
  desk.seat('tisova', 'Bureš').do('tisova', {
    type: 'say',
    circuit: 'tisova/shunting',
    text: 'Svoluji k posunu za označník směrem k Lipové.',
  });
  expect(desk.findings).toContain('tisova past-limit-against-train');
});

it('a train at the entry signal is no obstacle, though a PMD is being asked for behind it (art. 750)', () => {
  const desk = lesson('pmd-to-a-siding', {
    post: 'tisova',
    people: { tisova: 'Novák', 'tisova-leader': 'Marešová' },
    trains: [train(14601, 'Os', ['lipova 14:02 #1', 'tisova 14:09 #1'])],
    standing: ['lipova', 'tisova'].map((station) => ({ station, track: 3, vehicles: [engine(station)] })),
    shunting: [
      {
        station: 'lipova',
        engine: 'lipova',
        at: '14:10',
        pmd: { towards: 'tisova', km: 8.6, track: 3, minutes: 25 },
      },
      { station: 'tisova', engine: 'tisova', leave: { 2: ['tisova'] } },
    ],
  });
  desk
    .work(() => desk.seen({ type: 'train-departed' }).length > 0)
    .until({ type: 'train-stopped-at-signal' });
  desk.at('14:12').seat('lipova', 'Vlček').call('lipova', 'tisova', 'Službu převzal Vlček.');
  desk.call(
    'lipova',
    'tisova',
    'Žádám o souhlas k PMD z Lipové do km 8,6 a zpět do Lipové od 14.15 do 14.40. Vlček.',
  );
  expect(knownOf(desk, 'tisova', 'lipova-tisova').pmd.state).toBe('requested');
  radio(desk, 'Svoluji k posunu za označník směrem k Lipové.');
  expect(desk.findings).not.toContain('tisova past-limit-against-train');
});
