import type { EventFromLogic, SnapshotFrom } from 'xstate';
import type { Direction } from '../../railway/drawing-types.ts';
import {
  carries,
  forwardEnd,
  linesAt,
  hasBlockPosts,
  leaving,
  lineOf,
  opposite,
  rearEnd,
  sectionAhead,
} from '../../railway/layout/graph.ts';
import type { BlockSection, Circuit, Line } from '../../railway/layout/model.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { KnownPreAnnouncement, Passage } from '../knowledge.ts';
import type { Office, Procedure } from '../procedure.ts';
import type { Working } from '../working/working.ts';
import { preAnnouncementChart } from './chart.ts';

type Snapshot = SnapshotFrom<typeof preAnnouncementChart>;
type Event = EventFromLogic<typeof preAnnouncementChart>;

function stateOf(snapshot: Snapshot, post: string): KnownPreAnnouncement['state'] {
  if (post === snapshot.context.rear) {
    if (snapshot.matches({ rung: 'toRevoke' })) return 'to-revoke';
    return snapshot.matches('rung') || snapshot.matches('intoOccupied') ? 'standing' : 'none';
  }
  if (snapshot.matches({ intoOccupied: { bell: 'due' } })) return 'five-rings-due';
  return snapshot.matches('intoOccupied') ? 'hold-call-due' : 'none';
}

/** Block equipment pre-announces by itself (art. 284, 286, 304). */
export const isRungOn = ({ block }: Line, working: Working): boolean =>
  block === 'telephone' && hasBlockPosts(working);

export function preAnnouncing(office: Office): Procedure {
  const { ledger, layout, railway } = office;
  const charts = new ChartSet(preAnnouncementChart, office);

  function send(line: Line, section: BlockSection | undefined, direction: Direction, event: Event): void {
    if (!section) return;
    const [rear, forward] = [rearEnd(section, direction), forwardEnd(section, direction)];
    charts.ensure(line.id, `${rear} ${forward}`, () => ({
      section,
      rear,
      forward,
      rules: layout.localRules,
    }));
    charts.send(line.id, `${rear} ${forward}`, event);
  }

  /** The sections beside a post that a circuit serves, on the tracks where trains leave it or reach it. */
  const sectionsOn = ({ lines, id, kind }: Circuit, post: string, way: 'ahead' | 'behind') =>
    lines
      .filter((line) => isRungOn(line, office.workingOf(line)))
      .flatMap((line) =>
        line.blockSections
          .filter((section) => section.ends.includes(post) && (kind === 'line' || section.circuit === id))
          .map((section) => ({
            line,
            section,
            direction: way === 'ahead' ? leaving(section, post) : opposite(leaving(section, post)),
          }))
          .filter(({ direction }) => carries(line, direction)),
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
    const { offers, unreached } = office.knowledgeOf(post, line);
    // A keeper who has heard no announcement goes by what he sees (art. 228).
    const trainExpected =
      unreached.includes(post) ||
      offers.some((offer) => offer.direction === direction && offer.state === 'accepted');
    send(line, section, direction, { type: 'RING', now: ledger.now, occupied, trainExpected });
  }

  const tellAhead = (line: Line, post: string, direction: Direction, event: Event) =>
    send(line, sectionAhead(line, post, direction), direction, event);

  /** To the sections in which `post` is the forward end. */
  function tellBehind(post: string, circuit: Circuit, event: Event): void {
    for (const { line, section, direction } of sectionsOn(circuit, post, 'behind'))
      send(line, section, direction, event);
  }

  function cancelled({ passage }: { passage: Passage }): void {
    const line = lineOf(layout, passage.line);
    for (const section of line.blockSections) {
      // A block post's ring may be for another train, which is already on its way to it.
      const { offers } = office.knowledgeOf(rearEnd(section, passage.direction), line);
      const another = offers.some(({ state, train }) => state === 'accepted' && train !== passage.train);
      if (!another) send(line, section, passage.direction, { type: 'CANCELLED' });
    }
  }

  return {
    worksOn: isRungOn,
    hears: {
      'pre-announcement': ({ post, circuit, fields }) => {
        const direction = office.timetable.services.get(fields.train ?? '')?.direction;
        const ahead = sectionsOn(circuit, post, 'ahead').find(
          (candidate) => candidate.direction === direction,
        );
        if (ahead) preAnnounce(post, ahead.line, ahead.section);
        else ledger.reject({ rule: 'false-statement', post, train: fields.train, actual: fields.train });
      },
      'pre-announcement-revoke': ({ post, circuit }) => {
        for (const { line, section, direction } of sectionsOn(circuit, post, 'ahead'))
          send(line, section, direction, { type: 'REVOKE' });
      },
      'hold-trains': ({ post, circuit }) => {
        if (circuit.kind === 'line') tellBehind(post, circuit, { type: 'HOLD_CALL' });
      },
    },
    notices: {
      rang: ({ post, circuit, pattern }) => {
        if (circuit.kind !== 'block') return;
        const [ahead] = sectionsOn(circuit, post, 'ahead');
        if (ahead && pattern === 'long') preAnnounce(post, ahead.line, ahead.section);
        if (pattern === 'five') tellBehind(post, circuit, { type: 'FIVE_RINGS' });
      },
      announced: ({ passage: { line, from, direction } }) =>
        tellAhead(lineOf(layout, line), from, direction, { type: 'ACCEPTED' }),
      'announcement-cancelled': cancelled,
      'entered-section': ({ line, section, train, direction }) =>
        send(line, section, direction, { type: 'ENTER', train }),
      'clearance-given': ({ post, line, direction }) =>
        send(line, sectionAhead(line, post, opposite(direction)), direction, { type: 'CLEARANCE' }),
    },
    shows: (post) =>
      linesAt(layout, post).flatMap(({ id }) =>
        charts.show(id, (chart) => {
          const { rear, forward } = chart.context;
          if (post === rear) return chart.matches('rung') && { other: forward };
          return post === forward && chart.matches('intoOccupied') && { other: rear };
        }),
      ),
    informs(post, knowledge) {
      for (const snapshot of charts.active(knowledge.line.id)) {
        const { section, rear, forward, rungAt } = snapshot.context;
        if (post !== rear && post !== forward) continue;
        knowledge.preAnnouncements.push({ section, rear, forward, rungAt, state: stateOf(snapshot, post) });
      }
    },
  };
}
