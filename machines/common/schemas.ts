import { z } from 'zod';
import { reject } from './checked.ts';
import { MINUTE, parseTimeOfDay } from './time.ts';

export const idSchema = z
  .string()
  .max(60)
  .regex(/^[a-z][a-z0-9-]*$/);

/** A track, points or train number, which YAML reads as a number unless it is quoted. */
export const labelSchema = z
  .union([z.string().trim().min(1).max(20), z.int().nonnegative()])
  .transform(String);

export const nameSchema = z.string().trim().min(1).max(60);

/** Written in minutes, held in seconds. */
export const minutesSchema = z
  .number()
  .min(0)
  .max(24 * 60)
  .transform((minutes) => minutes * MINUTE);

/** `7:05`, or `7.05`, which YAML reads as a number. */
export const timeOfDaySchema = z.union([z.string(), z.number()]).transform((value, context) => {
  const exact = typeof value === 'number' && Number(value.toFixed(2)) === value;
  return (
    parseTimeOfDay(exact ? value.toFixed(2) : String(value)) ??
    reject(context, {
      en: `"${value}" is not a time of day; write it like 7:05.`,
      cs: `„${value}“ není čas; pište jej jako 7:05.`,
    })
  );
});
