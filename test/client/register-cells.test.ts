import { expect, test } from 'vitest';
import { neighbourOf, type Cell } from '../../client/register/cells.ts';
import { rowsOf } from '../../machines/procedures/register/book.ts';

const COLUMNS = [1, 2, 4, 7];
const rows = rowsOf([
  { id: 0, row: 0, column: 1, text: 'Os 4501', writtenAt: 0 },
  { id: 1, row: 1, text: 'Službu převzal Novák.', writtenAt: 0 },
  { id: 2, row: 2, column: 1, text: 'Os 4502', writtenAt: 0 },
]);

const walk = (from: Cell, ...arrows: string[]) =>
  arrows.reduce((cell, arrow) => neighbourOf(cell, `Arrow${arrow}`, rows, COLUMNS), from);

test('the arrow keys visit both halves of a double row before the next row', () => {
  expect(walk({ row: 0, column: 1 }, 'Right', 'Down')).toEqual({ row: 0, column: 2, half: 'lower' });
  expect(walk({ row: 0, column: 1 }, 'Right', 'Down', 'Down')).toEqual({ row: 1 });
});

test('an undivided column is one cell', () => {
  expect(walk({ row: 0, column: 2, half: 'lower' }, 'Right')).toEqual({ row: 0, column: 4 });
  expect(walk({ row: 2, column: 4 }, 'Up')).toEqual({ row: 1 });
});

test('the edge of the page stops the cursor', () => {
  const corner: Cell = { row: 2, column: 7, half: 'lower' };
  expect(walk(corner, 'Right', 'Down')).toEqual(corner);
});
