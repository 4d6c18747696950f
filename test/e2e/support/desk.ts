import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

const MOST_SKIPS = 60;
const STUCK_MS = 90_000;

/** A person's hands and eyes at the desk, in English. */
export class Desk {
  constructor(readonly page: Page) {}

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  get log() {
    return this.page.getByRole('log');
  }

  get talkBox() {
    return this.page.getByRole('textbox', { name: 'Your message' });
  }

  /** Types a message and waits until it has been taken. */
  async say(text: string): Promise<void> {
    await this.talkBox.fill(text);
    await this.talkBox.press('Enter');
    await expect.poll(() => this.talkBox.inputValue()).toBe('');
  }

  async hears(text: string): Promise<void> {
    await this.log.getByText(text).first().waitFor();
  }

  /** Clicks the signal and then the destination. */
  async setRoute(signal: string, route: string): Promise<void> {
    await this.button(new RegExp(`signal ${signal}: Stop`)).click();
    await this.button(route).click();
  }

  /** Opens an element's menu on the panel and chooses the item that begins with this word. */
  async choose(element: string | RegExp, word: string): Promise<void> {
    await this.button(element).click({ button: 'right' });
    await this.page
      .getByRole('menuitem')
      .filter({ has: this.page.getByText(word, { exact: true }) })
      .click();
  }

  async clock(): Promise<string> {
    return (await this.page.getByRole('timer').textContent()) ?? '';
  }

  async pause(): Promise<void> {
    await this.button('Pause').click();
    await this.button('Resume').waitFor();
  }

  /** Waits until the server has answered every button pressed. */
  async settled(): Promise<void> {
    await this.page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
  }

  /** Moves a paused clock on, event by event, until this is on the screen. */
  async skipUntil(wanted: Locator): Promise<void> {
    // What the last press brings about may be on its way, and a skip would then go too far.
    await this.settled();
    for (let skips = 0; skips < MOST_SKIPS && !(await wanted.first().isVisible()); skips++) {
      await this.button('Next event').click();
      await this.settled();
    }
    await wanted.first().waitFor();
  }

  /** Clicks whatever the coach has made yellow, until this is on the screen. */
  async followTheCoach(until = this.page.getByRole('dialog', { name: 'The shift is over' })): Promise<void> {
    let progress = { clock: '', since: Date.now() };
    while (!(await until.first().isVisible())) {
      const clock = await this.page.locator('[role=timer]').innerText();
      if (clock !== progress.clock) progress = { clock, since: Date.now() };
      if (Date.now() - progress.since > STUCK_MS)
        throw new Error(`The coach leads nowhere:\n${await this.page.locator('body').ariaSnapshot()}`);
      // The yellow thing may vanish under the pointer when the clock moves on; the next one is then clicked.
      await this.page
        .locator('[data-cue]')
        .click({ timeout: 2000 })
        .catch((error: Error) => expect(error.name, error.message).toBe('TimeoutError'));
      await this.settled();
    }
  }

  async finish(): Promise<void> {
    await this.button('Finish').click();
    await this.button('Finish the shift').click();
    await this.openDebrief();
  }

  async openDebrief(): Promise<void> {
    await this.page.getByRole('link', { name: 'Open the debrief' }).click();
    await this.page.getByRole('heading', { name: /^Debrief/ }).waitFor();
  }
}

interface Setup {
  mode: 'Guided' | 'Practice' | 'Exam';
  manualRegister?: boolean;
  /** By default the first shift, at its suggested post. */
  shift?: string | RegExp;
  post?: string;
}

async function setUp(
  page: Page,
  way: string,
  { mode, manualRegister, shift = 'First shift' }: Setup,
): Promise<void> {
  const card = page.getByRole('listitem').filter({ has: page.getByRole('heading', { name: shift }) });
  await card.getByRole('button', { name: way }).click();
  await page.getByRole('radio', { name: new RegExp(`^${mode}`) }).check();
  if (manualRegister !== undefined)
    await page.getByRole('radio', { name: manualRegister ? 'kept by hand' : 'fills itself in' }).check();
}

/** Novák, with the clock paused. */
export async function playAlone(page: Page, setup: Setup): Promise<Desk> {
  await setUp(page, 'Play alone', setup);
  if (setup.post) await page.getByRole('combobox', { name: 'Post' }).selectOption(setup.post);
  await page.getByLabel('Your surname').fill('Novák');
  const desk = new Desk(page);
  await desk.button('Start the shift').click();
  if (setup.mode === 'Guided') await desk.button('To work').click();
  await desk.pause();
  return desk;
}

export async function instruct(page: Page, setup: Setup): Promise<{ instructor: Desk; code: string }> {
  await setUp(page, 'With others', setup);
  const instructor = new Desk(page);
  await instructor.button('Create the exercise').click();
  return { instructor, code: (await page.locator('.exercise-code').textContent()) ?? '' };
}

export async function join(page: Page, code: string, surname: string, post: string): Promise<Desk> {
  const desk = new Desk(page);
  await page.getByLabel('Exercise code').fill(code.toLowerCase());
  await desk.button('Join').click();
  await page.getByLabel('Your surname').fill(surname);
  await desk.button(`Take the seat: ${post}`).click();
  await page.getByText(`Your post is ${post}`).waitFor();
  return desk;
}
