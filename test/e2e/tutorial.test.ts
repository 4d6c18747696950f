import { expect, test } from 'vitest';
import { Desk, playAlone } from './support/desk.ts';
import { expectAccessible, overflowOf } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

test('the tutorial goes from one click to a clean debrief by clicking alone', async () => {
  const page = await visitor();
  const desk = new Desk(page);
  await desk.button('Start your first shift').waitFor();
  await expectAccessible(page);
  await desk.button('Start your first shift').click();
  await desk.button('To work').click();
  await expectAccessible(page);

  await desk.followTheCoach();
  expect(await overflowOf(page)).toEqual({ across: 0, down: 0 });
  await desk.openDebrief();
  const debrief = await page.getByRole('main').innerText();
  expect(debrief).toContain('A clean shift: no findings');
  expect(debrief).toContain('Přijmete vlak 4501 s odjezdem z Amalína');
  await desk.hears('Will you accept train 4501');
  await expectAccessible(page);

  await page.goto('/');
  await page.getByText('1 of 6 passed').waitFor();
  await expectAccessible(page);
  await desk.button(/^Next: /).click();
  await desk.button('Start the shift').waitFor();
});

test('a Czech browser with a dark theme gets both, and the language can be changed', async () => {
  const page = await visitor({ locale: 'cs-CZ', colorScheme: 'dark' });
  const desk = new Desk(page);
  await desk.button('Nastoupit první směnu').click();
  await desk.button('Do služby').click();
  expect(await page.locator('html').getAttribute('lang')).toBe('cs');
  expect(await overflowOf(page)).toEqual({ across: 0, down: 0 });
  await expectAccessible(page);

  await desk.button('English').click();
  await page.getByText('Will you accept train 4501').waitFor();
  await page.reload();
  await desk.talkBox.waitFor();
  expect(await page.locator('html').getAttribute('lang')).toBe('en');
});

test('guided mode stops a wrong wording and a breach, says why, and keeps the typed text', async () => {
  const desk = await playAlone(await visitor(), { mode: 'Guided' });
  const alert = desk.page.getByRole('alert');
  const typed = 'Přijmete 4501 s odjezdem z Amalína v 7.30? Novák.';
  await desk.talkBox.fill(typed);
  await desk.talkBox.press('Enter');
  expect(await alert.locator('ins').innerText()).toBe('vlak');
  expect(await desk.talkBox.inputValue()).toBe(typed);
  await desk.button('Clear the message').click();

  await desk.setRoute('L1', 'Out from track 1 to Bukovice');
  expect(await alert.innerText()).toContain('art. 239');
  await expectAccessible(desk.page);
});
