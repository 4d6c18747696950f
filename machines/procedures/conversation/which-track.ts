import { isAgainstDirection, leaving, opposite } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import type { LineKnowledge } from '../knowledge.ts';
import type { Office, Utterance } from '../procedure.ts';

/** These start something new, on the right track unless they name another. */
const OPENING = ['announcement', 'offer'];
/** These are about a track, whichever way trains run on it. */
const OF_A_TRACK =
  /^(telephone-(working|clearances)-|block-working-restored|track-(closed|opened)|power-|runaway$|pmd-|past-limit-)/;

/** The track of a double line that a message is about; undefined if it names one that is not there. */
export function whichTrack(office: Office, { post, circuit, kind, fields }: Utterance): Line | undefined {
  const { lines } = circuit;
  const { train, lineTrack } = fields;
  if (OF_A_TRACK.test(kind)) return lines.find(({ double }) => double?.number === lineTrack);
  const direction = office.timetable.services.get(train ?? '')?.direction;
  const heading = (line: Line) => direction ?? (train ? leaving(line, post) : opposite(leaving(line, post)));
  const unusual = fields.direction === 'against' || fields.line === 'wrong';
  const named = lines.find(
    (line) =>
      (lineTrack === undefined || line.double?.number === lineTrack) &&
      (!unusual || isAgainstDirection(line, heading(line))) &&
      office.workingOf(line).directions.includes(heading(line)),
  );
  if (lines.length === 1) return named;
  const known = lines.map((line) => office.knowledgeOf(post, line));
  const concerned = OPENING.includes(kind) ? undefined : subjectOf(post, kind, train, known);
  if (concerned) return concerned.line;
  return lineTrack || unusual ? named : lines.find((line) => line.double?.right === heading(line));
}

/** The track on which something is going on that the message can belong to. */
function subjectOf(
  post: string,
  kind: string,
  train: string | undefined,
  known: LineKnowledge[],
): LineKnowledge | undefined {
  if (kind === 'confirmation') return awaitingAnswer(post, known);
  // A repetition with the wrong number is still an answer to the announcement that waits for one.
  if (kind === 'announcement-repeat')
    return (
      known.find(({ announcements }) =>
        announcements.some((entry) => entry.train === train && entry.from !== post),
      ) ?? awaitingAnswer(post, known)
    );
  return train
    ? known.find(speaksOf(train))
    : known.find(({ offers }) => offers.some(({ to, state }) => to === post && state !== 'accepted'));
}

const speaksOf =
  (train: string) =>
  ({ offers, announcements, occupations, uses }: LineKnowledge) =>
    [...offers, ...announcements, ...occupations].some((entry) => entry.train === train) ||
    uses.some(({ service }) => service.number === train);

/** With an announcement open in each direction, a bare confirmation goes to the one in which it is the post's turn. */
function awaitingAnswer(post: string, all: LineKnowledge[]): LineKnowledge | undefined {
  const open = all
    .flatMap((known) =>
      known.announcements
        .filter(({ awaiting }) => awaiting.includes(post))
        .map((entry) => ({ ...entry, known })),
    )
    .sort(
      (a, b) =>
        Number(a.toRepeat) - Number(b.toRepeat) ||
        a.awaiting.indexOf(post) - b.awaiting.indexOf(post) ||
        a.since - b.since,
    );
  return open[0]?.known;
}
