import { obtain } from '../common/collections.ts';
import type { Line } from '../railway/layout/model.ts';
import { announcing } from './announcement/procedure.ts';
import { clearing } from './clearance/procedure.ts';
import { Conversation } from './conversation/conversation.ts';
import { crossingKeeping } from './crossing/procedure.ts';
import { dispatching } from './dispatch/procedure.ts';
import { handingOver, type Handover } from './handover/procedure.ts';
import { holding } from './hold/procedure.ts';
import { emptyKnowledge, type LineKnowledge } from './knowledge.ts';
import { lineUses } from './line-use/procedure.ts';
import { previousMovements } from './offer/previous-movement.ts';
import { offering } from './offer/procedure.ts';
import { preAnnouncing } from './pre-announcement/procedure.ts';
import type { Happening, Office, Procedure, Speech } from './procedure.ts';
import { Register, type RegisterListener } from './register/register.ts';
import { trainTimes } from './register/train-times.ts';

const PROCEDURES = [
  offering,
  previousMovements,
  announcing,
  clearing,
  preAnnouncing,
  holding,
  crossingKeeping,
  lineUses,
  dispatching,
  trainTimes,
];

type World = Pick<Office, 'layout' | 'timetable' | 'railway' | 'ledger' | 'isOnTime'>;

/** All procedures of one exercise, and the way that talk and happenings reach them. */
export class Procedures {
  readonly register: Register;
  readonly conversation: Conversation;
  readonly handover: Handover;
  private readonly all: Procedure[];
  private readonly hearers = new Map<string, ((speech: Speech) => void)[]>();
  private readonly observers = new Map<string, ((happening: Happening) => void)[]>();

  constructor(world: World, listener: RegisterListener) {
    const services = {
      ...world,
      tell: (happening: Happening) => this.tell(happening),
      knowledgeOf: (post: string, line: Line) => this.knowledgeOf(post, line),
      relay: (speech: Speech) => {
        const hearers = this.hearers.get(speech.kind);
        // A wording that has no use here is simply not understood.
        if (!hearers) world.ledger.doubt = 'content';
        for (const hear of hearers ?? []) hear(speech);
      },
    };
    this.register = new Register(services, listener);
    const office: Office = { ...services, paperwork: this.register };
    this.handover = handingOver(office);
    this.conversation = new Conversation(office, this.handover);
    this.all = [this.handover, ...PROCEDURES.map((create) => create(office))];
    for (const { hears = {}, notices = {} } of this.all) {
      for (const [kind, hear] of Object.entries(hears)) obtain(this.hearers, kind, () => []).push(hear);
      for (const [type, notice] of Object.entries(notices)) {
        obtain(this.observers, type, () => []).push(notice as (happening: Happening) => void);
      }
    }
  }

  tell(happening: Happening): void {
    for (const notice of this.observers.get(happening.type) ?? []) notice(happening);
  }

  knowledgeOf(post: string, line: Line): LineKnowledge {
    const knowledge = emptyKnowledge(line);
    for (const procedure of this.all) procedure.informs?.(post, knowledge);
    return knowledge;
  }
}
