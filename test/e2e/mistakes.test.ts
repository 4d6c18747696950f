import { expect, test } from 'vitest';
import { playAlone } from './support/desk.ts';
import { expectAccessible, overflowOf } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

test('a trainee who catches his colleagues out meets the objectives, and their findings are not his', async () => {
  const page = await visitor();
  const desk = await playAlone(page, { shift: 'Careless colleagues', mode: 'Guided' });
  await page.getByText('Train 4515 ends its run at most 5 min late.').waitFor();
  expect(await overflowOf(page)).toEqual({ across: 0, down: 0 });
  await desk.followTheCoach(desk.log.getByText('Vezmete vlak 4515'));
  await desk.followTheCoach();
  await desk.openDebrief();

  await page.getByRole('heading', { name: 'A clean shift: no findings' }).waitFor();
  const marks = await page.getByRole('list', { name: 'Objectives' }).locator('.badge').allInnerTexts();
  expect(marks).toEqual(['met', 'met', 'met']);
  const mistakes = page.getByRole('list', { name: 'Colleagues’ mistakes' }).getByRole('listitem');
  expect(await mistakes.filter({ hasText: 'Amalín' }).first().innerText()).toContain('caught by Bukovice');
  await expectAccessible(page);
});

test('the coach leads on from words that were changed while their answer was on its way', async () => {
  const page = await visitor();
  let heldAnswers: (() => void)[] | undefined;
  await page.routeWebSocket(/socket\.io/, (socket) => {
    socket.connectToServer().onMessage((message) => {
      if (heldAnswers && String(message).includes('"ok":true')) heldAnswers.push(() => socket.send(message));
      else socket.send(message);
    });
  });
  await page.reload();
  const desk = await playAlone(page, { shift: 'Careless colleagues', mode: 'Guided' });
  await desk.followTheCoach(desk.button('Say').and(page.locator('[data-cue]')));
  heldAnswers = [];
  await desk.button('Say').click();
  await expect.poll(() => heldAnswers?.length).toBe(1);
  await desk.talkBox.fill('Haló, haló');
  const [answer] = heldAnswers;
  heldAnswers = undefined;
  answer();

  await desk.followTheCoach(desk.log.getByText('Os 4515 has departed'));
  expect(await desk.talkBox.inputValue()).not.toContain('Haló');
});
