import { expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { river } from './river.ts';
import { diagrams } from './seat-looks.ts';

it("shows the dispatcher how far he has got with a passenger train's crew (art. 498)", () => {
  const shift = river(['rybna'], [train(15001, 'Os', ['rybna 7:03 #1', 'strizov 7:09 #1'])]).at('7:02:30');
  const shown = () => diagrams(shift, 'rybna', 'readiness');
  expect(shown()).toEqual(['15001 standing']);
  shift.ready('rybna', 15001);
  expect(shown()).toEqual(['15001 consented']);
});
