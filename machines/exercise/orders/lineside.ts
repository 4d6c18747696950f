import { refuse } from '../../common/refusal.ts';
import { lookAlong } from '../../railway/equipment/box-area.ts';
import { operatorOf } from '../../railway/equipment/points-control.ts';
import { isHandWorked, lineLabel, linesAt, stationOf } from '../../railway/layout/graph.ts';
import { telling, type Handlers, type Workplace } from './order.ts';
import { confirmation, labelsOn } from './routes.ts';

function pointsAt(post: string, id: string, { railway: { layout } }: Workplace) {
  const element = layout.movables.get(id);
  return element && operatorOf(layout, element) === post ? element : undefined;
}

const lineAt = (post: string, id: string, { railway }: Workplace) =>
  linesAt(railway.layout, post).find((line) => line.id === id);

export const linesideOrders: Handlers<
  | 'throwPoints'
  | 'lockPoints'
  | 'setLabel'
  | 'consent'
  | 'releaseBlock'
  | 'setBarriers'
  | 'look'
  | 'stopShunting'
> = {
  throwPoints({ points: id, position, confirmed }, post, at) {
    const { points, lineside } = at.railway;
    const element = pointsAt(post, id, at);
    if (!element) return refuse('not-your-equipment');
    if (lineside.headingOf(element) === position)
      return refuse('points-already-there', { points: element.name });
    const judge = telling(
      at,
      { type: 'points-worked', post, element },
      { type: 'points-thrown', post, element, position },
    );
    return (
      points.whyNotLie(element, position) ??
      confirmation(labelsOn([id], at), confirmed) ?? { judge, carryOut: () => points.lay(element, position) }
    );
  },
  lockPoints({ points: id, locked }, post, at) {
    const { points } = at.railway;
    const element = pointsAt(post, id, at);
    if (!element) return refuse('not-your-equipment');
    const judge = telling(at, locked ? undefined : { type: 'points-worked', post, element });
    return points.whyNotLock(element, locked) ?? { judge, carryOut: () => points.lock(element, locked) };
  },
  setLabel({ element, text }, post, at) {
    const { railway } = at;
    const { layout } = railway;
    const ofLine = linesAt(layout, post).some(({ id }) => lineLabel(post, id) === element);
    const isSection = [...layout.edges.values()].some(
      (edge) => edge.section === element && edge.station === post,
    );
    const own =
      ofLine ||
      isSection ||
      layout.movables.get(element)?.station === post ||
      layout.signals.get(element)?.node.place?.id === post;
    if (!own || !layout.stations.has(post)) return refuse('not-your-equipment');
    if (isHandWorked(layout, post) && !ofLine) return refuse('no-panel');
    return text === null && !railway.labels.has(element)
      ? refuse('no-label')
      : {
          judge: telling(at, { type: 'labelled', post, element, hung: text !== null }),
          carryOut: () => railway.setLabel(post, element, text),
        };
  },
  consent({ line: id, action }, post, at) {
    const { blocks } = at.railway;
    const line = lineAt(post, id, at);
    if (!line?.ends.includes(post)) return refuse('not-your-equipment');
    if (action === 'grant')
      return (
        blocks.whyNotGrant(line, post) ?? {
          judge: telling(at, { type: 'line-consent-granted', post, line }),
          carryOut: () => blocks.grant(line),
        }
      );
    return (
      blocks.whyNotRequest(line, post, action === 'request') ?? {
        carryOut: () => blocks.request(line, action === 'request'),
      }
    );
  },
  releaseBlock({ line: id }, post, at) {
    const { blocks } = at.railway;
    const line = lineAt(post, id, at);
    if (!line) return refuse('not-your-equipment');
    return (
      blocks.whyNotRelease(line, post) ?? {
        judge: telling(at, { type: 'block-released', post, line }),
        carryOut: () => blocks.release(line, post),
      }
    );
  },
  setBarriers({ position }, post, at) {
    const { layout, lineside } = at.railway;
    if (layout.places.get(post)?.kind !== 'crossing') return refuse('not-your-equipment');
    const judge = telling(at, position === 'open' ? { type: 'barriers-raised', post } : undefined);
    return lineside.whyNotWind(post, position) ?? { judge, carryOut: () => lineside.wind(post, position) };
  },
  look({ track }, post, at) {
    const { railway, clock } = at;
    const box = railway.layout.boxes.get(post);
    if (!box) return refuse('not-your-equipment');
    const edge = stationOf(railway.layout, box.station).tracks.find((candidate) => candidate.track === track);
    if (!edge) return refuse('no-such-track', { track });
    const found = lookAlong(railway.layout, box, edge, railway.occupancy, clock.now);
    return {
      note: () => railway.emit({ type: 'looked', place: post, track, found }),
      judge: telling(at, { type: 'looked', post, track, found }),
    };
  },
  stopShunting(_, post, { obstructions, railway }) {
    if (!railway.layout.boxes.has(post)) return refuse('not-your-equipment');
    return obstructions.shuntingAt(post) === 'going'
      ? { carryOut: () => obstructions.stopShunting(post) }
      : refuse('no-shunting');
  },
};
