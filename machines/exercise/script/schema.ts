import { z } from 'zod';
import { idSchema, labelSchema, minutesSchema, timeOfDaySchema } from '../../common/schemas.ts';
import { textSchema } from '../../common/text.ts';
import { SEVERITIES } from '../../procedures/rules.ts';
import { trainNumberSchema as train } from '../timetable-schema.ts';

export const MAX_SCRIPT = 1000;

/** One of `at`, `on` and `when` says when; `after` puts it off, and `chance` may leave it out. */
const cue = {
  at: timeOfDaySchema.optional(),
  on: z
    .strictObject({
      train,
      passes: z.string().max(100).optional(),
      arrives: idSchema.optional(),
      departs: idSchema.optional(),
    })
    .optional(),
  when: z
    .strictObject({
      train: train.optional(),
      lateBy: minutesSchema.optional(),
      station: idSchema.optional(),
      holds: z.int().min(1).optional(),
    })
    .optional(),
  after: minutesSchema.optional(),
  chance: z.number().min(0).max(1).optional(),
};

const cueSchema = z.strictObject(cue);
export type Cue = z.output<typeof cueSchema>;

/** A bare time stands for `{ at: time }`. */
const untilSchema = z.preprocess((value) => (typeof value === 'object' ? value : { at: value }), cueSchema);

const element = z.string().max(100);
/** A fault lasts until its cue, or until `repair` minutes after the maintainer has been told. */
const fault = { ...cue, until: untilSchema.optional(), repair: minutesSchema.prefault(30) };
const stretch = { line: element, fromKm: z.number(), toKm: z.number() };

export const scriptSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('train-defect'), ...cue, train, minutes: minutesSchema }),
  z.strictObject({
    type: z.literal('wagons'),
    ...cue,
    until: untilSchema.optional(),
    station: idSchema,
    track: labelSchema,
    length: z.number().min(10).max(1000),
    end: z.enum(['low', 'high']),
  }),
  z.strictObject({ type: z.literal('signal-stuck'), ...fault, signal: element }),
  z.strictObject({ type: z.literal('signal-dark'), ...fault, signal: element }),
  z.strictObject({ type: z.literal('points-undetected'), ...fault, points: element }),
  z.strictObject({ type: z.literal('false-occupancy'), ...fault, section: element }),
  z.strictObject({ type: z.literal('block-failed'), ...fault, line: element }),
  z.strictObject({ type: z.literal('consent-failed'), ...fault, line: element }),
  z.strictObject({ type: z.literal('key-stuck'), ...fault, line: element }),
  z.strictObject({ type: z.literal('circuit-dead'), ...fault, circuit: element }),
  z.strictObject({ type: z.literal('no-communication'), ...fault, line: element }),
  z.strictObject({ type: z.literal('post-cut-off'), ...fault, post: idSchema }),
  z.strictObject({ type: z.literal('barriers-failed'), ...fault, post: idSchema }),
  z.strictObject({ type: z.literal('tail-signal-missing'), ...cue, train }),
  z.strictObject({ type: z.literal('train-divides'), ...cue, train, minutes: minutesSchema }),
  z.strictObject({ type: z.literal('train-fails'), ...cue, train, minutes: minutesSchema }),
  z.strictObject({ type: z.literal('signal-overrun'), ...cue, train }),
  z.strictObject({ type: z.literal('eoa-overrun'), ...cue, train, station: idSchema }),
  z.strictObject({
    type: z.literal('runaway'),
    ...cue,
    station: idSchema,
    line: element,
    wagons: z.int().min(1).max(10),
  }),
  z.strictObject({ type: z.literal('closure'), ...cue, line: element, minutes: minutesSchema }),
  z.strictObject({ type: z.literal('power-closure'), ...cue, ...stretch, minutes: minutesSchema }),
  z.strictObject({
    type: z.literal('speed-restriction'),
    ...cue,
    ...stretch,
    until: untilSchema.optional(),
    speed: z.int().min(5).max(160),
  }),
  z.strictObject({ type: z.literal('closing'), ...cue, post: idSchema, minutes: minutesSchema }),
  z.strictObject({ type: z.literal('shunting'), ...cue, box: idSchema, minutes: minutesSchema }),
  z.strictObject({
    type: z.literal('mistake'),
    ...cue,
    mistake: idSchema,
    post: idSchema.optional(),
    train: train.optional(),
  }),
]);

export type ScriptedEvent = z.output<typeof scriptSchema>;

export type EventOf<Type extends ScriptedEvent['type']> = Extract<ScriptedEvent, { type: Type }>;

const title = textSchema.optional();

export const objectiveSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('all-trains-through'), title }),
  /** No finding against a person that is this grave or graver. */
  z.strictObject({ type: z.literal('no-findings'), title, severity: z.enum(SEVERITIES).default('remark') }),
  /** The train, or every train, ends its run no later than this. */
  z.strictObject({ type: z.literal('on-time'), title, train: train.optional(), within: minutesSchema }),
  z.strictObject({ type: z.literal('catch-mistakes'), title }),
]);

export type Objective = z.output<typeof objectiveSchema>;
