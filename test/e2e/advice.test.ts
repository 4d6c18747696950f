import { expect, test } from 'vitest';
import { playAlone } from './support/desk.ts';
import { expectAccessible } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

test('a trainee asks "May I?" about a route and about an offer, and only what he then chooses is done', async () => {
  const desk = await playAlone(await visitor(), { mode: 'Practice' });
  const answer = desk.page.getByRole('dialog', { name: 'May I?' });
  await desk.skipUntil(desk.log.getByText('is ready to leave'));

  await desk.button('May I?').click();
  await desk.setRoute('L1', 'Out from track 1 to Bukovice');
  await answer.getByText('No, not now.').waitFor();
  await answer
    .getByText(/art\. 239/)
    .first()
    .waitFor();
  await expectAccessible(desk.page);
  await desk.button('Leave it').click();
  await desk.button(/signal L1: Stop/).waitFor();

  await desk.button('May I?').click();
  await desk.talkBox.fill('Přijmete vlak 4501 s odjezdem z Amalína v 7.29? Novák.');
  await desk.talkBox.press('Enter');
  await answer.getByText('Yes, you may.').waitFor();
  expect(await desk.log.getByText('Přijmete vlak').count()).toBe(0);
  await desk.button('Do it').click();
  await desk.hears('Přijmete vlak');
});

test.each([
  ['Practice', 1],
  ['Exam', 0],
] as const)('the desk in %s mode has %i way to look a rule up', async (mode, buttons) => {
  const desk = await playAlone(await visitor(), { mode });
  expect([await desk.button('Look a rule up').count(), await desk.button('May I?').count()]).toEqual([
    buttons,
    buttons,
  ]);
  if (buttons === 0) return;
  await desk.button('Look a rule up').click();
  const dialog = desk.page.getByRole('dialog', { name: 'Look a rule up' });
  await dialog.getByRole('searchbox').fill('art. 1403');
  await desk.page.keyboard.press('Enter');
  await dialog.getByText('It has priority over all trains').waitFor();
});
