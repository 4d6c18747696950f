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

/** Everything that reaches an exercise from outside. Replaying these in order reproduces it. */
export type Input =
  | { type: 'command'; post: string; command: Command }
  /** A person takes the post; with `null`, a bot takes it back. */
  | { type: 'staff'; post: string; person: Person | null }
  | { type: 'start' }
  | { type: 'finish' };
