import { expect } from 'vitest';
import { rowsOf } from '../../machines/procedures/register/book.ts';
import { Shift } from '../support/shift.ts';

/** A shift with the looks and checks that tests of procedures need. */
export class Desk extends Shift {
  /** Says something on the line circuit, even where the two share a block telephone. */
  call(post, other, text) {
    return this.say(post, other, text, 'line');
  }

  /** Checks the exact findings so far. */
  found(...findings) {
    expect(this.findings).toEqual(findings);
    return this;
  }

  /** Checks fields of the latest finding. */
  detailed(fields) {
    expect(this.events('finding').at(-1).finding).toMatchObject(fields);
    return this;
  }

  /** Waits for a `post: text` that has not been said before this call. */
  hears(line) {
    const from = this.talk.length;
    const deadline = this.exercise.now + 600;
    const heard = () => this.talk.slice(from).some((said) => said.startsWith(line));
    while (!heard() && this.exercise.now < deadline && this.exercise.phase === 'running') this.wait(1);
    expect(heard(), `"${line}" after:\n${this.talk.join('\n')}`).toBe(true);
    return this;
  }

  /** Checks the states of the trains that a post knows to be on its lines. */
  shows(post, ...states) {
    expect(this.view(post).lines.map(({ train, state }) => `${train} ${state}`)).toEqual(states);
    return this;
  }

  /** Waits until a post has seen a train's tail. */
  tail(train, place) {
    return this.until({ type: 'tail-seen', train: String(train), place });
  }

  approach(train, place) {
    return this.until({ type: 'train-approaching', train: String(train), place });
  }

  signal(post, name, aspect) {
    return this.do(post, { type: 'setSignal', signal: `${post}/${name}`, aspect });
  }

  /** Issues an order of clauses such as `['speed', { fromKm: '6', … }]`, without waiting for the driver. */
  issue(post, form, train, clauses, more = {}) {
    const written = clauses.map(([kind, values = {}]) => ({ kind, values }));
    return this.do(post, {
      type: 'issueOrder',
      order: { form, train: String(train), clauses: written, signed: true, ...more },
    });
  }

  /** The same, until the driver has answered and a dictated order has been confirmed. */
  order(post, form, train, clauses, more) {
    const { id, state } = this.issue(post, form, train, clauses, more).wait(13).lastOrder;
    return state === 'read-back' ? this.do(post, { type: 'confirmOrder', order: id, right: true }) : this;
  }

  get lastOrder() {
    return this.events('order').at(-1).order;
  }

  barriers(position) {
    return this.do('crossing-12', { type: 'setBarriers', position });
  }

  seat(post, surname) {
    return this.apply({ type: 'staff', post, person: surname ? { surname } : null });
  }

  /** Hands every post to a bot and checks that they bring all trains through. */
  leaveToBots() {
    const holders = new Map(this.events('staffed').map(({ post, by }) => [post, by]));
    for (const [post, by] of holders) if (by === 'person') this.seat(post, null);
    this.toEnd();
    expect(this.events('ended')).toMatchObject([{ reason: 'all-trains-through' }]);
    return this;
  }

  open(post, text) {
    return this.do(post, { type: 'openRow', text });
  }

  across(post, text) {
    return this.do(post, { type: 'writeAcross', text });
  }

  /** Writes cells such as `{ '2^': '7.01', '13v': '7.03', 6: '7.05' }`: ^ is the upper half, v the lower. */
  write(post, row, cells) {
    for (const [cell, text] of Object.entries(cells)) {
      const half = { '^': 'upper', v: 'lower' }[cell.at(-1)];
      this.do(post, { type: 'writeCell', row, column: parseInt(cell), text, ...(half && { half }) });
    }
    return this;
  }

  strike(post, row, ...columns) {
    for (const entry of this.entries(post)) {
      if (entry.row === row && columns.includes(entry.column) && !entry.struck)
        this.do(post, { type: 'strikeEntry', entry: entry.id });
    }
    return this;
  }

  entries(post) {
    const own = (type) => this.events(type).filter((event) => event.post === post);
    const struck = own('struck').map(({ entry }) => entry);
    return own('written').map(({ entry }) => ({ ...entry, struck: struck.includes(entry.id) }));
  }

  /** A post's register, a row a line; a struck entry is in brackets. */
  book(post) {
    const show = ({ column, half, text, struck }) => {
      const cell = column > 1 ? `${column}${{ upper: '^', lower: 'v' }[half] ?? ''} ${text}` : text;
      return struck ? `[${cell}]` : cell;
    };
    return rowsOf(this.entries(post)).map(({ entries }) => entries.map(show).join(' | '));
  }
}
