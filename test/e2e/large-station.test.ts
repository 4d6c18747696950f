import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { instruct, playAlone, type Desk } from './support/desk.ts';
import { crowdedCaptions, expectAccessible, overflowOf } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

const shift = 'The long shift';
const atKozlov = async (page: Page) => playAlone(page, { shift, mode: 'Practice', post: 'kozlov' });
const tracksShown = (page: Page, look: string) => page.locator(`.panel-canvas [data-look=${look}]`);
const numbered = (prefix: string, count: number) =>
  Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);

async function letIntoTrack3(desk: Desk): Promise<void> {
  await desk.setRoute('1L', 'In from Javorná to track 3');
  await desk.page.getByRole('menuitem', { name: 'In from Javorná to track 3', exact: true }).click();
  await desk.skipUntil(desk.button('Entry signal 1L: Proceed'));
}

test('all of Kozlov is named and legible on a laptop, with nothing written over anything else', async () => {
  const desk = await atKozlov(await visitor());
  const { page } = desk;
  const captions = (kind: string) => page.locator(`.jop-caption[data-kind=${kind}]`).allTextContents();
  await letIntoTrack3(desk);

  const signals = [
    '1L',
    '2L',
    '1S',
    '2S',
    'RS',
    ...numbered('L', 6),
    ...numbered('S', 6),
    ...numbered('Se', 5),
  ];
  expect((await captions('signal')).sort()).toEqual(signals.sort());
  expect(await captions('minor')).toEqual(expect.arrayContaining([...numbered('', 18), 'Vk1']));
  expect((await captions('track')).sort()).toEqual([...numbered('', 6), '8']);
  expect((await captions('exit')).sort()).toEqual(['Mlýnec →', 'Rybná →', '← Javorná'].sort());
  expect(await captions('speed')).toEqual(['50']);
  expect(await page.getByRole('button', { name: /^Line consent/ }).count()).toBe(5);
  expect(await crowdedCaptions(page)).toEqual([]);
  expect(await overflowOf(page)).toEqual({ across: 0, down: 0 });
  await expectAccessible(page);
});

test('a route is set and cancelled, and a shunting route is begun with the middle button', async () => {
  const desk = await atKozlov(await visitor());
  const { page } = desk;
  await desk.setRoute('1L', 'In from Javorná to track 1');
  await page.getByRole('menuitem', { name: /variant over points/ }).click();
  await desk.skipUntil(desk.button('Entry signal 1L: Proceed'));
  await desk.button('Points 1: reverse (−)').waitFor();
  await desk.choose('Entry signal 1L: Proceed', 'RC');
  await desk.button('Entry signal 1L: Stop').waitFor();
  await desk.button('Next event').click();
  await tracksShown(page, 'route').first().waitFor({ state: 'detached' });

  await desk.button('Exit signal S6: Stop').click({ button: 'middle' });
  await desk.button('Shunt to 2LK').click();
  await desk.skipUntil(desk.button('Exit signal S6: Shunting allowed'));
  expect(await tracksShown(page, 'shunting').count()).toBeGreaterThan(0);
});

test('a through route clears the entry and the exit signal', async () => {
  const desk = await atKozlov(await visitor());
  await desk.setRoute('1L', 'Through to Mlýnec, line track 1');
  await desk.page.getByRole('menuitem', { name: 'On track 1, 120 km/h' }).click();
  await tracksShown(desk.page, 'route').first().waitFor({ state: 'attached' });
  await desk.skipUntil(desk.button('Exit signal L1: Proceed'));
  await desk.skipUntil(desk.button('Entry signal 1L: Proceed'));
});

test('points are thrown, locked and labelled, and then refuse a route', async () => {
  const desk = await atKozlov(await visitor());
  const { page } = desk;
  await desk.choose('Points 5: normal (+)', 'S-');
  await desk.skipUntil(desk.button('Points 5: reverse (−)'));
  await desk.choose('Points 5: reverse (−)', 'ZAV');
  await page.locator('.jop-lock').waitFor();
  await desk.setRoute('2L', 'In from Javorná to track 1');
  expect(await page.getByRole('alert').innerText()).toMatch(/5.*locked/);

  await desk.choose('Points 5: reverse (−)', 'ŠTÍT');
  await page.getByLabel('Text of the label').fill('Cracked blade');
  await page.keyboard.press('Enter');
  await page.getByText('Points 5: Cracked blade').waitFor();
  expect(await overflowOf(page)).toEqual({ across: 0, down: 0 });
  await desk.choose('Points 5: reverse (−)', 'ŠTÍT<');
  await page.getByText('Points 5: Cracked blade').waitFor({ state: 'detached' });
});

test('an emergency release lists its conditions and happens only once confirmed', async () => {
  const desk = await atKozlov(await visitor());
  const { page } = desk;
  await letIntoTrack3(desk);
  await desk.choose('Entry signal 1L: Proceed', 'NUZ');
  const conditions = page.getByRole('dialog').getByRole('listitem');
  expect(await conditions.first().innerText()).not.toContain('This was refused');
  await expectAccessible(page);
  await desk.button('Leave it').click();

  await desk.choose('Entry signal 1L: Proceed', 'NUZ');
  await desk.button('Confirm').click();
  await desk.button('Entry signal 1L: Stop').waitFor();
  expect(await tracksShown(page, 'releasing').count()).toBeGreaterThan(0);
});

test('a call-on onto an occupied track has to be confirmed', async () => {
  const desk = await atKozlov(await visitor());
  await desk.skipUntil(desk.button('Track 5: occupied'));
  await desk.choose('Entry signal RS: Stop', 'PN');
  await desk.button('In from Rybná to track 5').click();
  await desk.page
    .getByRole('dialog', { name: /^PN/ })
    .getByText(/5.*occupied/)
    .waitFor();
  await desk.button('Confirm').click();
  await desk.skipUntil(desk.button('Entry signal RS: Call-on'));
});

test('a train is called to readiness and given a written order to depart', async () => {
  const desk = await atKozlov(await visitor());
  const order = 'Vlak 15001 z páté koleje do Rybné odjezd!';
  await desk.skipUntil(desk.button('Call 15001'));
  await desk.button('Call 15001').click();
  await desk.hears('Os 15001 was called to readiness.');
  await desk.skipUntil(desk.log.getByText('The crew of Os 15001 consents to leave.'));
  await desk.button('Order to depart for train 15001').click();
  await desk.page.getByRole('radio', { name: 'in writing' }).check();
  await desk.page.getByLabel('Words of the order').fill(order);
  await desk.button('Give the order').click();
  await desk.hears(`Os 15001 was given a written order: “${order}”`);
});

test('the line consent is asked for and granted by the neighbour, and can be given away', async () => {
  const desk = await atKozlov(await visitor());
  await desk.choose('Line consent Kozlov – Rybná: outwards', 'UTS');
  await desk.hears('Rybná now has the line consent');
  await desk.choose('Line consent Kozlov – Rybná: inwards', 'ZTS');
  await desk.hears('Kozlov asks for the line consent');
  await desk.skipUntil(desk.button('Line consent Kozlov – Rybná: outwards'));
});

test('the locking table and the local rules are at hand', async () => {
  const desk = await atKozlov(await visitor());
  const { page } = desk;
  await page.getByRole('tab', { name: 'Local rules' }).click();
  await page.getByText('Semi-automatic block.').waitFor();
  await desk.button('Locking table').click();
  await page.getByRole('combobox', { name: 'Signal' }).selectOption('1L');
  const row = page
    .getByRole('row')
    .filter({ has: page.getByText('In from Javorná to track 3', { exact: true }) });
  expect(await row.innerText()).toContain('1+ 4+ 5− 8+');
  await expectAccessible(page);
});

test('the keyboard reaches points and sets a route', async () => {
  const desk = await atKozlov(await visitor());
  const { page } = desk;
  await desk.button('Shunting signal Se1: Stop').press('ArrowRight');
  await page.keyboard.press('Enter');
  await page.getByRole('menuitem', { name: /^S-/ }).waitFor();
  expect(await page.getByRole('menu').innerText()).toContain('Points 1');
  await page.keyboard.press('Escape');
  await page.locator('[aria-label^="Points 1:"]:focus').waitFor();

  await desk.button('Entry signal RS: Stop').press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await desk.skipUntil(desk.button('Entry signal RS: Proceed'));
});

test('a finger opens a signal’s menu with a second tap', async () => {
  const desk = await atKozlov(await visitor({ viewport: { width: 1024, height: 768 }, hasTouch: true }));
  await desk.button('Exit signal S2: Stop').tap();
  await desk.button('Exit signal S2: Stop').tap();
  await desk.page.getByRole('menuitem', { name: /^PC/ }).tap();
  await desk.button('Shunt to 2LK').tap();
  await desk.skipUntil(desk.button('Exit signal S2: Shunting allowed'));
});

test('the instructor goes from the whole line to any station', async () => {
  const { instructor } = await instruct(await visitor(), { shift, mode: 'Practice' });
  const { page } = instructor;
  await instructor.button('Start the exercise').click();
  const names = page.locator('.jop-caption[data-kind=station]');
  await expect.poll(() => names.count()).toBe(10);
  expect(await crowdedCaptions(page)).toEqual([]);

  for (const station of ['Střížov', 'Kozlov']) {
    await instructor.button(station).click();
    const [name, canvas] = [
      await names.getByText(station).boundingBox(),
      await page.locator('.panel-canvas').boundingBox(),
    ];
    if (!name || !canvas) throw new Error(`${station} is not drawn`);
    expect(Math.abs(name.x - canvas.width / 2)).toBeLessThan(100);
    expect(name.y).toBeGreaterThan(canvas.y);
    expect(name.y).toBeLessThan(canvas.y + canvas.height / 2);
  }
  expect(await page.locator('.jop-caption').getByText('Se3').count()).toBe(1);
  expect(await overflowOf(page)).toEqual({ across: 0, down: 0 });
  await expectAccessible(page);
});
