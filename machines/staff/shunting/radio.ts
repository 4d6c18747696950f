import type { Fields } from '../../phrases/message.ts';
import type { KnownJob, Tracks } from '../../procedures/shunting/knowledge.ts';
import { shuntingCircuit } from '../../railway/layout/graph.ts';
import { speak, type Intent } from '../situation.ts';

/** The step of saying something on the shunting radio of the station that a job is in. */
export const calling = (
  { station }: KnownJob,
  { code, rule }: Pick<Intent, 'code' | 'rule'>,
  kind: string,
  fields: Fields = {},
  params: Intent['params'] = {},
): Intent => ({ code, rule, params, act: speak(shuntingCircuit(station), kind, fields) });

const listed = (tracks: string[]) => (tracks.length > 0 ? tracks.join(',') : undefined);

export const tracksFields = ({ tracks, stays }: Partial<Tracks>): Fields => ({
  tracks: listed(tracks ?? []),
  stays: listed(stays ?? []),
});
