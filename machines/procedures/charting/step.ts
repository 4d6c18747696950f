import {
  createEmptyActor,
  type AnyActorScope,
  type AnyStateMachine,
  type EventFromLogic,
  type InputFrom,
  type SnapshotFrom,
} from 'xstate';

/**
 * XState's pure `transition` builds a throw-away actor for every event, which is most of its cost.
 * These charts spawn nothing and send nothing, so one idle actor can stand in for all of them.
 */
const idle = createEmptyActor();
const ignore = () => {};

function listing<Snapshot>(run: (scope: AnyActorScope) => Snapshot): [Snapshot, unknown[]] {
  const actions: unknown[] = [];
  const scope: AnyActorScope = {
    self: idle,
    id: '',
    sessionId: '',
    system: idle.system,
    logger: ignore,
    defer: ignore,
    emit: ignore,
    stopChild: ignore,
    actionExecutor: (action) => void actions.push(action),
  };
  return [run(scope), actions];
}

/** The first snapshot of a chart, and the actions that it lists without carrying them out. */
export const firstStep = <Chart extends AnyStateMachine>(chart: Chart, input: InputFrom<Chart>) =>
  listing((scope) => chart.getInitialSnapshot(scope as never, input) as SnapshotFrom<Chart>);

export const nextStep = <Chart extends AnyStateMachine>(
  chart: Chart,
  snapshot: SnapshotFrom<Chart>,
  event: EventFromLogic<Chart>,
) => listing((scope) => chart.transition(snapshot, event, scope as never) as SnapshotFrom<Chart>);
