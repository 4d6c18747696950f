import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { engine, equippedLinden, onLine, radio } from './linden.ts';

const dispatcher = (changes = {}) => lesson('past-the-limit', changes);
const leader = (changes = {}) => dispatcher({ post: 'tisova-leader', ...changes });
const permit = (desk, place = 'Zátiší') => radio(desk, `Svoluji k posunu za označník směrem k ${place}.`);
const tell = (desk, text) => onLine(desk, 'tisova-zatisi', text);
const shown = (desk, post) => desk.view(post).charts.filter(({ chart }) => chart === 'past-limit');
const states = (desk, post = 'tisova') => shown(desk, post).map(({ active }) => active[0].split('.')[1]);
const PEOPLE = { tisova: 'Novák', 'tisova-leader': 'Marešová', zatisi: 'Ježková' };
const IDLE = {
  trains: [train(14606, 'Os', ['habrov 14:00 #1', 'lipova 14:06 #1'])],
  standing: [{ station: 'tisova', track: 2, vehicles: [engine('T')] }],
  shunting: [{ station: 'tisova', engine: 'T', leave: { 3: ['T'] } }],
};
/** A light engine waits to shunt at Tisová, and no train is near. */
const idle = (changes = {}) => dispatcher({ ...IDLE, ...changes }).wait(30);
const CLEAR = 'Prostor za označníkem uvolněn.';

describe('the permission to shunt past the limit (art. 750, 751)', () => {
  it('is asked towards a neighbour', () => {
    const desk = radio(
      idle({ post: 'tisova-leader' }),
      'Žádám o svolení k posunu za označník směrem k Habrovu, asi 3 min.',
    );
    expect(states(desk.found('tisova-leader false-statement').detailed({ actual: 'Habrov' }))).toEqual([]);
  });

  it('is given towards a neighbour', () => {
    expect(states(permit(idle(), 'Habrovu').found('tisova false-statement'))).toEqual([]);
  });

  it('needs the line consent where there is one', () => {
    const desk = idle({ layout: equippedLinden() });
    permit(desk.act({ type: 'consent', line: 'tisova-zatisi', action: 'grant' })).found(
      'tisova past-limit-line-not-secured',
    );
  });

  it('needs the station’s own notice, and not its neighbour’s', () => {
    const desk = idle({ people: PEOPLE }).call('zatisi', 'tisova', 'Oznamuji posun za označník.');
    permit(desk).found('tisova past-limit-line-not-secured');
  });

  const withPanels = () => {
    const layout = equippedLinden();
    for (const line of layout.lines) line.block = 'telephone';
    return layout;
  };

  it.each([
    ['tisova-zatisi', 'Zátiší', true, []],
    ['lipova-tisova', 'Lipové', false, ['tisova past-limit-line-not-secured']],
  ])(
    'with no communication on %s, is for the holder of the permit (art. 754)',
    (line, place, holds, findings) => {
      const script = [{ type: 'no-communication', line, at: '12:00', repair: 60 }];
      const desk = idle({ layout: withPanels(), script });
      expect(desk.view('tisova').notices).toMatchObject([{ line, permit: holds }]);
      permit(desk, place).found(...findings);
    },
  );
});

describe('shunting past the limit and a PMD (art. 750)', () => {
  const RUN = 'z Lipové do Tisové od 12.15 do 12.30';
  function requested(run = RUN, way = { through: true }) {
    const pmd = { towards: 'tisova', track: 1, minutes: 15, ...way };
    const desk = idle({
      people: { ...PEOPLE, lipova: 'Vlček' },
      standing: [...IDLE.standing, { station: 'lipova', track: 2, vehicles: [engine('L')] }],
      shunting: [...IDLE.shunting, { station: 'lipova', engine: 'L', pmd }],
    });
    desk.call('lipova', 'tisova', `Žádám o souhlas k PMD ${run}. Vlček.`);
    return onLine(desk, 'lipova-tisova', 'Oznamuji posun za označník.');
  }
  const consent = (desk, run = RUN) => onLine(desk, 'lipova-tisova', `Souhlasím s PMD ${run}. Novák.`);

  it('it is not permitted against one that has been agreed to', () => {
    permit(consent(requested()), 'Lipové')
      .found('tisova past-limit-against-train')
      .detailed({ train: 'PMD' });
  });

  it('nor against one that is to turn back on the line', () => {
    const run = 'z Lipové do km 10 a zpět do Lipové od 12.15 do 12.30';
    permit(consent(requested(run, { km: 10 }), run), 'Lipové').found('tisova past-limit-against-train');
  });

  it('one that is only asked for is no obstacle, but is not agreed to meanwhile', () => {
    consent(permit(requested(), 'Lipové').found()).found('tisova train-towards-shunting');
  });
});

describe('a neighbour who has been told (art. 750)', () => {
  const departure = { people: PEOPLE, trains: [train(14606, 'Os', ['zatisi 12:04 #1', 'tisova 12:10 #1'])] };
  const coached = (desk, post) => Object.assign(desk, { post }).due.map(({ code }) => code);
  const told = () => tell(idle(departure), 'Oznamuji posun za označník.').at('12:01:30');

  it('is not coached to offer a train until he hears of the end', () => {
    const desk = told();
    expect(coached(desk, 'zatisi')).toEqual([]);
    desk.do('tisova', { type: 'say', circuit: 'tisova-zatisi/line', text: 'Posun za označník ukončen.' });
    expect(coached(desk.wait(5), 'zatisi')).toEqual(['offer']);
  });

  it('may let no train go', () => {
    const desk = told();
    desk.do('zatisi', { ...desk.routeCommand('zatisi', 'S1'), confirmed: true }).at('12:04');
    expect(desk.dispatch('zatisi', 14606).findings).toContain('zatisi train-towards-shunting');
  });

  it('is told on the line circuit by the dispatcher, and not by a keeper', () => {
    const desk = dispatcher()
      .seat('crossing-7', 'Straka')
      .call('crossing-7', 'tisova', 'Oznamuji posun za označník.');
    expect(states(desk.found('crossing-7 wrong-speaker'))).toEqual([]);
  });

  it('may be told before the leader asks, but not of an end with no beginning', () => {
    expect(states(tell(dispatcher(), 'Oznamuji posun za označník.').found())).toEqual(['announced']);
    tell(dispatcher(), 'Posun za označník ukončen.').found('tisova false-statement');
  });
});

describe('who knows of shunting past the limit', () => {
  const POSTS = ['tisova', 'tisova-leader', 'tisova-2', 'zatisi', 'lipova'];
  const diagrams = (desk) => POSTS.map((post) => shown(desk, post).map(({ other }) => other));
  const barred = (desk) =>
    ['tisova', 'zatisi'].filter((post) => desk.view(post).notices.some(({ pastLimit }) => pastLimit));
  const STATION = [['Zátiší'], ['Zátiší'], ['Zátiší']];

  it('a request is known in the station, and bars nothing', () => {
    const desk = dispatcher().upTo('announce-past-limit');
    expect([diagrams(desk), barred(desk)]).toEqual([[...STATION, [], []], []]);
  });

  it('the notice bars the line at both ends', () => {
    const desk = dispatcher().upTo('announce-past-limit').step();
    expect([diagrams(desk), barred(desk)]).toEqual([
      [...STATION, ['Tisová'], []],
      ['tisova', 'zatisi'],
    ]);
  });

  const equipped = () => permit(idle({ layout: equippedLinden(), people: PEOPLE }));

  it('a neighbour who needs no notice knows nothing', () => {
    const desk = equipped();
    expect([shown(desk, 'zatisi'), barred(desk)]).toEqual([[], ['tisova']]);
  });

  it('his request for the line consent has to wait', () => {
    const desk = equipped();
    desk.do('zatisi', { type: 'consent', line: 'tisova-zatisi', action: 'request' }).wait(20);
    expect(desk.due.map(({ code }) => code)).not.toContain('grant-consent');
  });
});

describe('the report that the track past the limit is clear (art. 750)', () => {
  const setOut = () => leader().upTo('instruct-driver-past-limit').step();

  it.each([
    ['on the way out', (desk) => desk.wait(2)],
    ['with the engine beyond the limit', (desk) => desk.upTo('ask-for-route')],
  ])('is false %s', (_, arrange) => {
    const desk = radio(arrange(setOut()), CLEAR).found('tisova-leader past-limit-end-misreported');
    expect(states(desk)).toEqual(['permitted']);
  });

  it('is true once the whole cut is back inside it', () => {
    const desk = setOut().upTo('instruct-driver').step().wait(40);
    expect(states(radio(desk, CLEAR).found())).toEqual(['ended']);
  });

  describe('at the lower end of a station', () => {
    /** An engine that has run out to the entry signal L of Lipová, or as far as it may without leave. */
    function drawnOut(pastLimit) {
      const desk = lesson('pick-up-freight', { post: 'lipova-leader' }).upTo('instruct-driver');
      radio(desk, 'Žádám o svolení k posunu za označník směrem k Habrovu, asi 3 min.').wait(30);
      return desk
        .act({ type: 'shunt', direction: -1, ...(pastLimit ? { pastLimit, metres: 2000 } : {}) })
        .wait(150);
    }

    it('is false beyond the limit', () => {
      radio(drawnOut(true).found(), CLEAR).found('lipova-leader past-limit-end-misreported');
    });

    it('is true short of it', () => {
      expect(states(radio(drawnOut(false), CLEAR).found(), 'lipova')).toEqual(['ended']);
    });
  });

  it.each(['Posun ukončen.', 'Rušící posun zastaven.'])('is implied in "%s"', (text) => {
    expect(states(radio(leader().upTo('report-limit-clear'), text).found())).toEqual(['ended']);
  });

  it('ends the permission', () => {
    const desk = radio(leader().upTo('instruct-driver-past-limit'), CLEAR);
    desk
      .act({ type: 'shunt', direction: 1, pastLimit: true })
      .found('tisova-leader past-limit-without-permission');
  });
});
