import { z } from 'zod';
import { actionSchemas } from '../procedures/actions.ts';

/** What a post can do. People and bots send the same commands. */
export const commandSchema = z.discriminatedUnion('type', actionSchemas);
export type Command = z.infer<typeof commandSchema>;

export const settingsSchema = z.strictObject({
  mode: z.enum(['guided', 'practice', 'exam']),
  /** Who fills the train register at a person's post. */
  register: z.enum(['automatic', 'manual']),
  /** The clock waits while a person leaves the coach's step undone. Guided mode only. */
  patientClock: z.boolean(),
});
export type Settings = z.infer<typeof settingsSchema>;
export type Mode = Settings['mode'];

export const personSchema = z.strictObject({
  surname: z.string().trim().min(1).max(40),
  /** By default it follows the surname. */
  gender: z.enum(['male', 'female']).optional(),
});
export type Person = z.infer<typeof personSchema>;

const document = z.record(z.string(), z.unknown());

/** What an instructor can do to a running exercise. `event` and `train` are written as in a scenario. */
export const interventionSchema = z.discriminatedUnion('type', [
  /** Without a cue it happens now. */
  z.strictObject({ type: z.literal('stage'), event: document }),
  /** `trouble` counts through the script, and on through what has been staged. */
  z.strictObject({ type: z.literal('end'), trouble: z.int().min(0) }),
  z.strictObject({ type: z.literal('add-train'), train: document }),
  z.strictObject({
    type: z.literal('speak'),
    post: z.string().max(100),
    circuit: z.string().max(200),
    text: z.string().trim().min(1).max(1000),
  }),
  z.strictObject({ type: z.literal('bookmark'), note: z.string().trim().max(200) }),
]);
export type Intervention = z.infer<typeof interventionSchema>;

/** Everything that reaches an exercise from outside. Replaying these in order reproduces it. */
export type Input =
  | { type: 'command'; post: string; command: Command }
  /** A person takes the post; with `null`, a bot takes it back. */
  | { type: 'staff'; post: string; person: Person | null; from?: string }
  | { type: 'intervene'; intervention: Intervention }
  | { type: 'start' }
  | { type: 'finish' };
