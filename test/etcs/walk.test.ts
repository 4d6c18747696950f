import { expect, it } from 'vitest';
import { walk } from '../../machines/etcs/layout/walk.ts';
import { alderValley } from './layouts.ts';

it.each([
  [69.9, [0]],
  [70, [0, 70]],
])('within %d m of an exit signal, 70 m before its points, edges begin at %j', (reach, distances) => {
  const { node, facing } = alderValley().signals.get('bukovice/L1');
  expect([...walk(node, facing, reach).values()]).toEqual(distances);
});
