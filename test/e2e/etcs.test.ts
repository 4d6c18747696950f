import { expect, test } from 'vitest';
import { playAlone } from './support/desk.ts';
import { expectAccessible } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

test('a dispatcher sets a route with an exclusion, and sees the authority with its release speed', async () => {
  const desk = await playAlone(await visitor(), { shift: 'A route with an exclusion', mode: 'Guided' });
  const { page } = desk;
  await desk.button('Resume').click();
  await desk.followTheCoach(page.getByText(/EoA at L2 .* release speed 20 km\/h · VCP/));
  await desk.pause();
  expect(await page.locator('[data-authority="5605"] .jop-release').textContent()).toBe('20');

  await desk.setRoute('S', 'In from Jasenov to track 1');
  await page.getByText('locked out until the train that is entering has stopped').waitFor();
  await expectAccessible(page);
  await desk.button('ETCS').click();
  await expect.poll(() => page.locator('[data-authority]').count()).toBe(0);
});
