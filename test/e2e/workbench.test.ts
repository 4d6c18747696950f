import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { expectAccessible, overflowOf } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

const csv = (distance) => ({
  name: 'stanice.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from(
    `návěstidlo;druh;typ;prvek;vzdálenost\n<i>L9</i>;odjezdové;výkolejka;Vk2;${distance}\n`,
  ),
});

test('a designer changes a distance, sees the speed change, and takes the table away', async () => {
  const page = await visitor();
  const speed = () => page.locator('output').textContent();
  await page.getByRole('link', { name: 'ETCS release speeds' }).click();
  await page.getByRole('radio', { name: /^Sc5a/ }).check();
  await page.keyboard.press('ArrowDown');
  await page.getByRole('heading', { name: 'Route signal Sc1b' }).waitFor();
  expect(await speed()).toBe('15 km/h');
  expect(await page.locator('.comparison .badge').allTextContents()).toEqual([
    '20 km/h',
    '0 km/h',
    '15 km/h',
  ]);
  await expectAccessible(page);

  const distance = page.getByLabel('Distance to V24');
  await distance.fill('90');
  await expect.poll(speed).toBe('20 km/h');
  await page.getByText(/overruns at 20 km\/h stops \d+\sm beyond the EoA/).waitFor();
  await distance.fill('-3');
  expect(await distance.getAttribute('aria-invalid')).toBe('true');
  await page.getByLabel(/^Gradient/).fill('-5');
  await expect.poll(speed).toBe('15 km/h');
  await page.getByRole('button', { name: 'Try it: 30 m more to V24' }).press('Enter');
  await expect.poll(() => distance.inputValue()).toBe('120');
  expect(await speed()).toBe('20 km/h');

  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download: CSV' }).click();
  expect((await saved).suggestedFilename()).toBe('release-speeds.csv');
  expect(await readFile(await (await saved).path(), 'utf8')).toContain('Sc1b,20,160 (T),Yes,120 (V24)');
  const opened = page.context().waitForEvent('page');
  await page.getByRole('button', { name: 'Printable page' }).click();
  await (await opened).getByRole('cell', { name: '120 (V24)' }).waitFor();
  await (await opened).close();

  await page.getByLabel('Station or list').selectOption({ label: 'Bukovice' });
  await page.getByRole('radio', { name: /^L2/ }).check();
  await expect.poll(speed).toBe('0 km/h');
  await page.getByLabel('Protection at V2').selectOption('exclusion');
  await page.getByRole('rowheader', { name: 'L2 (VCP)' }).waitFor();

  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.getByRole('button', { name: 'Česky' }).click();
  await page.locator('input[type=file]').setInputFiles(csv('daleko'));
  await expect.poll(() => page.getByRole('alert').textContent()).toMatch(/Řádek 2: .*„daleko“ není číslo/);
  await page.locator('input[type=file]').setInputFiles(csv('70,5'));
  await page.getByRole('heading', { name: 'Odjezdové návěstidlo <i>L9</i>' }).waitFor();
  expect(await speed()).toBe('15 km/h');
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 800 });
  expect((await overflowOf(page)).across).toBe(0);
});
