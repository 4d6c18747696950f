import type { Fields } from '../../phrases/message.ts';
import type { KnownRouteOrder } from '../../procedures/station-knowledge.ts';
import { setsPoints } from '../../railway/equipment/box-area.ts';
import type { Intent, Situation } from '../situation.ts';
import { ASKING_AGAIN, believes, misspeaks, misstates, worksAsIf, type Mistake } from './mistake.ts';

const withOrders =
  (change: (order: KnownRouteOrder, situation: Situation) => Partial<KnownRouteOrder>) =>
  (situation: Situation) => {
    const { station } = situation;
    return {
      ...situation,
      station: station && {
        ...station,
        orders: station.orders.map((order) => ({ ...order, ...change(order, situation) })),
      },
    };
  };

const anotherTrack = ({ track }: Fields, { station }: Situation): Fields => ({
  track: station?.station.tracks.find((other) => other.track !== track)?.track ?? track,
});

/** The order that a report is about, if this box sets its points. */
function reportedOn(
  { code, params }: Intent,
  { layout, post, station }: Situation,
): KnownRouteOrder | undefined {
  const box = layout.boxes.get(post.id);
  const isMeant = ({ train, route, awaiting }: KnownRouteOrder) =>
    box && train === params.train && awaiting.includes(box.id) && setsPoints(box, route);
  return code === 'report-route' ? station?.orders.find(isMeant) : undefined;
}

const byHand = { scenario: 'hand-worked-station', caughtBy: ASKING_AGAIN };

/** Slips in preparing a route by hand. */
export const BOX_MISTAKES: Mistake[] = [
  {
    ...byHand,
    id: 'order-read-back-wrong',
    rule: 'read-back-wrong',
    caughtBy: [...ASKING_AGAIN, 'route-order'],
    twist: misstates(['repeat-order'], anotherTrack),
  },
  {
    ...byHand,
    id: 'route-reported-for-wrong-track',
    rule: 'read-back-wrong',
    twist: misstates(['report-route'], anotherTrack),
  },
  {
    ...byHand,
    id: 'route-reported-only-clear',
    rule: 'route-report-incomplete',
    twist: misspeaks(['report-route'], ({ kind, fields }) =>
      fields.result === 'set-and-clear' ? { kind, fields: { ...fields, result: 'clear' } } : undefined,
    ),
  },
  {
    ...byHand,
    id: 'route-reported-without-looking',
    rule: 'route-reported-without-looking',
    caughtBy: [],
    twist: worksAsIf(
      withOrders(({ looks }, { post }) => ({ looks: { [post.id]: [], ...looks } })),
      ({ code, params }, { post, station }) =>
        code === 'report-route' &&
        (station?.orders.some(
          ({ train, looks, awaiting }) =>
            train === params.train && awaiting.includes(post.id) && !looks[post.id],
        ) ??
          false),
    ),
  },
  {
    ...byHand,
    id: 'points-left-unlocked',
    rule: 'route-reported-unlocked',
    caughtBy: [],
    twist: (situation, intents) => {
      const locking = intents.find(({ code }) => code === 'lock-points');
      const points = Object.fromEntries(
        Object.entries(situation.panel.points).map(([id, state]) => [id, { ...state, manualLock: true }]),
      );
      const isEntry = (intent: Intent) => reportedOn(intent, situation)?.route.kind === 'entry';
      const twisted =
        locking &&
        worksAsIf(() => ({ ...situation, panel: { ...situation.panel, points } }), isEntry)(
          situation,
          intents,
        );
      return twisted?.culprit ? twisted : { intents };
    },
  },
  {
    ...byHand,
    id: 'signal-before-reports',
    rule: 'signal-before-route-reported',
    caughtBy: [],
    twist: believes(
      ['clear-entry-signal'],
      withOrders(({ state }) => ({ state: state === 'preparing' ? 'ready' : state })),
    ),
  },
];
