import { expect, test } from 'vitest';
import { playAlone, type Desk } from './support/desk.ts';
import { crowdedCaptions, expectAccessible, overflowOf } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

const shift = 'A switchman at Střížov';

/** Points 1 stay normal for both tracks that these trains use. */
async function setAndLock(desk: Desk, position: 'normal (+)' | 'reverse (−)'): Promise<void> {
  for (const points of ['Points 1', 'Points 2']) {
    if (await desk.button(`Unlock: ${points}`).isVisible()) await desk.button(`Unlock: ${points}`).click();
    await desk.button(`Lock: ${points}`).waitFor();
  }
  await desk.button(position === 'normal (+)' ? 'Points 2 +' : 'Points 2 −').click();
  await desk.skipUntil(desk.button(`Points 2: ${position}`));
  for (const points of ['Points 1', 'Points 2']) {
    await desk.button(`Lock: ${points}`).click();
    await desk.button(`Unlock: ${points}`).waitFor();
  }
}

test('a switchman works two crossing trains through his throat with no finding', async () => {
  const desk = await playAlone(await visitor(), { shift, mode: 'Practice' });
  const heard = (order: string) => desk.log.getByText(order, { exact: true });
  const work = new Map([
    [
      'Vlak 15 007 na druhou kolej.',
      async () => {
        await desk.say('Vlak 15007 na druhou kolej. Rozumí první stanoviště.');
        await desk.page.getByText('Your points: 1+ 2−').waitFor();
        await desk.button('Look along track 2').click();
        await setAndLock(desk, 'reverse (−)');
        await desk.say('První stanoviště. Pro vlak 15007 na druhou kolej postaveno a volno. Novák.');
      },
    ],
    [
      'Vlak 15 006 na první kolej.',
      async () => {
        await desk.say('Rozumí první stanoviště.');
        await desk.button('Look along track 1').click();
        await desk.say('První stanoviště. Pro vlak 15006 na první kolej volno. Novák.');
      },
    ],
    [
      'Vlak 15 006 z první koleje.',
      async () => {
        await desk.say('Vlak 15006 z první koleje. Rozumí první stanoviště.');
        await desk.button('Look along track 1').click();
        await setAndLock(desk, 'normal (+)');
        await desk.say('První stanoviště. Pro vlak 15006 z první koleje postaveno a volno. Novák.');
      },
    ],
  ]);
  await desk.button('Look along track 2').click();
  await desk.hears('On track 2: shunting.');
  await desk.button('Stop shunting').click();
  await desk.skipUntil(desk.log.getByText('Shunting has stopped.'));

  // Either train may be late, so the orders are taken as they come.
  while (work.size > 0) {
    const next = [...work.keys()].map(heard).reduce((one, other) => one.or(other));
    await desk.skipUntil(next);
    const order = await next.first().innerText();
    await work.get(order)?.();
    work.delete(order);
  }
  const log = desk.page.getByRole('table', { name: 'Route log' });
  expect(await log.getByRole('row', { name: /15007/ }).innerText()).toMatch(/Os 15007\s+2\s+9\.\d\d/);

  await desk.skipUntil(desk.page.getByText('Every train has reached its destination.'));
  await desk.openDebrief();
  expect(await desk.page.getByRole('main').innerText()).toContain('A clean shift: no findings');
});

test('the coach leads a switchman through the whole shift by clicking alone', async () => {
  const desk = await playAlone(await visitor(), { shift, mode: 'Guided' });
  await desk.followTheCoach(desk.log.getByText('Your part of track 2 is clear.').first());
  expect(await overflowOf(desk.page)).toEqual({ across: 0, down: 0 });
  expect(await crowdedCaptions(desk.page)).toEqual([]);
  await expectAccessible(desk.page);

  await desk.followTheCoach();
  await desk.openDebrief();
  const debrief = await desk.page.getByRole('main').innerText();
  expect(debrief).toContain('A clean shift: no findings');
  expect(debrief).toContain('Pro vlak 15 007 na druhou kolej postaveno a volno. Novák.');
});

test('the coach leads the dispatcher, who has signals but no routes to set', async () => {
  const desk = await playAlone(await visitor(), { shift, mode: 'Guided', post: 'strizov' });
  await desk.followTheCoach(desk.button('Entry signal L: Proceed'));
  expect(await desk.page.getByRole('button', { name: /^(Routes|Points \d)/ }).count()).toBe(0);
  // The seed decides which train is accepted first, and so which row is that of the train from Rybná.
  const row = desk.page
    .locator('tbody', { hasText: 'Os 15007' })
    .filter({ has: desk.page.locator('td[data-column]') });
  expect(await row.locator('td[data-column="11"]').first().innerText()).toMatch(/9\.\d\d/);
  await expectAccessible(desk.page);

  await desk.followTheCoach();
  await desk.openDebrief();
  expect(await desk.page.getByRole('main').innerText()).toContain('A clean shift: no findings');
});
