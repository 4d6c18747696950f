import { MINUTE, type Seconds } from '../../common/time.ts';
import type { Reading } from '../../phrases/message.ts';
import { placeOf } from '../../railway/layout/graph.ts';
import type { Circuit } from '../../railway/layout/model.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { Handover } from '../handover/procedure.ts';
import type { KnownCall } from '../knowledge.ts';
import type { Office, Utterance } from '../procedure.ts';
import { conversationChart } from './chart.ts';

const REQUESTS_TO_REPEAT = ['repeat-request', 'correction-request', 'surname-query'];
const COURTESIES = ['understood'];

/** Art. 239, 257: on the spare circuit these need the speaker's station and surname first. */
export const NEED_IDENTIFICATION =
  /^(offer($|-after|-following|-with)|acceptance$|refusal$|clearance($|-ack))/;
/** An identification of its own serves for a call this long. */
const CALL: Seconds = 3 * MINUTE;

/** Decides whether a message counts, before and after the procedures have heard it. */
export class Conversation {
  private readonly charts: ChartSet<typeof conversationChart>;
  /** The last two who spoke on each circuit, the later one first. */
  private readonly speakers = new Map<string, string[]>();
  private readonly identifiedAt = new Map<string, Seconds>();
  private readonly office: Office;
  private readonly handover: Handover;
  private readonly relay: (utterance: Utterance) => void;

  constructor(office: Office, handover: Handover, relay: (utterance: Utterance) => void) {
    this.relay = relay;
    this.office = office;
    this.handover = handover;
    this.charts = new ChartSet(conversationChart, office);
  }

  hear(post: string, circuit: Circuit, text: string, reading: Reading): void {
    const { ledger } = this.office;
    ledger.doubt = undefined;
    if (reading.valid && REQUESTS_TO_REPEAT.includes(reading.kind)) return this.askAgain(post, circuit);
    if (
      (reading.valid && COURTESIES.includes(reading.kind)) ||
      this.isPlainAcknowledgement(post, circuit, reading)
    ) {
      // From a switchman it is the confirmation of art. 468, which has no wording.
      if (circuit.kind === 'station')
        this.relay({ post, circuit, kind: 'box-confirmation', fields: {}, text });
      return;
    }

    const last = this.charts.get(circuit.id, post);
    const saidAgain = last?.matches('askedAgain') && last.context.text === text;
    if (!saidAgain) this.judge(post, circuit, text, reading);
    this.charts.ensure(circuit.id, post, () => ({ circuit: circuit.id, speaker: post }));
    this.charts.send(circuit.id, post, { type: 'SPEAK', text, doubt: ledger.doubt });
    const others = (this.speakers.get(circuit.id) ?? []).filter((speaker) => speaker !== post);
    ledger.commit(() => this.speakers.set(circuit.id, [post, ...others.slice(0, 1)]));
  }

  callsOn(circuit: Circuit): KnownCall[] {
    return this.charts.active(circuit.id).map((snapshot) => ({
      ...snapshot.context,
      state: snapshot.matches('unclear')
        ? 'unclear'
        : snapshot.matches('queried')
          ? 'queried'
          : 'asked-again',
    }));
  }

  private judge(
    post: string,
    circuit: Circuit,
    text: string,
    { valid, attempt, prescribed, kind, fields, problems }: Reading,
  ): void {
    const { office } = this;
    const { ledger } = office;
    const about = { post, train: fields.train, actual: text };
    if (!valid) {
      ledger.doubt = 'wording';
      // A reason for refusing may well sound like a wording gone wrong, and takes the doubt away.
      office.tell({ type: 'free-talk', post, circuit, attempt });
      if (attempt && prescribed && ledger.doubt) ledger.breach({ rule: 'wording', ...about });
      return;
    }
    ledger.judge({ rule: 'wording-slip', ...about, met: problems.length === 0 });
    const utterance = { post, circuit, kind, fields, text };
    this.handover.signed(utterance);
    if (ledger.doubt) return;
    if (circuit.kind !== 'spare' || this.isIdentified(utterance)) this.relay(utterance);
  }

  private isIdentified({ post, circuit, kind, fields, text }: Utterance): boolean {
    const { ledger, layout } = this.office;
    const key = `${circuit.id} ${post}`;
    const { name } = placeOf(layout, post);
    if (kind === 'identification') ledger.commit(() => this.identifiedAt.set(key, ledger.now));
    const earlier =
      !kind.startsWith('clearance') && ledger.now - (this.identifiedAt.get(key) ?? -Infinity) <= CALL;
    const named = fields.callerPlace === name && fields.callerSurname === fields.surname;
    if (named || earlier || !NEED_IDENTIFICATION.test(kind)) return true;
    const expected = `Zde stanice ${name}, výpravčí ${fields.surname ?? '…'}.`;
    ledger.reject({ rule: 'not-identified', post, train: fields.train, expected, actual: text }, 'wording');
    return false;
  }

  /** "Rozuměl Novák" is a courtesy, except where a clearance waits to be repeated in full (art. 254). */
  private isPlainAcknowledgement(post: string, { lines }: Circuit, { kind, fields }: Reading): boolean {
    if (kind !== 'clearance-ack' || fields.train) return false;
    return !lines.some((line) =>
      this.office
        .knowledgeOf(post, line)
        .occupations.some(({ rear, state }) => rear === post && state === 'given'),
    );
  }

  /** A request goes to whoever was not understood, or else to the last other speaker. */
  private askAgain(post: string, circuit: Circuit): void {
    const unclear = this.callsOn(circuit).flatMap(({ speaker, state }) =>
      speaker !== post && state === 'unclear' ? [speaker] : [],
    );
    const last = this.speakers.get(circuit.id)?.find((speaker) => speaker !== post);
    for (const speaker of unclear.length > 0 || !last ? unclear : [last]) {
      this.charts.send(circuit.id, speaker, { type: 'ASK_AGAIN' });
    }
  }
}
