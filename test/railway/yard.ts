import { expect } from 'vitest';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { distanceOver, pointsOn } from '../../machines/railway/shunting/ways.ts';
import { courseFor } from '../../machines/staff/shunting/planning.ts';
import { nextStep } from '../../machines/staff/shunting/steps.ts';
import { riverWith } from '../procedures/river.ts';
import { valueOf } from '../support/content.ts';
import { bareRailway } from './bare-railway.ts';

export const ENGINE = { id: 'E', kind: 'engine', length: 15, mass: 70, brakeWeight: 20 };
export const wagon = (id, more = {}) => ({
  id,
  kind: 'wagon',
  length: 14,
  mass: 40,
  brakeWeight: 20,
  ...more,
});

/** Vehicles from their ids: E is the engine. */
export const carsOf = (ids) => [...ids].map((id) => (id === 'E' ? ENGINE : wagon(id)));

const layouts = new Map();

/** One station of the Javorná line on the bare railway: by default Střížov, with three tracks and hand points. */
export function yardAt({ station = 'strizov', gradient = 0 } = {}) {
  if (!layouts.has(gradient))
    layouts.set(gradient, valueOf(readLayout(riverWith(({ strizov }) => (strizov.gradient = gradient)))));
  const layout = layouts.get(gradient);
  const bare = bareRailway(layout);
  const { railway, clock, accidents, shunted, wait } = bare;
  const { shunting, points } = railway;
  const edges = [...layout.edges.values()].filter((edge) => edge.station === station);
  const movables = [...layout.movables.values()].filter((element) => element.station === station);
  const engine = () => shunting.cutWith('E');

  const yard = {
    ...bare,
    layout,
    shunting,
    engine,
    movables,
    track: (name) => edges.find(({ track, siding }) => (track ?? siding) === String(name)),
    put: (ids, name, start = 200) => (shunting.stand(carsOf(ids), yard.track(name), start), yard),
    lay(name, position) {
      points.lay(
        movables.find((element) => element.name === String(name)),
        position,
      );
      wait(10);
      return yard;
    },
    /** Makes a move to its end, and returns how it ended and its highest speed in km/h. */
    move(move, watch = () => undefined) {
      expect(shunting.whyNotMove(engine())).toBeUndefined();
      shunting.move(engine(), move);
      let fastest = 0;
      for (
        const limit = clock.now + 900;
        engine().move && accidents.length === 0 && clock.now < limit;
        wait(0.25)
      ) {
        fastest = Math.max(fastest, engine().speedAt(clock.now) * 3.6);
        watch();
      }
      const { type, why = type } = shunted.findLast(({ cut }) => cut === 'E') ?? {};
      return { why, fastest: Math.round(fastest) };
    },
    /** Does a job as a leader would, with a switchman who throws whatever points may be thrown. Returns the moves made. */
    work(job, tracks) {
      for (let moves = 0; ; wait(10)) {
        const sight = { layout, job, tracks, cut: engine(), cuts: shunting.cutsIn(station) };
        const { type, car, way, ...step } = nextStep(sight, courseFor(sight)) ?? {};
        if (!type) return moves;
        if (type === 'secure') shunting.secure(car, step);
        if (type === 'uncouple')
          shunting.uncouple(engine(), engine().cars.findIndex(({ id }) => id === car) + 1);
        if (type !== 'move') continue;
        for (const [element, position] of way ? pointsOn(way) : []) {
          expect(points.whyNotLie(element, position)).toBeUndefined();
          points.lay(element, position);
        }
        wait(10);
        const distance = step.couple ? undefined : distanceOver(engine(), way);
        expect(yard.move({ ...step, distance }).why).toBe(step.couple ? 'coupled' : 'arrived');
        moves++;
      }
    },
    /** Each cut as `track: ids`, where a cut that is not wholly on one track has `?`. */
    picture: () =>
      shunting.cuts
        .map(
          ({ covered: [{ edge }, more], cars }) =>
            `${(!more && edge.track) || '?'}: ${cars.map(({ id }) => id).join('')}`,
        )
        .sort(),
  };
  return yard;
}
