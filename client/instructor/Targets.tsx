import { useWords } from '../app/useWords.ts';
import { useSeat } from '../connection/seat-context.ts';
import { levelStretch, signalBox } from '../panel/geometry.ts';
import { type Box, boxAround, type Projection } from '../panel/projection.ts';
import { subjectName } from '../script/names.ts';

export interface Target {
  name: string;
  ids: string[];
}

const SIZE = 22;

/** Makes whatever can fail on the whole line's panel clickable. The console's forms reach the same by keyboard. */
export function Targets({
  projection,
  onChoose,
}: {
  projection: Projection;
  onChoose: (target: Target) => void;
}) {
  const word = useWords('teaching');
  const { briefing, view } = useSeat();
  const { drawing, lines, targets = {} } = briefing;
  const possible = new Set(Object.values<string[]>(targets).flat());
  const size = SIZE * Math.max(0.6, projection.symbolScale);
  const spot = (key: string, id: string, box: Box, ...more: string[]) => ({
    key,
    id,
    box,
    ids: [id, ...more],
  });

  const spots = [
    ...drawing.tracks.flatMap((track) => {
      const [from, to] = levelStretch([track])?.map(projection.point) ?? [];
      const line = lines.find(({ id }) => track.id.startsWith(`${id}/`));
      if (!from || !to) return [];
      const box = boxAround([(from[0] + to[0]) / 2, from[1]], Math.abs(to[0] - from[0]), size * 0.7);
      return line
        ? spot('line', line.id, box, line.circuit, track.section)
        : spot('section', track.section, box);
    }),
    ...drawing.places
      .filter(({ kind }) => kind === 'crossing' || kind === 'block-post')
      .map(({ id, x, rows }) =>
        spot('post', id, boxAround(projection.point([x, (rows[0] + rows[1]) / 2]), size, 2.5 * size)),
      ),
    ...[...drawing.points, ...drawing.derailers].map(({ id, at }) =>
      spot('points', id, boxAround(projection.point(at), size, size)),
    ),
    ...drawing.signals.map((signal) => spot('signal', signal.id, signalBox(signal, projection, 2))),
    ...view.panel.trains.map(({ train, at }) =>
      spot('train', train, boxAround(projection.point(at), 48, SIZE)),
    ),
  ];
  return spots.map(({ key, id, box, ids }, index) => {
    if (!ids.some((each) => possible.has(each))) return null;
    const name = subjectName(briefing, key, id, word);
    return (
      <rect
        key={index}
        {...box}
        rx={4}
        className="jop-hotspot"
        role="button"
        tabIndex={-1}
        aria-label={name}
        onClick={() => onChoose({ name, ids })}
      >
        <title>{name}</title>
      </rect>
    );
  });
}
