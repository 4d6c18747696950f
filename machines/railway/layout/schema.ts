import { z } from 'zod';
import { idSchema, labelSchema, minutesSchema, nameSchema } from '../../common/schemas.ts';
import { textSchema } from '../../common/text.ts';

const MAX_STATIONS = 200;

const km = z.number().min(0).max(5000);
const speed = z.number().min(5).max(200);
const gradient = z.number().min(-60).max(60);
const position = z.number().min(-10_000).max(10_000);
const seconds = z.number().positive().max(3600);
const nodeName = z.string().min(1).max(20);

const placeName = {
  name: nameSchema,
  genitive: nameSchema,
  locative: nameSchema,
  dative: nameSchema.optional(),
};

/** What D2 leaves to a station's local rules (ZDD) and to the equipment's manuals. */
const localRules = z.strictObject({
  announceAtLeast: minutesSchema.prefault(1),
  announceAtMost: minutesSchema.prefault(5),
  announcementLapsesAfter: minutesSchema.prefault(5),
  promptlyWithin: minutesSchema.prefault(3),
  registerWithin: minutesSchema.prefault(5),
  overdueAfter: minutesSchema.prefault(4),
  shuntingEndsBefore: minutesSchema.prefault(3),
  pointsSeconds: seconds.default(4),
  barrierSeconds: seconds.default(25),
  cancelSecondsApproachFree: seconds.default(5),
  cancelSecondsApproachOccupied: seconds.default(180),
  cancelSecondsShunting: seconds.default(60),
  emergencyReleaseSeconds: seconds.default(180),
  handPointsSeconds: seconds.default(6),
  readinessCall: z.boolean().default(false),
  sightMetres: z.number().min(100).max(3000).default(900),
});

const node = z.strictObject({
  at: position,
  row: z.int().min(-20).max(20).default(0),
  points: labelSchema.optional(),
  derailer: labelSchema.optional(),
  fouling: z.number().positive().max(300).default(45),
});

const track = z.strictObject({
  from: nodeName,
  to: nodeName,
  section: labelSchema.optional(),
  number: labelSchema.optional(),
  siding: labelSchema.optional(),
  speed: speed.optional(),
  gradient: gradient.optional(),
  platform: z.strictObject({ from: position, to: position }).optional(),
});

const signal = z.strictObject({
  name: labelSchema,
  kind: z.enum(['entry', 'exit', 'shunt']),
  node: nodeName,
  facing: z.enum(['up', 'down']),
});

const box = z.strictObject({
  id: idSchema,
  number: z.int().min(1).max(9),
  kind: z.enum(['stanoviště', 'stavědlo']).default('stanoviště'),
  keeper: nameSchema,
});

const station = z.strictObject({
  id: idSchema,
  ...placeName,
  km,
  dispatcher: nameSchema.optional(),
  workedFrom: idSchema.optional(),
  row: z.int().min(-200).max(200).default(0),
  boxes: z.strictObject({ low: box, high: box }).optional(),
  shuntLeader: nameSchema.optional(),
  crossings: z
    .array(z.strictObject({ name: labelSchema, at: position }))
    .max(10)
    .default([]),
  signalDispatch: z.boolean().default(false),
  levelAccess: z.enum(['top', 'bottom']).optional(),
  simultaneousEntries: z.boolean().default(true),
  speed,
  gradient: gradient.default(0),
  nodes: z.record(nodeName, node),
  tracks: z.array(track).min(1).max(300),
  signals: z.array(signal).max(200),
});

const lineEnd = z.strictObject({ station: idSchema, node: nodeName });

const lineTrack = z.strictObject({
  number: z.int().min(0).max(9),
  direction: z.enum(['up', 'down']),
  from: lineEnd,
  to: lineEnd,
});

export const BLOCK_SYSTEMS = ['telephone', 'semi-automatic', 'automatic-post', 'automatic', 'none'] as const;

const line = z.strictObject({
  id: idSchema,
  from: lineEnd.optional(),
  to: lineEnd.optional(),
  tracks: z.tuple([lineTrack, lineTrack]).optional(),
  twoWay: z.boolean().default(false),
  block: z.enum(BLOCK_SYSTEMS),
  blockSignals: z.array(km).max(50).default([]),
  headway: minutesSchema.prefault(0),
  speed,
  gradients: z.array(z.strictObject({ km, gradient })).max(200).default([]),
  blockPosts: z
    .array(z.strictObject({ id: idSchema, ...placeName, km, keeper: nameSchema }))
    .max(10)
    .default([]),
  crossings: z
    .array(z.strictObject({ id: idSchema, number: labelSchema, km, keeper: nameSchema }))
    .max(20)
    .default([]),
  halts: z
    .array(
      z.strictObject({
        id: idSchema,
        ...placeName,
        km,
        length: z.number().min(20).max(600).default(120),
        subway: z.boolean().default(false),
      }),
    )
    .max(20)
    .default([]),
});

/** ETCS level 2 over the whole layout, and the terms on which its release speeds are designed. */
const etcs = z.strictObject({
  rules: z.enum(['interim', 'ztp8', 'mp1']),
  infrastructure: z.enum(['new', 'existing']).optional(),
  longestTrain: z.number().min(10).max(1000).optional(),
});

export const layoutSchema = z.strictObject({
  kind: z.literal('layout'),
  version: z.literal(1),
  id: idSchema,
  title: textSchema,
  localRules: localRules.prefault({}),
  etcs: etcs.optional(),
  stations: z.array(station).min(2).max(MAX_STATIONS),
  lines: z
    .array(line)
    .min(1)
    .max(4 * MAX_STATIONS),
});

export type LayoutDocument = z.output<typeof layoutSchema>;
export type StationDocument = z.output<typeof station>;
export type LineDocument = z.output<typeof line>;
export type LineEnd = z.output<typeof lineEnd>;
export type BlockSystem = LineDocument['block'];
export type EtcsTerms = z.output<typeof etcs>;
export type LocalRules = z.output<typeof localRules>;
