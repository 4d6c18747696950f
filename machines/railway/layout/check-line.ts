import type { Path, Problems } from '../../common/checked.ts';
import type { Metres } from '../units.ts';
import { isHandWorked, seatOf } from './graph.ts';
import type { Layout, TrackNode } from './model.ts';
import type { LineDocument } from './schema.ts';

/** Line posts, signals and halts keep this far from the stations and from each other. */
export const MIN_SPACING: Metres = 50;

export const metres = (km: number): Metres => Math.round(km * 1000);

/** Whether the line's block system, posts and stations go together. */
export function checkSystem(
  layout: Layout,
  document: LineDocument,
  ends: [string, string],
  path: Path,
  problems: Problems,
): void {
  const { block, blockPosts, blockSignals, crossings, tracks, twoWay } = document;
  const automatic = block === 'automatic' || block === 'automatic-post';
  const oneDispatcher = seatOf(layout, ends[0]) === seatOf(layout, ends[1]);
  const faults: [wrong: boolean, key: string, en: string, cs: string][] = [
    [
      blockPosts.length > 0 && block !== 'telephone' && block !== 'semi-automatic',
      'blockPosts',
      'Manned block posts belong to telephone working or semi-automatic block.',
      'Obsazené hlásky a hradla patří k telefonickému dorozumívání nebo k poloautomatickému bloku.',
    ],
    [
      blockSignals.length > (block === 'automatic' ? Infinity : automatic ? 1 : 0),
      'blockSignals',
      'Automatic block may have several block signals, an automatic block post one, and other systems none.',
      'Automatický blok může mít více oddílových návěstidel, automatické hradlo jedno, ostatní systémy žádné.',
    ],
    [
      oneDispatcher !== (block === 'none'),
      'block',
      'Use block "none" exactly between a station and the one that is worked from it.',
      'Blok „none“ patří právě mezi stanici a stanici, která je z ní řízena.',
    ],
    [
      block === 'none' && (crossings.length > 0 || tracks !== undefined),
      'block',
      'A line worked by one dispatcher is single and has no manned crossing.',
      'Trať řízená jedním výpravčím je jednokolejná a nemá obsazený přejezd.',
    ],
    [
      twoWay && tracks !== undefined && !automatic,
      'twoWay',
      'Two-way working of a double line needs automatic block or an automatic block post.',
      'Obousměrný provoz dvoukolejné trati vyžaduje automatický blok nebo automatické hradlo.',
    ],
    [
      ends.some((end) => isHandWorked(layout, end)) && (block !== 'telephone' || tracks !== undefined),
      'block',
      'The signals of a hand-worked station are independent, so its lines are single and worked by telephone.',
      'Stanice s ručními výhybkami má nezávislá návěstidla, a proto k ní vedou jednokolejné trati s telefonickým dorozumíváním.',
    ],
    [
      tracks !== undefined &&
        (tracks[0].direction === tracks[1].direction || tracks[0].number === tracks[1].number),
      'tracks',
      'The two tracks need different numbers and opposite directions.',
      'Obě koleje musí mít různá čísla a opačné směry.',
    ],
    [
      tracks?.some(({ from, to }) => from.station !== ends[0] || to.station !== ends[1]) ?? false,
      'tracks',
      'Both tracks must join the same two stations.',
      'Obě koleje musí spojovat tytéž dvě stanice.',
    ],
  ];
  for (const [wrong, key, en, cs] of faults) if (wrong) problems.add([...path, key], en, cs);
}

export function checkSpacing(
  document: LineDocument,
  start: TrackNode,
  end: TrackNode,
  path: Path,
  problems: Problems,
): void {
  if (metres(end.km) - metres(start.km) < MIN_SPACING) {
    return problems.add(
      path,
      'A line runs towards higher kilometres: "to" must lie beyond "from".',
      'Trať vede ve směru rostoucí kilometráže: „to“ musí ležet za „from“.',
    );
  }
  const sites = [
    ...(['blockPosts', 'crossings', 'halts'] as const).flatMap((list) =>
      document[list].map((site, index) => {
        return {
          at: metres(site.km),
          reach: 'length' in site ? site.length / 2 : 0,
          id: site.id,
          path: [...path, list, index, 'km'],
        };
      }),
    ),
    ...document.blockSignals.map((km, index) => ({
      at: metres(km),
      reach: 0,
      id: `km ${km}`,
      path: [...path, 'blockSignals', index],
    })),
  ].sort((a, b) => a.at - b.at);
  let taken = metres(start.km);
  for (const site of sites) {
    if (site.at - site.reach < taken + MIN_SPACING || site.at + site.reach > metres(end.km) - MIN_SPACING) {
      const range = `${start.km.toFixed(3)}–${end.km.toFixed(3)}`;
      problems.add(
        site.path,
        `"${site.id}" must lie within km ${range}, at least ${MIN_SPACING} m from the signals and from its neighbours.`,
        `„${site.id}“ musí ležet v km ${range}, nejméně ${MIN_SPACING} m od návěstidel a od svých sousedů.`,
      );
    }
    taken = Math.max(taken, site.at + site.reach);
  }
}
