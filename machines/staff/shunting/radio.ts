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

/** `area` is what is said where there is no track to name. */
export const tracksFields = ({ tracks = [], stays = [] }: Partial<Tracks>, area = 'throat'): Fields => ({
  ...(tracks.length > 0 ? { tracks: listed(tracks) } : { area }),
  stays: listed(stays),
});
