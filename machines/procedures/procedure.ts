import type { Seconds } from '../common/time.ts';
import type { Fields } from '../phrases/message.ts';
import type { Direction } from '../railway/drawing-types.ts';
import type { EquipmentEvent, Sighting, TrainEvent } from '../railway/events.ts';
import type {
  AnyRoute,
  BlockSection,
  Circuit,
  Layout,
  Line,
  Movable,
  Route,
  Signal,
} from '../railway/layout/model.ts';
import type { Railway } from '../railway/railway.ts';
import type { Leg, Timetable, Underway } from '../railway/timetable.ts';
import type { RingPattern } from './actions.ts';
import type { Paperwork, ShownChart } from './charting/chart-set.ts';
import type { Ledger } from './charting/ledger.ts';
import type { Incident, Recipient } from './incident/chart.ts';
import type { LineKnowledge, Movement, Passage } from './knowledge.ts';
import type { ShuntingHappening } from './shunting/happenings.ts';
import type { StationKnowledge } from './station-knowledge.ts';
import type { Measures, Working } from './working/working.ts';
import type { Clause, Draft, WrittenOrder } from './written-orders/forms.ts';

/** A message in a valid wording, signed with the right surname. */
export interface Utterance {
  post: string;
  circuit: Circuit;
  kind: string;
  fields: Fields;
  text: string;
}

/** One on a line's circuits, with the line track that it is about. */
export interface Speech extends Utterance {
  line: Line;
}

/** What the procedures learn just as the railway tells it. */
export const PASSED_ON = [
  'fault',
  'works',
  'restriction',
  'runaway',
  'runaway-on-crossing',
  'line-cleared',
  'permit-brought',
  'route-inspected',
] as const;

export type Happening =
  | ShuntingHappening
  | TrainEvent
  | Extract<EquipmentEvent, { type: (typeof PASSED_ON)[number] }>
  | { type: 'shift-began'; underway: readonly Underway[] }
  /** `announced` is true where the others already know the new surname. */
  | { type: 'took-over'; post: string; surname: string; female: boolean; announced: boolean }
  | { type: 'rang'; post: string; circuit: Circuit; pattern: RingPattern }
  /** `attempt` is true if it comes close to a wording. */
  | { type: 'free-talk'; post: string; circuit: Circuit; attempt: boolean }
  /** A signal onto the line is cleared, which by itself sets no train going. */
  | { type: 'exit-cleared'; post: string; line: Line; route: Route; train?: string }
  /** `train` is absent while none is known to be coming. */
  | { type: 'entry-cleared'; route: Route; train?: string; exitOpen: boolean }
  /** A station signal is cleared, or put back to stop. */
  | { type: 'signal-worked'; signal: Signal; cleared: boolean }
  | { type: 'signal-failed' | 'signal-cleared' | 'route-locked'; signal: Signal }
  /** A train is to be let past a signal at stop (art. 563). */
  | { type: 'call-on-asked'; signal: Signal; how: 'light' | 'hand' | 'order' }
  | { type: 'call-on-lit'; signal: Signal; counter?: number }
  | { type: 'order-changed'; order: WrittenOrder }
  /** `from` is the first train to be cleared by telephone, where the dispatchers have named one. */
  | { type: 'working-changed'; line: Line; before: Working; from?: string }
  /** A train agreed under the former working is followed under the new one. */
  | { type: 'train-adopted'; passage: Passage; running: boolean; time: Seconds; movement: Movement }
  /** It has set out with no telephone clearance in view, and now needs one (art. 318, 402). */
  | { type: 'clearance-owed'; passage: Passage }
  /** It has reached the next station, and nobody owes a clearance for it. */
  | { type: 'arrived-unreported'; leg: Leg }
  /** Everyone knows why its clearance is late, so nobody has to ask. */
  | { type: 'delay-explained'; passage: Passage }
  | { type: 'track-closure'; line: Line; closed: boolean }
  | { type: 'label-wanted'; post: string; line: Line; wanted: boolean }
  | { type: 'labelled'; post: string; element: string; hung: boolean }
  | { type: 'permit-sent'; line: Line }
  | { type: 'crossing-fault-reported'; post: string }
  | ({ type: 'incident'; post: string } & Incident)
  | { type: 'incident-reported'; post: string; report: Incident & { to: Recipient[] } }
  | { type: 'closing-ordered'; post: string; hours: [Seconds, Seconds] }
  | { type: 'start-unbidden'; post: string; train: string }
  | { type: 'turned-back'; use: Underway }
  | { type: 'route-to-wrong-line'; route: Route; train: string }
  | { type: 'points-worked'; post: string; element: Movable }
  | { type: 'looked'; post: string; track: string; found: Sighting[] }
  | { type: 'block-released'; post: string; line: Line }
  | { type: 'called-to-readiness' | 'passengers-warned' | 'paddle-given'; post: string; train: string }
  | { type: 'block-signal-cleared'; post: string; line: Line; signal: Signal }
  /** A train is given its order to leave, or is allowed to pass (art. 497, 502). `leg` has the line track that its route leads to. */
  | { type: 'authorised'; leg: Leg; how: Movement; route?: Route }
  /** The first such order to a held train. A paddle on top of the signal is not a second dispatch. */
  | { type: 'let-go'; leg: Leg; how: Movement; route?: Route; startsAt: Seconds }
  | { type: 'authority-withdrawn'; leg: Leg }
  | { type: 'paddle-at-stop-signal'; leg: Leg }
  /** A train starts from a station or passes its exit signal. */
  | { type: 'left-station'; leg: Leg; how: Movement }
  /** It had started, and has stopped again short of the exit signal. */
  | { type: 'held-back'; leg: Leg }
  /** A line post, or the station at the end of the leg, has seen its tail. */
  | { type: 'seen-whole'; leg: Leg; post: string }
  /** Its head passes the block signal, or the border of the station that it leaves. */
  | { type: 'entered-section'; line: Line; section: BlockSection; train: string; direction: Direction }
  | { type: 'barriers-raised'; post: string }
  | { type: 'accepted'; passage: Passage; time: Seconds; movement: Movement }
  | { type: 'acceptance-cancelled'; passage: Passage }
  /** Those who had heard of the train no longer expect it at the announced time. */
  | { type: 'announcement-cancelled'; passage: Passage }
  | { type: 'announced'; passage: Passage; time: Seconds; movement: Movement }
  | { type: 'clearance-given'; post: string; line: Line; train: string; direction: Direction }
  | { type: 'announcement-answered'; passage: Passage }
  | { type: 'offer-answered'; passage: Passage }
  | { type: 'line-consent-granted'; post: string; line: Line }
  /** Any route is about to be set from a panel, or is cancelled or released there. */
  | { type: 'route-asked'; route: AnyRoute }
  | { type: 'route-given-up'; signal: Signal }
  | { type: 'order-written'; post: string; draft: Draft }
  | { type: 'line-use-began' | 'line-use-back' | 'line-use-ended'; use: Underway };

export type HappeningOf<Type extends Happening['type']> = Happening & { type: Type };

/** What every procedure is given to work with. */
export interface Office {
  layout: Layout;
  timetable: Timetable;
  railway: Railway;
  ledger: Ledger;
  paperwork: Paperwork;
  /** Passes a happening to every procedure. */
  tell(happening: Happening): void;
  /** Passes on a message that was joined to another. */
  relay(speech: Speech): void;
  /** A post is judged by what it could know. */
  knowledgeOf(post: string, line: Line): LineKnowledge;
  stationKnowledge(station: string): StationKnowledge;
  workingOf(line: Line): Working;
  /** Puts a measure in force or takes it away, unless this is a trial. */
  changeWorking(line: Line, change: Measures, from?: string): void;
  /** Leaves a block post out of the working of its lines, or takes it in again. */
  setPostOut(post: string, out: boolean): void;
  /** What a train's driver holds in writing. */
  clausesHeldBy(train: string): Clause[];
  /** The leg that a train has started on from a station, as it is really run. */
  legRun: (train: string, station: string) => Leg | undefined;
  isOnTime(train: string): boolean;
  /** Its crew is ready to leave. */
  isReady(train: string): boolean;
}

/** One procedure of D2: it routes what is said and what happens to the instances of its chart. */
export interface Procedure {
  /** The lines that it applies on; by default all. It hears and notices nothing about the others. */
  worksOn?: (line: Line, working: Working) => boolean;
  /** On a line's circuits, by the kind of message. */
  hears?: Record<string, (speech: Speech) => void>;
  /** On a station's own circuits. */
  hearsLocally?: Record<string, (utterance: Utterance) => void>;
  notices?: { [Type in Happening['type']]?: (happening: HappeningOf<Type>) => void };
  /** Adds what `post` knows of this procedure on one of its lines. */
  informs?(post: string, knowledge: LineKnowledge): void;
  informsStation?(knowledge: StationKnowledge): void;
  /** The running charts that concern `post`, in the states that it can know of. */
  shows?(post: string): ShownChart[];
}
