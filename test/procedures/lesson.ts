import { viewFor } from '../../machines/exercise/seat-view.ts';
import { documentOf } from '../support/content.ts';
import { Desk } from './desk.ts';

/** A bundled lesson in practice mode, where a breach is carried out. Novák holds `post`, or the suggested one. */
export function lesson(id, { post, ...changes } = {}) {
  const document = documentOf(`scenarios/${id}`);
  const seat = post ?? document.suggested.post;
  const desk = new LessonDesk({ ...document, people: { [seat]: 'Novák' }, ...changes });
  return Object.assign(desk, { post: seat });
}

class LessonDesk extends Desk {
  post;

  /** The steps that a coach would call for now. */
  get due() {
    const { exercise } = this;
    const coached = { ...exercise, settings: { ...exercise.settings, mode: 'guided' } };
    return viewFor(this.post, { phase: exercise.phase }, coached).steps.filter(({ dueAt }) => !dueAt);
  }

  /** Works correctly, but for the `omitted` steps, until `reached` holds or the shift ends. */
  work(reached, omitted = []) {
    while (this.exercise.phase === 'running' && !reached()) {
      const step = this.due.find(({ code }) => !omitted.includes(code));
      if (step) this.act(step.command);
      this.wait(step ? 1 : 5);
    }
    return this;
  }

  /** Works correctly until a step is next, and leaves it undone. */
  upTo(code) {
    this.work(() => this.due[0]?.code === code);
    if (this.exercise.phase !== 'running') throw new Error(`The shift ended before the step ${code}`);
    return this;
  }

  /** Takes the next step, with some of its command changed. */
  step(changes = {}) {
    return this.act({ ...this.due[0].command, ...changes });
  }

  /** Says the next step's message with a part replaced. */
  misspeak(part, replacement = '') {
    const { text } = this.due[0].command;
    if (text === text.replace(part, replacement)) throw new Error(`"${text}" has no ${part}`);
    return this.step({ text: text.replace(part, replacement) });
  }

  /** Works for some minutes without ever taking a step. */
  without(code, minutes = 8) {
    const end = this.upTo(code).exercise.now + 60 * minutes;
    return this.work(() => this.exercise.now >= end, [code]);
  }

  act(command) {
    return this.do(this.post, command);
  }

  /** Works correctly from here on, past the given step, until every train is through. */
  through(code) {
    this.upTo(code).work(() => false);
    const { endReason } = this.view(this.post);
    if (endReason !== 'all-trains-through') throw new Error(`The shift ended with ${endReason}`);
    return this;
  }
}
