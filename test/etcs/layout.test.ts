import { describe, expect, it } from 'vitest';
import { assess } from '../../machines/etcs/assess.ts';
import { designedEnd } from '../../machines/etcs/layout/equipped-line.ts';
import { releaseSpeedsOf, signalListOf } from '../../machines/etcs/layout/release-speeds.ts';
import { readSignalList } from '../../machines/etcs/list/read-signal-list.ts';
import { RULE_SETS } from '../../machines/etcs/list/schema.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { documentOf, valueOf } from '../support/content.ts';
import { addTrap, alderValley, resultOf } from './layouts.ts';
import { buffer, facing, fouling, opposing } from './support.ts';

const riverMain = valueOf(readLayout(documentOf('layouts/river-main')));
const withTrap = (toe, end) => alderValley((station) => addTrap(station, toe, end));

describe('a layout and the list written from its plan', () => {
  const list = [
    {
      name: 'L1',
      kind: 'exit',
      hazards: [fouling(60, { name: 'V2', routeSpeed: 50 }), opposing(280, { name: 'S' })],
    },
    {
      name: 'L2',
      kind: 'exit',
      hazards: [
        facing(15, { name: 'V3' }),
        fouling(60, { name: 'V2', routeSpeed: 80, protection: 'flank' }),
        buffer(95),
        opposing(280, { name: 'S' }),
      ],
    },
    {
      name: 'S2',
      kind: 'exit',
      hazards: [fouling(25, { name: 'V1', routeSpeed: 80 }), opposing(280, { name: 'L' })],
    },
    {
      name: 'L',
      kind: 'entry',
      hazards: [facing(210, { name: 'V1' }), opposing(280, { name: 'S1' }), opposing(280, { name: 'S2' })],
    },
  ];

  it.each([
    ['interim', [20, 10, 0, 0]],
    ['ztp8', [20, 20, 0, 0]],
    ['mp1', [20, 20, 0, 0]],
  ])('agree under %s', (rules, speeds) => {
    const written = valueOf(readSignalList({ rules, signals: list }));
    const found = releaseSpeedsOf(withTrap(15, 95), { rules });
    for (const signal of written.signals)
      expect(found.get(`bukovice/${signal.name}`)).toMatchObject(assess(signal, written));
    expect(list.map(({ name }) => found.get(`bukovice/${name}`).releaseSpeed)).toEqual(speeds);
  });
});

describe('the hazard finder', () => {
  it('follows both positions of facing points, and sees which routes hold them as flank protection', () => {
    expect(resultOf(riverMain, 'kozlov/L1').listed.hazards).toEqual([
      fouling(225, { name: 'V13', routeSpeed: 50 }),
      facing(330, { name: 'V15' }),
      fouling(355, { name: 'V16', routeSpeed: 120, protection: 'flank', track: '2' }),
      facing(430, { name: 'V17' }),
      fouling(455, { name: 'V18', routeSpeed: 60 }),
    ]);
  });

  it('holds a trap track to point 5 of ZTP 8', () => {
    const speed = (toe, end) => resultOf(withTrap(toe, end), 'bukovice/L2', { rules: 'ztp8' }).releaseSpeed;
    expect([speed(10, 90), speed(9, 90), speed(20, 64)]).toEqual([20, 0, 0]);
  });

  it('finds derailers, shunting signals and buffer stops', () => {
    const { hazards } = resultOf(riverMain, 'javorna/S1').listed;
    expect(hazards).toEqual([buffer(60)]);
    expect(resultOf(riverMain, 'kozlov/1L').listed.hazards[0]).toEqual({
      type: 'shunting-signal',
      name: 'Se1',
      distance: 70,
      sameDirection: true,
    });
    const layout = alderValley((station) => {
      station.nodes.K = { at: 280, row: 1, derailer: 7 };
      station.tracks.find(({ from }) => from === 'L2').from = 'K';
      station.tracks.push({ from: 'L2', to: 'K', section: 'V2' });
    });
    expect(resultOf(layout, 'bukovice/L2').svl).toEqual({ distance: 10, name: 'Vk7', type: 'derailer' });
  });

  it('finds a halt before a block signal and a crossing beyond it, in that direction only', () => {
    const document = documentOf('layouts/river-main');
    const line = document.lines.find(({ id }) => id === 'nivice-orlice');
    line.halts = [{ id: 'u-vrbky', name: 'U Vrbky', genitive: 'U Vrbky', locative: 'U Vrbky', km: 30.45 }];
    line.crossings[0].km = 30.85;
    const layout = valueOf(readLayout(document));
    expect(resultOf(layout, 'vrbka/1Lo')).toMatchObject({
      releaseSpeed: 20,
      listed: { kind: 'block', platformEnd: 90, hazards: [{ type: 'level-crossing', distance: 250 }] },
    });
    expect(resultOf(layout, 'vrbka/2So')).toMatchObject({ releaseSpeed: 0, listed: { hazards: [] } });
  });

  it('takes the gradient in the direction of travel, before and beyond the signal', () => {
    const layout = alderValley((station) => (station.tracks.find(({ number }) => number === 1).gradient = 6));
    const needed = (id) => resultOf(layout, id).protectiveLength.neededFor20;
    expect(['bukovice/S1', 'bukovice/L1', 'bukovice/S2'].map(needed)).toEqual([130, 100, 100]);
  });

  it('looks farther for a steeper fall when a fall lengthens the protective length', () => {
    const needed = (first) =>
      resultOf(
        alderValley((station) => {
          station.nodes.V2.at = 380;
          station.tracks.find(({ from }) => from === 'L1').gradient = first;
          station.tracks.find(({ from }) => from === 'V2').gradient = -10;
        }),
        'bukovice/L1',
      ).protectiveLength.neededFor20;
    expect([needed(0), needed(-5)]).toEqual([100, 169]);
  });

  it('knows a signal that no route ends at, and a track that is long enough', () => {
    const speed = (id, terms) => resultOf(alderValley(), id, terms).releaseSpeed;
    expect([speed('amalin/L1'), speed('bukovice/L1')]).toEqual([0, 20]);
    expect([340, 341].map((longestTrain) => speed('bukovice/L1', { longestTrain }))).toEqual([0, 20]);
  });
});

describe('an exclusion', () => {
  it('names the route that ends at the signal and the fast routes that it endangers', () => {
    const layout = alderValley();
    const { releaseSpeed, exclusion } = resultOf(layout, 'bukovice/L2');
    expect([releaseSpeed, exclusion.releaseSpeed]).toEqual([0, 20]);
    expect(exclusion.routes).toEqual(['bukovice/L>2']);
    expect(exclusion.endangered.map((id) => layout.routes.get(id).signal.name).sort()).toEqual(['L1', 'S']);
    expect(exclusion.endangered.map((id) => layout.routes.get(id).track.track)).toEqual(['1', '1']);
  });

  it('is not offered where it would not help, or under the interim rules', () => {
    expect(resultOf(alderValley(), 'bukovice/L1').exclusion).toBeUndefined();
    expect(resultOf(alderValley(), 'bukovice/L2', { rules: 'interim' }).exclusion).toBeUndefined();
  });

  it('is not offered at a signal that no route ends at', () => {
    const { releaseSpeed, exclusion } = resultOf(alderValley(), 'amalin/L2', { rules: 'ztp8' });
    expect([releaseSpeed, exclusion]).toEqual([0, undefined]);
  });

  it('lifts a fouling point, and leaves an opposing signal its say', () => {
    // S is 80 m beyond L2: enough for 15 km/h, and too little for 20 even with the EoA set back.
    const layout = alderValley(({ nodes }) => (nodes.S.at = 350));
    expect(resultOf(layout, 'bukovice/L2').exclusion).toMatchObject({ releaseSpeed: 15, eoaShift: 0 });
  });

  it('is written into the list only on request', () => {
    const excluded = (...request) =>
      signalListOf(alderValley(), { rules: 'mp1' }, ...request)
        .signals.filter(({ station }) => station === 'Bukovice')
        .filter(({ hazards }) => hazards.some(({ protection }) => protection === 'exclusion'))
        .map(({ name }) => name);
    expect([excluded(), excluded(true)]).toEqual([[], ['L2', 'S2']]);
  });
});

it.each(RULE_SETS)('under %s each bundled layout gives a valid list of all its main signals', (rules) => {
  for (const layout of [alderValley(), riverMain]) {
    const { signals } = valueOf(readSignalList(signalListOf(layout, { rules }, true)));
    expect(signals).toHaveLength([...layout.signals.values()].filter(({ kind }) => kind !== 'shunt').length);
  }
});

describe('the list of a layout', () => {
  const listOf = (layout) => signalListOf(layout, { rules: 'mp1' }).signals;
  const at = (station, layout = alderValley()) =>
    listOf(layout).filter((signal) => signal.station === station);

  it('says where each signal leads, and at what speed', () => {
    expect(at('Bukovice').map(({ name, direction, speedBeyond }) => [name, direction, speedBeyond])).toEqual([
      ['L', 'Světlov', 80],
      ['L1', 'Světlov', 80],
      ['L2', 'Světlov', 50],
      ['S', 'Amalín', 80],
      ['S1', 'Amalín', 80],
      ['S2', 'Amalín', 50],
    ]);
  });

  it('gives no speed beyond a signal that no train route starts from', () => {
    expect(at('Amalín').find(({ name }) => name === 'S1')).not.toHaveProperty('speedBeyond');
  });

  it('keeps each station together, in the order of the line', () => {
    const stations = listOf(alderValley()).map(({ station }) => station);
    expect(stations.filter((station, index) => station !== stations[index - 1])).toEqual([
      'Amalín',
      'Bukovice',
      'Světlov',
      'Dubná',
      'Bukovice – Světlov',
    ]);
  });

  it('takes no account of a fall that begins where the protective length has ended', () => {
    const gradientWith = (node) => {
      const layout = alderValley((station) => {
        station.nodes.V2.at = node;
        station.tracks.at(-1).gradient = -10;
      });
      return at('Bukovice', layout).find(({ name }) => name === 'L1').gradient;
    };
    expect([gradientWith(369), gradientWith(370)]).toEqual([-10, 0]);
  });
});

it('a signal has an EoA only on a line with ETCS', () => {
  const layout = alderValley();
  const endOn = (line) => designedEnd(line, line.signals.get('bukovice/L1'), false);
  expect(endOn(layout)).toBeUndefined();
  expect(endOn({ ...layout, etcs: { rules: 'mp1' } })).toMatchObject({ releaseSpeed: 20, eoaShift: 0 });
});
