import { assess } from '../../machines/etcs/assess.ts';
import { readSignalList } from '../../machines/etcs/list/read-signal-list.ts';
import { valueOf } from '../support/content.ts';

const hazard =
  (type, usual = {}) =>
  (distance, more = {}) => ({ type, distance, ...usual, ...more });

export const fouling = hazard('fouling-point', { name: 'V1', routeSpeed: 100 });
export const facing = hazard('facing-points', { name: 'V2' });
export const opposing = hazard('opposing-signal', { name: 'Lc1' });
export const shunting = hazard('shunting-signal', { name: 'Se1' });
export const derailer = hazard('derailer', { name: 'Vk1' });
export const crossing = hazard('level-crossing');
export const buffer = hazard('buffer-stop');
export const dynamic = hazard('dynamic-buffer', { absorbs: 15 });

/** The EoA stays at the signal, so that a distance is the protective length. */
export const FIXED = { allowShift: false };

export const documentWith = (rules, hazards, signal = {}, terms = {}) => ({
  rules,
  ...terms,
  signals: [{ name: 'S1', kind: 'exit', hazards, ...signal }],
});

/** A checked list of one exit signal. */
export const listWith = (...parts) => valueOf(readSignalList(documentWith(...parts)));

export function under(rules) {
  const result = (...parts) => {
    const list = listWith(rules, ...parts);
    return assess(list.signals[0], list);
  };
  return {
    result,
    speed: (...parts) => result(...parts).releaseSpeed,
    speedAndShift: (...parts) => [result(...parts).releaseSpeed, result(...parts).eoaShift],
    limitedBy: (...parts) =>
      result(...parts).reasons.flatMap(({ limits, clause }) => (limits ? [clause] : [])),
  };
}
