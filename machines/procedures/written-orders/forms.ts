import { z } from 'zod';

export const FORMS = ['V', 'Op', 'Z', 'Pv', 'V PMD'] as const;
export type Form = (typeof FORMS)[number];

/** What goes into each blank. Places are given by their ids. */
export const BLANKS = {
  station: 'station',
  from: 'station',
  to: 'station',
  blockPost: 'block-post',
  signal: 'signal',
  lineTrack: 'line-track',
  km: 'km',
  fromKm: 'km',
  toKm: 'km',
  speed: 'number',
  time: 'time',
  previousTrain: 'number',
  form: 'form',
  number: 'number',
  lasting: 'sentence',
  entrySignal: 'sentence',
} as const;
export type Blank = keyof typeof BLANKS;

const NOT_WORKED = 'Návěstidla {signal} se neobsluhují, po rozkazu k odjezdu smíte odjet.';
const ONTO_TRACK = '[Jedete na traťovou kolej číslo {lineTrack}.]';
const STATION_SECTION = 'Do {to.gen} jedete v mezistaničním oddílu[ po traťové koleji číslo {lineTrack}].';
const NO_BLOCK_SIGNALS = `[${NOT_WORKED}] ${STATION_SECTION} Oddílová návěstidla pro vaši jízdu neplatí, nepřekročte rychlost 120 km/h. U návěstidla s návěstí Stanoviště oddílového návěstidla jednejte jako u předvěsti s návěstí Výstraha.`;
const NO_BLOCK_POST = `${STATION_SECTION} Oddílové návěstidlo automatického hradla v km {km} pro vaši jízdu neplatí.`;
const CROSSING = 'K přejezdu v km {km} mezi ŽST {from} a ŽST {to} jeďte se zvýšenou opatrností!';
const WRONG_LINE = 'Do {to.gen} jedete po nesprávné koleji v mezistaničním oddílu';

/** Art. 832: order V may tell a PMD the same as its own form. */
const onBoth = (wording: string) => ({ V: wording, 'V PMD': wording });

/**
 * The wording of each clause on each form that has one for it (art. 259, 301, 302, 566, 580, 961;
 * appendices 20, 21, 24). What stands in square brackets is struck out while its blank is empty.
 */
export const CLAUSES = {
  'entry-permitted': {
    V: 'Vjezd do stanice {station} dovolen.',
    Pv: 'Vjezdové návěstidlo se neobsluhuje, vjezd do stanice {station} dovolen.',
  },
  'exit-permitted': {
    V: 'Návěstidlo {signal} se neobsluhuje, po rozkazu k odjezdu smíte odjet.',
    Z: `${NOT_WORKED} ${ONTO_TRACK} K prvnímu oddílovému návěstidlu jeďte podle rozhledových poměrů. Od tohoto návěstidla jeďte podle návěstního znaku návěstidla.`,
    Pv: `${NOT_WORKED} ${ONTO_TRACK} K dalšímu hlavnímu návěstidlu jeďte podle rozhledových poměrů.`,
  },
  'station-section': {
    V: `[${NOT_WORKED}] ${STATION_SECTION} Oddílová návěstidla pro vaši jízdu neplatí.`,
    Z: NO_BLOCK_SIGNALS,
    Pv: NO_BLOCK_SIGNALS,
  },
  'wrong-line': {
    V: `[${NOT_WORKED}] ${WRONG_LINE}. Oddílová návěstidla pro vaši jízdu neplatí.`,
    Z: `[${NOT_WORKED}] ${WRONG_LINE}, nepřekročte rychlost 120 km/h. [{entrySignal}V úrovni návěstidla s návěstí Stanoviště oddílového návěstidla u správné koleje jednejte jako u předvěsti s návěstí Výstraha. Vjezdové návěstidlo správné koleje pro vaši jízdu platí.]`,
  },
  'block-post-failed': {
    V: `[${NOT_WORKED}] Automatické hradlo je poroucháno. ${NO_BLOCK_POST}`,
    Pv: `[${NOT_WORKED}] ${NO_BLOCK_POST}`,
  },
  'second-section': {
    Pv: 'Oddílové návěstidlo automatického hradla se pro vaši jízdu neobsluhuje. Vjezd do druhého traťového oddílu povolen.',
  },
  crossing: { Op: CROSSING, Pv: CROSSING },
  'on-sight': {
    Op: 'Pro nemožné dorozumění jeďte do {to.gen} podle rozhledových poměrů a tam zastavte. Oddílová návěstidla pro vaši jízdu neplatí.',
  },
  'occupied-track': {
    V: 'Ve stanici {station} jedete na obsazenou kolej.',
    Pv: 'Ve stanici {station} jedete na obsazenou kolej.',
  },
  'dead-end-track': { V: 'Ve stanici {station} jedete na kusou kolej.' },
  'unscheduled-stop': { V: 'Ve stanici {station} mimořádně zastavte.' },
  speed: {
    V: 'V km {fromKm} - {toKm} pomalá jízda, nepřekročte rychlost {speed} km/h.',
    'V PMD': 'V km {fromKm} - {toKm} pomalá jízda {speed} km/h.',
  },
  pantographs: {
    V: 'Při jízdě z {from.gen} do {to.gen} projeďte beznapěťový úsek v km {fromKm} - {toKm} se staženými sběrači.',
  },
  'block-post-message': {
    V: 'Zpráva pro hlásku {blockPost}: Vlak {previousTrain} je v {station.loc}. [{lasting}Až do obnovení telefonického spojení budou vlaky jezdit v mezistaničním oddílu. Oddílová návěstidla po dobu nemožného dorozumění s hláskou neplatí, neobsluhujte je.]',
  },
  'post-closed': { V: 'Na hlásce {blockPost} je výluka služby hláskaře.' },
  'no-key': { V: 'Postrk pojede bez traťového klíče.' },
  permit: { V: 'Povolenku odevzdejte ve stanici {station}.' },
  'work-train': {
    V: 'P1: jedete na vyloučenou kolej směrem k {to.dat}, zastavte v km {km}. Před vámi ani za vámi nejede jiný PMD.',
  },
  'pmd-direction': onBoth('Jízda PMD je povolena směrem k {to.dat}[ na traťovou kolej číslo {lineTrack}].'),
  'pmd-return': onBoth('Jízda PMD je povolena do km {km} a zpět.'),
  'pmd-end': onBoth('Jízdu PMD ukončete v ŽST {station} nejpozději v {time} hod.!'),
  'pmd-exit-signal': { 'V PMD': 'Pro odjezd platí návěsti odjezdového návěstidla dovolující jízdu vlaku.' },
  'pmd-behind-train': onBoth('Jedete za vlakem!'),
  'pmd-cover-signal': { 'V PMD': 'Krycí návěstidlo {signal} pro Vás neplatí!' },
  'pmd-crossing': onBoth('Pro vaši jízdu neúčinkují PZZ v km {km}.'),
  'pmd-search': {
    'V PMD':
      'Jedete do mezistaničního úseku, obsazeného vlakem (PMD) za účelem zjištění příčin jeho nedojetí. Kilometrická poloha vozidel není známa.',
  },
  'pmd-ask-entry': onBoth(
    'Souhlas k vjezdu do stanice si vyžádejte telekomunikačním zařízením od vjezdového návěstidla.',
  ),
  'pmd-entry-permitted': {
    'V PMD': 'Vjezdové návěstidlo {signal} stanice {station} se neobsluhuje, vjezd do stanice dovolen.',
  },
  'pmd-warning-board': { 'V PMD': 'V km {km} je umístěn výstražný terč.' },
  'pmd-return-crossing': {
    'V PMD': 'Pokud před návratem nedojedete do km {toKm}, nebude PZS v km {km} pro vaši jízdu účinkovat.',
  },
  cancellation: { V: 'Rozkaz {form} číslo {number} ze stanice {station} se ruší.' },
} satisfies Record<string, Partial<Record<Form, string>>>;
export type ClauseKind = keyof typeof CLAUSES;
export const CLAUSE_KINDS = Object.keys(CLAUSES) as [ClauseKind, ...ClauseKind[]];

/** The printed parts of each form, in their order. */
export const PARTS: Record<Form, { part: string; kind: ClauseKind }[]> = {
  V: [],
  Op: [
    { part: 'A', kind: 'crossing' },
    { part: 'B', kind: 'on-sight' },
  ],
  Z: [
    { part: '1', kind: 'exit-permitted' },
    { part: '2', kind: 'station-section' },
    { part: '3', kind: 'wrong-line' },
  ],
  Pv: [
    { part: '1', kind: 'entry-permitted' },
    { part: '2', kind: 'exit-permitted' },
    { part: '3', kind: 'station-section' },
    { part: '4', kind: 'block-post-failed' },
    { part: '5', kind: 'second-section' },
    { part: '6', kind: 'crossing' },
    { part: '7', kind: 'occupied-track' },
  ],
  'V PMD': (
    [
      'pmd-direction',
      'pmd-return',
      'pmd-end',
      'pmd-exit-signal',
      'pmd-behind-train',
      'pmd-cover-signal',
      'pmd-crossing',
      'pmd-search',
      'pmd-ask-entry',
      'pmd-entry-permitted',
      'pmd-warning-board',
      'speed',
      'pmd-return-crossing',
    ] as const
  ).map((kind, index) => ({ part: String(index + 1), kind })),
};

export const partOf = (form: Form, kind: ClauseKind): string | undefined =>
  PARTS[form].find((printed) => printed.kind === kind)?.part;

/** Art. 586: whatever order V can say may also go under "Jiné příkazy" on any other form. */
export function wordingOn(form: Form, kind: ClauseKind): string | undefined {
  const wordings: Partial<Record<Form, string>> = CLAUSES[kind];
  return wordings[form] ?? wordings.V;
}

export const clauseSchema = z.strictObject({
  kind: z.enum(CLAUSE_KINDS),
  values: z.partialRecord(
    z.enum(Object.keys(BLANKS) as [Blank, ...Blank[]]),
    z.string().trim().max(100).optional(),
  ),
});
export type Clause = z.infer<typeof clauseSchema>;

export const MAX_CLAUSES = 20;

export const draftSchema = z.strictObject({
  form: z.enum(FORMS),
  train: z.string().trim().max(20),
  /** The printed parts that are not struck out, and the clauses that are written in. */
  clauses: z.array(clauseSchema).max(MAX_CLAUSES),
  /** Kept and handed over, but neither checked nor acted on. */
  freeText: z.string().trim().max(1000).optional(),
  signed: z.boolean(),
});
export type Draft = z.infer<typeof draftSchema>;

/** An order that has been issued, and what has become of it. */
export interface WrittenOrder extends Draft {
  id: string;
  /** Counted for each station and form. */
  number: number;
  post: string;
  surname: string;
  state: 'handed' | 'dictated' | 'read-back' | 'in-force' | 'refused' | 'cancelled' | 'expired';
  /** What the driver has written down from dictation, and goes by. */
  copy?: Clause[];
  /** Why the driver has refused it. */
  defects?: string[];
}

export const clausesHeld = ({ copy, clauses }: WrittenOrder): Clause[] => copy ?? clauses;
