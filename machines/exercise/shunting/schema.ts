import { z } from 'zod';
import { idSchema, labelSchema, minutesSchema, timeOfDaySchema } from '../../common/schemas.ts';
import { trainNumberSchema, vehiclesSchema } from '../timetable-schema.ts';

const ids = z.array(labelSchema).max(60);

/** Vehicles that are on a track at the start, from the lower kilometre to the higher. */
export const standingSchema = z.strictObject({
  station: idSchema,
  track: labelSchema,
  vehicles: vehiclesSchema,
});

const runSchema = z.strictObject({
  towards: idSchema,
  km: z.number().optional(),
  /** By default it comes back from its kilometre. */
  through: z.boolean().default(false),
  track: labelSchema,
  minutes: minutesSchema,
  work: minutesSchema.prefault(5),
  deliver: ids.default([]),
  collect: vehiclesSchema.optional(),
  special: z.boolean().default(false),
  fetch: trainNumberSchema.optional(),
  closedTrack: z.boolean().default(false),
});

export const taskSchema = z.strictObject({
  station: idSchema,
  at: timeOfDaySchema.optional(),
  /** The trains whose vehicles it takes over, once they have arrived. */
  after: z.array(trainNumberSchema).max(5).default([]),
  engine: labelSchema.optional(),
  crew: z.boolean().default(true),
  leave: z.record(z.string(), ids).default({}),
  forms: z
    .array(z.union([trainNumberSchema, z.strictObject({ train: trainNumberSchema, engine: labelSchema })]))
    .max(5)
    .default([]),
  pastFouling: z.boolean().default(false),
  pmd: runSchema.optional(),
});

export type StandingDocument = z.output<typeof standingSchema>;
export type TaskDocument = z.output<typeof taskSchema>;
export type RunDocument = z.output<typeof runSchema>;
