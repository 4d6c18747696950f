import { expect, test } from 'vitest';
import { instruct, join } from './support/desk.ts';
import { expectAccessible, overflowOf } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

test('two people cross two trains at Bukovice with no finding', async () => {
  const { instructor, code } = await instruct(await visitor(), { mode: 'Practice' });
  const amalin = await join(await visitor(), code, 'Novák', 'Amalín');
  const bukovice = await join(await visitor(), code, 'Malá', 'Bukovice');
  await instructor.button('Start the exercise').click();
  await instructor.pause();
  // The instructor's screen shows the whole line, so it tells how far to run the clock.
  await instructor.page.getByRole('combobox', { name: 'Train' }).selectOption('Os 4501');
  const runUntil = (text: string) => instructor.skipUntil(instructor.log.getByText(text));
  const runTo = (minute: string) =>
    instructor.skipUntil(instructor.page.getByRole('timer').getByText(minute));

  await amalin.say('Přijmete vlak 4501 s odjezdem z Amalína v 7.29? Novák.');
  await bukovice.hears('Will you accept train 4501');
  await bukovice.say('Ano, přijímám vlak 4501 s odjezdem z Amalína v 7.29. Malá.');
  await instructor.page.getByRole('combobox', { name: 'Train' }).selectOption('All trains');
  await runUntil('Rozumí 12.');
  await instructor.page.getByRole('combobox', { name: 'Post' }).selectOption('Bukovice');
  await amalin.setRoute('L1', 'Out from track 1 to Bukovice');
  await runTo('07:29');
  await amalin.button('Dispatch 4501').click();
  await amalin.hears('Os 4501 has departed');
  await amalin.say('vlak 4501 odjel z amalina v 7:29 novak');

  await bukovice.setRoute('L', 'In from Amalín to track 1');
  await runUntil('Os 4501 has arrived');
  await bukovice.hears('Os 4501 is whole');
  await bukovice.say('Vlak 4501 v Bukovicích. Přijmete vlak 4502 s odjezdem z Bukovic v 7.35? Malá.');
  await amalin.say('Ano, přijímám vlak 4502 s odjezdem z Bukovic v 7.35. Novák.');
  await runTo('07:34');
  await bukovice.setRoute('S2', 'Out from track 2 to Amalín');
  await runTo('07:35');
  await bukovice.button('Dispatch 4502').click();
  await bukovice.hears('Os 4502 has departed');
  await bukovice.say('Vlak 4502 odjel z Bukovic v 7.35. Malá.');

  await amalin.setRoute('S', 'In from Bukovice to track 1');
  await instructor.page.getByRole('combobox', { name: 'Post' }).selectOption('Amalín');
  await runUntil('Os 4502 has arrived');
  expect(await overflowOf(instructor.page)).toEqual({ across: 0, down: 0 });
  await expectAccessible(instructor.page);
  await amalin.say('Vlak 4502 v Amalíně. Novák.');
  await bukovice.say('Vlak 4502 v Amalíně. Rozuměla Malá.');
  await instructor.skipUntil(instructor.page.getByText('Every train has reached its destination.'));

  await bukovice.openDebrief();
  expect(await bukovice.page.getByRole('main').innerText()).toContain('A clean shift: no findings');
});

test('a person on a phone takes a seat, and is told when the instructor frees it', async () => {
  const { instructor, code } = await instruct(await visitor(), { mode: 'Guided' });
  const phone = await visitor({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });
  await phone.getByRole('heading', { name: 'The course' }).waitFor();
  expect((await overflowOf(phone)).across).toBe(0);
  await join(phone, code, 'Vlk', 'Kamenec');
  expect((await overflowOf(phone)).across).toBe(0);
  await expectAccessible(phone);

  await instructor.button('Vacate: Kamenec').click();
  await phone.getByRole('link', { name: 'Choose a seat' }).click();
  await phone.getByRole('button', { name: 'Take the seat: Kamenec' }).waitFor();
  expect((await overflowOf(phone)).across).toBe(0);
});

test('two tabs of one browser keep different seats', async () => {
  const { instructor, code } = await instruct(await visitor(), { mode: 'Practice' });
  const tab = await instructor.page.context().newPage();
  await tab.goto('/');
  await join(tab, code, 'Novák', 'Amalín');
  await instructor.page.reload();
  await instructor.button('Start the exercise').click();
  await tab.getByRole('textbox', { name: 'Your message' }).waitFor();
  expect(await tab.getByRole('heading', { level: 1 }).innerText()).toMatch(/^Amalín/);
  expect(await tab.getByRole('button', { name: 'Pause' }).count()).toBe(0);
  await instructor.page.getByRole('heading', { name: /^Instructor/ }).waitFor();
});

test('an unknown code is explained', async () => {
  const page = await visitor();
  await page.goto('/join/ZZZZZZ');
  await page.getByText('No exercise has this code.').waitFor();
  expect(await page.getByRole('heading').innerText()).toBe('Cannot open exercise ZZZZZZ');
});
