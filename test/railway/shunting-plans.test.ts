import { expect, it } from 'vitest';
import { seededRandom } from '../../machines/common/random.ts';
import { openJob } from '../../machines/exercise/shunting/tasks.ts';
import { brakeWeightApplied, brakeWeightNeeded, hasEngine } from '../../machines/railway/shunting/cars.ts';
import { planShunting } from '../../machines/staff/shunting/plan.ts';
import { carsOf, yardAt } from './yard.ts';

/** Stands `groups` on their tracks, and plans to leave vehicles on the tracks that `leave` names. */
function planned(groups, { leave = {}, ...task }, { gradient = 0, tracks = [1, 2, 3] } = {}) {
  const yard = yardAt({ gradient });
  for (const [track, ids] of Object.entries(groups)) {
    if (ids) yard.put(ids, track, 12);
    if (ids && !ids.includes('E')) yard.shunting.secure(ids[0], { handBrake: true, chocked: true });
  }
  const start = new Map(tracks.map((track) => [yard.track(track), carsOf(groups[track] ?? '')]));
  const goals = Object.entries(leave).flatMap(([track, ids]) =>
    [...ids].map((id) => [id, yard.track(track)]),
  );
  const forms = task.engineAt ? [{ engine: 'E', direction: task.engineAt }] : [];
  const job = openJob({ station: 'strizov', engine: 'E', forms, leave: Object.fromEntries(goals) }, [
    ...start,
  ]);
  const plan = planShunting(start, { ...task, leave: job.goals });
  return { yard, plan, work: () => yard.work(job, [...start.keys()]) };
}

function worked(...given) {
  const { yard, plan, work } = planned(...given);
  work();
  expect(yard.accidents).toEqual([]);
  return [plan.length, ...yard.picture()];
}

it('an engine runs round its train in two transfers', () => {
  expect(worked({ 1: 'abcE' }, { engineAt: -1 })).toEqual([2, '1: Eabc']);
});

it('sets out wagons from the middle of a train', () => {
  expect(worked({ 1: 'abcdE' }, { leave: { 3: 'bc' } })).toEqual([2, '1: adE', '3: bc']);
});

it('picks some up and leaves others', () => {
  expect(worked({ 1: 'abE', 3: 'xy' }, { leave: { 2: 'b', 1: 'y' }, engineAt: 1 })).toEqual([
    3,
    '1: ayE',
    '2: b',
    '3: x',
  ]);
});

it('has nothing to do for a task that is done', () => {
  expect(planned({ 1: 'abE' }, { engineAt: 1 }).plan).toEqual([]);
});

it('finds no plan without a second track, or without an engine', () => {
  expect(planned({ 1: 'abE' }, { engineAt: -1 }, { tracks: [1] }).plan).toBeUndefined();
  expect(planned({ 1: 'ab' }, { leave: { 2: 'a' } }).plan).toBeUndefined();
});

it('moves in parts a train that is too long to reverse in one', () => {
  const wagons = 'abcdefghijklmnop';
  const [transfers, ...picture] = worked({ 1: `${wagons}E` }, { leave: { 3: `${wagons}E` } });
  expect([transfers, picture.length, picture[0].length]).toEqual([3, 1, 20]);
});

it.each(Array.from({ length: 20 }, (_, seed) => seed))(
  'does a random task, and leaves everything secured (seed %i)',
  (seed) => {
    const random = seededRandom(seed, 'task');
    const spread = () => {
      const groups = { 1: '', 2: '', 3: '' };
      for (const id of 'abcEde') groups[1 + Math.floor(random() * 3)] += id;
      return groups;
    };
    const [groups, leave, gradient] = [spread(), spread(), [0, 6, -12][seed % 3]];
    const { yard, work } = planned(groups, { leave }, { gradient });
    work();
    yard.wait(300);

    const sorted = (line) => [...line].sort().join('');
    const wanted = Object.entries(leave).flatMap(([track, ids]) => (ids ? `${track}: ${ids}` : []));
    expect([yard.picture().map(sorted), yard.accidents]).toEqual([wanted.map(sorted), []]);
    expect(yard.shunted.filter(({ type }) => type === 'rolling')).toEqual([]);
    for (const { cars } of yard.shunting.cuts.filter((cut) => !hasEngine(cut.cars)))
      expect(brakeWeightApplied(cars)).toBeGreaterThanOrEqual(brakeWeightNeeded(cars, gradient));
  },
);
