import { expect, test } from 'vitest';
import { playAlone } from './support/desk.ts';
import { expectAccessible } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

test('the diagram opens on the coach’s step, and its mark follows an offer to its acceptance', async () => {
  const page = await visitor();
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  const heavy = () => fetched.filter((url) => /elk|charts|ChartDialog/.test(url));
  const desk = await playAlone(page, { mode: 'Guided' });
  expect(heavy()).toEqual([]);

  await desk.button('Procedure diagram').click();
  const dialog = page.getByRole('dialog', { name: 'Procedure diagram' });
  const marked = () => dialog.locator('[data-current] text').first().textContent();
  const listed = (name: string) => dialog.getByRole('list', { name }).innerText();
  await expect.poll(marked).toBe('Not offered');
  expect(heavy()).not.toEqual([]);
  expect(await listed('Allowed steps')).toContain('Offer the train');
  expect(await listed('Breaches')).toContain('Dispatching an unaccepted train');
  await expectAccessible(page);

  await desk.button('Beside the desk').click();
  await desk.say('Přijmete vlak 4501 s odjezdem z Amalína v 7.30? Novák.');
  await expect.poll(marked).toMatch(/^Offered/);
  expect(await listed('Allowed steps')).toContain('Refuse with the reason');
  await desk.skipUntil(dialog.getByRole('status').getByText('Accepted'));
  expect(await marked()).toMatch(/^Accepted/);
  expect(await dialog.locator('.chart-text[data-tone=good]').allTextContents()).toEqual([
    expect.stringMatching(/^Cancel the ?acceptance/),
  ]);
  await expectAccessible(page);

  await dialog.getByRole('combobox').selectOption({ label: 'Clearance' });
  await expect.poll(() => dialog.locator('[data-current]').count()).toBe(2);
  await desk.button('Česky').click();
  await expect.poll(() => page.locator('[data-current]').first().textContent()).toBe('Vlak v oddílu');

  await page.getByRole('combobox', { name: 'Postup' }).press('Escape');
  await page.locator('.chart-dialog').waitFor({ state: 'detached' });
});

test('an exam has no diagram', async () => {
  const desk = await playAlone(await visitor(), { mode: 'Exam' });
  expect(await desk.button('Procedure diagram').count()).toBe(0);
});
