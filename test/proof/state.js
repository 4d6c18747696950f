import { createHash } from 'node:crypto';

const FIRST_TIME_OF_DAY = 6 * 3600;
/** These follow from the clock or the layout, or only say when and how often something was done. */
const LEFT_OUT = new Set([
  'now',
  'layout',
  'timetable',
  'entries',
  'calls',
  'reportDue',
  'since',
  'surname',
  'points',
  'atPlatform',
]);

function plain(key, value) {
  if (LEFT_OUT.has(key)) return undefined;
  if (typeof value === 'number') return value >= FIRST_TIME_OF_DAY ? 'time' : value;
  if (key === 'sections' && !Array.isArray(value)) return undefined;
  if (key === 'trains') return value.filter(({ state }) => state !== 'terminated');
  if (key === 'confirmed') return [...new Set(value)].sort();
  if (value instanceof Set || value instanceof Map) return [...value].sort();
  const isOfLayout =
    typeof value?.id === 'string' && ('edges' in value || 'kind' in value || 'length' in value);
  if (isOfLayout) return value.id;
  return value?.legs ? value.number : value;
}

/** Two moments are one state if every post knows the same, and every train is in the same section, moving or not. */
export function stateOf({ simulation, phase }) {
  const { roster, railway, procedures, stage, fleet } = simulation;
  const [line] = railway.layout.lines.values();
  const stretchOf = ({ edge }) => edge.station ?? line.signalled.find(({ edges }) => edges.includes(edge)).id;
  const parts = [
    phase,
    stage.size,
    stage.troubles.map(({ state }) => state),
    [...railway.traffic.trains.values()]
      .filter((train) => !fleet.drivers.hasFinished(train))
      .map(({ number, head, tail, moving }) => [number, stretchOf(head), stretchOf(tail), moving]),
    roster.posts.map((post) => [
      simulation.situationOf(post),
      procedures.chartsOf(post).map(({ key, active }) => [key, active]),
    ]),
  ];
  return createHash('md5').update(JSON.stringify(parts, plain)).digest('base64');
}

/** From where the trains really are: two in one block section, or two against each other on the line. */
export function dangerIn({ simulation: { railway, crashed } }) {
  const [line] = railway.layout.lines.values();
  const trainsOn = (edges) => [...new Set(edges.flatMap((edge) => [...railway.occupancy.on(edge)]))];
  const crowded = line.signalled.map(({ edges }) => trainsOn(edges)).find(({ length }) => length > 1);
  if (crowded) return `${crowded.map(({ number }) => number).join(' and ')} are in one section`;
  if (new Set(trainsOn(line.edges).map(({ direction }) => direction)).size > 1)
    return 'two trains run against each other';
  return crashed ? 'trains have collided' : undefined;
}
