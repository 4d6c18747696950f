import type { SnapshotFrom } from 'xstate';
import type { Direction } from '../../railway/drawing-types.ts';
import {
  forwardEnd,
  hasBlockPosts,
  leaving,
  lineOf,
  opposite,
  rearEnd,
  sectionAhead,
} from '../../railway/layout/graph.ts';
import type { BlockSection, Circuit, Line } from '../../railway/layout/model.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { KnownPreAnnouncement } from '../knowledge.ts';
import type { Office, Procedure } from '../procedure.ts';
import { preAnnouncementChart } from './chart.ts';

type Snapshot = SnapshotFrom<typeof preAnnouncementChart>;
type Event = Parameters<Snapshot['can']>[0];

function stateOf(snapshot: Snapshot, post: string): KnownPreAnnouncement['state'] {
  if (post === snapshot.context.rear) {
    if (snapshot.matches({ rung: 'toRevoke' })) return 'to-revoke';
    return snapshot.matches('rung') || snapshot.matches('intoOccupied') ? 'standing' : 'none';
  }
  if (snapshot.matches({ intoOccupied: { bell: 'due' } })) return 'five-rings-due';
  return snapshot.matches('intoOccupied') ? 'hold-call-due' : 'none';
}

export function preAnnouncing(office: Office): Procedure {
  const { ledger, layout, railway } = office;
  const charts = new ChartSet(preAnnouncementChart, office);

  function send(line: Line, section: BlockSection | undefined, direction: Direction, event: Event): void {
    if (!section || !hasBlockPosts(line)) return;
    const [rear, forward] = [rearEnd(section, direction), forwardEnd(section, direction)];
    charts.ensure(line.id, `${rear} ${forward}`, () => ({
      section,
      rear,
      forward,
      rules: layout.localRules,
    }));
    charts.send(line.id, `${rear} ${forward}`, event);
  }

  const sectionsOn = ({ line, id, kind }: Circuit, post: string) =>
    line.blockSections.filter(
      (section) => section.ends.includes(post) && (kind === 'line' || section.circuit === id),
    );

  /** Whether the forward post knows of a train that has yet to leave the section. */
  function isOccupied(line: Line, section: BlockSection, forward: string): boolean {
    const known = office.knowledgeOf(forward, line);
    const trains = section.edges.flatMap((edge) => [...railway.occupancy.on(edge)]);
    return trains.some(({ number }) =>
      [...known.offers, ...known.occupations].some(({ train }) => train === number),
    );
  }

  function preAnnounce(post: string, line: Line, section: BlockSection): void {
    const direction = leaving(section, post);
    const occupied = isOccupied(line, section, forwardEnd(section, direction));
    const trainExpected = office
      .knowledgeOf(post, line)
      .offers.some((offer) => offer.direction === direction && offer.state === 'accepted');
    send(line, section, direction, { type: 'RING', now: ledger.now, occupied, trainExpected });
  }

  const tellAhead = (line: Line, post: string, direction: Direction, event: Event) =>
    send(line, sectionAhead(line, post, direction), direction, event);

  /** To the sections in which `post` is the forward end. */
  function tellBehind(post: string, circuit: Circuit, event: Event): void {
    for (const section of sectionsOn(circuit, post))
      send(circuit.line, section, opposite(leaving(section, post)), event);
  }

  return {
    hears: {
      'pre-announcement': ({ post, line, circuit, fields }) => {
        const direction = office.timetable.services.get(fields.train ?? '')?.direction;
        const section = sectionsOn(circuit, post).find((candidate) => leaving(candidate, post) === direction);
        if (section) preAnnounce(post, line, section);
        else ledger.reject({ rule: 'false-statement', post, train: fields.train, actual: fields.train });
      },
      'pre-announcement-revoke': ({ post, line, circuit }) => {
        for (const section of sectionsOn(circuit, post))
          send(line, section, leaving(section, post), { type: 'REVOKE' });
      },
      'hold-trains': ({ post, circuit }) => {
        if (circuit.kind === 'line') tellBehind(post, circuit, { type: 'HOLD_CALL' });
      },
    },
    notices: {
      rang: ({ post, circuit, pattern }) => {
        const [section] = circuit.kind === 'block' ? sectionsOn(circuit, post) : [];
        if (section && pattern === 'long') preAnnounce(post, circuit.line, section);
        if (section && pattern === 'five') tellBehind(post, circuit, { type: 'FIVE_RINGS' });
      },
      accepted: ({ passage: { line, from, direction } }) =>
        tellAhead(lineOf(layout, line), from, direction, { type: 'ACCEPTED' }),
      'acceptance-cancelled': ({ passage }) => {
        const line = lineOf(layout, passage.line);
        for (const section of line.blockSections) {
          // A block post's ring may be for another train, which is already on its way to it.
          const { offers } = office.knowledgeOf(rearEnd(section, passage.direction), line);
          if (offers.every(({ state }) => state !== 'accepted'))
            send(line, section, passage.direction, { type: 'CANCELLED' });
        }
      },
      'entered-section': ({ line, section, train, direction }) =>
        send(line, section, direction, { type: 'ENTER', train }),
      'clearance-given': ({ post, line, direction }) =>
        send(line, sectionAhead(line, post, opposite(direction)), direction, { type: 'CLEARANCE' }),
    },
    informs(post, knowledge) {
      for (const snapshot of charts.active(knowledge.line.id)) {
        const { section, rear, forward, rungAt } = snapshot.context;
        if (post !== rear && post !== forward) continue;
        knowledge.preAnnouncements.push({ section, rear, forward, rungAt, state: stateOf(snapshot, post) });
      }
    },
  };
}
