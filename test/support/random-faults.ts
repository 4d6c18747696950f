import { seededRandom } from '../../machines/common/random.ts';
import { objectionTo } from '../../machines/exercise/script/check-troubles.ts';
import { documentOf, scenarioOf } from './content.ts';
import { randomTrains } from './random-timetable.ts';

const CHAINS = [
  ['alder-valley', ['amalin', 'bukovice', 'svetlov', 'dubna']],
  ['river-main', ['javorna', 'kozlov', 'mlynec', 'nivice', 'orlice', 'pasecna']],
  ['alder-valley', ['amalin', 'bukovice', 'svetlov', 'dubna']],
  ['river-main', ['javorna', 'kozlov', 'rybna', 'strizov', 'trebel']],
];

/** Every trouble that could be scripted along a chain of stations, by type. */
function troublesAlong(ids, { layout, timetable }, minutes) {
  const lines = [...layout.lines.values()].filter(({ ends }) => ends.every((end) => ids.includes(end)));
  const posts = lines.flatMap((line) => line.posts.map(({ id }) => id));
  const signals = [...layout.signals.values()].filter(({ place }) => [...ids, ...posts].includes(place));
  const edges = [
    ...lines.flatMap((line) => line.edges),
    ...[...layout.edges.values()].filter(({ station }) => ids.includes(station)),
  ];
  const each = (key, values, more = {}) => values.map((value) => ({ [key]: value.id ?? value, ...more }));
  const trains = [...timetable.services.keys()];
  const stretches = lines.map(({ id, edges: [first] }) => ({
    line: id,
    fromKm: first.from.km + 0.5,
    toKm: first.from.km + 1,
  }));
  const repair = { repair: minutes };
  const all = {
    'signal-stuck': each('signal', signals, repair),
    'signal-dark': each('signal', signals, repair),
    'points-undetected': each(
      'points',
      [...layout.movables.values()].filter(({ station }) => ids.includes(station)),
      repair,
    ),
    'false-occupancy': each(
      'section',
      edges.map(({ section }) => section),
      repair,
    ),
    'block-failed': each('line', lines, repair),
    'consent-failed': each('line', lines, repair),
    'key-stuck': each('line', lines, repair),
    'circuit-dead': each(
      'circuit',
      [...layout.circuits.values()].filter((circuit) => lines.includes(circuit.lines[0])),
      repair,
    ),
    'no-communication': each('line', lines, repair),
    'post-cut-off': each('post', posts, repair),
    'barriers-failed': each('post', posts, repair),
    'tail-signal-missing': each('train', trains),
    'train-divides': each('train', trains, { minutes }),
    'train-fails': each('train', trains, { minutes }),
    'signal-overrun': each('train', layout.id === 'alder-valley' ? trains : []),
    runaway: ids.flatMap((station) => each('line', lines, { station, wagons: 3 })),
    closure: each('line', lines, { minutes }),
    'power-closure': stretches.map((stretch) => ({ ...stretch, minutes })),
    'speed-restriction': stretches.map((stretch) => ({ ...stretch, speed: 30, until: '8:15' })),
    closing: each('post', posts, { minutes }),
  };
  return Object.entries(all)
    .map(([type, events]) =>
      events
        .map((event) => ({ type, ...event }))
        .filter((event) => !objectionTo(event, { layout, timetable })),
    )
    .filter((events) => events.length > 0);
}

/** A shift of trains that ignore each other's paths, with troubles of any kind at any time. */
export function troubledShift(seed, { trains: count = 8, troubles = 4 } = {}) {
  const random = seededRandom(seed, 'troubles');
  const pick = (items) => items[Math.floor(random() * items.length)];
  const [layout, ids] = CHAINS[seed % CHAINS.length];
  const { stations } = documentOf(`layouts/${layout}`);
  const chain = ids.map((id) => [id, stations.find((station) => station.id === id).km]);
  const trains = randomTrains(seed, chain, count).map((train) => ({ ...train, electric: random() < 0.5 }));
  const document = { seed, layout, end: '23:00', trains, randomDelays: { chance: 0.3, upTo: 8 } };
  const kinds = troublesAlong(
    ids,
    scenarioOf({ layout, trains, end: '23:00' }),
    10 + Math.floor(random() * 40),
  );
  const script = Array.from({ length: troubles }, () => ({
    ...pick(pick(kinds)),
    at: '7:00',
    after: Math.floor(random() * 50),
  }));
  return { ...document, script };
}
