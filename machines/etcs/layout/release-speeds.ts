import { unique } from '../../common/collections.ts';
import type { Layout, Signal } from '../../railway/layout/model.ts';
import type { Metres } from '../../railway/units.ts';
import { assess, type Assessment } from '../assess.ts';
import { excludableHazards, judge } from '../judge.ts';
import type { ListedSignal, SignalList, Terms } from '../list/schema.ts';
import { exclude } from '../rules/changes.ts';
import { survey, type Survey } from './survey.ts';

/** What a layout does not say. */
export interface LayoutTerms extends Terms {
  /** Without it, no track counts as long enough to need no release speed. */
  longestTrain?: Metres;
}

export interface SignalRelease extends Assessment {
  /** The signal's geometry, with its gradient and hazards. */
  listed: ListedSignal;
  /** Present where locking other routes out would raise the speed. */
  exclusion?: Assessment & {
    /** The ids of the train routes that end at the signal. */
    routes: string[];
    /** The ids of the train routes that must be locked out. */
    endangered: string[];
  };
}

const mainSignals = (layout: Layout): Signal[] =>
  [...layout.signals.values()].filter(({ kind }) => kind !== 'shunt');

function bestExclusion({ listed, found, routes }: Survey, terms: Terms) {
  const hazards = excludableHazards(listed, terms).filter(({ type }) => type === 'fouling-point');
  const excluded = exclude(hazards).apply(listed);
  if (routes.length === 0 || judge(excluded, terms).speed <= judge(listed, terms).speed) return undefined;
  const endangered = found.flatMap((one) => (hazards.includes(one.hazard) ? one.endangered : []));
  return { excluded, routes: routes.map(({ id }) => id), endangered: unique(endangered.map(({ id }) => id)) };
}

/** The result for each main signal of a layout, by the signal's id. */
export function releaseSpeedsOf(layout: Layout, terms: LayoutTerms): Map<string, SignalRelease> {
  return new Map(
    mainSignals(layout).map((signal) => {
      const surveyed = survey(layout, signal, terms.longestTrain);
      const best = bestExclusion(surveyed, terms);
      const exclusion = best && {
        ...assess(best.excluded, terms),
        routes: best.routes,
        endangered: best.endangered,
      };
      return [signal.id, { ...assess(surveyed.listed, terms), listed: surveyed.listed, exclusion }];
    }),
  );
}

/** The layout's main signals as a list, with an exclusion wherever one helps if `exclusions` is set. */
export function signalListOf(layout: Layout, terms: LayoutTerms, exclusions = false): SignalList {
  const { longestTrain, ...listTerms } = terms;
  const signals = mainSignals(layout)
    .sort((a, b) => b.facing - a.facing)
    .map((signal) => {
      const surveyed = survey(layout, signal, longestTrain);
      return (exclusions && bestExclusion(surveyed, terms)?.excluded) || surveyed.listed;
    });
  const stations = unique([
    ...[...layout.stations.values()].map(({ name }) => name),
    ...signals.map(({ station }) => station),
  ]);
  signals.sort((a, b) => stations.indexOf(a.station) - stations.indexOf(b.station));
  return { kind: 'signal-list', version: 1, ...listTerms, signals };
}
