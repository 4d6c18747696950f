import { expect, test } from 'vitest';
import { instruct, join, playAlone } from './support/desk.ts';
import { expectAccessible, overflowOf } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

test('a dispatcher and a shunt leader set wagons out together', async () => {
  const { instructor, code } = await instruct(await visitor(), {
    mode: 'Practice',
    shift: 'A pick-up freight',
  });
  const leader = await join(await visitor(), code, 'Malá', 'Lipová shunting');
  const dispatcher = await join(await visitor(), code, 'Novák', 'Lipová');
  await instructor.button('Start the exercise').click();
  await instructor.pause();
  await instructor.page.getByRole('combobox', { name: 'Post' }).selectOption('Lipová');
  const runUntil = (text: string | RegExp) => instructor.skipUntil(instructor.log.getByText(text));
  const groups = leader.page.getByRole('list', { name: 'Vehicles' }).getByRole('listitem');
  const status = (text: string) => leader.page.getByRole('region', { name: 'Shunting' }).getByText(text);

  await runUntil('Přijmete vlak 84 602');
  await dispatcher.button(/^Tisová line circuit/).click();
  await dispatcher.say('Ano, přijímám vlak 84602 s odjezdem z Tisové v 8.02. Novák.');
  await dispatcher.setRoute('S', 'In from Tisová to track 3');
  await runUntil('Mn 84602 is whole');
  await dispatcher.say('Vlak 84602 v Lipové. Novák.');
  await runUntil('Engine 742 102 is ready to shunt');

  await leader.button('Brief the crew').click();
  await leader.say('zadam o svoleni k posunu na 3. koleji');
  await dispatcher.button(/^Shunting shunting radio/).click();
  await dispatcher.say('Svoluji k posunu na třetí koleji do 8.40. Novák.');
  await status('permission on tracks 3 until 8.40').waitFor();
  await leader.button('Brake Za3').click();
  await leader.button('Uncouple Ga2 from Za3').click();

  /** One move: the leader asks, the dispatcher consents by a signal, the leader instructs the driver. */
  async function move(words: string, signal: string, route: RegExp, towards: string, arrived: string) {
    await leader.say(`Žádám o posunovou cestu ${words}.`);
    await dispatcher.choose(new RegExp(`signal ${signal}:`), 'PC');
    await dispatcher.button(route).click();
    await instructor.skipUntil(status('consent'));
    await leader.button(`Move towards ${towards}`).click();
    await expect.poll(() => leader.button('Stop').isEnabled()).toBe(true);
    await instructor.skipUntil(groups.filter({ hasText: new RegExp(`^${arrived}.*742 102`) }));
  }

  await move('směrem k Habrovu', 'S3', /LK/, 'Habrov', 'throat or line');
  await leader.button('Run up and couple').click();
  await move('na pátou kolej', 'Se1', /track 5|to 5/, 'Tisová', 'track 5');
  await leader.button('Brake Ga1').click();
  await leader.button('Uncouple 742 102 from Ga1').click();

  await expect
    .poll(() => groups.filter({ hasText: 'Ga1' }).innerText())
    .toMatch(/^track 5[^]*Ga1[^]*Ga2[^]*Es7/);
  await expectAccessible(leader.page);
  expect(await overflowOf(leader.page)).toEqual({ across: 0, down: 0 });
  await instructor.finish();
  await instructor.page.getByRole('heading', { name: /^No findings/ }).waitFor();
});

test.each(['Running round', 'A PMD to a siding'])(
  'the coach leads through "%s" by clicks alone',
  async (shift) => {
    const desk = await playAlone(await visitor(), { mode: 'Guided', shift });
    await desk.followTheCoach();
    await desk.openDebrief();
    await desk.page.getByRole('heading', { name: 'A clean shift: no findings' }).waitFor();
  },
);
