import { farNode } from '../../railway/layout/graph.ts';
import type { Layout } from '../../railway/layout/model.ts';
import { PMD } from '../../railway/shunting/job.ts';
import { legFrom, type Leg, type Service } from '../../railway/timetable.ts';
import type { Check } from '../charting/actions.ts';
import type { Office } from '../procedure.ts';
import { partOf, type Clause, type Draft, type Form } from './forms.ts';
import { crossingNeed, crossingsOn, meets, ordersNeeded, type Need } from './needs.ts';
import { clauseText } from './text.ts';

export const textOf = (layout: Layout, form: Form, clause: Clause): string =>
  clauseText(form, clause, (id) => layout.places.get(id));

/** The legs still ahead of a train, each on every track that it could be run on. */
function legsAhead({ layout }: Office, service: Service, post: string): Leg[] {
  const legs = service.legs.slice(service.legs.findIndex(({ from }) => from.place === post));
  return (legFrom(service, post) ? legs : []).flatMap((leg) =>
    (layout.circuits.get(leg.line.circuit)?.lines ?? [leg.line]).map((line) => ({ ...leg, line })),
  );
}

/** The needs that a clause can be meant for, each with the station that it has to be given at, at the latest. */
function needsLike(
  office: Office,
  service: Service,
  post: string,
  { kind }: Clause,
): (Need & { at: string })[] {
  return legsAhead(office, service, post).flatMap((leg) => {
    const at = leg.from.place;
    const crossings = crossingsOn(leg).map((crossing) => crossingNeed(leg, crossing));
    return [...ordersNeeded(office.knowledgeOf(at, leg.line), leg), ...crossings]
      .filter((need) => need.kind === kind || need.or?.kind === kind)
      .map((need) => ({ ...need, at }));
  });
}

/** Art. 611: only a crossing's fault may be told before the last station, and then at the train's last stop. */
function mayBeToldEarly(
  office: Office,
  service: Service,
  post: string,
  need: Need & { at: string },
): boolean {
  if (need.form === 'V') return true;
  const leg = legFrom(service, need.at);
  const places = service.calls.map(({ place }) => place);
  const between = service.calls.slice(places.indexOf(post) + 1, places.indexOf(need.at) + 1);
  const failed = leg && office.knowledgeOf(need.at, leg.line).failedCrossings.length > 0;
  return (
    need.kind === 'crossing' &&
    failed === true &&
    between.every(({ passes, place }) => passes || !office.layout.stations.has(place))
  );
}

/** What the writer of an order answers for, beyond what its driver can see (art. 588, 605, 611-613). */
export function writingChecks(office: Office, post: string, draft: Draft, service: Service): Check[] {
  const { layout, railway } = office;
  const { form, train, clauses } = draft;
  const about = { post, train };
  const standing = railway.traffic.trains.get(train);
  const ahead = standing && farNode(standing.head.edge, service.direction).signals[service.direction];
  const automatic = legFrom(service, post)?.line.block === 'automatic';
  const checks = clauses.flatMap((clause): Check[] => {
    const actual = textOf(layout, form, clause);
    const like = needsLike(office, service, post, clause);
    const met = like.find((need) => meets(clause, need));
    const [nearest] = like;
    const { signal } = clause.values;
    const misnamed = signal && ahead?.kind === 'exit' && signal.toLowerCase() !== ahead.name.toLowerCase();
    const expected = misnamed ? ahead.name : nearest && textOf(layout, nearest.form, nearest);
    return [
      {
        rule: 'order-wrong-values',
        ...about,
        actual,
        expected,
        met: !misnamed && (!nearest || met !== undefined),
      },
      {
        rule: 'order-wrong-station',
        ...about,
        actual,
        met: !met || met.at === post || mayBeToldEarly(office, service, post, met),
      },
    ];
  });
  const printed = clauses.some(({ kind }) => partOf(form, kind));
  return [
    {
      rule: 'order-wrong-form',
      ...about,
      actual: form,
      met: form === 'V PMD' ? train === PMD : form !== 'Z' || (automatic && printed),
    },
    ...checks,
  ];
}
