import type { EventFromLogic, SnapshotFrom } from 'xstate';
import type { Direction } from '../../railway/drawing-types.ts';
import {
  handSignalAtEnd,
  forwardEnd,
  hasBlockPosts,
  leaving,
  linesAt,
  placeOf,
  rearEnd,
  sectionAhead,
  sectionAt,
} from '../../railway/layout/graph.ts';
import type { BlockSection, Line } from '../../railway/layout/model.ts';
import { legFrom } from '../../railway/timetable.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { KnownOccupation } from '../knowledge.ts';
import type { Office, Procedure, Speech } from '../procedure.ts';
import { namesPlace, trainIn } from '../speech.ts';
import { clearanceChart } from './chart.ts';

type Snapshot = SnapshotFrom<typeof clearanceChart>;
type Occupation = Snapshot['context'];
type Event = EventFromLogic<typeof clearanceChart>;

const keyOf = (section: BlockSection, train: string) => `${section.id} ${train}`;

/** The forward post learns of a train from the talk about it, and of its arrival by seeing it. */
function asKnown(snapshot: Snapshot, post: string): KnownOccupation | undefined {
  const { train, section, rear, forward, whole } = snapshot.context;
  const known = { train, section, rear, forward };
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

  const send = ({ section, train }: Occupation, event: Event) =>
    occupations.send(section.line, keyOf(section, train), event);

  function enter(line: Line, section: BlockSection, train: string, direction: Direction): void {
    const [rear, forward] = [rearEnd(section, direction), forwardEnd(section, direction)];
    const leg = legFrom(timetable.services.get(train), rearEnd(line, direction));
    const span = ([a, b]: [string, string]) => Math.abs(placeOf(layout, a).km - placeOf(layout, b).km);
    const runningTime = leg ? ((leg.arrival - leg.departure) * span(section.ends)) / span(line.ends) : 0;
    const input = { train, section, direction, rear, forward, runningTime, rules: layout.localRules };
    occupations.start(line.id, keyOf(section, train), input);
  }

  /** The train's occupation that `post` is the given end of, whether or not it is over. */
  const occupationOf = (line: Line, train: string, end: 'rear' | 'forward', post: string) =>
    line.blockSections
      .map((section) => occupations.get(line.id, keyOf(section, train)))
      .find((snapshot) => snapshot?.context[end] === post);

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
    } else if (!snapshot || (owed && snapshot.matches('closed') && speech.kind !== 'clearance-query')) {
      // An earlier train's number is as wrong as any other while the present train waits for this message.
      ledger.reject({ rule, ...about, expected: owed?.context.train, actual: fields.train });
    } else if (!snapshot.context.section.ends.every((end) => circuit.posts.includes(end))) {
      ledger.reject({ rule: 'wrong-circuit', ...about });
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
    ledger.judge({ rule: 'clearance-on-line-circuit', post, train, met: circuit.id === section.circuit });
    // A panel's entry signal returns to stop by itself; one worked by hand waits for that.
    const signal = handSignalAtEnd(layout, line, post, direction);
    const signalAtStop = !signal || !railway.lineside.isClear(signal);
    send(snapshot.context, { type: 'CLEAR', now: ledger.now, signalAtStop });
    office.tell({ type: 'clearance-given', post, line, train, direction });
  }

  const byTelephone = (hear: (speech: Speech) => void) => (speech: Speech) => {
    if (speech.line.block === 'telephone') hear(speech);
    else ledger.reject({ rule: 'procedure-not-in-force', post: speech.post, train: speech.fields.train });
  };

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

  /** Art. 254: no train is let into a section before the clearance for the one before it. */
  function judgeEntry(post: string, line: Line, direction: Direction, train?: string): void {
    const section = sectionAhead(line, post, direction);
    const before = office
      .knowledgeOf(post, line)
      .occupations.find(
        (other) => other.section === section && other.state !== 'given' && other.train !== train,
      );
    ledger.judge({ rule: 'train-sent-before-clearance', post, train, met: !before, actual: before?.train });
  }

  return {
    worksOn: ({ block }) => block === 'telephone' || block === 'semi-automatic',
    hears: {
      clearance: byTelephone(hearClearance),
      'clearance-ack': byTelephone(sendOnHearing('rear', { type: 'ACKNOWLEDGE' })),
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
      'left-station': ({ leg: { line, from, service } }) =>
        enter(line, sectionAt(line, from.place), service.number, service.direction),
      'held-back': ({ leg: { line, from, service } }) => {
        const snapshot = occupationOf(line, service.number, 'rear', from.place);
        if (snapshot) send(snapshot.context, { type: 'HOLD_BACK' });
      },
      'block-released': ({ post, line }) => {
        const behind = occupations.active(line.id).find(({ context }) => context.forward === post)?.context;
        if (!behind) return;
        send(behind, { type: 'RELEASE_BLOCK' });
        office.tell({
          type: 'clearance-given',
          post,
          line,
          train: behind.train,
          direction: behind.direction,
        });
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
        // From a station the section counts as taken from the moment the train starts.
        if (!line.ends.includes(rearEnd(section, direction))) enter(line, section, train, direction);
      },
      'tail-passed-signal': ({ train, place }) => sendAtEnd(train, place, { type: 'TAIL_PASSED' }),
      'tail-seen': ({ train, place }) => sendAtEnd(train, place, { type: 'TAIL_SEEN' }),
      'offer-answered': ({ passage }) => {
        const line = layout.lines.get(passage.line);
        if (!line || hasBlockPosts(line)) return;
        const joined = office
          .knowledgeOf(passage.to, line)
          .offers.find(({ train }) => train === passage.train)?.names;
        const snapshot = joined && occupationOf(line, joined.train, 'rear', passage.to);
        if (snapshot) send(snapshot.context, { type: 'OFFER_ANSWERED' });
      },
      // Art. 261: the clearances behind a banked train wait for the report that its banker is back.
      'line-use-ended': ({ use: { line, destination, behind } }) => {
        if (!destination || !behind) return;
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
          const known = asKnown(chart, post);
          if (!known) return false;
          const { train, rear, forward } = known;
          const query = known.query ?? 'inTime';
          const unseen = known.state === 'occupied' ? { occupied: { train: 'inSection', query } } : undefined;
          return { train, other: post === rear ? forward : rear, as: unseen };
        }),
      ),
    informs(post, knowledge) {
      for (const snapshot of occupations.active(knowledge.line.id)) {
        const known = asKnown(snapshot, post);
        if (known) knowledge.occupations.push(known);
      }
    },
  };
}
