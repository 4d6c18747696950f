import { formatMinute } from '../../common/time.ts';
import type { LineKnowledge } from '../../procedures/knowledge.ts';
import { nameOf, speak, type Behaviour, type Intent, type Situation } from '../situation.ts';

export const isClosed = ({ lines }: Situation): boolean =>
  lines.some(({ ownHours }) => ownHours?.state === 'closed');

/** Art. 572 b: the closing begins behind the last train that is booked before it. */
const lastTrainGone = ({ timetable, post }: Situation, { line, run, ownHours }: LineKnowledge) =>
  post.kind !== 'station' ||
  (timetable.legsOn.get(line.id) ?? []).every(
    ({ service, departure }) => departure >= (ownHours?.hours[0] ?? 0) || run.has(service.number),
  );

function ownStep(situation: Situation, { line, ownHours }: LineKnowledge): Intent | undefined {
  const { now, post, surname, lines, trains } = situation;
  if (!ownHours) return undefined;
  const { hours, state, query, untold } = ownHours;
  const params = { place: post.name };
  const kind =
    post.kind === 'station' ? 'station' : line.block === 'semi-automatic' ? 'equipped' : 'block-post';
  const fields = { place: post.name, postKind: kind, time: formatMinute(now), surname };
  const ending = {
    code: 'end-service',
    rule: 'service-closed-too-soon',
    params,
    act: speak(line.circuit, 'service-ended', fields),
  };
  const beginning = {
    code: 'begin-service',
    rule: 'service-opened-unasked',
    params,
    act: speak(line.circuit, 'service-begun', fields),
  };
  const free = () => lines.every((known) => !situation.trainHolding(known.line));
  if (state === 'on-duty')
    return now < hours[1] &&
      trains.length === 0 &&
      free() &&
      lines.every((known) => lastTrainGone(situation, known))
      ? { ...ending, dueAt: hours[0] }
      : undefined;
  if (untold) return state === 'closed' ? ending : beginning;
  if (state === 'opening') return undefined;
  if (!query)
    return {
      ...beginning,
      code: 'ask-about-traffic',
      act: speak(line.circuit, 'traffic-query', { surname }),
      dueAt: hours[1],
    };
  return lines.every((known) => known.ownHours?.query === 'answered') && free() ? beginning : undefined;
}

/** Art. 577-579: closing for the night and opening again, and the neighbours' part in it. */
export const keepingHours: Behaviour = function* (situation) {
  const { post, surname } = situation;
  for (const known of situation.lines) {
    const own = ownStep(situation, known);
    if (own) yield own;
    const asker = post.kind === 'station' && known.closedPosts.find(({ asking }) => asking);
    if (!asker) continue;
    const act = speak(known.line.circuit, 'traffic-report', {
      train: situation.trainHolding(known.line),
      surname,
    });
    yield {
      code: 'report-traffic',
      rule: 'service-opened-unasked',
      params: { other: nameOf(situation, asker.post) },
      act,
    };
  }
};
