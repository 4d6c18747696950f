import { z } from 'zod';

export const MAX_MESSAGE_LENGTH = 1000;

const id = z.string().min(1).max(200);
const words = z.string().trim().min(1).max(MAX_MESSAGE_LENGTH);
const serial = z.int().nonnegative();

/** One long ring pre-announces (art. 265), five say the line is occupied (266), the alarm stops trains (267). */
export const RING_PATTERNS = ['long', 'five', 'alarm'] as const;
export type RingPattern = (typeof RING_PATTERNS)[number];

export const actionSchemas = [
  z.strictObject({ type: z.literal('say'), circuit: id, text: words }),
  z.strictObject({ type: z.literal('ring'), circuit: id, pattern: z.enum(RING_PATTERNS) }),
  z.strictObject({ type: z.literal('setRoute'), route: id }),
  /** Cancels the route that starts at this signal (RC). */
  z.strictObject({ type: z.literal('cancelRoute'), signal: id }),
  /** Works a block signal; on a station signal, `stop` is STŮJ and `proceed` clears it again (DN). */
  z.strictObject({ type: z.literal('setSignal'), signal: id, aspect: z.enum(['stop', 'proceed']) }),
  /** Gives the departure signal with the paddle (art. 497 a). */
  z.strictObject({ type: z.literal('dispatch'), train: id }),
  z.strictObject({ type: z.literal('setBarriers'), position: z.enum(['closed', 'open']) }),
  /** Starts a double row; `text` is column 1, such as `Os 4501`. */
  z.strictObject({ type: z.literal('openRow'), text: words }),
  z.strictObject({
    type: z.literal('writeCell'),
    row: serial,
    column: z.int().min(1).max(17),
    /** Upper half for the arrival, lower for the departure; columns 4, 6 and 17 are not divided (art. 437). */
    half: z.enum(['upper', 'lower']).optional(),
    text: words,
  }),
  /** Writes a line across all columns (art. 436). */
  z.strictObject({ type: z.literal('writeAcross'), text: words }),
  z.strictObject({ type: z.literal('strikeEntry'), entry: serial }),
] as const;

export type Action = z.infer<(typeof actionSchemas)[number]>;
