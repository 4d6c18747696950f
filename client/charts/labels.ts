import type { ChartStep } from './steps.ts';

/** One chart's part of `charts.json`. Its keys leave out the chart's id, which is `*` when it stands alone. */
export interface ChartLabels {
  title: string;
  states: Record<string, string>;
  /** Delays too, as `after.<delay>`. */
  events: Record<string, string>;
  /** A clause that follows the event. */
  guards?: Record<string, string>;
  /** Whole labels, for the transitions whose meaning depends on where they are. */
  steps?: Record<string, string>;
}

export const labelKey = (id: string): string => id.replace(/^[^.:]+:/, '*:').replace(/^[^.:]+\./, '');

export const stateLabel = ({ states }: ChartLabels, id: string): string | undefined => states[labelKey(id)];

export function stepLabel({ events, guards, steps }: ChartLabels, step: ChartStep): string | undefined {
  const whole = steps?.[labelKey(step.id)];
  if (whole) return whole;
  const event = events[step.event];
  if (!step.guard) return event;
  const guard = guards?.[step.guard];
  return event && guard && `${event}, ${guard}`;
}
