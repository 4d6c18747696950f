import { placeOf } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import type { Office, Speech } from '../procedure.ts';
import type { Duty } from '../register/duty.ts';
import { isBetweenStations } from '../speech.ts';
import { leadingStation } from './working.ts';

export const stationNames = ({ layout }: Pick<Office, 'layout'>, { ends }: Line): string[] =>
  ends.map((end) => placeOf(layout, end).name);

/** True if the message names the line's two stations; otherwise it is rejected. */
export function namesLine(office: Office, { post, line, fields }: Speech): boolean {
  const names = stationNames(office, line);
  const said = [fields.fromPlace, fields.toPlace];
  const right = names.every((name) => said.includes(name));
  if (!right)
    office.ledger.reject({
      rule: 'false-statement',
      post,
      expected: names.join(' - '),
      actual: said.join(' - '),
    });
  return right;
}

/** True for a notice about a line from the station that speaks for it (art. 402, 914); otherwise it is rejected. */
export function isLineNotice(office: Office, speech: Speech): boolean {
  const { post, line } = speech;
  if (!isBetweenStations(office, speech)) return false;
  if (post === leadingStation(line)) return namesLine(office, speech);
  const expected = placeOf(office.layout, leadingStation(line)).name;
  office.ledger.reject({ rule: 'not-the-leading-station', post, expected });
  return false;
}

/** A line in red across the registers of these posts. */
export const redLines = (posts: string[], text: string, words: string[]): Duty[] =>
  posts.map((post) => ({ post, text, words, red: true }));

export const stationsAndBlockPosts = ({ ends, posts }: Line): string[] => [
  ...ends,
  ...posts.filter(({ kind }) => kind === 'block-post').map(({ id }) => id),
];

/** What two dispatchers find by asking each other: a train that is on the line, agreed for it, or not yet cleared (art. 402, 579, 920). */
export function trainHolding(
  office: Pick<Office, 'knowledgeOf' | 'railway'>,
  line: Line,
): string | undefined {
  for (const edge of line.edges)
    for (const { number, vehicles } of office.railway.occupancy.on(edge)) if (!vehicles) return number;
  for (const post of stationsAndBlockPosts(line)) {
    const { offers, occupations, uses, sent } = office.knowledgeOf(post, line);
    const agreed = offers.find(({ state }) => state === 'offered' || state === 'accepted');
    const train = (agreed ?? occupations[0])?.train ?? uses[0]?.service.number ?? sent[0];
    if (train) return train;
  }
  return undefined;
}
