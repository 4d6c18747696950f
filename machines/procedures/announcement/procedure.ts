import type { EventFromLogic, SnapshotFrom } from 'xstate';
import { formatRailwayTime, type Seconds } from '../../common/time.ts';
import {
  crossingsOf,
  hasBlockPosts,
  inRunningOrder,
  isAgainstDirection,
  lineOf,
  linesAt,
  needsOffer,
  otherEnd,
  placeOf,
} from '../../railway/layout/graph.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { KnownAnnouncement, Movement, Passage } from '../knowledge.ts';
import { describesRun } from '../particulars.ts';
import type { Office, Procedure, Speech } from '../procedure.ts';
import {
  isBetweenStations,
  keyOf,
  movementIn,
  namesPlace,
  passageFrom,
  passageOf,
  servesAsLine,
  timeIn,
  trainIn,
  truthCheck,
  windowCheck,
} from '../speech.ts';
import { crossingNeed, crossingsOn, meets } from '../written-orders/needs.ts';
import { announcementChart } from './chart.ts';

type Snapshot = SnapshotFrom<typeof announcementChart>;
type Event = EventFromLogic<typeof announcementChart>;

const summary = (train: string, movement: Movement, place: string | undefined, time: Seconds) =>
  `${train}, ${movement === 'pass' ? 'projede' : 'odjede'}, ${place}, ${formatRailwayTime(time)}`;

function asKnown(snapshot: Snapshot, post: string): KnownAnnouncement {
  const {
    train,
    line,
    direction,
    from,
    to,
    time,
    movement,
    since,
    awaiting,
    confirmed,
    departure,
    reported,
    calls,
  } = snapshot.context;
  const reportDue = snapshot.matches({ departed: 'reportDue' });
  return {
    train,
    line,
    direction,
    from,
    to,
    time,
    movement,
    since,
    awaiting,
    confirmed,
    reported,
    calls,
    toRepeat: snapshot.matches({ announced: 'repeating' }),
    departed: departure && post === from ? { ...departure, reportDue } : undefined,
  };
}

export function announcing(office: Office): Procedure {
  const { ledger, layout } = office;
  const rules = layout.localRules;
  const announcements = new ChartSet(announcementChart, office);

  const send = (passage: Passage, event: Event) => {
    const { train, line, direction, from, to } = passage;
    const posts = () => inRunningOrder(lineOf(layout, line).posts, direction);
    announcements.ensure(line, keyOf(passage), () => ({
      train,
      line,
      direction,
      from,
      to,
      rules,
      posts: posts(),
    }));
    announcements.send(line, keyOf(passage), event);
  };
  const announce = (type: 'ANNOUNCE' | 'ACCEPTED', passage: Passage, time: Seconds, movement: Movement) => {
    const { working, unreached, closedPosts } = office.knowledgeOf(
      passage.from,
      lineOf(layout, passage.line),
    );
    const alwaysReported =
      working.offers && !hasBlockPosts(working) && working.byTelephone.includes(passage.direction);
    const hearing = { unreached, closed: closedPosts.map(({ post }) => post), alwaysReported };
    send(passage, { type, now: ledger.now, time, movement, hearing });
    office.tell({ type: 'announced', passage, time, movement });
  };

  /** The next station's answer is also its agreement to the train (art. 226). */
  function answer(passage: Passage, event: Extract<Event, { type: 'REPEAT' | 'CONFIRM' }>): void {
    send(passage, event);
    if (event.post === passage.to && !ledger.doubt) office.tell({ type: 'announcement-answered', passage });
  }

  function hearAnnouncement(speech: Speech): void {
    const { post, line } = speech;
    if (!isBetweenStations(office, speech) || !namesPlace(office, speech, post)) return;
    if (!describesRun(office, speech, post)) return;
    const passage = passageFrom(line, post, trainIn(speech));
    const [time, movement] = [timeIn(speech, ledger.now), movementIn(speech)];
    const earlier = announcements.get(line.id, keyOf(passage));
    if (earlier?.matches('departed'))
      return ledger.reject({ rule: 'false-statement', post, train: passage.train });
    const elsewhere = announcements.get(line.double?.other ?? '', keyOf(passage));
    if (elsewhere?.matches('announced')) {
      ledger.breach({ rule: 'announcement-not-cancelled', post, train: passage.train });
      office.tell({ type: 'announcement-cancelled', passage: elsewhere.context });
    }
    // Saying the same again, for a post that missed it, is not bound to the window.
    if (earlier?.context.time !== time) {
      ledger.judge(windowCheck('announcement-outside-window', passage, time, ledger.now, rules));
      ledger.judge(truthCheck(office, passage, movement));
    }
    announce('ANNOUNCE', passage, time, movement);
  }

  /** Of the announcements that a post has yet to answer, the latest that its words fit; failing that, the latest. */
  function answered(
    { post, line, circuit, fields }: Speech,
    fits: (announcement: Snapshot) => boolean,
  ): Snapshot['context'] | undefined {
    const { name } = placeOf(layout, post);
    if (!servesAsLine(office, circuit, post)) ledger.reject({ rule: 'wrong-circuit', post });
    else if (fields.post !== name)
      ledger.reject({ rule: 'false-statement', post, expected: name, actual: fields.post });
    if (ledger.doubt) return undefined;
    const heard = announcements
      .active(line.id)
      .filter(({ context }) => context.from !== post)
      .sort((a, b) => b.context.since - a.context.since);
    const owed = heard.filter(({ context }) => context.awaiting.includes(post));
    return (owed.find(fits) ?? owed[0] ?? heard[0])?.context;
  }

  function hearRepetition(speech: Speech): void {
    const announcement = answered(speech, ({ context }) => context.train === trainIn(speech));
    if (!announcement) return;
    const { train, movement, from, time } = announcement;
    if (trainIn(speech) === train && !describesRun(office, speech, from)) return;
    const expected = summary(train, movement, placeOf(layout, from).name, time);
    const actual = summary(
      trainIn(speech),
      movementIn(speech),
      speech.fields.place,
      timeIn(speech, ledger.now),
    );
    // Art. 226, 350: an unusual track is part of the announcement, and so of its repetition.
    const against = isAgainstDirection(speech.line, announcement.direction);
    const own = speech.line.double?.number;
    const said = speech.fields.lineTrack ?? (against && !speech.fields.line ? '?' : own);
    const track = (number: string | undefined) => (against || said !== own ? `, kolej ${number}` : '');
    answer(announcement, {
      type: 'REPEAT',
      now: ledger.now,
      post: speech.post,
      expected: expected + track(own),
      actual: actual + track(said),
    });
  }

  function hearConfirmation(speech: Speech): void {
    const announcement = answered(speech, (chart) => !chart.matches({ announced: 'repeating' }));
    const { post, line, circuit } = speech;
    const known = office.knowledgeOf(post, line);
    // The same words confirm a closure (art. 921).
    const ofClosure = circuit.lines.some((track) =>
      office.knowledgeOf(post, track).closures.some(({ awaiting }) => awaiting.includes(post)),
    );
    if (ofClosure && !known.announcements.some(({ awaiting, toRepeat }) => awaiting[0] === post && !toRepeat))
      return;
    const offer = known.working.offers && known.offers.find(({ state }) => state === 'offered');
    if (offer && !ledger.doubt && !line.ends.includes(post) && !announcement?.awaiting.includes(post)) {
      // Art. 227 has it wait for the acceptance, but the sender has heard that the post knows of the train.
      ledger.breach({ rule: 'confirmation-out-of-turn', post, train: offer.train });
      send(offer, { type: 'CONFIRM_OFFER', post, time: offer.time });
    } else if (announcement) answer(announcement, { type: 'CONFIRM', now: ledger.now, post });
  }

  function hearCancellation(speech: Speech): void {
    const { post, line } = speech;
    if (!isBetweenStations(office, speech) || !namesPlace(office, speech, post)) return;
    const passage = passageFrom(line, post, trainIn(speech));
    const { train } = passage;
    if (
      office.workingOf(line).offers &&
      office
        .knowledgeOf(post, line)
        .offers.some((offer) => keyOf(offer) === keyOf(passage) && offer.state === 'accepted')
    ) {
      return ledger.reject({ rule: 'cancellation-form', post, train }, 'wording');
    }
    if (announcements.get(line.id, keyOf(passage))?.matches('departed')) {
      return ledger.reject({ rule: 'false-statement', post, train });
    }
    office.tell({ type: 'announcement-cancelled', passage });
  }

  function hearReport(speech: Speech): void {
    const { post, line } = speech;
    if (!isBetweenStations(office, speech) || !namesPlace(office, speech, post)) return;
    const event = { type: 'REPORT', time: timeIn(speech, ledger.now), movement: movementIn(speech) } as const;
    send(passageFrom(line, post, trainIn(speech)), event);
  }

  return {
    worksOn: ({ block }, { onSight }) => block !== 'none' && !onSight,
    hears: {
      announcement: hearAnnouncement,
      'announcement-repeat': hearRepetition,
      confirmation: hearConfirmation,
      'announcement-cancel': hearCancellation,
      'actual-departure': hearReport,
    },
    notices: {
      accepted: ({ passage, time, movement }) => announce('ACCEPTED', passage, time, movement),
      'acceptance-cancelled': ({ passage }) => office.tell({ type: 'announcement-cancelled', passage }),
      'announcement-cancelled': ({ passage }) => send(passage, { type: 'CANCEL' }),
      'let-go': ({ leg, how, startsAt }) => {
        const passage = passageOf(leg);
        const mine = announcements.get(passage.line, keyOf(passage))?.context;
        // Art. 233. A train announced to follow this one is not one that has failed to leave.
        const left = announcements
          .active(passage.line)
          .filter((other) => other.matches('announced'))
          .map(({ context }) => context)
          .find(
            ({ from, train, time }) =>
              from === passage.from && train !== passage.train && time <= (mine?.time ?? 0),
          );
        const { from: post, train } = passage;
        ledger.judge({ rule: 'announcement-not-cancelled', post, train, met: !left, actual: left?.train });
        const held = office.clausesHeldBy(train);
        const warnedOf = crossingsOf(leg.line)
          .filter(
            (crossing) =>
              !crossingsOn(leg).includes(crossing) ||
              held.some((clause) => meets(clause, crossingNeed(leg, crossing))),
          )
          .map(({ id }) => id);
        send(passage, { type: 'AUTHORISE', now: startsAt, how, warnedOf });
      },
      'left-station': ({ leg, how }) =>
        send(passageOf(leg), { type: 'DEPART', time: ledger.now, movement: how }),
      'held-back': ({ leg }) => send(passageOf(leg), { type: 'HOLD_BACK' }),
      'clearance-given': ({ post, line, train }) => {
        if (needsOffer(line) && line.ends.includes(post))
          send(passageFrom(line, otherEnd(line, post), train), { type: 'CLEARANCE' });
      },
      'line-use-ended': ({ use: { kind, line, destination = '', behind = '' } }) => {
        if (kind === 'returning') send(passageFrom(line, destination, behind), { type: 'CLEARANCE' });
      },
      'seen-whole': ({ leg, post }) => {
        if (!needsOffer(leg.line) && post === leg.to.place) send(passageOf(leg), { type: 'CLEARANCE' });
      },
    },
    shows: (post) =>
      linesAt(layout, post).flatMap(({ id }) =>
        announcements.show(id, (chart) => {
          const { from, to, train, awaiting } = chart.context;
          if (post === from) return !chart.matches({ departed: 'settled' }) && { train, other: to };
          return (
            awaiting.includes(post) && {
              train,
              other: from,
              as: chart.matches('departed') ? { announced: 'confirming' } : undefined,
            }
          );
        }),
      ),
    informs(post, knowledge) {
      for (const snapshot of announcements.active(knowledge.line.id)) {
        const { from, time, reported } = snapshot.context;
        const heardOf = from === post || time > -Infinity || reported !== undefined;
        if (heardOf) knowledge.announcements.push(asKnown(snapshot, post));
      }
    },
  };
}
