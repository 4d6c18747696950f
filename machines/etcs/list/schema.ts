import { z } from 'zod';
import { choice, fields, flag, quantity, words } from './typed-values.ts';

export const RULE_SETS = ['interim', 'ztp8', 'mp1'] as const;
export type RuleSetId = (typeof RULE_SETS)[number];

export const MAX_SIGNALS = 5000;
export const MAX_HAZARDS = 100;
export const MAX_DISTANCE = 10_000;
export const MAX_GRADIENT = 60;
export const MAX_SPEED = 350;

const metres = quantity(0, MAX_DISTANCE);
const length = quantity(1, MAX_DISTANCE);
const speed = quantity(0, MAX_SPEED);
const gradient = quantity(-MAX_GRADIENT, MAX_GRADIENT);
const name = words(60);
const reason = words(1000);

const hazard = fields({
  type: choice({
    'fouling-point': ['námezník', 'nám'],
    'facing-points': ['hrot', 'hrot výhybky', 'výhybka proti hrotu'],
    'opposing-signal': ['protisměrné návěstidlo', 'protisměrné hlavní návěstidlo'],
    'shunting-signal': ['seřaďovací návěstidlo'],
    derailer: ['výkolejka'],
    'level-crossing': ['přejezd', 'přechod', 'PZS'],
    'buffer-stop': ['zarážedlo', 'pevné zarážedlo', 'Zar'],
    'dynamic-buffer': ['dynamické zarážedlo', 'DZar'],
  }),
  name: name.optional(),
  distance: metres,
  /** The fastest train route that it endangers; 0 where only shunting is endangered. */
  routeSpeed: speed.optional(),
  protection: choice({ flank: ['odvrat', 'boční ochrana'], exclusion: ['výluka'] }).optional(),
  /** The tracks of the endangered routes, with commas between them. */
  track: words(200).optional(),
  held: choice({ any: ['•', 'libovolná'], plus: ['+'], minus: ['-', '−'] }).optional(),
  sameDirection: flag.optional(),
  middleSection: length.optional(),
  approved: flag.optional(),
  absorbs: quantity(1, MAX_SPEED).optional(),
});

const signal = fields({
  name,
  station: words(130).optional(),
  direction: words(200).optional(),
  kind: choice({ entry: ['vjezdové'], block: ['oddílové'], route: ['cestové'], exit: ['odjezdové'] }),
  gradient: gradient.optional(),
  approachGradient: gradient.optional(),
  allowShift: flag.optional(),
  speedBeyond: speed.optional(),
  lineSpeed: speed.optional(),
  platformEnd: metres.optional(),
  trackLength: length.optional(),
  longestTrain: length.optional(),
  tenT: flag.optional(),
  departureOnly: flag.optional(),
  toNonEtcsArea: flag.optional(),
  justification: reason.optional(),
  sighting: flag.optional(),
  shortened: fields({ from: length, to: length, reason }).optional(),
  hazards: z.array(hazard).max(MAX_HAZARDS),
});

export const signalListSchema = fields({
  kind: choice({ 'signal-list': [] }).optional(),
  version: quantity(1, 1).optional(),
  title: words(200).optional(),
  rules: choice({ interim: [], ztp8: [], mp1: [] }).optional(),
  infrastructure: choice({ new: ['nová'], existing: ['stávající'] }).optional(),
  /** The protective lengths of the steps that the sources of `mp1` leave unknown, by km/h. */
  lengths: fields({ 15: length.optional(), 10: length.optional(), 5: length.optional() }).optional(),
  signals: z.array(signal).max(MAX_SIGNALS),
});

export type Hazard = z.output<typeof hazard>;
export type HazardType = Hazard['type'];
export type ListedSignal = z.output<typeof signal>;
export type SignalList = z.output<typeof signalListSchema> & { rules: RuleSetId };

/** What holds for every signal of a list. */
export type Terms = Pick<SignalList, 'rules' | 'infrastructure' | 'lengths'>;

export const DEFAULTS = { infrastructure: 'new', gradient: 0, allowShift: true } as const;

export const mayShift = (signal: ListedSignal): boolean => signal.allowShift ?? DEFAULTS.allowShift;

/** ZTP 8, point 10 looks at the track both behind and beyond the signal; the steeper fall decides. */
export const gradientOf = ({ gradient = DEFAULTS.gradient, approachGradient }: ListedSignal): number =>
  Math.min(gradient, approachGradient ?? gradient);
