import { test } from 'vitest';
import { loadQuestions } from '../../server/study/syllabus.ts';
import { library } from '../study/syllabus.ts';
import { Desk } from './support/desk.ts';
import { expectSound } from './support/page-checks.ts';
import { PHONE, useProduct } from './support/product.ts';

const { visitor } = useProduct();

async function candidate() {
  const page = await visitor(PHONE);
  await page.getByRole('link', { name: /^Exam practice/ }).click();
  await page.getByRole('heading', { name: 'By topic' }).waitFor();
  return new Desk(page);
}

test('a candidate on a phone drills a wording: wrongly, then rightly', async () => {
  const desk = await candidate();
  const { page } = desk;
  await expectSound(page);
  await page.goto('/study/practice?kind=wording&article=254');
  const words = page.getByLabel('Your words');
  await words.fill('Vezmete ten vlak?');
  await desk.button('Check').click();
  await page.getByText('Wrong.', { exact: true }).waitFor();
  await expectSound(page);

  await desk.button('Next task').click();
  await desk.button('Check').waitFor();
  const fact = (name: string) =>
    page
      .locator('.task-facts > div')
      .filter({ has: page.getByText(name, { exact: true }) })
      .locator('dd')
      .innerText();
  const [train, name, surname] = [await fact('Train'), await fact('Place'), await fact('Your surname')];
  const { locative } = library.scenarios
    .flatMap(({ scenario }) => [...scenario.layout.places.values()])
    .find((place) => place.name === name);
  const isReply = /acknowledg/i.test(await page.locator('.task-ask').innerText());
  await words.fill(`vlak ${train} v ${locative}. ${isReply ? 'rozumel ' : ''}${surname}`);
  await words.press('Enter');
  await page.getByText('1 of 2 right').waitFor();
});

test.each(['Find the fault', 'Put the steps in order', 'Write the order', 'Work out the release speed'])(
  '"%s" fits a phone, and shows its answer to whoever gives up',
  async (kind) => {
    const desk = await candidate();
    await desk.page.getByRole('link', { name: kind }).click();
    await desk.button("Don't know").waitFor();
    await expectSound(desk.page);
    await desk.button("Don't know").click();
    await desk.page.getByRole('link', { name: 'Read the rule' }).waitFor();
    await expectSound(desk.page);
  },
);

test('a candidate on a phone chooses and fills an order', async () => {
  const desk = await candidate();
  const { page } = desk;
  await page.goto('/study/practice?kind=order&article=609');
  await desk.button('Op').click();
  await expectSound(page);
  await desk.button('Check').click();
  await page.getByText('The order is not signed.').waitFor();
});

test('a candidate on a phone sits a mock exam, and loses nothing by a reload', async () => {
  const questions = await loadQuestions();
  const desk = await candidate();
  const { page } = desk;
  await page.getByRole('combobox', { name: 'Questions' }).selectOption('5');
  await page.getByRole('combobox', { name: 'Other tasks' }).selectOption('0');
  await desk.button('Begin the exam').click();
  for (let position = 1; position <= 5; position++) {
    await page.getByRole('heading', { name: `Task ${position} of 5` }).waitFor();
    const asked = await page.locator('legend').textContent();
    const { right, wrong } = questions.find(({ ask }) => ask.en === asked);
    await page.getByText((position === 2 ? wrong[0] : right).en, { exact: true }).click();
    if (position === 3) {
      await page.reload();
      await page.getByRole('radio', { checked: true }).waitFor();
      await expectSound(page);
    }
    if (position < 5) await desk.button('Next').click();
  }
  await desk.button('Hand in').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Hand in' }).click();
  await page.getByText('Written part: 4 of 5 right, 80 %.').waitFor();
  await page.getByText('Passed', { exact: true }).waitFor();
  await expectSound(page);
  await page.goto('/study');
  await page
    .getByText(/^4 of \d+ known/)
    .first()
    .waitFor();
});
