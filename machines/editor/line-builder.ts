import { fold } from '../common/text.ts';
import type { PlaceName } from '../phrases/message.ts';
import type { BlockSystem } from '../railway/layout/schema.ts';
import { borderOf, reachOf, type Side, stationTemplate } from './station-template.ts';

export const STATION_TEMPLATES = {
  loop: { tracks: 2 },
  'three-tracks': { tracks: 3 },
  'four-tracks': { tracks: 4 },
  'hand-worked': { tracks: 2 },
} as const;

export interface StationPlan extends PlaceName {
  template: keyof typeof STATION_TEMPLATES;
}

export interface SectionPlan {
  block: Exclude<BlockSystem, 'none'>;
  tracks: 1 | 2;
  /** From the middle of one station to the middle of the next. */
  km: number;
  speed: number;
  blockPost?: PlaceName;
  halt?: PlaceName;
  crossing?: boolean;
}

/** There is one section fewer than there are stations. */
export interface LinePlan {
  stations: StationPlan[];
  sections: SectionPlan[];
}

export const mayHaveBlockPost = ({ block }: SectionPlan): boolean =>
  block === 'telephone' || block === 'semi-automatic';

const FIRST_KM = 1;
const BLOCK_LENGTH_KM = 1.4;
/** For the bots. A surname may stand at more than one post. */
const SURNAMES = [
  'Dvořák',
  'Černá',
  'Veselý',
  'Horáková',
  'Němec',
  'Marková',
  'Král',
  'Benešová',
  'Fiala',
  'Sedláková',
  'Zeman',
  'Kolářová',
];

export const idFor = (name: string): string =>
  fold(name)
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^[^a-z]+|-$/g, '')
    .slice(0, 25) || 'misto';

const rounded = (km: number) => Math.round(km * 1000) / 1000;
const named = ({ name, genitive, locative, dative }: PlaceName) => ({
  id: idFor(name),
  name: name.trim(),
  genitive,
  locative,
  dative,
});

/** The document of a layout. Whether it can be worked is for `readLayout` to say. */
export function buildLine({ stations, sections }: LinePlan) {
  let staff = 0;
  const surname = () => SURNAMES[staff++ % SURNAMES.length];
  const sideAt = (section: number): Side => sections[section]?.tracks ?? 0;
  const kmAt = (station: number) =>
    rounded(sections.slice(0, station).reduce((km, section) => km + section.km, FIRST_KM));
  const ids = stations.map(({ name }) => idFor(name));

  function stationOf(station: StationPlan, index: number) {
    const box = (number: number) => ({ id: `${ids[index]}-${number}`, number, keeper: surname() });
    return {
      ...named(station),
      km: kmAt(index),
      dispatcher: surname(),
      speed: Math.max(sections[index - 1]?.speed ?? 0, sections[index]?.speed ?? 0),
      ...(station.template === 'hand-worked' && { boxes: { low: box(1), high: box(2) } }),
      ...stationTemplate({
        ...STATION_TEMPLATES[station.template],
        low: sideAt(index - 1),
        high: sideAt(index),
      }),
    };
  }

  function lineOf(section: SectionPlan, index: number) {
    const { block, tracks, speed, blockPost, halt, crossing } = section;
    const begins = kmAt(index) + reachOf(tracks) / 1000;
    const length = section.km - (2 * reachOf(tracks)) / 1000;
    const at = (part: number) => rounded(begins + part * length);
    const ends = (track: number) => ({
      from: { station: ids[index], node: borderOf('high', tracks, track) },
      to: { station: ids[index + 1], node: borderOf('low', tracks, track) },
    });
    const parts = block === 'automatic' ? Math.max(2, Math.floor(length / BLOCK_LENGTH_KM)) : 2;
    const isAutomatic = block === 'automatic' || block === 'automatic-post';
    return {
      id: `${ids[index]}-${ids[index + 1]}`,
      block,
      speed,
      ...(tracks === 1
        ? ends(1)
        : {
            tracks: [
              { number: 1, direction: 'down', ...ends(1) },
              { number: 2, direction: 'up', ...ends(2) },
            ],
            ...(isAutomatic && { twoWay: true }),
          }),
      ...(isAutomatic && {
        blockSignals: Array.from({ length: parts - 1 }, (_, signal) => at((signal + 1) / parts)),
      }),
      ...(blockPost &&
        mayHaveBlockPost(section) && {
          blockPosts: [{ ...named(blockPost), km: at(0.5), keeper: surname() }],
        }),
      ...(halt && { halts: [{ ...named(halt), km: at(0.29) }] }),
      ...(crossing && {
        crossings: [{ id: `crossing-${index + 11}`, number: index + 11, km: at(0.71), keeper: surname() }],
      }),
    };
  }

  const [first, last] = [stations[0]?.name.trim(), stations.at(-1)?.name.trim()];
  return {
    kind: 'layout',
    version: 1,
    id: `${ids[0]}-${ids.at(-1)}-line`,
    title: { cs: `Trať ${first} – ${last}`, en: `The ${first} – ${last} line` },
    stations: stations.map(stationOf),
    lines: sections.map(lineOf),
  };
}
