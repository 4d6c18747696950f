import type { Fields } from '../../phrases/message.ts';
import { trackName } from '../../railway/layout/graph.ts';
import type { Layout } from '../../railway/layout/model.ts';
import { trackUnder } from '../../railway/shunting/cut.ts';
import { isSameWay, waysBeyond, waysOf } from '../../railway/shunting/ways.ts';
import { stationBeyond } from '../shunting-move/naming.ts';
import type { KnownJob } from './knowledge.ts';

/** Art. 761 c, e: each way in which the driver of a job without a crew could rightly be briefed. */
export function briefings(layout: Layout, { job, cut, cuts }: KnownJob): Fields[] {
  const goal = job.goals[job.engine];
  if (!cut || !goal) return [];
  const couples = cuts.some((other) => other !== cut && trackUnder(other) === goal);
  // It comes onto its train from the end at which it is to lead.
  const side = couples ? job.forms.find(({ engine }) => engine === job.engine)?.direction : undefined;
  return waysOf(cut)
    .filter(
      (way) =>
        way.direction === (side ?? way.direction) &&
        waysBeyond(goal, way.direction).some((back) => isSameWay(back, way)),
    )
    .sort((a, b) => b.direction - a.direction)
    .map((way) => ({
      place: stationBeyond(layout, way),
      toTrack: trackName(goal),
      ...(couples && { coupling: 'yes' }),
    }));
}

export const statesCrewless = (layout: Layout, said: Fields, known: KnownJob): boolean =>
  briefings(layout, known).some(
    ({ place = said.place, toTrack, coupling }) =>
      said.place === place && said.toTrack === toTrack && said.coupling === coupling,
  );
