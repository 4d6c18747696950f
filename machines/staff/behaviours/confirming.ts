import { formatMinute, formatRailwayTime } from '../../common/time.ts';
import { TURN } from '../../procedures/announcement/chart.ts';
import { nameOf, speak, type Behaviour } from '../situation.ts';

/** Art. 226, 227: repeat or confirm an announced departure, each post in its turn. */
export const confirming: Behaviour = function* (situation) {
  const { post } = situation;
  for (const { line, announcements } of situation.lines) {
    for (const { train, movement, from, time, since, awaiting, toRepeat } of announcements) {
      const turn = awaiting.indexOf(post.id);
      if (turn < 0) continue;
      const params = { train, other: nameOf(situation, from), time: formatRailwayTime(time) };
      // Whoever is first to speak after an announcement repeats it.
      const act = toRepeat
        ? speak(line.circuit, 'announcement-repeat', {
            train,
            movement,
            place: params.other,
            time: formatMinute(time),
            post: post.name,
          })
        : speak(line.circuit, 'confirmation', { post: post.name });
      const code = toRepeat ? 'repeat-announcement' : 'confirm-announcement';
      yield { code, rule: 'announcement-not-confirmed', params, act, dueAt: since + turn * TURN };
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
