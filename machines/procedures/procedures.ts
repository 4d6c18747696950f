import { obtain } from '../common/collections.ts';
import { stationOf } from '../railway/layout/graph.ts';
import type { Layout, Line } from '../railway/layout/model.ts';
import { agreeing } from './agreement/procedure.ts';
import { announcing } from './announcement/procedure.ts';
import { callingOn } from './call-on/procedure.ts';
import type { ShownChart } from './charting/chart-set.ts';
import { clearing } from './clearance/procedure.ts';
import { Conversation } from './conversation/conversation.ts';
import { whichTrack } from './conversation/which-track.ts';
import { crossingKeeping } from './crossing/procedure.ts';
import { dispatchingByRadio } from './dispatch/departure-order.ts';
import { followingJourneys } from './dispatch/journeys.ts';
import { dispatching } from './dispatch/procedure.ts';
import { receiving } from './entry/procedure.ts';
import { handingOver, type Handover } from './handover/procedure.ts';
import { holding } from './hold/procedure.ts';
import { emptyKnowledge, type LineKnowledge } from './knowledge.ts';
import { lineUses } from './line-use/procedure.ts';
import { previousMovements } from './offer/previous-movement.ts';
import { offering } from './offer/procedure.ts';
import { preAnnouncing } from './pre-announcement/procedure.ts';
import type { Happening, Office, Procedure, Speech, Utterance } from './procedure.ts';
import { callingToReadiness } from './readiness/procedure.ts';
import { Register, type RegisterListener } from './register/register.ts';
import { trainTimes } from './register/train-times.ts';
import { preparingRoutes } from './route-preparation/procedure.ts';
import { emptyStationKnowledge, type StationKnowledge } from './station-knowledge.ts';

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

const appliesOn = ({ worksOn }: Procedure, line: Line | undefined) => !line || !worksOn || worksOn(line);

/** All procedures of one exercise, and the way that talk and happenings reach them. */
export class Procedures {
  readonly register: Register;
  readonly conversation: Conversation;
  readonly handover: Handover;
  readonly office: Office;
  private readonly all: Procedure[];
  private readonly observers = new Map<string, Procedure[]>();
  private readonly informants = new Map<Line, Procedure[]>();

  constructor(world: World, listener: RegisterListener) {
    const services: Omit<Office, 'paperwork'> = {
      ...world,
      tell: (happening) => this.tell(happening),
      relay: (speech) => this.relayOnLine(speech),
      knowledgeOf: (post, line) => this.knowledgeOf(post, line),
      stationKnowledge: (station) => this.stationKnowledge(station),
      legRun: (train, station) => journeys.legRun(train, station),
    };
    this.register = new Register(services, listener);
    const office = (this.office = { ...services, paperwork: this.register });
    const journeys = followingJourneys(office);
    this.handover = handingOver(office);
    this.conversation = new Conversation(office, this.handover, (utterance) => this.relay(utterance));
    this.all = [journeys, this.handover, ...PROCEDURES.map((create) => create(office))];
    for (const procedure of this.all) {
      for (const type of Object.keys(procedure.notices ?? {}))
        obtain(this.observers, type, () => []).push(procedure);
    }
  }

  tell(happening: Happening): void {
    const line = lineIn(happening, this.office.layout);
    for (const procedure of this.observers.get(happening.type) ?? []) {
      const notice = procedure.notices?.[happening.type] as (happening: Happening) => void;
      if (appliesOn(procedure, line)) notice(happening);
    }
  }

  knowledgeOf(post: string, line: Line): LineKnowledge {
    const knowledge = emptyKnowledge(line);
    const informants = obtain(this.informants, line, () =>
      this.all.filter((procedure) => procedure.informs && appliesOn(procedure, line)),
    );
    for (const procedure of informants) procedure.informs?.(post, knowledge);
    return knowledge;
  }

  stationKnowledge(station: string): StationKnowledge {
    const knowledge = emptyStationKnowledge(stationOf(this.office.layout, station));
    for (const procedure of this.all) procedure.informsStation?.(knowledge);
    return knowledge;
  }

  chartsOf(post: string): ShownChart[] {
    return this.all.flatMap((procedure) => procedure.shows?.(post) ?? []);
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
      (procedure) => (appliesOn(procedure, speech.line) && procedure.hears?.[speech.kind]) || [],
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
