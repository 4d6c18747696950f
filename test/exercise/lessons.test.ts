import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import cs from '../../content/locales/cs/core.json' with { type: 'json' };
import en from '../../content/locales/en/core.json' with { type: 'json' };
import { documentOf, rules } from '../support/content.ts';
import { followCoach } from '../support/follow-coach.ts';
import { Shift } from '../support/shift.ts';

/** The steps that each lesson's summary promises. */
const TAUGHT = {
  'first-shift': [
    'offer',
    'set-exit-route',
    'dispatch',
    'report-departure',
    'acknowledge-clearance',
    'accept',
    'set-entry-route',
    'give-clearance',
  ],
  'morning-crossings': ['introduce', 'pre-announce', 'let-pass'],
  'busy-afternoon': ['report-shunt-back', 'cancel-acceptance', 'dispatch-by-signal', 'strike-entry'],
  'one-way-double-track': ['announce', 'repeat-announcement', 'call-to-readiness', 'give-clearance'],
  'automatic-block': ['announce', 'let-pass', 'dispatch-by-signal'],
  'automatic-block-post': ['dispatch-by-signal', 'release-block'],
  'block-post-keeper': ['confirm-announcement', 'clear-block-signal', 'restore-signal', 'release-block'],
  junction: ['grant-consent', 'request-consent', 'release-block'],
  'hand-worked-station': [
    'repeat-order',
    'confirm-order',
    'stop-shunting',
    'look',
    'throw-points-reverse',
    'lock-points',
    'report-route',
  ],
  'following-trains': ['pre-announce', 'clear-block-signal', 'restore-signal', 'give-clearance-passed'],
  'careless-colleagues': ['ask-again'],
  'stuck-signals': ['give-call-on'],
  'ordering-routes': [
    'order-entry-route',
    'recall-route',
    'clear-entry-signal',
    'order-exit-route',
    'restore-signal',
  ],
  'level-platforms': ['warn-passengers'],
  'occupied-track': ['set-entry-on-sight', 'dictate-order'],
  'against-the-direction': ['announce-against-direction', 'request-consent', 'grant-consent'],
  'two-stations': ['set-exit-route', 'dispatch-by-signal'],
  'failed-crossing': ['write-order'],
  'dark-signals': ['set-emergency-route', 'dictate-order', 'confirm-read-back', 'write-order'],
  'blind-routes': ['inspect-route', 'give-call-on', 'release-route', 'report-fault'],
  'hand-signals': ['give-hand-call-on'],
  'block-failure': ['introduce-telephone-working', 'write-order', 'restore-block-working'],
  'block-post-failure': ['dictate-order', 'write-order', 'call-on-at-block-post'],
  'stuck-consent': ['introduce-telephone-working', 'restore-block-working'],
  'dead-telephones': ['write-order'],
  'no-communication': ['write-order', 'end-on-sight'],
  'lost-tail': ['check-train', 'report-whole', 'incident-train-divided', 'report-line-cleared'],
  runaway: ['route-runaway', 'lay-skids', 'report-runaway-stopped'],
  'troubled-trains': ['query-clearance', 'incident-signal-passed', 'restart'],
  'track-closure': ['begin-track-closure', 'hang-label', 'end-track-closure', 'remove-label', 'write-order'],
  'wrong-line': ['begin-track-closure', 'write-order', 'begin-power-closure'],
  bankers: ['hang-label', 'report-banker-back'],
  'bankers-key': ['hand-over-key', 'lock-key-in', 'write-order', 'hang-label'],
  'closing-for-the-night': ['report-traffic', 'end-service', 'ask-about-traffic', 'begin-service'],
  'running-round': [
    'brief-crew',
    'ask-to-shunt',
    'brake-vehicle',
    'uncouple',
    'close-crossing',
    'instruct-driver-couple',
  ],
  'pick-up-freight': ['permit-shunting', 'set-shunting-route', 'offer'],
  'shunting-between-trains': ['permit-shunting', 'order-shunting-stop', 'order-entry-route'],
  'past-the-limit': ['announce-past-limit', 'permit-past-limit', 'announce-limit-clear'],
  'pmd-to-a-siding': [
    'request-pmd',
    'hang-label',
    'announce-pmd',
    'write-order',
    'let-pmd-in',
    'report-shunt-back',
  ],
  'rescuing-a-train': [
    'request-pmd',
    'write-order',
    'set-shunting-route',
    'give-clearance',
    'report-shunt-back',
  ],
  'engine-and-rake': ['set-route-past-fouling', 'signal-past-fouling', 'brief-driver'],
  'work-train': ['permit-work-train', 'let-pmd-in', 'end-track-closure'],
  'release-speed': ['set-entry-route', 'set-exit-route'],
  'route-with-exclusion': ['set-entry-with-exclusion'],
  'overrunning-the-eoa': ['incident-signal-passed'],
  'in-the-cab': ['sign-for-order', 'start-train', 'read-order-back', 'report-trouble'],
};

it.each(Object.entries(TAUGHT))(
  '%s takes a trainee through what it promises, with no finding',
  (id, promised) => {
    const document = documentOf(`scenarios/${id}`);
    const { post } = document.suggested;
    const settings = { mode: 'guided', register: 'manual', patientClock: true, randomDelays: undefined };
    const shift = new Shift({ handover: true, ...document, ...settings, people: { [post]: 'Nováková' } });
    const steps = followCoach(shift, [post]);

    expect(steps.map(({ code }) => code)).toEqual(expect.arrayContaining(promised));
    expect([shift.unscriptedFindings, shift.view(post).endReason]).toEqual([[], 'all-trains-through']);
    for (const { code, rule, params } of steps) {
      expect(rules.map((card) => card.id)).toContain(rule);
      const unfilled = [cs, en]
        .flatMap(({ step }) => [...step[code].matchAll(/{{(\w+)}}/g)])
        .filter(([, name]) => !params[name]);
      expect(unfilled.map(([placeholder]) => `${code} ${placeholder}`)).toEqual([]);
    }
  },
);

it.each(Object.keys(TAUGHT))('every seat of %s has a briefing and a view', (id) => {
  const { exercise } = new Shift(documentOf(`scenarios/${id}`));
  const seats = exercise.briefingFor('instructor').posts.map((post) => post.id);
  expect(seats).toContain(documentOf(`scenarios/${id}`).suggested.post);
  for (const seat of seats) {
    expect(Object.values(exercise.briefingFor(seat).drawing.bounds).every(Number.isFinite), seat).toBe(true);
    expect(exercise.viewFor(seat).phase).toBe('running');
  }
});

it('every lesson but the long shift is listed here', () => {
  const ids = readdirSync('content/scenarios').map((file) => file.replace('.yaml', ''));
  expect(ids.sort()).toEqual([...Object.keys(TAUGHT), 'long-shift'].sort());
});

it('every refusal that the core names is worded in both languages', () => {
  const sources = readdirSync('machines', { recursive: true }).filter((file) => file.endsWith('.ts'));
  const codes = sources.flatMap((file) =>
    [...readFileSync(`machines/${file}`, 'utf8').matchAll(/refuse\('([a-z-]+)'/g)].map(([, code]) => code),
  );
  expect(codes.length).toBeGreaterThan(40);
  expect(codes.filter((code) => !cs.refusal[code] || !en.refusal[code])).toEqual([]);
  expect([Object.keys(cs.step), Object.keys(cs.refusal)]).toEqual([
    Object.keys(en.step),
    Object.keys(en.refusal),
  ]);
});
