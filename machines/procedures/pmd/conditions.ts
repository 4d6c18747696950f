import { formatRailwayTime } from '../../common/time.ts';
import type { Fields } from '../../phrases/message.ts';
import {
  crossingsOf,
  hasBlockPosts,
  inRunningOrder,
  otherEnd,
  placeOf,
  sectionAt,
} from '../../railway/layout/graph.ts';
import type { Layout, Place } from '../../railway/layout/model.ts';
import type { OpenJob, Run } from '../../railway/shunting/job.ts';
import { kmText } from '../../railway/units.ts';
import type { LineKnowledge } from '../knowledge.ts';
import { trainsComing } from '../offer/conditions.ts';
import type { KnownPmd } from '../shunting/knowledge.ts';
import type { Clause } from '../written-orders/forms.ts';

export const comesBack = ({ station }: OpenJob, { destination }: Run): boolean => station === destination;

/** Where it goes, as the request and the consent say it (art. 818, 819). */
export function runFields(layout: Layout, { job, run }: Pick<KnownPmd, 'job' | 'run'>): Fields {
  return {
    fromPlace: placeOf(layout, job.station).name,
    toPlace: placeOf(layout, run.destination).name,
    ...(run.km !== undefined && {
      km: String(Math.round(run.km * 1000) / 1000),
      then: comesBack(job, run) ? 'back' : 'on',
    }),
  };
}

/** The manned crossings that it runs over, in their order. */
export function crossingsOn(layout: Layout, { job, run }: KnownPmd): Place[] {
  const end = comesBack(job, run) ? (run.km ?? 0) : placeOf(layout, run.destination).km;
  return inRunningOrder(crossingsOf(run.line), run.direction).filter(
    ({ km }) => (end - km) * run.direction > 0,
  );
}

/** The train that the station has sent onto the line, and that may still be where the PMD is to run (art. 808). */
export function trainAhead(
  layout: Layout,
  known: LineKnowledge,
  { job, run, beyondPost }: KnownPmd,
): string | undefined {
  const { working, occupations, sent } = known;
  const uncleared =
    occupations.find(({ rear, state }) => rear === job.station && state !== 'given')?.train ?? sent[0];
  if (uncleared ?? !hasBlockPosts(working)) return uncleared;
  // A block post has cleared the first section only.
  const post = placeOf(layout, otherEnd(sectionAt(working, job.station), job.station));
  const staysShort = comesBack(job, run) && (post.km - (run.km ?? 0)) * run.direction > 0;
  return staysShort ? undefined : beyondPost;
}

/** Art. 808, 844: what it may not set out against, or behind. */
export function obstacleTo(layout: Layout, known: LineKnowledge, pmd: KnownPmd): string | undefined {
  const { job, run } = pmd;
  const toLeave = known.offers.find(({ from, state }) => from === job.station && state === 'accepted')?.train;
  const ahead = run.special ? undefined : trainAhead(layout, known, pmd);
  return [...trainsComing(known, job.station), toLeave, ahead, known.uses[0]?.service.number].find(
    (train) => train && train !== run.fetch,
  );
}

/** Art. 827, 831, 940: what its driver has to hold in writing. */
export function clausesNeeded(layout: Layout, known: LineKnowledge, pmd: KnownPmd): Clause[] {
  const { job, run, until, awaiting } = pmd;
  const to = otherEnd(run.line, job.station);
  const km = kmText(run.km ?? 0);
  const unworked = crossingsOn(layout, pmd).filter(
    ({ id }) =>
      run.closed ||
      awaiting?.includes(id) ||
      known.failedCrossings.includes(id) ||
      known.unreached.includes(id),
  );
  const behind = run.special && trainAhead(layout, known, pmd);
  const particulars: Clause[] = run.closed
    ? [{ kind: 'work-train', values: { to, km } }]
    : [
        { kind: 'pmd-direction', values: { to } },
        ...(comesBack(job, run) ? [{ kind: 'pmd-return', values: { km } } as const] : []),
        { kind: 'pmd-end', values: { station: run.destination, time: formatRailwayTime(until) } },
        ...(behind ? [{ kind: 'pmd-behind-train', values: {} } as const] : []),
      ];
  return [
    ...particulars,
    ...unworked.map((crossing): Clause => ({ kind: 'pmd-crossing', values: { km: kmText(crossing.km) } })),
    ...known.restrictions.map(({ km: stretch, speed }): Clause => {
      const [fromKm, toKm] = inRunningOrder(stretch, run.direction).map(kmText);
      return { kind: 'speed', values: { fromKm, toKm, speed: String(speed) } };
    }),
  ];
}
