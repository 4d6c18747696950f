import { describe, expect, it } from 'vitest';
import { registerFrom } from '../../machines/exercise/books.ts';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { engine, equippedLinden, onLine, picture, radio } from './linden.ts';
import { breaks, keeps } from './rule-tests.ts';

const [SIDING] = documentOf('scenarios/pmd-to-a-siding').shunting;
const task = (pmd) => ({ ...SIDING, pmd: { ...SIDING.pmd, ...pmd } });
const siding = (changes = {}) => lesson('pmd-to-a-siding', changes);
const leader = (changes = {}) => siding({ post: 'lipova-leader', ...changes });
const say = (desk, text) => onLine(desk, 'lipova-tisova', text);
const letOut = { type: 'setRoute', route: 'lipova/L3>shunt-Se3-S' };
const permit = (desk) => radio(desk, 'Svoluji k posunu na třetí koleji do 15.00.');
const clausesOf = (desk) =>
  desk
    .events('order')[0]
    .order.clauses.map(({ kind }) => kind)
    .sort();

/** Each double row of a register about the PMD, as `column text`. */
const rowsAt = (desk, post) =>
  registerFrom(desk.exercise.events, post)
    .filter(({ entries }) => entries[0].text === 'PMD')
    .map(({ entries }) => entries.slice(1).map(({ column, text }) => `${column} ${text}`));

describe('agreeing it', () => {
  keeps('pmd-without-agreement', 'the neighbour is asked first', () => siding().through('request-pmd'));
  breaks('pmd-without-agreement', 'it is let go unasked', () =>
    permit(siding().upTo('request-pmd')).act(letOut),
  );

  it('a driver with no order does not leave the station', () => {
    expect(
      permit(siding().upTo('write-order')).act(letOut).wait(600).seen({ change: 'on-the-line' }),
    ).toEqual([]);
  });

  it.each([
    'Žádám o souhlas k PMD z Lipové do km 8,6, kde bude manipulovat a vrátí se zpět do Lipové. Povolená doba posunu od 14.05 h do 14.30 h. Novák.',
    'zadam o souhlas k pmd z lipove do km 8.6 a zpet do lipove od 14:05 do 14:30 novak',
  ])('takes the request %s', (text) => {
    const desk = say(siding().upTo('request-pmd'), text).wait(10);
    expect(desk.talk.at(-1)).toBe(
      'tisova: Souhlasím s PMD z Lipové do km 8,6 a zpět do Lipové od 14.05 do 14.30. Bureš.',
    );
  });

  it('a consent with another time does not count', () => {
    expect(siding({ post: 'tisova' }).upTo('consent-to-pmd').misspeak('14.28', '14.38').findings).toEqual([
      'tisova read-back-wrong',
    ]);
  });

  const asked = () => siding({ post: 'tisova' }).upTo('consent-to-pmd');
  keeps('pmd-refused-without-reason', 'a refusal in free words gives one', () =>
    say(asked(), 'Teď to nepůjde, opravují mi výhybku.').through('consent-to-pmd'),
  );
  breaks('pmd-refused-without-reason', 'a bare refusal does not', () =>
    say(asked(), 'Nesouhlasím s PMD. Novák.'),
  );

  it('a refusal is noted with the station and "čekat" (art. 825)', () => {
    expect(rowsAt(say(asked(), 'Nesouhlasím s PMD, protože nemám volnou kolej. Novák.'), 'lipova')).toEqual([
      ['17 Tisová čekat'],
    ]);
  });

  const twoWays = {
    post: 'lipova',
    standing: [
      ...documentOf('scenarios/pmd-to-a-siding').standing,
      { station: 'tisova', track: 3, vehicles: [engine('T')] },
    ],
    shunting: [
      SIDING,
      {
        station: 'tisova',
        at: '14:02',
        engine: 'T',
        pmd: { towards: 'lipova', km: 10, track: 3, minutes: 15 },
      },
    ],
  };
  keeps('second-pmd', 'the second waits for the first', () => siding(twoWays).through('consent-to-pmd'));
  breaks('second-pmd', 'both are agreed to', () => {
    const desk = siding({ ...twoWays, people: { lipova: 'Novák', tisova: 'Bureš' } })
      .upTo('request-pmd')
      .step();
    const talk = (post, text) => desk.do(post, { type: 'say', circuit: 'lipova-tisova/line', text });
    talk('tisova', 'Souhlasím s PMD z Lipové do km 8,6 a zpět do Lipové od 14.03 do 14.28. Bureš.').at(
      '14:02:30',
    );
    talk('tisova', 'Žádám o souhlas k PMD z Tisové do km 10 a zpět do Tisové od 14.05 do 14.20. Bureš.');
    return talk('lipova', 'Souhlasím s PMD z Tisové do km 10 a zpět do Tisové od 14.05 do 14.20. Novák.');
  });

  it('one that is cancelled is struck out, its labels come down, and it can be agreed anew (art. 828)', () => {
    const desk = say(siding().upTo('hang-label').step(), 'Ruším sjednaný PMD. Novák.');
    desk.upTo('remove-label').step().through('request-pmd');
    const struck = desk.events('struck').filter(({ post }) => post === 'lipova');
    expect([desk.findings, struck.length, desk.seen({ type: 'label', place: 'lipova' }).length]).toEqual([
      [],
      3,
      4,
    ]);
  });
});

describe('letting it go', () => {
  keeps('pmd-posts-not-told', 'the crossing keeper is told, and closes for it both ways', () => {
    const desk = siding({ post: 'crossing-7' }).through('confirm-pmd');
    expect(desk.seen({ type: 'barriers', state: 'closed' })).toHaveLength(3);
    return desk;
  });
  breaks('pmd-posts-not-told', 'he is not', () =>
    permit(siding().upTo('announce-pmd')).at('14:03').act(letOut),
  );
  breaks('pmd-posts-not-told', 'he is told not to work the crossing', () =>
    siding().upTo('announce-pmd').misspeak('nařízena', 'není nařízena'),
  );

  it('a keeper who leaves it open has the finding', () => {
    expect(siding({ post: 'crossing-7' }).without('close-barriers', 3).findings).toEqual([
      'crossing-7 crossing-open',
    ]);
  });

  it('a keeper who does not confirm goes into the order (art. 827)', () => {
    const desk = siding({ post: 'crossing-7' }).without('confirm-pmd', 3);
    expect(clausesOf(desk)).toEqual([
      'pmd-ask-entry',
      'pmd-crossing',
      'pmd-direction',
      'pmd-end',
      'pmd-return',
    ]);
  });

  it('without order V PMD, the consent to leave is a finding', () => {
    expect(new Set(permit(siding().upTo('write-order')).at('14:03').act(letOut).findings)).toEqual(
      new Set(['lipova order-missing']),
    );
  });

  keeps('pmd-before-time', 'it waits for its time', () => siding().through('set-shunting-route'));
  breaks('pmd-before-time', 'it does not', () => siding().upTo('permit-shunting').step().act(letOut));

  const equipped = { layout: equippedLinden() };
  const fromTisova = {
    ...equipped,
    post: 'tisova',
    standing: [{ station: 'tisova', track: 3, vehicles: [engine('T')] }],
    shunting: [
      { station: 'tisova', engine: 'T', pmd: { towards: 'lipova', through: true, track: 3, minutes: 15 } },
    ],
  };
  keeps('pmd-without-line-consent', 'the station asks for the consent', () =>
    siding(fromTisova).through('request-consent-for-shunting'),
  );
  breaks('pmd-without-line-consent', 'it has given it away', () =>
    siding(equipped)
      .upTo('set-shunting-route')
      .act({ type: 'consent', line: 'lipova-tisova', action: 'grant' })
      .act(letOut),
  );

  const ahead = (pmd) => ({
    trains: [train(14607, 'Os', ['lipova 14:02 #1', 'tisova 14:09 #1'])],
    shunting: [{ ...task(pmd), at: '14:02' }],
  });
  keeps('pmd-onto-occupied-line', 'an engine goes against the train that it is to fetch', () =>
    lesson('rescuing-a-train').through('set-shunting-route'),
  );
  keeps('pmd-onto-occupied-line', 'a track machine follows a train, and is told so', () => {
    const desk = siding(ahead({ special: true })).through('write-order');
    expect(clausesOf(desk)).toContain('pmd-behind-train');
    return desk;
  });
  breaks('pmd-onto-occupied-line', 'a cut follows a train', () => {
    const desk = siding(ahead({}));
    desk.work(() => desk.seen({ type: 'train-cleared-station' }).length > 0);
    say(desk, 'Žádám o souhlas k PMD z Lipové do km 8,6 a zpět do Lipové od 14.04 do 14.30. Novák.').wait(30);
    return permit(desk).act(letOut);
  });

  keeps('pmd-departure-not-reported', 'the neighbour hears when it left', () =>
    siding().through('report-pmd-departure'),
  );
  breaks('pmd-departure-not-reported', 'he does not', () => siding().without('report-pmd-departure', 4));
});

describe('on the line', () => {
  const slow = { shunting: [task({ work: 25 })] };
  keeps('pmd-moved-after-time', 'an overdue PMD says so, comes home, and holds up the train', () => {
    const desk = leader(slow).through('report-run-delayed');
    const [back, leaves] = [
      desk.talk.findIndex((line) => line.includes('traťová kolej je volná')),
      desk.talk.findIndex((line) => line.startsWith('lipova: Přijmete')),
    ];
    expect([back > 0, leaves > back]).toEqual([true, true]);
    return desk;
  });
  breaks('pmd-moved-after-time', 'it goes further out', () =>
    leader(slow)
      .upTo('report-run-delayed')
      .step()
      .upTo('instruct-driver')
      .act({ type: 'shunt', direction: 1, metres: 50 }),
  );

  it('exchanges its wagons at the siding', () => {
    expect(picture(leader().upTo('report-run-whole'))).toEqual(['3: 742 104 Ua3']);
  });

  it('may leave no wagon on it (art. 777)', () => {
    expect(leader().upTo('work-on-line').try('lipova-leader', { type: 'uncouple', car: 'Ua1' }).code).toBe(
      'not-on-the-line',
    );
  });

  it('runs through to a hand-worked station, and is let in by its switchman', () => {
    const desk = leader({ shunting: [task({ through: true })] }).through('report-run-whole');
    expect([desk.findings, desk.talk]).toEqual([
      [],
      expect.arrayContaining(['tisova-1: Posunový díl z trati na třetí kolej posun dovolen. Holub.']),
    ]);
  });

  it('keeps to a speed restriction in its order', () => {
    const script = [
      { type: 'speed-restriction', line: 'lipova-tisova', at: '14:00', fromKm: 7, toKm: 8, speed: 20 },
    ];
    const desk = leader({ script }).upTo('instruct-driver').step();
    const speeds = [];
    desk.work(() => {
      const [{ km, speed }] = desk.view(desk.post).yard.jobs;
      if (km > 7 && km < 8) speeds.push(speed);
      return km >= 8;
    });
    expect(Math.max(...speeds)).toBe(20);
  });
});

describe('its end', () => {
  keeps('pmd-arrival-not-reported', 'the leader reports it whole', () =>
    leader().through('report-run-whole'),
  );
  breaks('pmd-arrival-not-reported', 'he does not', () => leader().without('report-run-whole', 4));

  const equipped = {
    layout: equippedLinden(),
    trains: [train(14607, 'Mn', ['lipova 14:32 #1', 'tisova 14:39 #1'])],
  };
  keeps('train-before-pmd-report', 'the train follows the report', () =>
    siding(equipped).through('report-shunt-back'),
  );
  breaks('train-before-pmd-report', 'the block equipment knows nothing of a PMD', () =>
    siding(equipped)
      .upTo('report-shunt-back')
      .at('14:31')
      .act({ type: 'setRoute', route: 'lipova/L1>lipova-tisova', confirmed: true }),
  );

  it('both registers have it, and its return has a row of its own (art. 825)', () => {
    const desk = siding().through('request-pmd');
    const agreed = ['2 14.00', '3 14.03', '5 14.28', '17 km 8,6 a zpět'];
    expect(rowsAt(desk, 'lipova')).toEqual([
      [...agreed, '7 3', '13 14.04'],
      ['7 3', expect.stringMatching(/^13 14/), expect.stringMatching(/^16 14/)],
    ]);
    expect(rowsAt(desk, 'tisova')).toEqual([[...agreed, '6 14.04', expect.stringMatching(/^16 14/)]]);
    expect(rowsAt(desk, 'crossing-7')).toEqual([['3 14.03', '17 obsluha PZZ']]);
  });

  it('a second run in one shift gets new rows, also in a register kept by hand', () => {
    const desk = siding({
      register: 'manual',
      shunting: [SIDING, task({ deliver: [], collect: undefined })],
    }).through('request-pmd');
    expect([desk.findings, desk.events('struck'), rowsAt(desk, 'lipova').length]).toEqual([[], [], 4]);
  });
});

describe('a work train', () => {
  it('is agreed with nobody and entered nowhere, and the closure outlasts it (art. 946, 950)', () => {
    const desk = lesson('work-train').through('permit-work-train');
    const [whole, opened] = ['PMD dojel celý', 'ukončena'].map((words) =>
      desk.talk.findIndex((line) => line.includes(words)),
    );
    expect([desk.findings, rowsAt(desk, 'lipova'), whole > 0, opened > whole]).toEqual([[], [], true, true]);
  });

  it('has its order written by its leader (art. 943)', () => {
    const desk = lesson('work-train', { post: 'lipova-leader' }).through('write-order');
    expect([desk.findings, desk.events('order')[0].order]).toMatchObject([
      [],
      { post: 'lipova-leader', form: 'V' },
    ]);
  });

  it('may not go without the dispatcher’s permission (art. 944)', () => {
    expect(permit(lesson('work-train').upTo('permit-work-train')).act(letOut).findings).toEqual([
      'lipova pmd-without-agreement',
    ]);
  });
});
