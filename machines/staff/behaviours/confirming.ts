import { formatMinute, formatRailwayTime } from '../../common/time.ts';
import type { Fields } from '../../phrases/message.ts';
import { TURN } from '../../procedures/announcement/chart.ts';
import type { KnownAnnouncement, Passage } from '../../procedures/knowledge.ts';
import { particularsOf } from '../../procedures/particulars.ts';
import { isAgainstDirection } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { legFrom } from '../../railway/timetable.ts';
import { nameOf, speak, type Behaviour, type Intent, type Situation } from '../situation.ts';

/** The repetition or the confirmation that a post owes an announcement. */
export function answerTo(situation: Situation, line: Line, announcement: KnownAnnouncement): Intent {
  const { post } = situation;
  const { train, movement, from, time, since, awaiting, toRepeat } = announcement;
  const params = { train, other: nameOf(situation, from), time: formatRailwayTime(time) };
  const fields = {
    train,
    movement,
    place: params.other,
    time: formatMinute(time),
    ...runFields(situation, line, announcement, 'announcement'),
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

/** Art. 226, 245-247, 350: what a message says of an unusual run, such as its line track or its banker. */
export function runFields(
  { layout, timetable }: Situation,
  line: Line,
  { train, from, direction }: Pick<Passage, 'train' | 'from' | 'direction'>,
  form: 'offer' | 'announcement' = 'offer',
): Fields {
  const booked = legFrom(timetable.services.get(train), from);
  const { returnKm, returnTrain, returnPlace, ...others } = booked
    ? particularsOf(layout, { ...booked, line })
    : {};
  const named = isAgainstDirection(line, direction) && !others.line;
  return {
    ...others,
    ...(named && { lineTrack: line.double?.number }),
    ...(form === 'offer' && { returnKm, returnTrain, returnPlace }),
  };
}

/** Art. 226, 227: repeat or confirm an announced departure, each post in its turn. */
export const confirming: Behaviour = function* (situation) {
  const { post } = situation;
  for (const { line, working, announcements, offers } of situation.lines) {
    for (const announcement of announcements) {
      // A station that has yet to agree to the train decides on that first.
      const undecided = offers.some(
        ({ train, to, state }) => train === announcement.train && to === post.id && state !== 'accepted',
      );
      if (announcement.awaiting.includes(post.id) && (working.offers || !undecided))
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
