import { expect, test } from 'vitest';
import { playAlone } from './support/desk.ts';
import { expectAccessible } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

test('a stuck signal goes from its first symptom through the call-on signal to the register', async () => {
  const page = await visitor();
  const desk = await playAlone(page, {
    shift: 'Signals that will not clear',
    mode: 'Guided',
    manualRegister: false,
  });
  await desk.followTheCoach(desk.log.getByText('The route is set, but signal L stays at stop.'));
  await desk.choose(/signal L: Stop/, 'PN');
  await page.getByRole('dialog', { name: 'PN: give the call-on signal?' }).waitFor();
  await expectAccessible(page);
  await desk.button('Confirm').click();
  await desk.hears('Call-on signal at L; the counter shows 1.');
  await desk.button(/signal L: Call-on/).waitFor();

  await desk.followTheCoach();
  await desk.openDebrief();
  await page.getByRole('heading', { name: 'A clean shift: no findings' }).waitFor();
  await page.getByRole('tab', { name: 'Registers' }).click();
  expect(await page.getByRole('tabpanel').innerText()).toMatch(/Odjezd PN 2/);
});
