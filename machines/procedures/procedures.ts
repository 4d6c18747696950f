import { obtain } from '../common/collections.ts';
import { linesAt, stationOf } from '../railway/layout/graph.ts';
import type { Layout, Line } from '../railway/layout/model.ts';
import type { OpenJob } from '../railway/shunting/job.ts';
import { agreeing } from './agreement/procedure.ts';
import { announcing } from './announcement/procedure.ts';
import { callingOn } from './call-on/procedure.ts';
import type { ShownChart } from './charting/chart-set.ts';
import { clearing } from './clearance/procedure.ts';
import { closingLines } from './closure/procedure.ts';
import { Conversation } from './conversation/conversation.ts';
import { whichTrack } from './conversation/which-track.ts';
import { crossingKeeping } from './crossing/procedure.ts';
import { dispatchingByRadio } from './dispatch/departure-order.ts';
import { followingJourneys } from './dispatch/journeys.ts';
import { dispatching } from './dispatch/procedure.ts';
import { receiving } from './entry/procedure.ts';
import { handingOver, type Handover } from './handover/procedure.ts';
import { holding } from './hold/procedure.ts';
import { reportingIncidents } from './incident/procedure.ts';
import { emptyKnowledge, type LineKnowledge } from './knowledge.ts';
import { lineUses } from './line-use/procedure.ts';
import { keepingWarnings } from './line-warnings/procedure.ts';
import { missingTails } from './lost-tail/procedure.ts';
import { previousMovements } from './offer/previous-movement.ts';
import { offering } from './offer/procedure.ts';
import { shuntingPastFoulingPoint } from './past-fouling/procedure.ts';
import { shuntingPastLimit } from './past-limit/procedure.ts';
import { runningOnSight } from './permit/procedure.ts';
import { shuntingBetweenStations } from './pmd/procedure.ts';
import { preAnnouncing } from './pre-announcement/procedure.ts';
import type { Happening, Office, Procedure, Speech, Utterance } from './procedure.ts';
import { callingToReadiness } from './readiness/procedure.ts';
import { Register, type RegisterListener } from './register/register.ts';
import { trainTimes } from './register/train-times.ts';
import { preparingRoutes } from './route-preparation/procedure.ts';
import { meetingRunaways } from './runaway/procedure.ts';
import { keepingHours } from './service-hours/procedure.ts';
import { consentingToMoves } from './shunting-move/procedure.ts';
import { permittingShunting } from './shunting/procedure.ts';
import { shuntingOverCrossings } from './station-crossing/procedure.ts';
import { emptyStationKnowledge, type StationKnowledge } from './station-knowledge.ts';
import { workingByTelephone } from './telephone-working/procedure.ts';
import { hangingLabels } from './warning-label/procedure.ts';
import { Workings, type Measures, type Working } from './working/working.ts';
import { clausesHeld, type WrittenOrder } from './written-orders/forms.ts';
import { writingOrders, type OrderBook } from './written-orders/procedure.ts';

/** In the order in which they learn of things. The dispatch is judged before its train counts as the last one sent. */
const PROCEDURES = [
  dispatching,
  offering,
  agreeing,
  previousMovements,
  announcing,
  clearing,
  preAnnouncing,
  holding,
  crossingKeeping,
  lineUses,
  receiving,
  preparingRoutes,
  callingToReadiness,
  dispatchingByRadio,
  callingOn,
  workingByTelephone,
  runningOnSight,
  closingLines,
  hangingLabels,
  keepingWarnings,
  missingTails,
  meetingRunaways,
  reportingIncidents,
  keepingHours,
  permittingShunting,
  consentingToMoves,
  shuntingPastLimit,
  shuntingPastFoulingPoint,
  shuntingOverCrossings,
  shuntingBetweenStations,
  trainTimes,
];

type World = Pick<Office, 'layout' | 'timetable' | 'railway' | 'ledger' | 'isOnTime' | 'isReady'>;

/** The line track that a happening is about, if it is about one. */
function lineIn(happening: Happening, layout: Layout): Line | undefined {
  if ('leg' in happening) return happening.leg.line;
  if ('passage' in happening) return layout.lines.get(happening.passage.line);
  if ('use' in happening) return happening.use.line;
  return 'line' in happening && typeof happening.line !== 'string' ? happening.line : undefined;
}

export interface Listener extends RegisterListener {
  orderChanged(order: WrittenOrder): void;
  jobEnded(job: OpenJob): void;
}

/** All procedures of one exercise, and the way that talk and happenings reach them. */
export class Procedures {
  readonly register: Register;
  readonly conversation: Conversation;
  readonly handover: Handover;
  readonly orders: OrderBook;
  readonly office: Office;
  private readonly workings = new Workings();
  private readonly all: Procedure[];
  private readonly observers = new Map<string, Procedure[]>();
  private readonly informants = new WeakMap<Working, Procedure[]>();

  constructor(world: World, listener: Listener) {
    const services: Omit<Office, 'paperwork'> = {
      ...world,
      tell: (happening) => this.tell(happening),
      relay: (speech) => this.relayOnLine(speech),
      knowledgeOf: (post, line) => this.knowledgeOf(post, line),
      stationKnowledge: (station) => this.stationKnowledge(station),
      workingOf: (line) => this.workings.of(line),
      changeWorking: (line, change, from) =>
        world.ledger.commit(() => this.changeWorking(line, change, from)),
      setPostOut: (post, out) => world.ledger.commit(() => this.setPostOut(post, out)),
      clausesHeldBy: (train) =>
        this.orders.of(train).flatMap((order) => (order.state === 'in-force' ? clausesHeld(order) : [])),
      legRun: (train, station) => journeys.legRun(train, station),
    };
    this.register = new Register(services, listener);
    const office = (this.office = { ...services, paperwork: this.register });
    const journeys = followingJourneys(office);
    this.handover = handingOver(office);
    this.conversation = new Conversation(office, this.handover, (utterance) => this.relay(utterance));
    this.orders = writingOrders(office, (order) => listener.orderChanged(order));
    const yard: Procedure = {
      notices: { 'job-ended': ({ job }) => world.ledger.commit(() => listener.jobEnded(job)) },
    };
    this.all = [journeys, this.handover, ...PROCEDURES.map((create) => create(office)), this.orders, yard];
    for (const procedure of this.all) {
      for (const type of Object.keys(procedure.notices ?? {}))
        obtain(this.observers, type, () => []).push(procedure);
    }
  }

  tell(happening: Happening): void {
    const line = lineIn(happening, this.office.layout);
    for (const procedure of this.observers.get(happening.type) ?? []) {
      const notice = procedure.notices?.[happening.type] as (happening: Happening) => void;
      if (this.appliesOn(procedure, line)) notice(happening);
    }
  }

  knowledgeOf(post: string, line: Line): LineKnowledge {
    const working = this.workings.of(line);
    const knowledge = emptyKnowledge(line, working);
    const informants =
      this.informants.get(working) ??
      this.all.filter((procedure) => procedure.informs && this.appliesOn(procedure, line));
    this.informants.set(working, informants);
    for (const procedure of informants) procedure.informs?.(post, knowledge);
    // A line post that the line circuit does not reach has heard of no train.
    return knowledge.unreached.includes(post) ? { ...knowledge, offers: [], announcements: [] } : knowledge;
  }

  stationKnowledge(station: string): StationKnowledge {
    const knowledge = emptyStationKnowledge(stationOf(this.office.layout, station));
    for (const procedure of this.all) procedure.informsStation?.(knowledge);
    return knowledge;
  }

  chartsOf(post: string): ShownChart[] {
    return this.all.flatMap((procedure) => procedure.shows?.(post) ?? []);
  }

  private appliesOn({ worksOn }: Procedure, line: Line | undefined): boolean {
    return !line || !worksOn || worksOn(line, this.workings.of(line));
  }

  /** Those that no longer apply are told too, so that they can hand their trains over. */
  private changeWorking(line: Line, change: Measures, from?: string): void {
    const before = this.workings.of(line);
    this.workings.change(line, change);
    for (const { notices } of this.all)
      notices?.['working-changed']?.({ type: 'working-changed', line, before, from });
  }

  private setPostOut(post: string, out: boolean): void {
    for (const line of linesAt(this.office.layout, post)) {
      const others = this.workings.measuresOn(line).postsOut?.filter((other) => other !== post) ?? [];
      this.changeWorking(line, { postsOut: out ? [...others, post] : others });
    }
  }

  private relay(utterance: Utterance): void {
    const { post, circuit, kind, fields } = utterance;
    if (circuit.lines.length === 0) {
      const hearers = this.all.flatMap((procedure) => procedure.hearsLocally?.[kind] ?? []);
      for (const hear of hearers) hear(utterance);
      if (hearers.length === 0) this.turnAway(utterance, 'wrong-circuit', (procedure) => procedure.hears);
      return;
    }
    const line = whichTrack(this.office, utterance);
    if (line) this.relayOnLine({ ...utterance, line });
    else
      this.office.ledger.reject({
        rule: 'false-statement',
        post,
        train: fields.train,
        actual: fields.lineTrack,
      });
  }

  private relayOnLine(speech: Speech): void {
    const hearers = this.all.flatMap(
      (procedure) => (this.appliesOn(procedure, speech.line) && procedure.hears?.[speech.kind]) || [],
    );
    for (const hear of hearers) hear(speech);
    if (hearers.length > 0) return;
    if (!this.turnAway(speech, 'procedure-not-in-force', (procedure) => procedure.hears)) {
      this.turnAway(speech, 'wrong-circuit', (procedure) => procedure.hearsLocally);
    }
  }

  /** A wording that belongs elsewhere is a finding; one that has no use anywhere is simply not understood. */
  private turnAway(
    { post, kind, fields }: Utterance,
    rule: string,
    table: (procedure: Procedure) => object | undefined,
  ): boolean {
    const { ledger } = this.office;
    const belongs = this.all.some((procedure) => kind in (table(procedure) ?? {}));
    if (belongs) ledger.breach({ rule, post, train: fields.train });
    ledger.doubt = 'content';
    return belongs;
  }
}
