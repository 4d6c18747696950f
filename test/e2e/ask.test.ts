import { expect, test } from 'vitest';
import { DAMAGED_COPY } from '../study/damaged-copy.ts';
import { expectAccessible, overflowOf } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

test('a candidate with a phone asks a question, reads the article in her own copy, and follows a guide', async () => {
  const page = await visitor({ viewport: { width: 360, height: 740 }, hasTouch: true, locale: 'cs-CZ' });
  await page.goto('/ask');
  await page
    .getByLabel('Nahrát soubor s předpisem')
    .setInputFiles({ name: 'd2.md', mimeType: 'text/markdown', buffer: Buffer.from(DAMAGED_COPY) });
  await page.getByText('Načtené články: 7.').waitFor();

  await page.getByRole('searchbox').fill('kdy nesmim nabidnout vlak');
  await page.keyboard.press('Enter');
  await page.waitForURL('**/ask?q=kdy+nesmim+nabidnout+vlak');
  await page.reload();
  const card = page.getByRole('article').filter({ hasText: 'Čl. 241 ve vašem textu' }).first();
  await card.getByText('Procvičíte v lekci').waitFor();
  await expectAccessible(page);
  expect((await overflowOf(page)).across).toBe(0);

  await card.getByRole('heading').getByRole('link').click();
  await page.waitForURL('**/ask/card/*');
  await page.getByText('velblouda <script>alert(1)</script>').waitFor();

  await page.getByRole('link', { name: 'Obsah' }).click();
  await page.locator('.ask-guide-link a').first().click();
  await page.locator('.ask-choice').first().waitFor();
  while (await page.locator('.ask-choice').count()) await page.locator('.ask-choice').first().click();
  expect(await page.locator('.ask-steps').textContent()).toMatch(/čl\. \d+/);
  await expectAccessible(page);
});
