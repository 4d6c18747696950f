import { expect, test } from 'vitest';
import { instruct, join, playAlone } from './support/desk.ts';
import { expectAccessible, overflowOf } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

const EXIT = 'Out from track 1 to Kozlov, line track 1';
const BETWEEN = 'mezi stanicemi Javorná - Kozlov po první traťové koleji';

test('a block failure goes from its first symptom through telephone working and order Z to restoration', async () => {
  const page = await visitor({ colorScheme: 'dark' });
  const desk = await playAlone(page, {
    shift: 'The automatic block fails',
    mode: 'Practice',
    manualRegister: false,
  });
  const minute = async () => (await desk.clock()).slice(0, 5);
  const runTo = (time: string) => desk.skipUntil(page.getByRole('timer').getByText(time));

  await desk.skipUntil(page.getByText('The block has failed: Javorná – Kozlov'));
  await desk.say(`V ${await minute()} zavádím ${BETWEEN} telefonické dorozumívání. Novák.`);
  await runTo('08:04');
  await desk.say('Přijmete vlak 4011 s odjezdem z Javorné v 8.07? Novák.');
  await desk.skipUntil(desk.log.getByText('Ano, přijímám vlak 4011'));
  await desk.choose(/signal L1: Stop/, 'NC');
  await desk.button(EXIT).click();
  await page.getByRole('menuitem', { name: EXIT, exact: true }).click();
  await desk.button('Confirm').click();

  await page.getByRole('tab', { name: 'Orders' }).click();
  await desk.button('Write an order').click();
  await desk.button('Z').click();
  for (const part of [1, 3]) await page.getByRole('checkbox', { name: `Strike out part ${part}` }).check();
  await page.getByRole('textbox', { name: 'Signal', exact: true }).fill('L1');
  await page.getByRole('combobox', { name: 'To station' }).selectOption('Kozlova');
  await page.getByRole('combobox', { name: 'Line track' }).selectOption('jedna');
  await page.getByRole('textbox', { name: 'In your own words' }).fill('<b>Šťastnou cestu</b>');
  await desk.button('Sign').click();
  // The sheet stays light in the dark theme, so its print has to stay dark.
  expect(await page.getByRole('article').evaluate((paper) => getComputedStyle(paper).color)).toBe(
    'rgb(27, 32, 38)',
  );
  await expectAccessible(page);
  await desk.button('Hand it to the driver').click();
  await desk.skipUntil(page.getByText('in force', { exact: true }));
  expect(await overflowOf(page)).toEqual({ across: 0, down: 0 });

  await desk.button('Show the sheet: Order Z no. 1 of Javorná, train 4011').click();
  await page.emulateMedia({ media: 'print' });
  const sheet = page.getByRole('article');
  expect(await sheet.innerText()).toMatch(
    /Do Kozlova jedete v mezistaničním oddílu[^]*<b>Šťastnou cestu<\/b>/,
  );
  expect([await sheet.isVisible(), await desk.talkBox.isVisible()]).toEqual([true, false]);
  expect((await page.pdf()).toString('latin1')).toContain('/Count 1\n');
  await page.emulateMedia({ media: 'screen' });
  await page.keyboard.press('Escape');

  await runTo('08:06');
  await desk.button(/^Call.* 4011/).click();
  await runTo('08:07');
  await desk.button('Dispatch 4011').click();
  await desk.hears('Os 4011 has departed');
  await desk.say('Vlak 4011 odjel z Javorné v 8.07. Novák.');
  await desk.skipUntil(desk.log.getByText('Vlak 4011 v Kozlově.'));
  await desk.say('Vlak 4011 v Kozlově. Rozuměl Novák.');
  await desk.say(`V ${await minute()} obnovena ${BETWEEN} jízda vlaků podle automatického bloku. Novák.`);

  await runTo('08:27');
  await desk.say('Vlak 4013 odjede z Javorné v 8.30.');
  await desk.skipUntil(desk.log.getByText('Rozumí Kozlov'));
  await desk.setRoute('L1', EXIT);
  await page.getByRole('menuitem', { name: EXIT, exact: true }).click();
  await desk.skipUntil(desk.button(/signal L1: (?!Stop)/));
  await desk.finish();
  expect(await page.getByRole('main').innerText()).toContain('No findings, but not every train got through');
  await page.getByRole('tab', { name: 'Registers' }).click();
  expect(await page.getByRole('tabpanel').innerText()).toMatch(/zavádím[^]*Odjezd Z[^]*obnovena/);
});

test('a person in the cab refuses a dispatcher’s unsigned order', async () => {
  const { instructor, code } = await instruct(await visitor(), {
    shift: 'In the driver’s cab',
    mode: 'Practice',
  });
  const amalin = await join(await visitor(), code, 'Novák', 'Amalín');
  const driver = await join(await visitor(), code, 'Malá', 'Driver of 4511');
  await instructor.button('Start the exercise').click();
  await instructor.pause();

  await amalin.page.getByRole('tab', { name: 'Orders' }).click();
  await amalin.button('Write an order').click();
  await amalin.page.getByRole('textbox', { name: 'In your own words' }).fill('Jeďte opatrně.');
  await amalin.button('Hand it to the driver').click();
  await driver.page.getByText('Jeďte opatrně.').waitFor();
  await expectAccessible(driver.page);
  await driver.button('Refuse it').click();
  await instructor.page.getByRole('tab', { name: 'Orders' }).click();
  await instructor.page.getByText('It is not signed.').waitFor();
  await amalin.page.getByText('It is not signed.').waitFor();
});

test.each([
  'In the driver’s cab',
  'When the panel cannot be trusted',
  'No communication at all',
  'A train with no tail signal',
  'Runaway wagons',
  'On the wrong line',
])('"%s" can be played by clicking what is yellow', async (shift) => {
  const page = await visitor();
  const desk = await playAlone(page, { shift, mode: 'Guided' });
  await desk.followTheCoach();
  await desk.openDebrief();
  await page.getByRole('heading', { name: 'A clean shift: no findings' }).waitFor();
});
