import { expect, test } from 'vitest';
import { Camera, panelAt } from '../../machines/exercise/film.ts';
import { local } from '../support/trains.ts';
import { Shift } from '../support/shift.ts';

test('a film gives back the panel of every moment, in a fraction of the room', () => {
  const script = [{ type: 'closure', at: '7:02', line: 'svetlov-dubna', minutes: 6 }];
  const shift = new Shift({ trains: [local(4501, '7:10', '7:14')], script });
  const camera = new Camera();
  const pictures = [];
  for (; shift.exercise.phase === 'running'; shift.wait(10)) {
    const { now, panel } = shift.exercise;
    camera.take(now, panel);
    pictures.push([now, JSON.parse(JSON.stringify({ exclusions: {}, ...panel }))]);
  }
  expect(camera.film.length).toBeGreaterThan(10);
  for (const [time, panel] of pictures) expect(panelAt(camera.film, time)).toEqual(panel);
  expect(JSON.stringify(camera.film).length * 5).toBeLessThan(JSON.stringify(pictures).length);
});
