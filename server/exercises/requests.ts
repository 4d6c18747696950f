import { z } from 'zod';
import { textsSchema } from '../../machines/editor/protocol.ts';
import {
  commandSchema,
  interventionSchema,
  personSchema,
  settingsSchema,
} from '../../machines/exercise/commands.ts';
import {
  type Control,
  type CreateExercise,
  type SocketAuth,
  SPEEDS,
  type TakeSeat,
} from '../../machines/exercise/protocol.ts';
import { formatPath } from '../content/unusable.ts';
import { MAX_SEED } from '../limits.ts';
import { refused } from './refused.ts';

const name = z.string().min(1).max(200);
const requestId = z
  .string()
  .max(100)
  .regex(/^[ -~]+$/);

export const controlSchema: z.ZodType<Control> = z.discriminatedUnion('type', [
  z.strictObject({ type: z.enum(['start', 'pause', 'resume', 'skip', 'finish']) }),
  z.strictObject({ type: z.literal('speed'), speed: z.literal(SPEEDS) }),
  z.strictObject({ type: z.literal('vacate'), post: name }),
  z.strictObject({ type: z.literal('move'), from: name, to: name }),
  z.strictObject({ type: z.literal('intervene'), intervention: interventionSchema }),
]);

export const createExerciseSchema: z.ZodType<CreateExercise> = z.strictObject({
  scenario: z.union([name, textsSchema]),
  copies: z.boolean().optional(),
  settings: settingsSchema.partial().optional(),
  seed: z.int().min(0).max(MAX_SEED).optional(),
  solo: personSchema.extend({ post: name.optional() }).optional(),
});

export const takeSeatSchema: z.ZodType<TakeSeat> = personSchema.extend({ post: name });

export const authSchema: z.ZodType<SocketAuth> = z.object({
  code: name,
  token: name,
  watch: name.optional(),
});

const commandRequest = z.strictObject({ id: requestId, command: commandSchema });
const controlRequest = z.strictObject({ id: requestId, control: controlSchema });
export const adviceRequest = z.strictObject({ command: commandSchema });
export type SeatRequest = z.infer<typeof commandRequest> | z.infer<typeof controlRequest>;

/** Checks what came from outside, and refuses it by its first fault. */
export function validate<Value>(schema: z.ZodType<Value>, data: unknown): Value {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const path = [
    ...(issue?.path ?? []),
    ...(issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : []),
  ];
  const field = formatPath(path).slice(0, 100) || 'request';
  if (issue?.code === 'too_big' && issue.origin === 'string') {
    throw refused('text-too-long', { field, limit: String(issue.maximum) });
  }
  if (issue?.code === 'too_small' && issue.origin === 'string') throw refused('text-empty', { field });
  throw refused('malformed-request', { field });
}

export function readSeatRequest(event: unknown, data: unknown): SeatRequest {
  if (event === 'command') return validate(commandRequest, data);
  if (event === 'control') return validate(controlRequest, data);
  throw refused('unknown-event');
}
