import { documentOf } from '../support/content.ts';

/** The Habrov – Zátiší line with block equipment beyond Lipová, for which Tisová needs a panel. */
export function equippedLinden() {
  const layout = documentOf('layouts/linden-branch');
  const tisova = layout.stations.find(({ id }) => id === 'tisova');
  for (const line of layout.lines.slice(1)) line.block = 'semi-automatic';
  delete tisova.boxes;
  Object.assign(tisova.nodes, { Se1: { at: -345 }, Se2: { at: 365 } });
  tisova.tracks = [
    { from: 'L', to: 'Se1', section: 'LK' },
    { from: 'Se1', to: 'V1' },
    ...tisova.tracks.slice(1, -1),
    { from: 'V5', to: 'Se2' },
    { from: 'Se2', to: 'S', section: 'SK' },
  ];
  tisova.signals.push(
    { name: 'Se1', kind: 'shunt', node: 'Se1', facing: 'up' },
    { name: 'Se2', kind: 'shunt', node: 'Se2', facing: 'down' },
    { name: 'Se3', kind: 'shunt', node: 'Vk1', facing: 'up' },
  );
  return layout;
}

/** Says something on the shunting radio of a station, by default the desk's own. */
export const radio = (desk, text, station = desk.post.split('-')[0]) =>
  desk.act({ type: 'say', circuit: `${station}/shunting`, text });

export const onLine = (desk, line, text) => desk.act({ type: 'say', circuit: `${line}/line`, text });

export const engine = (id) => ({ id, kind: 'engine' });

/** The vehicles that a seat sees, as `track: ids`. */
export const picture = (desk, seat = desk.post) =>
  desk
    .view(seat)
    .yard.cuts.map(({ track = '?', cars }) => `${track}: ${cars.map(({ id }) => id).join(' ')}`)
    .sort();
