import { leaving, opposite } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import type { LineKnowledge } from '../knowledge.ts';
import type { Office, Utterance } from '../procedure.ts';

/** These start something new, on the right track unless they name another. */
const OPENING = ['announcement', 'offer'];

/** The track of a double line that a message is about; undefined if it names one that is not there. */
export function whichTrack(office: Office, { post, circuit, kind, fields }: Utterance): Line | undefined {
  const { lines } = circuit;
  const { train, lineTrack } = fields;
  const named = lines.find(({ double }) => double?.number === lineTrack);
  if (lines.length === 1) return named;
  const known = lines.map((line) => office.knowledgeOf(post, line));
  const concerned = OPENING.includes(kind)
    ? undefined
    : train
      ? known.find(speaksOf(train))
      : kind === 'confirmation'
        ? awaitingAnswer(post, known)
        : known.find(({ offers }) => offers.some(({ to, state }) => to === post && state !== 'accepted'));
  if (concerned && train) return concerned.line;
  if (lineTrack) return named;
  const direction = office.timetable.services.get(train ?? '')?.direction;
  const usual = (line: Line) =>
    line.double?.right === (direction ?? (train ? leaving(line, post) : opposite(leaving(line, post))));
  return concerned?.line ?? lines.find(usual);
}

const speaksOf =
  (train: string) =>
  ({ offers, announcements, occupations }: LineKnowledge) =>
    [...offers, ...announcements, ...occupations].some((entry) => entry.train === train);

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
