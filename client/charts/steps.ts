import type {
  ChartDiagram,
  DiagramState,
  DiagramTransition,
} from '../../machines/procedures/charting/diagram.ts';
import {
  FORBIDDEN,
  HAPPENINGS,
  HIDDEN_STATES,
  HIDDEN_TRANSITIONS,
  MISHAPS,
  transitionId,
} from './teaching.ts';

export const STEP_KINDS = ['allowed', 'happening', 'breach'] as const;
export type StepKind = (typeof STEP_KINDS)[number];

/** A transition as a trainee is shown it. */
export interface ChartStep extends DiagramTransition {
  id: string;
  kind: StepKind;
}

/** The others are deadlines and what a chart does by itself. */
const isSent = (event: string) => !/^(after\.|always$|done$)/.test(event);

function kindOf(chart: string, transition: DiagramTransition): StepKind {
  const { breach, event } = transition;
  const id = transitionId(transition);
  if (breach || FORBIDDEN.includes(id)) return 'breach';
  if (MISHAPS.includes(id)) return 'happening';
  return isSent(event) && !HAPPENINGS[chart]?.includes(event) ? 'allowed' : 'happening';
}

export const shownStates = ({ states }: ChartDiagram): DiagramState[] =>
  states.filter(({ id }) => !HIDDEN_STATES.includes(id));

export function shownSteps({ id: chart, states, transitions }: ChartDiagram): ChartStep[] {
  const shownAs = (id?: string) =>
    id && HIDDEN_STATES.includes(id) ? states.find((state) => state.id === id)?.parent : id;
  return transitions
    .map((transition) => ({
      ...transition,
      id: transitionId(transition),
      kind: kindOf(chart, transition),
      to: shownAs(transition.to),
    }))
    .filter(({ id, from }) => !HIDDEN_TRANSITIONS.includes(id) && !HIDDEN_STATES.includes(from));
}

/** The states that a chart begins in. */
export function initialStates(chart: ChartDiagram, within = chart.id): string[] {
  const parallel = chart.states.some(({ id, kind }) => id === within && kind === 'parallel');
  return chart.states
    .filter(({ parent, initial }) => parent === within && (initial || parallel))
    .flatMap(({ id }) => [id, ...initialStates(chart, id)]);
}

/** The innermost of the active states that are shown: one, or one for each parallel part. */
export function currentStates(chart: ChartDiagram, active: string[]): DiagramState[] {
  const states = shownStates(chart).filter(({ id }) => active.includes(id));
  return states.filter(({ id }) => !states.some(({ parent }) => parent === id));
}

/**
 * The steps that can be taken from the active states, the innermost first. As in XState, an enclosing
 * state is not asked about an event that a state inside it takes unconditionally.
 */
export function possibleSteps(chart: ChartDiagram, active: string[]): ChartStep[] {
  const ended = ({ id, parent, kind }: DiagramState) =>
    kind === 'final' && parent === chart.id && active.includes(id);
  if (chart.states.some(ended)) return [];
  const applies = ({ from }: DiagramTransition) => from === chart.id || active.includes(from);
  const unconditional = chart.transitions.filter((one) => applies(one) && !one.guard && isSent(one.event));
  const overridden = ({ from, event }: ChartStep) =>
    unconditional.some((inner) => inner.event === event && inner.from.startsWith(`${from}.`));
  const depth = ({ from }: ChartStep) => from.split('.').length;
  return shownSteps(chart)
    .filter((step) => applies(step) && !overridden(step))
    .sort((one, other) => depth(other) - depth(one));
}
