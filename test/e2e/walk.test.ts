import { expect, test } from 'vitest';
import { Caller, newClass } from '../server/support/caller.ts';
import { Client } from '../server/support/client.ts';
import { expectSound } from './support/page-checks.ts';
import { useProduct } from './support/product.ts';

const { visitor, setupUrl } = useProduct();

/** A catalogue's key or placeholder that has reached the screen. */
const UNTRANSLATED = /\{\{|(?<![\w/.-])[a-z][A-Za-z-]+\.[a-z][\w-]{4,}(?![\w/]*[/(])|undefined|NaN/;

/** A class that has sat an exam and worked a shift, and has another running. */
async function school() {
  const { origin, hash } = new URL(setupUrl());
  const client = new Client(origin);
  const { owner, trainee, path, book } = await newClass({ client, invitation: hash.slice(1) });
  const set = async (assignment) => (await owner.gets(`POST ${path}/assignments`, assignment)).id;
  const plan = { job: 'dispatcher', questions: 2, tasks: 5 };
  const { exam } = await trainee.gets(
    `POST /learners/me/assignments/${await set({ kind: 'exam', title: 'Test', plan })}`,
    {},
  );
  await trainee.gets(`PUT /study/exams/${exam}/responses/0`, { choice: 1 });
  await trainee.gets(`POST /study/exams/${exam}/hand-in`);
  const shift = await set({
    kind: 'scenario',
    title: 'Směna',
    scenario: 'careless-colleagues',
    settings: { mode: 'practice' },
  });
  async function run(copies, skips) {
    const grant = await owner.gets(`POST ${path}/assignments/${shift}/exercises`, { copies });
    const seat = await trainee.gets(`POST /exercises/${grant.code}/seats`, {
      post: 'bukovice',
      surname: 'Novák',
    });
    const instructor = await client.connect(grant);
    for (const type of ['start', 'pause', ...Array(skips).fill('skip')]) await instructor.control({ type });
    return { grant, seat, instructor };
  }
  const [ended, running, copies] = [await run(false, 15), await run(false, 12), await run(true, 0)];
  await ended.instructor.control({ type: 'finish' });
  const { code } = running.grant;
  const projector = await new Caller(client).holding(running.grant).gets(`POST /exercises/${code}/projector`);
  const title = { cs: 'Směna', en: 'Shift' };
  return {
    seats: [ended, running, copies]
      .flatMap(({ grant, seat }) => [grant, seat])
      .map((grant) => ({ ...grant, title, takenAt: 0 })),
    key: trainee.headers['x-learner-key'],
    cookie: { name: 'vypravka-session', value: owner.headers.cookie.split('=')[1], url: origin },
    screens: [
      '/',
      `/join/${code}`,
      `/desk/${code}/bukovice`,
      `/desk/${code}/instructor`,
      `/projector/${code}#${projector.token}`,
      `/board/${copies.grant.code}`,
      `/debrief/${ended.grant.code}/instructor`,
      '/ask?q=241',
      '/study',
      '/study/practice?kind=order',
      `/study/exam/${exam}`,
      '/school',
      path.replace('/classes', '/school/class'),
      `${path.replace('/classes', '/school/class')}/${(await book()).members[0].id}/${exam}`,
      '/editor',
      '/etcs',
      '/nowhere',
    ],
  };
}

test('every screen and each of its tabs is sound and translated, in Czech by night and in English by day', async () => {
  const { seats, key, cookie, screens } = await school();
  for (const options of [
    { locale: 'cs-CZ', colorScheme: 'dark' },
    { locale: 'en-GB', colorScheme: 'light' },
  ]) {
    const page = await visitor(options);
    await page.context().addCookies([cookie]);
    await page.evaluate(
      (stored) => {
        for (const [name, value] of Object.entries(stored))
          localStorage.setItem(`vypravka.${name}`, JSON.stringify(value));
      },
      { seats, learner: key },
    );
    async function look(screen) {
      await page
        .getByText(/^(Loading|Načítá)/)
        .first()
        .waitFor({ state: 'hidden' });
      expect((await page.locator('body').innerText()).replace(/^\s*layout: .*/m, ''), screen).not.toMatch(
        UNTRANSLATED,
      );
      await expectSound(page);
    }
    for (const screen of screens) {
      await page.goto(screen);
      await page.getByRole('heading', { level: 1 }).waitFor();
      if (screen === '/editor') {
        await look(screen);
        await page.getByRole('combobox').selectOption('dark-signals');
        await page.getByText(/^(No faults|Bez chyb)/).waitFor();
      }
      await look(screen);
      const unopened = await page.getByRole('tab', { selected: false }).elementHandles();
      for (const tab of unopened) {
        await tab.click();
        await look(screen);
      }
    }
  }
}, 900_000);
