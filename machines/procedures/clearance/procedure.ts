import type { EventFromLogic, SnapshotFrom } from 'xstate';
import type { Direction } from '../../railway/drawing-types.ts';
import { isLive } from '../../railway/equipment/telephones.ts';
import {
  forwardEnd,
  handSignalAtEnd,
  hasBlockPosts,
  leaving,
  lineOf,
  linesAt,
  otherEnd,
  placeOf,
  rearEnd,
  sectionAhead,
  sectionAt,
} from '../../railway/layout/graph.ts';
import type { BlockSection, Line } from '../../railway/layout/model.ts';
import { legFrom } from '../../railway/timetable.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { KnownOccupation, Passage } from '../knowledge.ts';
import type { Office, Procedure, Speech } from '../procedure.ts';
import { COLUMN } from '../register/book.ts';
import { namesPlace, trainIn } from '../speech.ts';
import { wholeSection } from '../working/working.ts';
import { clearanceChart } from './chart.ts';

type Snapshot = SnapshotFrom<typeof clearanceChart>;
type Occupation = Snapshot['context'];
type Event = EventFromLogic<typeof clearanceChart>;

const keyOf = (section: BlockSection, train: string) => `${section.id} ${train}`;

/** The forward post learns of a train from the talk about it, and of its arrival by seeing it. */
function asKnown(snapshot: Snapshot, post: string, byTelephone: boolean): KnownOccupation | undefined {
  const { train, section, rear, forward, whole, givenAt } = snapshot.context;
  const known = { train, section, rear, forward, byTelephone, givenAt };
  if (post !== rear && post !== forward) return undefined;
  if (snapshot.matches('given'))
    return {
      ...known,
      state: 'given',
      query: snapshot.matches({ given: 'askedAgain' }) ? 'asked' : undefined,
    };
  const query = (['asked', 'reminded', 'ringsOwed'] as const).find((state) =>
    snapshot.matches({ occupied: { query: state } }),
  );
  if (post === forward)
    return whole || query ? { ...known, state: whole ? 'whole' : 'occupied', query } : undefined;
  return {
    ...known,
    state: 'occupied',
    query: snapshot.matches({ occupied: { query: 'due' } }) ? 'due' : query,
  };
}

export function clearing(office: Office): Procedure {
  const { ledger, layout, timetable, railway } = office;
  const occupations = new ChartSet(clearanceChart, office);

  /** The posts that have seen a train whole while its banker was still out, by the train (art. 261). */
  const heldBack = ledger.keep(new Map<string, string[]>());

  /** The last train to enter each section, by its forward end. */
  const lastInto = ledger.keep(new Map<string, string>());

  /** Semi-automatic block is released by its equipment, unless that is not to be relied on or a banker follows (art. 278). */
  function isSpoken({ section, direction, banked }: Occupation): boolean {
    const line = lineOf(layout, section.line);
    return (
      line.block !== 'semi-automatic' || banked || office.workingOf(line).byTelephone.includes(direction)
    );
  }
  const isSpaced = (line: Line, direction: Direction) =>
    line.block === 'semi-automatic' || office.workingOf(line).byTelephone.includes(direction);
  const bankerBehind = (line: Line, post: string, train: string) =>
    office.knowledgeOf(post, line).uses.some(({ kind, behind }) => kind === 'banker' && behind === train);

  const send = ({ section, train }: Occupation, event: Event) =>
    occupations.send(section.line, keyOf(section, train), event);

  function enter(line: Line, section: BlockSection, train: string, direction: Direction): void {
    const [rear, forward] = [rearEnd(section, direction), forwardEnd(section, direction)];
    const leg = legFrom(timetable.services.get(train), rearEnd(line, direction));
    const span = ([a, b]: [string, string]) => Math.abs(placeOf(layout, a).km - placeOf(layout, b).km);
    const runningTime = leg ? ((leg.arrival - leg.departure) * span(section.ends)) / span(line.ends) : 0;
    const input = { train, section, direction, rear, forward, runningTime, rules: layout.localRules };
    occupations.start(line.id, keyOf(section, train), { ...input, banked: leg?.banked === true });
    ledger.commit(() => lastInto.set(`${line.id} ${forward}`, train));
    // Nobody asks after a train that has no booked time or waits for its banker, nor asks a post that he cannot reach.
    const cutOff = section.ends.some((end) => railway.faults.has('post-cut-off', end));
    if (!leg || leg.excursion?.kind === 'banker' || cutOff)
      occupations.send(line.id, keyOf(section, train), { type: 'STILL_OCCUPIED' });
  }

  /** The train's occupation that `post` is the given end of, even if it is over. A train that was held back can have two. */
  function occupationOf(line: Line, train: string, end: 'rear' | 'forward', post: string) {
    const all = [wholeSection(line), ...line.blockSections]
      .map((section) => occupations.get(line.id, keyOf(section, train)))
      .filter((snapshot) => snapshot?.context[end] === post);
    return all.find((snapshot) => snapshot?.value !== 'closed') ?? all[0];
  }

  /** The occupation that a message is about, if the post at its other end hears it. */
  function subjectOf(speech: Speech, end: 'rear' | 'forward'): Snapshot | undefined {
    const { post, line, circuit, fields } = speech;
    const snapshot = occupationOf(line, trainIn(speech), end, post);
    const about = { post, train: fields.train };
    const readsBack = speech.kind === 'clearance-ack';
    const owed = occupations
      .active(line.id)
      .find(
        (other) =>
          other.context[end] === post &&
          other.matches(readsBack ? 'given' : { occupied: { train: 'whole' } }) &&
          circuit.posts.includes(other.context[end === 'rear' ? 'forward' : 'rear']),
      );
    const rule = owed && readsBack ? 'read-back-wrong' : 'false-statement';
    if (!line.blockSections.some(({ ends }) => ends.includes(post))) {
      ledger.reject({ rule: 'wrong-speaker', ...about });
    } else if (
      speech.kind !== 'clearance-query' &&
      !(snapshot ? isSpoken(snapshot.context) : office.workingOf(line).byTelephone.length > 0)
    ) {
      ledger.reject({ rule: 'procedure-not-in-force', ...about });
    } else if (!snapshot || (owed && snapshot.matches('closed') && speech.kind !== 'clearance-query')) {
      // An earlier train's number is as wrong as any other while the present train waits for this message.
      ledger.reject({ rule, ...about, expected: owed?.context.train, actual: fields.train });
    } else if (!snapshot.context.section.ends.every((end) => circuit.posts.includes(end))) {
      ledger.reject({ rule: 'wrong-circuit', ...about });
    } else if (
      speech.kind !== 'clearance-query' &&
      snapshot.context.banked !== (fields.banker === 'through')
    ) {
      ledger.reject(
        {
          rule: fields.banker ? 'false-statement' : 'clearance-without-banker',
          ...about,
          actual: speech.text,
        },
        'wording',
      );
    } else if (namesPlace(office, speech, snapshot.context.forward, rule)) {
      return snapshot;
    }
    return undefined;
  }

  function hearClearance(speech: Speech): void {
    const snapshot = subjectOf(speech, 'forward');
    if (!snapshot) return;
    if (!snapshot.matches('occupied')) return send(snapshot.context, { type: 'SAY_AGAIN' });
    const { post, line, circuit } = speech;
    const { train, section, direction } = snapshot.context;
    const own = layout.circuits.get(section.circuit);
    const met = circuit === own || (own !== undefined && !isLive(own, post, railway.faults));
    ledger.judge({ rule: 'clearance-on-line-circuit', post, train, met });
    ledger.judge({
      rule: 'clearance-before-banker-back',
      post,
      train,
      met: !bankerBehind(line, post, train),
    });
    if (heldBack.get(train)?.includes(post)) send(snapshot.context, { type: 'TAIL_SEEN' });
    // Art. 257: the register says which circuit it went by.
    for (const end of circuit.kind === 'spare' ? section.ends : []) {
      const note = {
        post: end,
        train,
        column: COLUMN.notes,
        text: 'odhláška po náhradním spojení',
        words: [],
      };
      ledger.commit(() => office.paperwork.record(note));
    }
    // A panel's entry signal returns to stop by itself; one worked by hand waits for that.
    const signal = handSignalAtEnd(layout, line, post, direction);
    const signalAtStop = !signal || !railway.lineside.isClear(signal);
    send(snapshot.context, { type: 'CLEAR', now: ledger.now, signalAtStop });
    office.tell({ type: 'clearance-given', post, line, train, direction });
  }

  /** A train that has left, and may have arrived, with no clearance in view. */
  function owe({ line: id, train, direction, to }: Passage): void {
    const line = lineOf(layout, id);
    if (line.block === 'semi-automatic') return;
    const section = wholeSection(line);
    const { tail, tailSeenBy } = railway.traffic.trains.get(train) ?? {};
    const behind = tail && (tail.edge.line === id || tail.edge.station === otherEnd(line, to));
    enter(line, section, train, direction);
    occupations.send(id, keyOf(section, train), { type: behind ? 'STILL_OCCUPIED' : 'TAIL_PASSED' });
    if (!behind && (tailSeenBy === to || tail?.edge.station !== to))
      occupations.send(id, keyOf(section, train), { type: 'TAIL_SEEN' });
  }

  function sendOnHearing(end: 'rear' | 'forward', event: Event) {
    return (speech: Speech) => {
      const snapshot = subjectOf(speech, end);
      if (snapshot) send(snapshot.context, event);
    };
  }

  function sendAtEnd(train: string, post: string, event: Event): void {
    for (const line of linesAt(layout, post)) {
      const snapshot = occupationOf(line, train, 'forward', post);
      if (snapshot) send(snapshot.context, event);
    }
  }

  function release(line: Line, occupation: Occupation): void {
    const { forward: post, train, direction } = occupation;
    send(occupation, { type: 'RELEASE_BLOCK' });
    office.tell({ type: 'clearance-given', post, line, train, direction });
  }

  /**
   * The block knows of one train in a section. Where another has passed the signal at stop and joined it,
   * one release serves both (art. 277), so none is owed for a train that the equipment has lost track of.
   */
  function waiveReleases(line: Line, post: string): void {
    for (const { context } of occupations.active(line.id))
      if (context.forward === post && context.whole && !isSpoken(context)) release(line, context);
  }

  function seenWhole(train: string, post: string): void {
    sendAtEnd(train, post, { type: 'TAIL_SEEN' });
    for (const line of linesAt(layout, post))
      if (railway.blocks.expectsNoRelease(line, post)) waiveReleases(line, post);
  }

  /** Art. 254: no train is let into a section before the clearance for the one before it. */
  function judgeEntry(post: string, line: Line, direction: Direction, train?: string): void {
    const section = sectionAhead(office.workingOf(line), post, direction);
    const before = office
      .knowledgeOf(post, line)
      .occupations.find(
        (other) => other.section === section && other.state !== 'given' && other.train !== train,
      );
    ledger.judge({ rule: 'train-sent-before-clearance', post, train, met: !before, actual: before?.train });
  }

  return {
    worksOn: ({ block }) => block !== 'none',
    hears: {
      clearance: hearClearance,
      'clearance-ack': sendOnHearing('rear', { type: 'ACKNOWLEDGE' }),
      'clearance-query': sendOnHearing('rear', { type: 'ASK' }),
      'line-occupied': ({ post, circuit }) => {
        for (const { context } of circuit.lines.flatMap(({ id }) => occupations.active(id))) {
          if (context.forward === post && circuit.posts.includes(context.rear))
            send(context, { type: 'STILL_OCCUPIED' });
        }
      },
    },
    notices: {
      'let-go': ({ leg }) => judgeEntry(leg.from.place, leg.line, leg.service.direction, leg.service.number),
      'block-signal-cleared': ({ post, line, signal }) => judgeEntry(post, line, signal.facing),
      'left-station': ({ leg: { line, from, service, turnBack } }) => {
        if (isSpaced(line, service.direction) && !turnBack)
          enter(line, sectionAt(office.workingOf(line), from.place), service.number, service.direction);
      },
      'turned-back': ({ use: { line, service } }) =>
        enter(line, wholeSection(line), service.number, service.direction),
      'clearance-owed': ({ passage }) => owe(passage),
      'delay-explained': ({ passage: { line, train } }) => {
        for (const { context } of occupations.active(line))
          if (context.train === train) send(context, { type: 'STILL_OCCUPIED' });
      },
      'seen-whole': ({ leg, post }) => {
        const owed = occupationOf(leg.line, leg.service.number, 'forward', post);
        if (post === leg.to.place && !owed) office.tell({ type: 'arrived-unreported', leg });
      },
      'held-back': ({ leg: { line, from, service } }) => {
        const snapshot = occupationOf(line, service.number, 'rear', from.place);
        if (snapshot) send(snapshot.context, { type: 'HOLD_BACK' });
      },
      'block-released': ({ post, line }) => {
        const behind = occupations.active(line.id).find(({ context }) => context.forward === post)?.context;
        if (!behind || occupationOf(line, behind.train, 'forward', post)?.matches('given')) return;
        ledger.judge({ rule: 'clearance-without-banker', post, train: behind.train, met: !behind.banked });
        if (isSpoken(behind)) return;
        const { train } = behind;
        const met = !bankerBehind(line, post, train);
        ledger.judge({ rule: 'clearance-before-banker-back', post, train, met });
        if (heldBack.get(train)?.includes(post)) send(behind, { type: 'TAIL_SEEN' });
        release(line, behind);
        waiveReleases(line, post);
      },
      // Art. 277: three rings ask for the clearance by equipment.
      rang: ({ post, circuit, pattern }) => {
        const lines = circuit.lines.filter(({ block }) => block === 'semi-automatic');
        for (const { context } of lines.flatMap(({ id }) => occupations.active(id))) {
          if (context.section.circuit !== circuit.id) continue;
          if (pattern === 'three' && context.rear === post) send(context, { type: 'THREE_RINGS' });
          if (pattern === 'five' && context.forward === post) send(context, { type: 'FIVE_RINGS' });
        }
      },
      'entered-section': ({ line, section, train, direction }) => {
        waiveReleases(line, forwardEnd(section, direction));
        // From a station the section counts as taken from the moment the train starts.
        if (!line.ends.includes(rearEnd(section, direction))) enter(line, section, train, direction);
      },
      'tail-passed-signal': ({ train, place, signal }) => {
        // An automatic signal counts to the station ahead, but does not end its section.
        const isMidway = layout.stations.has(place) && layout.signals.get(signal)?.kind === 'automatic';
        if (!isMidway) sendAtEnd(train, place, { type: 'TAIL_PASSED' });
      },
      'tail-seen': ({ train, place }) => {
        const waits = linesAt(layout, place).some(
          (line) => occupationOf(line, train, 'forward', place) && bankerBehind(line, place, train),
        );
        if (waits) ledger.commit(() => heldBack.set(train, [...(heldBack.get(train) ?? []), place]));
        else seenWhole(train, place);
      },
      'offer-answered': ({ passage }) => {
        const line = layout.lines.get(passage.line);
        if (!line || hasBlockPosts(office.workingOf(line))) return;
        const joined = office
          .knowledgeOf(passage.to, line)
          .offers.find(({ train }) => train === passage.train)?.names;
        const snapshot = joined && occupationOf(line, joined.train, 'rear', passage.to);
        if (snapshot) send(snapshot.context, { type: 'OFFER_ANSWERED' });
      },
      // Art. 261: the clearances behind a banked train wait for the report that its banker is back.
      'line-use-ended': ({ use: { line, destination, behind, booked } }) => {
        if (!destination || !behind) return;
        for (const post of heldBack.get(behind) ?? []) sendAtEnd(behind, post, { type: 'TAIL_SEEN' });
        if (booked) return;
        for (const section of line.blockSections) {
          enter(line, section, behind, leaving(line, destination));
          for (const type of ['TAIL_PASSED', 'TAIL_SEEN'] as const)
            occupations.send(line.id, keyOf(section, behind), { type });
        }
      },
    },
    shows: (post) =>
      linesAt(layout, post).flatMap(({ id }) =>
        occupations.show(id, (chart) => {
          const known = asKnown(chart, post, isSpoken(chart.context));
          if (!known) return false;
          const { train, rear, forward } = known;
          const query = known.query ?? 'inTime';
          const unseen = known.state === 'occupied' ? { occupied: { train: 'inSection', query } } : undefined;
          return { train, other: post === rear ? forward : rear, as: unseen };
        }),
      ),
    informs(post, knowledge) {
      const { line } = knowledge;
      const last = line.block === 'semi-automatic' ? lastInto.get(`${line.id} ${post}`) : undefined;
      if (last)
        knowledge.clearedInWords = occupationOf(line, last, 'forward', post)?.context.givenAt !== undefined;
      for (const snapshot of occupations.active(knowledge.line.id)) {
        const known = asKnown(snapshot, post, isSpoken(snapshot.context));
        if (known) knowledge.occupations.push(known);
      }
    },
  };
}
