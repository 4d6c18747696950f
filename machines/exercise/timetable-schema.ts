import { z } from 'zod';
import { reject } from '../common/checked.ts';
import { idSchema, labelSchema, minutesSchema, timeOfDaySchema } from '../common/schemas.ts';
import { DAY, type Seconds } from '../common/time.ts';
import { CATEGORIES } from '../railway/timetable.ts';

export const MAX_TRAINS = 10_000;

export const trainNumberSchema = labelSchema.transform((label, context) => {
  const digits = label.replace(/\s/g, '');
  return /^[1-9]\d{0,5}$/.test(digits)
    ? digits
    : reject(context, {
        en: `"${label}" is not a train number of up to six digits.`,
        cs: `„${label}“ není číslo vlaku o nejvýše šesti číslicích.`,
      });
});

const vehicleSchema = z.strictObject({
  id: labelSchema,
  kind: z.enum(['engine', 'wagon']).default('wagon'),
  length: z.number().min(4).max(200).default(14),
  mass: z.number().min(1).max(500).default(40),
  brakeWeight: z.number().min(0).max(200).default(20),
});

/** An id alone is a usual wagon. */
export const vehiclesSchema = z
  .array(z.preprocess((entry) => (typeof entry === 'object' ? entry : { id: entry }), vehicleSchema))
  .min(1)
  .max(60);

const callSchema = z.strictObject({
  at: idSchema,
  arrival: timeOfDaySchema.optional(),
  departure: timeOfDaySchema.optional(),
  pass: timeOfDaySchema.optional(),
  track: labelSchema.optional(),
  stop: z.enum(['passengers', 'traffic', 'duty']).optional(),
  occupied: z.boolean().optional(),
  lineTrack: labelSchema.optional(),
  /** An uncoupled banker pushes it to the next station, or to `km`, from where it comes back as another train. */
  banker: z
    .union([z.literal('through'), z.strictObject({ km: z.number(), as: trainNumberSchema })])
    .optional(),
});

const trainSchema = z.strictObject({
  number: trainNumberSchema,
  category: z.enum(CATEGORIES),
  length: z.number().min(10).max(1000),
  speed: z.number().min(10).max(200),
  acceleration: z.number().min(0.05).max(1.5).optional(),
  braking: z.number().min(0.15).max(1.5).optional(),
  /** The train data of its ETCS, from which its braking then follows. */
  etcs: z
    .strictObject({ brakePercentage: z.number().min(30).max(250), position: z.enum(['P', 'G']).default('P') })
    .optional(),
  /** From the front, for a train that is shunted. */
  vehicles: vehiclesSchema.optional(),
  carriesStaff: z.boolean().default(false),
  overlength: z.boolean().default(false),
  electric: z.boolean().default(false),
  /** It runs towards the next station as far as `km`, and comes back as another train. */
  turnsBack: z.strictObject({ towards: idSchema, km: z.number(), as: trainNumberSchema }).optional(),
  /** It runs `times` times in all, each `every` minutes and `numberStep` numbers after the last. */
  repeat: z
    .strictObject({
      every: minutesSchema,
      times: z.int().min(2).max(1000),
      numberStep: z.int().min(1).max(1000).default(2),
    })
    .optional(),
  /** When its crew is ready at its first station; by default shortly before it is due out. */
  ready: timeOfDaySchema.optional(),
  calls: z.array(callSchema).min(2).max(1000),
});

export const trainsSchema = z.array(trainSchema).min(1).max(MAX_TRAINS);
export type TrainDocument = z.output<typeof trainSchema>;

/** One train, and the entry of the document that it comes from. */
export type Run = TrainDocument & { index: number };

/** Each train of a repeating entry as one of its own. */
export function expandRepeats(trains: TrainDocument[]): Run[] {
  return trains.flatMap((train, index) => {
    const { every = 0, times = 1, numberStep = 0 } = train.repeat ?? {};
    return Array.from({ length: times }, (_, turn) => {
      const later = (time: Seconds | undefined) =>
        time === undefined ? undefined : (time + turn * every) % DAY;
      const calls = train.calls.map((call) => ({
        ...call,
        arrival: later(call.arrival),
        departure: later(call.departure),
        pass: later(call.pass),
      }));
      return {
        ...train,
        index,
        calls,
        ready: later(train.ready),
        number: String(Number(train.number) + turn * numberStep),
      };
    });
  });
}

export const countTrains = (trains: TrainDocument[]): number =>
  trains.reduce((count, { repeat }) => count + (repeat?.times ?? 1), 0);
