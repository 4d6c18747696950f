import type { Text } from '../../common/text.ts';

export const TABLE_TITLE: Text = { en: 'Table of release speeds', cs: 'Tabulka uvolňovacích rychlostí' };

export interface ColumnGroup {
  title: Text;
  /** Absent where the group is one column. */
  columns?: Text[];
}

const DISTANCE = { en: 'Distance [m]', cs: 'Vzdálenost [m]' };

export const COLUMN_GROUPS: ColumnGroup[] = [
  { title: { en: 'Signal', cs: 'Návěstidlo' } },
  { title: { en: 'Release speed [km/h]', cs: 'Uvolňovací rychlost [km/h]' } },
  { title: { en: 'Route speed beyond signal [km/h]', cs: 'Rychlost cesty za náv. [km/h]' } },
  { title: { en: 'EoA set back', cs: 'Předsazení EOA' } },
  {
    title: {
      en: 'Danger point: route over 60 km/h (fouling point)',
      cs: 'Místo ohrožení: VC s v > 60 km/h (námezník)',
    },
    columns: [DISTANCE, { en: 'Endangered route speed [km/h]', cs: 'Rychlost ohrožené jízdní cesty [km/h]' }],
  },
  {
    title: { en: 'Danger point: other reasons', cs: 'Místo ohrožení: jiné důvody' },
    columns: [DISTANCE, { en: 'Hazard', cs: 'Předmět ohrožení' }],
  },
  {
    title: { en: 'Supervised location (SvL)', cs: 'Dohlížené místo (SvL)' },
    columns: [DISTANCE, { en: 'Type', cs: 'Typ' }],
  },
  { title: { en: 'Note', cs: 'Poznámka' } },
];

/** Each notation, the cells in which it shows, and what it means. */
export const LEGEND: [string, RegExp, Text][] = [
  ['(T)', /\(T\)$/, { en: 'line speed', cs: 'traťová rychlost' }],
  [
    '> x',
    /^> /,
    { en: 'farther than the x m that 20 km/h needs', cs: 'dále než x m potřebných pro 20 km/h' },
  ],
  ['(VCP)', /\(VCP\)$/, { en: 'the route with an exclusion', cs: 'vlaková cesta s výlukou ohrožených cest' }],
  ['Nám', /^Nám\b|^Nám$/, { en: 'fouling point', cs: 'námezník' }],
  ['Hrot', /^Hrot/, { en: 'toe of facing points', cs: 'hrot výhybky pojížděné proti hrotu' }],
  ['Zar', /^Zar$/, { en: 'fixed buffer stop', cs: 'pevné zarážedlo' }],
  ['DZar', /^DZar$/, { en: 'dynamic buffer', cs: 'dynamické zarážedlo' }],
  ['PZS', /^PZS$/, { en: 'nearer edge of a crossing', cs: 'bližší okraj přejezdu nebo přechodu' }],
  [
    'Odvr.',
    /Odvr\./,
    { en: 'flank protection shields the routes of this track', cs: 'cesty uvedené koleje chrání odvrat' },
  ],
  [
    'Výl.',
    /Výl\./,
    {
      en: 'simultaneous routes of this track are excluded',
      cs: 'současné cesty uvedené koleje jsou vyloučeny',
    },
  ],
  [
    '(•), (+), (−)',
    /\([•+−]\)/,
    {
      en: 'the route holds these points in either end position, or in the one shown',
      cs: 'cesta drží výhybku v kterékoli koncové poloze, nebo v poloze uvedené',
    },
  ],
  ['Nást.', /Nást\./, { en: 'a platform ends near the signal', cs: 'blízko návěstidla končí nástupiště' }],
  [
    'Jen odjezd',
    /Jen odjezd/,
    { en: 'no train route ends at the signal', cs: 'u návěstidla nekončí žádná vlaková cesta' },
  ],
  [
    '>x m',
    />\d/,
    {
      en: 'a track this long needs no release speed',
      cs: 'takto dlouhá kolej uvolňovací rychlost nepotřebuje',
    },
  ],
  [
    'dohlednost',
    /dohlednost/,
    { en: 'wanted for the sighting of the signal', cs: 'požadováno kvůli dohlednosti návěstidla' },
  ],
  ['spád', /spád/, { en: 'a fall lengthens the protective length', cs: 'spád prodlužuje ochrannou dráhu' }],
];
