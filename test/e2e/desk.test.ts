import type { WebSocketRoute } from 'playwright-core';
import { expect, test } from 'vitest';
import { playAlone, type Desk } from './support/desk.ts';
import { expectAccessible, overflowOf } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor } = useProduct();

async function sendUnaccepted(desk: Desk): Promise<void> {
  await desk.setRoute('L1', 'Out from track 1 to Bukovice');
  await desk.skipUntil(desk.button('Exit signal L1: Proceed'));
  await desk.button('Dispatch 4501').click();
  await desk.hears('Os 4501 has departed');
}

test('in practice, a train sent unaccepted is flagged at once and in the debrief with art. 239', async () => {
  const desk = await playAlone(await visitor(), { mode: 'Practice' });
  const finding = desk.page
    .getByRole('article')
    .filter({ hasText: 'art. 239' })
    .filter({ hasText: 'Danger' });
  await sendUnaccepted(desk);
  await finding.waitFor();
  await desk.finish();
  expect(await finding.innerText()).toMatch(/Danger · 07:\d\d · Amalín · train 4501/);
  await expectAccessible(desk.page);
});

test('an exam gives no hint and keeps its findings for the debrief', async () => {
  const desk = await playAlone(await visitor(), { mode: 'Exam' });
  await desk.say('Přijmete 4501 s odjezdem z Amalína v 7.30? Novák.');
  await sendUnaccepted(desk);
  expect(await desk.page.getByRole('main').innerText()).not.toMatch(/art\. \d|Findings|Wordings|Coach/);
  expect(await desk.page.locator('[data-cue], .chip, ins').count()).toBe(0);
  await desk.finish();
  expect(await desk.page.getByRole('main').innerText()).toContain('art. 239');
});

test('a reload returns to the seat, where markup that was said is still text', async () => {
  const desk = await playAlone(await visitor(), { mode: 'Practice' });
  const markup = '<img src=x onerror=alert(1)><u>haló</u>';
  await desk.say(markup);
  await desk.page.reload();
  await desk.hears(markup);
  expect(await desk.page.getByRole('heading', { level: 1 }).innerText()).toMatch(/Amalín.*Novák/);
  expect(await desk.log.locator('img, u').count()).toBe(0);
});

test('a message whose answer is lost with the connection is said exactly once', async () => {
  const page = await visitor();
  let dropAtAnswer = false;
  let connections = 0;
  await page.routeWebSocket(/socket\.io/, (socket: WebSocketRoute) => {
    connections++;
    const server = socket.connectToServer();
    server.onMessage((message) => {
      const isAnswer = String(message).includes('"ok":true');
      if (!dropAtAnswer || !isAnswer) return socket.send(message);
      dropAtAnswer = false;
      void socket.close();
    });
  });
  await page.reload();
  const desk = await playAlone(page, { mode: 'Practice' });
  await desk.say('Zde stanice Amalín, výpravčí Novák.');
  const before = connections;
  dropAtAnswer = true;
  await desk.say('Rozumím.');
  expect(connections).toBe(before + 1);
  await page.reload();
  await desk.hears('Rozumím.');
  expect(await desk.log.getByText('Rozumím.').count()).toBe(1);
});

test('the register is written and struck by keyboard, and a struck entry stays', async () => {
  const desk = await playAlone(await visitor(), { mode: 'Practice', manualRegister: true });
  const { page } = desk;
  const register = page.getByRole('grid', { name: 'Train register' });
  await page.getByRole('textbox', { name: 'Register entry' }).fill('Os 4501');
  await page.keyboard.press('Enter');
  await register.getByRole('gridcell', { name: 'Os 4501' }).focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('7.15\n');
  const cell = register.locator('td[data-column="2"][data-half="lower"]:focus');
  await cell.getByText('7.15').waitFor();
  await page.keyboard.press('Delete');
  await cell.locator('s').waitFor();
  await page.keyboard.press('t');
  const now = (await desk.clock()).replace(/^0(\d):(\d\d).*/, '$1.$2');
  await expect.poll(() => cell.innerText()).toBe(`7.15 ${now}`);
  expect(await cell.locator('s').allInnerTexts()).toEqual(['7.15']);
  expect(await overflowOf(page)).toEqual({ across: 0, down: 0 });
  await expectAccessible(page);
});

test('the interlocking says why it refuses a route, and a route is cancelled from the menu', async () => {
  const desk = await playAlone(await visitor(), { mode: 'Practice' });
  const { page } = desk;
  await desk.button('Routes').press('Enter');
  await page.getByRole('menuitem', { name: 'In from Bukovice to track 1' }).press('Enter');
  expect(await page.getByRole('alert').innerText()).toContain('Track 1 is occupied.');

  await desk.setRoute('S', 'In from Bukovice to track 2');
  await desk.skipUntil(desk.button('Entry signal S: Proceed'));
  await desk.button('Entry signal S: Proceed').click({ button: 'right' });
  await page.getByRole('menuitem', { name: /^RC/ }).click();
  await desk.button('Entry signal S: Stop').waitFor();
});
