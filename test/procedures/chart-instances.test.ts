import { describe, expect, it } from 'vitest';
import { raise, setup } from 'xstate';
import { Scheduler } from '../../machines/common/scheduler.ts';
import { by, byActor, chartActions, milliseconds } from '../../machines/procedures/charting/actions.ts';
import { AT_REST, ChartSet } from '../../machines/procedures/charting/chart-set.ts';
import { describeChart } from '../../machines/procedures/charting/diagram.ts';
import { Ledger } from '../../machines/procedures/charting/ledger.ts';
import { chartDiagrams } from '../../machines/procedures/charts.ts';

/** A gate that has to be shut within a minute, and that nobody may open twice. */
const gate = setup({
  actions: chartActions,
  guards: { hasKey: () => true, never: () => false },
  delays: { minute: milliseconds(60) },
}).createMachine({
  id: 'gate',
  context: ({ input }) => input,
  initial: 'shut',
  on: { KICK: { actions: byActor('kicked') } },
  states: {
    shut: {
      tags: AT_REST,
      on: {
        OPEN: { guard: 'hasKey', meta: { articles: [1, 2] }, target: 'open' },
        NUDGE: { guard: () => true, actions: raise({ type: 'RATTLE' }) },
        REMOVE: 'removed',
      },
    },
    open: {
      meta: { articles: [3] },
      initial: 'ajar',
      after: { minute: { actions: by('keeper', 'left-open') } },
      on: {
        OPEN: { actions: [{ type: 'disregard', params: 'content' }, by('keeper', 'opened-twice')] },
        SHUT: {
          target: 'shut',
          actions: [
            { type: 'judge', params: [] },
            { type: 'record', params: [] },
          ],
        },
      },
      onDone: 'removed',
      states: { ajar: { always: { guard: 'never', target: 'off' } }, off: { type: 'final' } },
    },
    removed: { type: 'final' },
  },
});

function gates() {
  const [clock, found] = [new Scheduler(0), []];
  const ledger = new Ledger(
    clock,
    ({ post, rule }) => found.push(`${post} ${rule}`),
    () => {},
  );
  const charts = new ChartSet(gate, { ledger, paperwork: {} });
  for (const key of ['east', 'west']) charts.start('yard', key, { keeper: key });
  const send = (...types) => types.forEach((type) => charts.send('yard', 'east', { type, post: 'driver' }));
  return { clock, found, ledger, charts, send };
}

describe('an instance of a chart', () => {
  it('blames the party in its context, or the one who acts', () => {
    const { send, found } = gates();
    send('OPEN', 'OPEN', 'KICK');
    expect(found).toEqual(['east opened-twice', 'driver kicked']);
  });

  it('takes no notice of anything once it has finished', () => {
    const { send, found, ledger } = gates();
    send('REMOVE', 'KICK');
    expect([found, ledger.tryOut(() => send('KICK'))]).toEqual([[], []]);
  });

  it('sets no deadline for an event that it raises at once', () => {
    const { send, ledger } = gates();
    send('NUDGE');
    expect(ledger.settled).toBe(true);
  });

  it('is shown only if it is picked', () => {
    const { send, charts } = gates();
    send('OPEN');
    charts.send('yard', 'west', { type: 'OPEN' });
    expect(charts.show('yard', ({ context }) => context.keeper === 'west' && { other: 'east' })).toEqual([
      { chart: 'gate', key: 'gate yard west', other: 'east', active: ['gate.open', 'gate.open.ajar'] },
    ]);
  });
});

describe('a trial', () => {
  it('lists as met a rule that the same step would break in another state', () => {
    const { send, ledger } = gates();
    expect(ledger.tryOut(() => send('OPEN'))).toEqual([{ rule: 'opened-twice', post: 'east', met: true }]);
  });

  it('of several steps is taken back to before the first', () => {
    const { send, ledger, charts, found } = gates();
    ledger.tryOut(() => send('OPEN', 'OPEN', 'SHUT'));
    expect([charts.get('yard', 'east').value, charts.active('yard'), found]).toEqual(['shut', [], []]);
  });

  it('leaves a running deadline as it was', () => {
    const { send, ledger, clock, found } = gates();
    send('OPEN');
    ledger.tryOut(() => send('SHUT'));
    clock.step();
    expect([clock.now, found]).toEqual([60, ['east left-open']]);
  });
});

describe('a chart as data for drawing', () => {
  const state = (id, parent, kind, initial, articles = []) => ({ id, parent, kind, initial, articles });
  const step = (from, event, to?, more = {}) => ({
    from,
    event,
    to,
    articles: [],
    breach: false,
    judged: false,
    ...more,
  });

  it('has every state under its parent', () => {
    expect(describeChart(gate).states).toEqual([
      state('gate.shut', 'gate', 'atomic', true),
      state('gate.open', 'gate', 'compound', false, [3]),
      state('gate.open.ajar', 'gate.open', 'atomic', true),
      state('gate.open.off', 'gate.open', 'final', false),
      state('gate.removed', 'gate', 'final', false),
    ]);
  });

  it('has every transition, and tells the breaches and the judged steps from the rest', () => {
    expect(describeChart(gate).transitions).toEqual([
      step('gate', 'KICK', undefined, { breach: true }),
      step('gate.shut', 'OPEN', 'gate.open', { guard: 'hasKey', articles: [1, 2] }),
      step('gate.shut', 'NUDGE', undefined, { guard: 'unnamed' }),
      step('gate.shut', 'REMOVE', 'gate.removed'),
      step('gate.open', 'OPEN', undefined, { breach: true }),
      step('gate.open', 'SHUT', 'gate.shut', { judged: true }),
      step('gate.open', 'done', 'gate.removed'),
      step('gate.open', 'after.minute', undefined, { breach: true }),
      step('gate.open.ajar', 'always', 'gate.open.off', { guard: 'never' }),
    ]);
  });

  it('draws a history state as a plain one', () => {
    const states = { a: { initial: 'b', states: { b: {}, last: { type: 'history' } } } };
    const chart = setup({}).createMachine({ id: 'memory', initial: 'a', states });
    expect(describeChart(chart).states.at(-1)).toMatchObject({ id: 'memory.a.last', kind: 'atomic' });
  });

  it('is there for the procedures of D2', () => {
    expect(chartDiagrams().map(({ id }) => id)).toEqual(expect.arrayContaining(['offer', 'clearance']));
  });
});
