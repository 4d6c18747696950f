import { trainsComing } from '../../procedures/offer/conditions.ts';
import { leaving, opposite, otherEnd, stationOf } from '../../railway/layout/graph.ts';
import { expectedArrival } from '../forecast.ts';
import { inSight, isBeforePost, nameOf, type Behaviour } from '../situation.ts';
import { chooseEntry } from '../tracks.ts';

/** Sets the entry route for the next train from each line, once it is known to be on its way. */
export const receiving: Behaviour = function* (situation) {
  const { post, panel, layout, trains } = situation;
  for (const known of situation.lines) {
    const { line } = known;
    const inward = opposite(leaving(line, post.id));
    const entries = stationOf(layout, post.id).routes.filter(
      (route) => route.kind === 'entry' && route.line === line,
    );
    const signal = entries[0]?.signal;
    const shown = signal && panel.signals[signal.id];
    if (!signal || !shown) continue;

    const seen = trains.find(
      (train) => isBeforePost(train) && train.line === line.id && train.direction === inward,
    );
    const due = trainsComing(known, post.id).filter((train) => !inSight(situation, train));
    const next =
      seen?.train ?? due.slice(0, 1).find((train) => expectedArrival(situation, known, train) !== undefined);
    const params = {
      train: next ?? '',
      signal: signal.name,
      other: nameOf(situation, otherEnd(line, post.id)),
    };
    if (shown.route?.state === 'set' && !seen && due.length === 0 && known.uses.length === 0) {
      yield {
        code: 'cancel-route',
        rule: 'train-route',
        params,
        act: { type: 'cancelRoute', signal: signal.id },
      };
    } else if (next && shown.route?.state === 'set' && shown.aspect === 'stop') {
      yield {
        code: 'clear-signal',
        rule: 'train-route',
        params,
        act: { type: 'setSignal', signal: signal.id, aspect: 'proceed' },
      };
    } else if (next && !shown.route) {
      const route = chooseEntry(situation, entries, next);
      if (!route) continue;
      const track = route.track.track ?? '';
      yield {
        code: 'set-entry-route',
        rule: 'train-route',
        params: { ...params, track },
        act: { type: 'setRoute', route: route.id },
      };
    }
  }
};
