import { formatMinute, MINUTE, type Seconds } from '../../common/time.ts';
import type { LineKnowledge } from '../../procedures/knowledge.ts';
import { stationNames } from '../../procedures/working/line-notices.ts';
import { leadingStation } from '../../procedures/working/working.ts';
import { otherEnd } from '../../railway/layout/graph.ts';
import { legFrom, type Leg } from '../../railway/timetable.ts';
import { nameOf, speak, type Behaviour, type Situation } from '../situation.ts';

/** A messenger is sent this long before the other station's train is due out. */
const MESSENGER_AHEAD: Seconds = 15 * MINUTE;

const legsToCome = ({ timetable }: Situation, { line, run }: LineKnowledge) =>
  (timetable.legsOn.get(line.id) ?? []).filter(({ service }) => !run.has(service.number));

/** Art. 327: the permit goes with the last train before one comes the other way. */
export function sendsPermitWith(situation: Situation, known: LineKnowledge, { service }: Leg): boolean {
  const next = known.permit?.held && legsToCome(situation, known).find((leg) => leg.service !== service);
  return !!next && next.service.direction !== service.direction;
}

/** Art. 318, 327, 344: the permit is not kept idle, and running on sight ends once the line is known to be free. */
export const keepingPermits: Behaviour = function* (situation) {
  const { now, post, surname, timetable, trains, lines } = situation;
  for (const known of lines) {
    const { line, permit } = known;
    if (!permit) continue;
    const params = { other: nameOf(situation, otherEnd(line, post.id)) };
    if (permit.inContact) {
      const tracks = lines.filter((other) => other.line.circuit === line.circuit);
      const free = tracks.every(
        (track) =>
          !situation.trainHolding(track.line) &&
          !situation.station?.departing.some(({ route }) => route.line === track.line),
      );
      const [fromPlace, toPlace] = stationNames(situation, line);
      const act = speak(line.circuit, 'on-sight-ended', {
        time: formatMinute(now),
        fromPlace,
        toPlace,
        surname,
      });
      if (free && known === tracks[0] && post.id === leadingStation(line))
        yield { code: 'end-on-sight', rule: 'on-sight-ended-early', params, act };
      continue;
    }
    const toCome = legsToCome(situation, known);
    const theirs = toCome.find(({ from }) => from.place !== post.id);
    if (!permit.held || !theirs) continue;
    const own = toCome.filter(({ from }) => from.place === post.id);
    const here = own.some(
      (leg) =>
        leg.departure <= Math.max(now, theirs.departure) &&
        trains.some(({ train }) => legFrom(timetable.services.get(train), post.id) === leg),
    );
    const ownFirst = own[0] !== undefined && own[0].departure <= theirs.departure;
    const dueAt = theirs.departure + (ownFirst ? MESSENGER_AHEAD : -MESSENGER_AHEAD);
    if (!here)
      yield {
        code: 'send-permit',
        rule: 'sent-without-permit',
        params,
        act: { type: 'sendPermit', line: line.id },
        dueAt,
      };
  }
};
