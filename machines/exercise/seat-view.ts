import type { Schematic } from '../railway/drawing.ts';
import type { RailwayEvent } from '../railway/events.ts';
import { equipmentIn, seenTrain, trainsIn, wholeScope, type Scope } from '../railway/panel.ts';
import { lineStatus, stepsFor } from './coach.ts';
import type { Mode, Settings } from './commands.ts';
import type { ExerciseEvent, RecordedEvent } from './events.ts';
import type { Simulation } from './simulation.ts';
import { INSTRUCTOR, type LineStatus, type View } from './view.ts';

interface Source {
  settings: Settings;
  simulation: Simulation;
  schematic: Schematic;
}

const SIGHTS: RailwayEvent['type'][] = ['train-placed', 'train-not-ready', 'train-approaching', 'tail-seen'];

/** A call, or a train coming into sight, at one of these posts. */
export function isWorthWaitingFor(event: RecordedEvent, posts: string[]): boolean {
  const noticeable =
    event.type === 'said' ||
    event.type === 'rang' ||
    (event.type === 'railway' && SIGHTS.includes(event.event.type));
  return noticeable && posts.some((post) => event.audience === 'all' || event.audience.includes(post));
}

/** The event as `seat` may know it. An exam keeps findings, and the reading of what was said, for the debrief. */
export function eventFor(
  seat: string,
  { audience, ...event }: RecordedEvent,
  mode: Mode,
): ExerciseEvent | undefined {
  if (seat === INSTRUCTOR) return event;
  if (audience !== 'all' && !audience.includes(seat)) return undefined;
  if (mode !== 'exam') return event;
  if (event.type === 'finding') return undefined;
  return event.type === 'said'
    ? { type: 'said', at: event.at, post: event.post, circuit: event.circuit, text: event.text }
    : event;
}

export function viewFor(
  seat: string,
  status: Pick<View, 'phase' | 'endReason' | 'clockWaits'>,
  source: Source,
): View {
  const { settings, simulation, schematic } = source;
  const { railway, roster, procedures, perception } = simulation;
  const { now } = simulation.clock;
  const panelOf = (scope: Scope) => ({
    ...equipmentIn(scope, railway),
    trains: trainsIn(scope, railway).map((train) => seenTrain(train, scope, schematic, now)),
  });

  if (seat === INSTRUCTOR) {
    const { layout } = railway;
    const known = [...layout.stations.keys()].flatMap((post) =>
      perception.linesOf(post).flatMap((line) => lineStatus(line, post, now)),
    );
    const lines = new Map<string, LineStatus>();
    for (const entry of known) {
      const isOut = railway.traffic.trains.get(entry.train)?.leaving === entry.from;
      lines.set(`${entry.circuit} ${entry.train}`, isOut ? { ...entry, state: 'running' } : entry);
    }
    return {
      ...status,
      now,
      surnames: Object.fromEntries(roster.posts.map((post) => [post, roster.holderOf(post).surname])),
      panel: panelOf(wholeScope(layout)),
      trains: [],
      lines: [...lines.values()],
      steps: [],
    };
  }

  const situation = simulation.situationOf(seat);
  const { surname, gender } = roster.holderOf(seat);
  const coached = settings.mode === 'guided' && status.phase === 'running';
  return {
    ...status,
    now,
    speaker: { surname, gender },
    surnames: procedures.handover.surnamesKnownTo(seat),
    panel: panelOf(perception.scopeOf(seat)),
    trains: situation.trains.map(({ train, track, state, whole, readyAt, awaitsDispatch }) => {
      return { train, track, state, whole, ready: readyAt === undefined, awaitsDispatch };
    }),
    lines: settings.mode === 'exam' ? [] : situation.lines.flatMap((known) => lineStatus(known, seat, now)),
    steps: coached ? stepsFor(situation, (intent) => simulation.commandOf(seat, intent)) : [],
  };
}
