import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { Desk, instruct, join } from './support/desk.ts';
import { expectSound } from './support/page-checks.ts';
import { PHONE, useProduct } from './support/product.ts';

const { visitor, setupUrl } = useProduct();

/** A desk with the forms and tabs of the instructor's screens. */
class Instructor extends Desk {
  tab(name: string) {
    return this.page.getByRole('tab', { name: new RegExp(`^${name}`) }).click();
  }

  choice(name: string) {
    return this.page.getByRole('combobox', { name, exact: true });
  }

  async download(button: string): Promise<string> {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    return readFile(await file.path(), 'utf8');
  }

  async inDialog(button: string | RegExp): Promise<void> {
    await expectSound(this.page);
    await this.page.getByRole('dialog').getByRole('button', { name: button }).click();
  }
}

async function inTheEditor() {
  const page = await visitor();
  const instructor = new Instructor(page);
  await page.goto('/editor');
  await instructor.button('New scenario').waitFor();
  await expectSound(page);
  await instructor.button('New scenario').click();
  await page.getByText('No faults.').waitFor();
  return instructor;
}

test('an instructor writes a scenario with a triggered fault, runs it for two, injects another, rewinds and exports the marks', async () => {
  const instructor = await inTheEditor();
  const { page } = instructor;
  await page.getByLabel('Title in English').fill('Dark <b>signals</b>');
  await expectSound(page);
  await instructor.tab('Events');
  await instructor.button('Add an event').click();
  await instructor.choice('What happens').selectOption('Signal is dark');
  await instructor.choice('Signal').selectOption('svetlov/S');
  await instructor.choice('Begins').selectOption('when a train is late');
  await page.getByLabel('Minutes late').fill('1');
  await expect
    .poll(() => page.getByRole('textbox', { name: 'Scenario as YAML' }).innerText())
    .toContain('lateBy: 1');
  await expectSound(page);
  await instructor.button('Run with others').click();
  await page.getByRole('radio', { name: /^Practice/ }).check();
  await instructor.inDialog('Create the exercise');

  const code = (await page.locator('.exercise-code').textContent()) ?? '';
  const novak = await join(await visitor(), code, 'Novák', 'Amalín');
  const mala = await join(await visitor(), code, 'Malá', 'Bukovice');
  await expectSound(page);
  await instructor.button('Start the exercise').click();
  await instructor.pause();
  await page.getByText('Dark <b>signals</b>').first().waitFor();
  // Nobody sends the first train, so it becomes late.
  const troubles = page.getByRole('list', { name: 'Troubles' }).getByRole('listitem');
  await instructor.skipUntil(troubles.filter({ hasText: 'Signal is dark' }));
  await instructor.button('Bookmark').click();
  await instructor.button('Next event').click();
  await instructor.settled();

  await instructor.button(/^Amalín.*L1$/).click();
  await instructor.choice('What happens').selectOption('Signal will not clear');
  await instructor.inDialog('Make it happen');
  await expect.poll(() => troubles.count()).toBe(2);
  await novak.say('Bukovice, vezmete si ten vlak?');
  await mala.hears('vezmete si ten vlak');
  await expectSound(page);

  await instructor.button('Rewind').click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^\d\d:\d\d/ })
    .click();
  await instructor.inDialog(/^Continue from/);
  for (const desk of [instructor, novak, mala])
    await desk.page.waitForURL((url) => !url.pathname.includes(code));
  await expect.poll(() => troubles.allInnerTexts()).toEqual([expect.stringContaining('Signal is dark')]);
  await mala.talkBox.waitFor();
  expect(await mala.log.innerText()).not.toContain('vezmete');

  await instructor.finish();
  await instructor.tab('Replay and graph');
  await page.getByRole('slider').press('End');
  await expectSound(page);
  const [headings, ...rows] = (await instructor.download('Marks as CSV')).trim().split('\r\n');
  expect(headings).toBe(
    'Surname,Post,Safety,Procedure,Wording,Paperwork,Punctuality,Trains worked,Trains due,Mark,Result',
  );
  expect(rows.map((row) => row.split(',').slice(0, 2))).toEqual([
    ['Novák', 'Amalín'],
    ['Malá', 'Bukovice'],
  ]);
  await instructor.button('Printable report').click();
  await expectSound(page);
}, 360_000);

test("an instructor adds a train, speaks as a bot, looks at a trainee's desk and opens the projector", async () => {
  const { instructor: desk, code } = await instruct(await visitor(), { mode: 'Practice' });
  const instructor = new Instructor(desk.page);
  const { page } = instructor;
  const novak = await join(await visitor(), code, 'Novák', 'Amalín');
  await instructor.button('Start the exercise').click();
  await instructor.pause();
  await instructor.button('Add a train').click();
  await page.getByLabel('Number').fill('4777');
  await instructor.inDialog(/^Add$/);
  await novak.page.getByRole('tab', { name: 'Timetable' }).click();
  await novak.page.getByText('4777').first().waitFor();
  await instructor.button('Speak as a bot').click();
  await instructor.choice('Who speaks').selectOption('bukovice');
  await page.getByLabel('Words').fill('Máte tam mlhu?');
  await instructor.inDialog('Say it');
  await novak.hears('Máte tam mlhu?');
  await instructor.tab('Graph');
  await expectSound(page);

  async function inNewTab(link: string | RegExp) {
    const [tab] = await Promise.all([
      page.context().waitForEvent('page'),
      page.getByRole('link', { name: link }).click(),
    ]);
    await new Desk(tab).hears('Máte tam mlhu?');
    await expectSound(tab);
    await tab.close();
  }
  await instructor.tab('Seats');
  await inNewTab(/: Amalín$/);
  await instructor.tab('Invite');
  await instructor.button('Projector view').click();
  await inNewTab('Open the projector view');
});

test('an instructor builds a line, imports its timetable, and has bots try it', async () => {
  const instructor = await inTheEditor();
  const { page } = instructor;
  await instructor.tab('Line');
  await instructor.button('Build a line').click();
  const names = page.getByRole('dialog').getByLabel('Station', { exact: true });
  await names.first().fill('Stará Paka');
  await names.last().fill('Roztoky');
  expect(await page.getByLabel('v (locative)').first().inputValue()).toBe('Staré Pace');
  await instructor.choice('Worked by').first().selectOption('Automatic block');
  await instructor.inDialog('Use this line');

  await instructor.tab('Trains');
  const upload = (rows: string) =>
    page.getByLabel('Timetable from CSV or XLSX').setInputFiles({
      name: 'timetable.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(`Vlak;Druh;Stanice;Příjezd;Odjezd\n5401;Os;Stará Paka;;23.55\n${rows}`),
    });
  await upload('5401;Os;Rostoky;0.05;');
  await page.getByText(/3.*"Rostoky" is no station/).waitFor();
  await upload('5401;Os;Roztoky;0.05;');
  await page.getByRole('tabpanel').getByText('Os 5401').click();
  await expectSound(page);
  await instructor.button('Try with bots').click();
  await page.getByText('The scenario can be worked.').waitFor();
  await expectSound(page);
});

test('an instructor founds a class, runs a copy for each member, and finds the mark in the gradebook', async () => {
  const page = await visitor();
  const instructor = new Instructor(page);
  await page.goto(setupUrl());
  await page.getByLabel('Name').fill('Lektor');
  await page.getByLabel('Login').fill('lektor');
  await page.getByLabel('Password').fill('výhybka číslo sedm');
  await instructor.button('Save and sign in').click();
  await page.getByLabel('Name of a new class').fill('Výpravčí 2027');
  await expectSound(page);
  await instructor.button('Create the class').click();
  await instructor.tab('Assignments');
  const classPage = page.url();

  const phone = new Desk(await visitor(PHONE));
  await phone.page.goto(await page.getByRole('textbox').inputValue());
  await phone.page.getByLabel('First name and surname').fill('Jan Novák');
  await phone.button('Join').click();
  await phone.page.getByText('You are in this class as Jan Novák.').waitFor();

  await instructor.button('Set an exam').click();
  await instructor.inDialog('Set it');
  await instructor.button('Set a scenario').click();
  await instructor.choice('Scenario').selectOption('First shift');
  await instructor.inDialog('Set it');
  await instructor.button('Run a copy each').click();
  await instructor.button('Start all').waitFor();
  const code = (await page.locator('.exercise-code').textContent()) ?? '';
  await phone.page.goto(`/join/${code}`);
  await phone.page.getByLabel('Your surname').fill('Novák');
  await phone.button('Take the seat: Amalín').click();
  await instructor.button('Start all').click();
  await page.getByText('Trains: 0 of 2').waitFor();
  await expectSound(page);
  await instructor.button('Finish all').click();
  await instructor.inDialog('Finish all');
  await page.getByText('failed').waitFor();

  await page.goto(classPage);
  await page.getByRole('row', { name: /Jan Novák/ }).waitFor();
  await expectSound(page);
  expect(await instructor.download('Marks as CSV')).toContain('Jan Novák,,,0,0,failed,1,0');
  await page.getByRole('link', { name: /failed/ }).click();
  await page.getByRole('heading', { name: /^Debrief/ }).waitFor();
});
