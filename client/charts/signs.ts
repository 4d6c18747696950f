import { Ban, Check, MoveRight, type LucideIcon } from 'lucide-react';
import type { StepKind } from './steps.ts';

/** Each kind of step has a sign as well as a colour. */
export const SIGNS: Record<StepKind, LucideIcon> = { allowed: Check, happening: MoveRight, breach: Ban };

export const TONES: Record<StepKind, string> = { allowed: 'good', happening: 'plain', breach: 'bad' };
