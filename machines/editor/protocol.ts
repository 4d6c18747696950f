import { z } from 'zod';
import type { Text } from '../common/text.ts';
import type { Seconds } from '../common/time.ts';
import type { EndReason } from '../exercise/events.ts';
import type { Briefing } from '../exercise/view.ts';
import type { Finding } from '../procedures/rules.ts';
import type { PanelState } from '../railway/panel-types.ts';

export const textsSchema = z.strictObject({ scenario: z.string(), layout: z.string().optional() });

export interface EditorFault {
  document?: 'scenario' | 'layout';
  line?: number;
  message: Text;
}

/** `POST /api/editor/check`. While only the scenario has faults, the preview shows its line with no trains. */
export interface Checkup {
  faults: EditorFault[];
  preview?: { briefing: Briefing; panel: PanelState };
}

/** `POST /api/editor/try` */
export interface Trial {
  workable: boolean;
  endReason?: EndReason;
  endedAt: Seconds;
  trains: number;
  /** The trains that did not get through. */
  stuck: string[];
  worstDelay: Seconds;
  /** Those that no mistake in the script accounts for. */
  findings: Finding[];
  /** The positions in the script of events that never came about. */
  unplayed: number[];
}

/** A call and a train as a scenario's file has them. */
export interface CallEntry {
  at: string;
  arrival?: string;
  departure?: string;
  pass?: string;
  track?: string | number;
}

export interface TrainEntry {
  number: string | number;
  category: string;
  length: number;
  speed: number;
  calls: CallEntry[];
}
