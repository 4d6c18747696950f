/** What a station's end joins: nothing, a single line or a double one. */
export type Side = 0 | 1 | 2;

export interface StationShape {
  tracks: 2 | 3 | 4;
  low: Side;
  high: Side;
}

interface Node {
  at: number;
  row?: number;
  points?: number;
}

interface Track {
  from: string;
  to: string;
  number?: number;
  speed?: number;
  platform?: { from: number; to: number };
}

/** The row of each track by its number, and metres from the middle of the station. */
const ROWS = [0, 1, -1, 2];
const EXIT_SIGNALS = 280;
const INNER_POINTS = 360;
const OUTER_POINTS = 440;
const CROSSOVER = 80;
const BEYOND_POINTS = 210;
const TURNOUT = 50;

const outermostOf = (side: Side) => (side === 2 ? OUTER_POINTS + 3 * CROSSOVER : OUTER_POINTS);
export const reachOf = (side: Side): number => outermostOf(side) + BEYOND_POINTS;

/** The node at which a line's track meets the station. */
export const borderOf = (end: 'low' | 'high', side: Side, track = 1): string =>
  `${side === 2 ? track : ''}${end === 'low' ? 'L' : 'S'}`;

function throatOf(end: 'low' | 'high', side: Side, count: number) {
  const [sign, exit, inward, outward] = end === 'low' ? [-1, 'S', 'up', 'down'] : [1, 'L', 'down', 'up'];
  const nodes: Record<string, Node> = {};
  const tracks: Track[] = [];
  const signals: object[] = [];
  const points: string[] = [];
  const node = (name: string, distance: number, row = 0) => {
    nodes[name] = { at: sign * distance, ...(row !== 0 && { row }) };
    return name;
  };
  const turnout = (distance: number, row: number) => {
    points.push(node(`${end}${points.length + 1}`, distance, row));
    return `${end}${points.length}`;
  };
  const join = (outer: string, inner: string) => {
    const [from, to] = sign < 0 ? [outer, inner] : [inner, outer];
    tracks.push({ from, to, ...(nodes[from]?.row !== nodes[to]?.row && { speed: TURNOUT }) });
  };

  const exits = ROWS.slice(0, count).map((row, index) => node(`${exit}${index + 1}`, EXIT_SIGNALS, row));
  for (const name of exits) signals.push({ name, kind: 'exit', node: name, facing: outward });
  // Track 3 branches from track 1, and track 4 from track 2.
  const [first = '', second = ''] = exits.slice(0, 2).map((main, row) => {
    const loop = exits[row + 2];
    if (!loop) return main;
    const fork = turnout(INNER_POINTS, row);
    join(fork, main);
    join(fork, loop);
    return fork;
  });

  const inner = turnout(OUTER_POINTS, 0);
  join(inner, first);
  let outer = [inner];
  if (side === 2) {
    const [a, b, c] = [1, 1, 0].map((row, step) => turnout(OUTER_POINTS + (step + 1) * CROSSOVER, row)) as [
      string,
      string,
      string,
    ];
    for (const [from, to] of [
      [a, second],
      [a, inner],
      [b, a],
      [c, inner],
      [c, b],
    ] as const)
      join(from, to);
    outer = [c, b];
  } else join(inner, second);

  outer.forEach((last, row) => {
    const name =
      side === 0
        ? node(`${end}End`, OUTER_POINTS + CROSSOVER)
        : node(borderOf(end, side, row + 1), reachOf(side), row);
    join(name, last);
    if (side > 0) signals.push({ name, kind: 'entry', node: name, facing: inward });
  });
  return { nodes, tracks, signals, points };
}

/** The track graph of a plain station, with a platform at each of its first two tracks. */
export function stationTemplate({ tracks: count, low, high }: StationShape) {
  const [left, right] = [throatOf('low', low, count), throatOf('high', high, count)];
  const nodes = { ...left.nodes, ...right.nodes };
  // Points are numbered with the kilometres.
  [...left.points.toReversed(), ...right.points].forEach((name, index) =>
    Object.assign(nodes[name] ?? {}, { points: index + 1 }),
  );
  const through = ROWS.slice(0, count).map((_, index): Track => ({
    from: `S${index + 1}`,
    to: `L${index + 1}`,
    number: index + 1,
    ...(index < 2 ? { platform: { from: -100, to: 100 } } : { speed: TURNOUT }),
  }));
  return {
    nodes,
    tracks: [...left.tracks, ...through, ...right.tracks],
    signals: [...left.signals, ...right.signals],
  };
}
