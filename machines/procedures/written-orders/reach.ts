import { farNode, signalAtEnd } from '../../railway/layout/graph.ts';
import type { Layout, Signal } from '../../railway/layout/model.ts';
import { legFrom, legTo, type Service } from '../../railway/timetable.ts';
import { clausesHeld, type Clause, type WrittenOrder } from './forms.ts';
import { numberIn } from './text.ts';

/** The signals that a clause takes a train past at stop. */
export function signalsPassedBy(
  layout: Layout,
  post: string,
  service: Service,
  { kind, values }: Clause,
): Signal[] {
  const { direction } = service;
  const tracksTo = (station: string) =>
    layout.circuits.get(legTo(service, station)?.line.circuit ?? '')?.lines ?? [];
  if (kind === 'entry-permitted') {
    const station = values.station ?? '';
    return tracksTo(station).flatMap((line) => signalAtEnd(line, station, direction) ?? []);
  }
  if (kind === 'second-section') {
    return tracksTo(post)
      .flatMap(({ edges }) => edges.flatMap((edge) => farNode(edge, direction).signals[direction] ?? []))
      .filter((signal) => signal.kind === 'automatic' && !signal.permissive);
  }
  const named = layout.stations
    .get(post)
    ?.routes.find(
      ({ signal }) => signal.kind === 'exit' && signal.name.toLowerCase() === values.signal?.toLowerCase(),
    );
  return named ? [named.signal] : [];
}

/** The station at which a train has done all that an order tells it (art. 618). Free text lasts to the end of its run. */
export function lastStationOf(layout: Layout, order: WrittenOrder, service: Service): string | undefined {
  const stations = service.legs.map(({ to }) => to.place);
  const beyond = (km: number) =>
    stations.find((id) => ((layout.places.get(id)?.km ?? 0) - km) * service.direction > 0);
  const next = legFrom(service, order.post)?.to.place;
  const concerned = clausesHeld(order).flatMap(({ kind, values }) => {
    const kms = [values.km, values.fromKm, values.toKm].map(numberIn).filter((km) => !Number.isNaN(km));
    if (kms.length > 0) return kms.map(beyond);
    if (values.blockPost) return beyond(layout.places.get(values.blockPost)?.km ?? 0);
    if (kind === 'second-section') return order.post;
    return (kind === 'cancellation' ? undefined : (values.station ?? values.to)) ?? next;
  });
  return order.freeText
    ? stations.at(-1)
    : (stations.findLast((id) => concerned.includes(id)) ?? stations.at(-1));
}
