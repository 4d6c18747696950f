import { bare } from './typed-values.ts';

export interface Column {
  /** What its value describes. */
  of: 'list' | 'signal' | 'hazard';
  /** Where the value goes in that object. */
  key: [string] | [string, string];
  /** Its English heading, then the others that it answers to. */
  headings: [string, ...string[]];
}

const plain =
  (of: Column['of']) =>
  (key: string, ...others: string[]): Column => ({ of, key: [key], headings: [key, ...others] });
const [ofList, ofSignal, ofHazard] = [plain('list'), plain('signal'), plain('hazard')];

export const SIGNAL_NAME: Column = { of: 'signal', key: ['name'], headings: ['signal', 'návěstidlo'] };
export const STATION = ofSignal('station', 'stanice');
export const SIGNAL_KIND = ofSignal('kind', 'druh');
export const HAZARD_TYPE = ofHazard('type', 'typ', 'hazardType');
export const DISTANCE = ofHazard('distance', 'vzdálenost');

const COLUMNS: Column[] = [
  ofList('version', 'verze'),
  ofList('title', 'nadpis'),
  ofList('rules', 'pravidla'),
  ofList('infrastructure', 'infrastruktura'),
  ...['15', '10', '5'].map((speed): Column => ({
    of: 'list',
    key: ['lengths', speed],
    headings: [`length${speed}`, `délka ${speed}`],
  })),
  SIGNAL_NAME,
  STATION,
  SIGNAL_KIND,
  ofSignal('direction', 'směr'),
  ofSignal('gradient', 'sklon'),
  ofSignal('approachGradient', 'sklon před návěstidlem'),
  ofSignal('allowShift', 'předsazení'),
  ofSignal('speedBeyond', 'rychlost za návěstidlem'),
  ofSignal('lineSpeed', 'traťová rychlost'),
  ofSignal('platformEnd', 'konec nástupiště'),
  ofSignal('trackLength', 'délka koleje'),
  ofSignal('longestTrain', 'nejdelší vlak'),
  ofSignal('tenT'),
  ofSignal('departureOnly', 'jen odjezd'),
  ofSignal('toNonEtcsArea', 'cesta mimo ETCS'),
  ofSignal('justification', 'odůvodnění'),
  ofSignal('sighting', 'dohlednost'),
  { of: 'signal', key: ['shortened', 'from'], headings: ['shortenedFrom', 'zkráceno z'] },
  { of: 'signal', key: ['shortened', 'to'], headings: ['shortenedTo', 'zkráceno na'] },
  { of: 'signal', key: ['shortened', 'reason'], headings: ['shortenedReason', 'důvod zkrácení'] },
  HAZARD_TYPE,
  { of: 'hazard', key: ['name'], headings: ['hazard', 'prvek', 'name', 'název', 'hazardName'] },
  DISTANCE,
  ofHazard('routeSpeed', 'rychlost cesty'),
  ofHazard('protection', 'ochrana'),
  ofHazard('track', 'kolej'),
  ofHazard('held', 'závěr'),
  ofHazard('sameDirection', 'stejný směr'),
  ofHazard('middleSection', 'střední úsek'),
  ofHazard('approved', 'schváleno'),
  ofHazard('absorbs', 'dimenzace'),
];

const BY_HEADING = new Map(COLUMNS.flatMap((column) => column.headings.map((word) => [bare(word), column])));

/** A heading may end with its unit, but not with another one: "distance [km]" is not ours. */
const withoutUnit = (heading: string) => bare(heading.replace(/[[(]\s*(m|km\/h|‰)\s*[\])]\s*$/i, ''));

/** These units are signs, which `bare` would drop. A fall in per cent, read as ‰, would give too high a speed. */
const OTHER_SIGN = /[%°]/;

export const columnHeaded = (heading: string): Column | undefined =>
  OTHER_SIGN.test(heading) ? undefined : BY_HEADING.get(withoutUnit(heading));

/** A column for the author's own remarks, which is not read. */
export const isRemarks = (heading: string): boolean =>
  /^(notes?|remarks?|comments?|poznamk[ay]|komentare?)$/.test(bare(heading));
