import { formatRailwayTime, MINUTE, parseTimeOfDay } from '../../common/time.ts';
import { trainsAwaited } from '../../procedures/offer/conditions.ts';
import { wayFields } from '../../procedures/shunting-move/naming.ts';
import { shuntingCircuit, stationCircuit } from '../../railway/layout/graph.ts';
import { trackUnder } from '../../railway/shunting/cut.ts';
import { callAt } from '../../railway/timetable.ts';
import { speak, type Situation } from '../situation.ts';
import { instead, type Mistake } from './mistake.ts';

const jobIn = ({ station }: Situation) => station?.shunting[0];

/** Slips of shunt leaders, and of those who work with them. */
export const SHUNTING_MISTAKES: Mistake[] = [
  {
    id: 'crew-not-briefed',
    rule: 'crew-not-briefed',
    scenario: 'running-round',
    caughtBy: [],
    forgets: ['brief-crew'],
  },
  {
    id: 'crossing-left-open',
    rule: 'shunting-over-open-crossing',
    scenario: 'running-round',
    caughtBy: [],
    twist: instead(
      ['close-crossing'],
      (_, { yard }) => yard?.known.consent && { type: 'shunt', direction: yard.known.consent.way.direction },
    ),
  },
  {
    id: 'move-without-consent',
    rule: 'shunting-without-consent',
    scenario: 'past-the-limit',
    caughtBy: [],
    twist: instead(['ask-for-route'], (_, { yard }) => {
      const cut = yard?.known.cut;
      return (
        cut &&
        trackUnder(cut) && { type: 'shunt', direction: cut.direction, metres: Math.ceil(cut.headRoom) + 10 }
      );
    }),
  },
  {
    id: 'uncoupled-before-securing',
    rule: 'vehicles-not-secured',
    scenario: 'shunting-between-trains',
    caughtBy: [],
    // On a siding that falls towards the engine, so that the wagons lean on it and do not run away.
    twist: instead(['brake-vehicle'], ({ params: { car } }, { yard }) => {
      const cut = yard?.known.cut;
      return car && cut && cut.gradient < 0 && cut.cars[0]?.id === car
        ? { type: 'uncouple', car }
        : undefined;
    }),
  },
  {
    id: 'consent-before-points',
    rule: 'consent-before-route-set',
    scenario: 'shunting-between-trains',
    caughtBy: [],
    twist: instead(['throw-for-shunting-normal', 'throw-for-shunting-reverse'], (_, situation) => {
      const { cut, request, station = '' } = jobIn(situation) ?? {};
      return (
        cut &&
        request &&
        speak(shuntingCircuit(station), 'shunting-consent', wayFields(situation.layout, cut, request))
      );
    }),
  },
  {
    id: 'route-order-during-shunting',
    rule: 'route-before-shunting-stopped',
    scenario: 'shunting-between-trains',
    caughtBy: [],
    twist: instead(['order-shunting-stop'], (_, { post, lines, timetable, station }) => {
      const [train] = lines.flatMap((known) => trainsAwaited(known, post.id));
      const track = callAt(timetable.services.get(train ?? ''), post.id)?.track?.track;
      return track && station?.station.boxes.length
        ? speak(stationCircuit(post.id), 'route-order', { train, track, way: 'entry' })
        : undefined;
    }),
  },
  {
    id: 'past-limit-unannounced',
    rule: 'past-limit-line-not-secured',
    scenario: 'past-the-limit',
    caughtBy: [],
    twist: instead(['announce-past-limit'], ({ params: { other: place } }, { post, surname }) =>
      speak(shuntingCircuit(post.id), 'limit-permission', { place, surname }),
    ),
  },
  {
    id: 'pmd-departure-unreported',
    rule: 'pmd-departure-not-reported',
    scenario: 'pmd-to-a-siding',
    caughtBy: [],
    forgets: ['report-pmd-departure'],
  },
  {
    id: 'pmd-order-wrong-time',
    rule: 'order-wrong-values',
    scenario: 'pmd-to-a-siding',
    caughtBy: [],
    twist: instead(['write-order'], ({ act }) => {
      if (act.type !== 'issueOrder' || act.order.form !== 'V PMD') return undefined;
      const later = (time: string) => formatRailwayTime((parseTimeOfDay(time) ?? 0) + 10 * MINUTE);
      const clauses = act.order.clauses.map(({ kind, values }) => ({
        kind,
        values: values.time ? { ...values, time: later(values.time) } : values,
      }));
      return { ...act, order: { ...act.order, clauses } };
    }),
  },
];
