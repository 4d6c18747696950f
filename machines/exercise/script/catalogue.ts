import type { ScriptedEvent } from './schema.ts';

export type TroubleType = ScriptedEvent['type'];

/** The key that says what each kind of event happens to, then its other keys with a value to start from. */
export const TROUBLES = {
  'signal-stuck': ['signal', {}],
  'signal-dark': ['signal', {}],
  'points-undetected': ['points', {}],
  'false-occupancy': ['section', {}],
  'block-failed': ['line', {}],
  'consent-failed': ['line', {}],
  'key-stuck': ['line', {}],
  'circuit-dead': ['circuit', {}],
  'no-communication': ['line', {}],
  'post-cut-off': ['post', {}],
  'barriers-failed': ['post', {}],
  'train-defect': ['train', { minutes: 5 }],
  'train-fails': ['train', { minutes: 10 }],
  'tail-signal-missing': ['train', {}],
  'train-divides': ['train', { minutes: 10 }],
  'signal-overrun': ['train', {}],
  'eoa-overrun': ['train', { station: '' }],
  runaway: ['line', { station: '', wagons: 2 }],
  closure: ['line', { minutes: 15 }],
  'power-closure': ['line', { fromKm: 0, toKm: 0, minutes: 15 }],
  'speed-restriction': ['line', { fromKm: 0, toKm: 0, speed: 30 }],
  closing: ['post', { minutes: 20 }],
  wagons: ['station', { track: '2', length: 60, end: 'low' }],
  shunting: ['box', { minutes: 5 }],
  mistake: ['mistake', {}],
} as const satisfies Record<TroubleType, [string, object]>;

export const TROUBLE_TYPES = Object.keys(TROUBLES) as TroubleType[];

/** For each kind of event, all that it can happen to. */
export type Targets = Record<TroubleType, string[]>;

export function subjectOf(event: { type: TroubleType }): string {
  const subject = (event as Record<string, unknown>)[TROUBLES[event.type][0]];
  return typeof subject === 'string' || typeof subject === 'number' ? String(subject) : '';
}

/** A lasting trouble whose cue has come. It is `waiting` until the railway lets it begin. */
export interface Trouble {
  number: number;
  event: ScriptedEvent;
  state: 'waiting' | 'on' | 'ending';
}
