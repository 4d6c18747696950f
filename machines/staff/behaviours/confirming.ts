import { formatMinute, formatRailwayTime } from '../../common/time.ts';
import { TURN } from '../../procedures/announcement/chart.ts';
import type { KnownAnnouncement } from '../../procedures/knowledge.ts';
import type { Direction } from '../../railway/drawing-types.ts';
import { isAgainstDirection, needsOffer } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { nameOf, speak, type Behaviour, type Intent, type Situation } from '../situation.ts';

/** The repetition or the confirmation that a post owes an announcement. */
export function answerTo(situation: Situation, line: Line, announcement: KnownAnnouncement): Intent {
  const { post } = situation;
  const { train, movement, from, time, since, awaiting, toRepeat, direction } = announcement;
  const params = { train, other: nameOf(situation, from), time: formatRailwayTime(time) };
  const fields = {
    train,
    movement,
    place: params.other,
    time: formatMinute(time),
    lineTrack: unusualTrack(line, direction),
  };
  // Whoever is first to speak after an announcement repeats it.
  const act = speak(line.circuit, toRepeat ? 'announcement-repeat' : 'confirmation', {
    ...(toRepeat && fields),
    post: post.name,
  });
  const code = toRepeat ? 'repeat-announcement' : 'confirm-announcement';
  return {
    code,
    rule: 'announcement-not-confirmed',
    params,
    act,
    dueAt: since + awaiting.indexOf(post.id) * TURN,
  };
}

/** Art. 226, 350: the line track is named when it is not the regular one. */
export const unusualTrack = (line: Line, direction: Direction): string | undefined =>
  isAgainstDirection(line, direction) ? line.double?.number : undefined;

/** Art. 226, 227: repeat or confirm an announced departure, each post in its turn. */
export const confirming: Behaviour = function* (situation) {
  const { post } = situation;
  for (const { line, announcements, offers } of situation.lines) {
    for (const announcement of announcements) {
      // A station that has yet to agree to the train decides on that first.
      const undecided = offers.some(
        ({ train, to, state }) => train === announcement.train && to === post.id && state !== 'accepted',
      );
      if (announcement.awaiting.includes(post.id) && (needsOffer(line) || !undecided))
        yield answerTo(situation, line, announcement);
    }
  }
};

/** Art. 234: tell the neighbour when a train has actually left. */
export const reportingDepartures: Behaviour = function* (situation) {
  const { post, surname } = situation;
  for (const { line, announcements } of situation.lines) {
    for (const { train, to, departed } of announcements) {
      if (!departed?.reportDue) continue;
      const fields = {
        train,
        movement: departed.movement,
        place: post.name,
        time: formatMinute(departed.time),
        surname,
      };
      const params = { train, other: nameOf(situation, to), time: formatRailwayTime(departed.time) };
      const act = speak(line.circuit, 'actual-departure', fields);
      yield { code: 'report-departure', rule: 'actual-departure-not-reported', params, act };
    }
  }
};
