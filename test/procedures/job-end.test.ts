import { expect, it } from 'vitest';
import { lesson } from './lesson.ts';

it('the vehicles of a finished shunting job become its train, which then runs', () => {
  const shift = lesson('engine-and-rake', { people: {} }).toEnd().found();
  expect(shift.events('ended')).toMatchObject([{ reason: 'all-trains-through' }]);
});
