import type { Fields } from '../../phrases/message.ts';
import { circuitsAt, isLeader } from '../../railway/layout/graph.ts';
import type { Office, Utterance } from '../procedure.ts';
import type { KnownJob, Tracks } from './knowledge.ts';

/** The one group of all the charts that are kept for each leader. */
export const JOBS = 'jobs';

export type Party = 'dispatcher' | 'leader' | 'switchman';

export function jobOf(
  office: Pick<Office, 'layout' | 'stationKnowledge'>,
  leader: string,
): KnownJob | undefined {
  for (const {
    posts: [station = ''],
  } of circuitsAt(office.layout, leader)) {
    const known = office.stationKnowledge(station).shunting.find(({ job }) => job.leader === leader);
    if (known) return known;
  }
  return undefined;
}

export const listIn = (field: string | undefined): string[] => field?.split(',') ?? [];

export const tracksIn = ({ tracks, stays }: Fields): Tracks => ({
  tracks: listIn(tracks),
  stays: listIn(stays),
});

/**
 * Hears a message on a station's shunting radio, from one of `speakers`. Of two jobs there, a dispatcher or a switchman
 * speaks to the one that `waits` for him.
 */
export const onShuntingRadio =
  (
    office: Office,
    speakers: Party[],
    hear: (utterance: Utterance, known: KnownJob) => void,
    waits: (known: KnownJob) => unknown = () => true,
  ) =>
  (utterance: Utterance): void => {
    const { ledger, layout } = office;
    const { post, circuit, text } = utterance;
    const party = isLeader(layout, post) ? 'leader' : layout.boxes.has(post) ? 'switchman' : 'dispatcher';
    if (circuit.kind !== 'shunting') return ledger.reject({ rule: 'wrong-circuit', post });
    if (!speakers.includes(party)) return ledger.reject({ rule: 'wrong-speaker', post });
    const jobs = office.stationKnowledge(circuit.posts[0] ?? '').shunting;
    const known =
      party === 'leader' ? jobs.find(({ job }) => job.leader === post) : (jobs.find(waits) ?? jobs[0]);
    if (known) hear(utterance, known);
    else if (party === 'leader' && jobOf(office, post)) ledger.reject({ rule: 'wrong-circuit', post });
    else ledger.reject({ rule: 'false-statement', post, actual: text });
  };

/** The job's charts are shown to its leader, and to the dispatcher and switchmen of the station that it is in. */
export const concerns = ({ layout }: Office, post: string, leader: string, station: string): boolean =>
  post === leader || (layout.boxes.get(post)?.station ?? post) === station;
