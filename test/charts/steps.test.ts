import { expect, test } from 'vitest';
import { createMachine } from 'xstate';
import { currentStates, initialStates, possibleSteps, type StepKind } from '../../client/charts/steps.ts';
import { describeChart } from '../../machines/procedures/charting/diagram.ts';
import { chartNamed, within } from './support.ts';

const sample = describeChart(
  createMachine({
    id: 'm',
    initial: 'both',
    on: { A: '.end', B: '.end', C: '.end' },
    states: {
      both: {
        type: 'parallel',
        states: {
          left: { initial: 'one', states: { one: { on: { A: 'two' } }, two: {} } },
          right: { initial: 'one', states: { one: { on: { B: { guard: 'if', target: 'two' } } }, two: {} } },
        },
      },
      end: { type: 'final' },
    },
  }),
);
const fromSample = (...states: string[]) => possibleSteps(sample, within(...states)).map(({ id }) => id);

const eventsOf = (kind: StepKind, state: string) =>
  possibleSteps(chartNamed(state.replace(/\..*/, '')), within(state))
    .filter((step) => step.kind === kind)
    .map(({ event }) => event);

test('a chart begins in every part of a parallel state', () => {
  const current = currentStates(sample, initialStates(sample));
  expect(current.map(({ id }) => id)).toEqual(['m.both.left.one', 'm.both.right.one']);
});

test('one part overrides an inherited step for all parts, unless it has a condition', () => {
  expect(fromSample('m.both.left.one', 'm.both.right.one')).toEqual([
    'm.both.left.one:A',
    'm.both.right.one:B:if',
    'm:B',
    'm:C',
  ]);
  expect(fromSample('m.both.left.two', 'm.both.right.two')).toEqual(['m:A', 'm:B', 'm:C']);
});

test('nothing follows the end of a chart', () => {
  expect(fromSample('m.end')).toEqual([]);
});

test('a refused train inherits its steps from both states around it', () => {
  const state = 'offer.unaccepted.refused.waiting';
  expect(eventsOf('allowed', state)).toEqual(['INVITE', 'CANCEL', 'OFFER']);
  expect(eventsOf('breach', state)).toEqual(['CLEAR_SIGNAL', 'AUTHORISE', 'DEPART', 'ACCEPT']);
});

test('clearing the signal is a breach until the route is reported, and then only allowed', () => {
  expect(eventsOf('breach', 'route-preparation.open.preparing')).toContain('CLEAR_SIGNAL');
  expect(eventsOf('allowed', 'route-preparation.open.ready')).toContain('CLEAR_SIGNAL');
  expect(eventsOf('breach', 'route-preparation.open.ready')).not.toContain('CLEAR_SIGNAL');
});

test('a hidden transition still overrides the breach around it', () => {
  expect(eventsOf('breach', 'offer.running')).toEqual([]);
});

test('what a train does is not an allowed step, and nor is letting one go during a hold', () => {
  expect(eventsOf('happening', 'offer.accepted')).toEqual(['DEPART']);
  expect(eventsOf('allowed', 'hold.held.called')).toEqual(['LIFT', 'HOLD_CALL']);
});

test('a hidden state is shown as the one around it', () => {
  const current = currentStates(chartNamed('announcement'), within('announcement.unannounced.cancelled'));
  expect(current.map(({ id }) => id)).toEqual(['announcement.unannounced']);
});
