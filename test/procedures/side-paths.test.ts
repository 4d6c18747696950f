import { describe, expect, it } from 'vitest';
import { activeStates } from '../../machines/procedures/charting/diagram.ts';
import { firstStep, nextStep } from '../../machines/procedures/charting/step.ts';
import { CHARTS } from '../../machines/procedures/charts.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { documentOf, valueOf } from '../support/content.ts';

// The turns that a shift seldom takes, tried on each chart alone.

const layout = valueOf(readLayout(documentOf('layouts/alder-valley')));
const rules = layout.localRules;
const PASSAGE = { train: '4501', line: 'line', direction: 1, from: 'a', to: 'b', rules };
const TERMS = { now: 100, time: 240, movement: 'departure' };
const after = (delay, state) => `xstate.after.${delay}.${state}`;

/** Each case is: what it shows, the events, a state that the chart is then in, and the findings on the way. */
function chart(id, input, cases) {
  const machine = CHARTS.find((candidate) => candidate.id === id);
  describe(id, () => {
    it.each(cases.map(([title, events, state, findings = []]) => [title, events, state, findings]))(
      '%s',
      (_, events, state, findings) => {
        let [snapshot] = firstStep(machine, input);
        const found = [];
        for (const event of events) {
          const [next, actions] = nextStep(
            machine,
            snapshot,
            typeof event === 'string' ? { type: event } : event,
          );
          const checks = actions.flatMap(({ type, params }) =>
            type === 'breach' || type === 'judge' ? params : [],
          );
          found.push(...checks.filter(({ met }) => !met).map(({ rule, post }) => `${post} ${rule}`));
          snapshot = next;
        }
        expect(activeStates(snapshot)).toContain(`${id}.${state}`);
        expect(found).toEqual(findings);
      },
    );
  });
}

const OFFER = { type: 'OFFER', ...TERMS, conditions: [] };
const ACCEPT = { type: 'ACCEPT', ...TERMS, train: '4501' };
const UNACCEPTED = ['a dispatch-without-acceptance'];

chart('offer', PASSAGE, [
  ['a train found on the line at a change of working runs', [{ type: 'ADOPT', ...TERMS }], 'running'],
  [
    'a train that has left cannot be offered',
    [OFFER, ACCEPT, 'DEPART', OFFER],
    'running',
    ['a false-statement'],
  ],
  ['a train that leaves unoffered is a finding', ['DEPART'], 'runningUnaccepted.unoffered', UNACCEPTED],
  ['so is one that leaves before the answer', [OFFER, 'DEPART'], 'runningUnaccepted.offered', UNACCEPTED],
  ['stopping it again does not accept it', ['DEPART', 'HOLD_BACK'], 'unaccepted.idle', UNACCEPTED],
  ['an offer may be taken back', [OFFER, 'CANCEL'], 'unaccepted.cancelled'],
  [
    'so may a refused one',
    [OFFER, { type: 'REFUSE', now: 110, explained: true }, 'CANCEL'],
    'unaccepted.cancelled',
  ],
  [
    'a lapsed offer cannot be accepted',
    [OFFER, 'LAPSE', ACCEPT],
    'unaccepted.idle',
    ['b acceptance-without-offer'],
  ],
  ['the same offer again leaves the acceptance standing', [OFFER, ACCEPT, OFFER], 'accepted'],
  [
    'a second acceptance must not differ',
    [OFFER, ACCEPT, { ...ACCEPT, time: 300 }],
    'accepted',
    ['b acceptance-differs'],
  ],
  ['an acceptance repeated after the departure does no harm', [OFFER, ACCEPT, 'DEPART', ACCEPT], 'running'],
]);

const ANNOUNCE = { type: 'ANNOUNCE', ...TERMS, hearing: {} };
const OBJECT = { type: 'OBJECT', now: 110, explained: false };
const UNEXPLAINED = after('promptly', 'agreement.here.objected.unexplained');

chart('agreement', PASSAGE, [
  [
    'under telephone working the agreement no longer holds',
    [ANNOUNCE, 'AGREE', 'HAND_OVER'],
    'here.unannounced',
  ],
  [
    'a cancelled announcement lets no train go',
    [ANNOUNCE, 'CANCEL', 'AUTHORISE'],
    'here.unannounced',
    ['a dispatch-without-announcement'],
  ],
  [
    'an objection needs its reason',
    [ANNOUNCE, OBJECT, UNEXPLAINED],
    'here.objected.waiting',
    ['b refusal-without-reason'],
  ],
  ['the reason may follow', [ANNOUNCE, OBJECT, 'EXPLAIN', UNEXPLAINED], 'here.objected.waiting'],
  [
    'an invitation lifts the objection',
    [ANNOUNCE, OBJECT, 'INVITE', ANNOUNCE, 'AUTHORISE'],
    'here.announced',
  ],
  ['the same announcement again leaves the agreement standing', [ANNOUNCE, 'AGREE', ANNOUNCE], 'here.agreed'],
  [
    'a train that is held back keeps its agreement',
    [ANNOUNCE, 'AGREE', 'DEPART', 'HOLD_BACK'],
    'here.agreed',
  ],
  ['an unannounced one gains none by it', ['DEPART', 'HOLD_BACK'], 'here.unannounced'],
  ['an unannounced one is followed to its arrival', ['DEPART', 'ARRIVE'], 'arrived'],
]);

const [DEPART, REPORT] = ['DEPART', 'REPORT'].map((type) => ({ type, ...TERMS }));
const REPEAT = { type: 'REPEAT', now: 110, post: 'b', expected: 'words', actual: 'words' };

chart('announcement', { ...PASSAGE, posts: [] }, [
  ['what was never announced cannot be cancelled', ['CANCEL'], 'unannounced.never', ['a false-statement']],
  [
    'a repetition after the departure does not replace the report',
    [ANNOUNCE, DEPART, REPEAT],
    'departed.reportDue',
  ],
  ['a train that left unannounced and stopped is still unannounced', [DEPART, 'HOLD_BACK'], 'unannounced'],
  [
    'a report after the arrival does no harm',
    [ANNOUNCE, REPEAT, DEPART, 'CLEARANCE', REPORT],
    'departed.arrived',
  ],
]);

const CLEARED = ['TAIL_PASSED', 'TAIL_SEEN', { type: 'CLEAR', now: 100, signalAtStop: true }];

chart('clearance', { train: '4501', rear: 'a', forward: 'b', runningTime: 200, rules }, [
  ['the answer to a joined offer acknowledges it', [...CLEARED, 'OFFER_ANSWERED'], 'closed'],
  ['one that was not heard is asked for', [...CLEARED, 'ASK'], 'given.askedAgain'],
  ['and is said again', [...CLEARED, 'ASK', 'SAY_AGAIN'], 'given.said'],
]);

const [RING, INTO_OCCUPIED] = [false, true].map((occupied) => ({
  type: 'RING',
  now: 100,
  occupied,
  trainExpected: true,
}));
const ENTER = { type: 'ENTER', train: '4501' };

chart('pre-announcement', { rear: 'a', forward: 'b', rules }, [
  ['a missed one is over with the clearance', [ENTER, 'CLEARANCE'], 'quiet', ['a no-pre-announcement']],
  ['it need not be revoked if the train is accepted anew', [RING, 'CANCELLED', 'ACCEPTED'], 'rung.standing'],
  [
    'ringing again does not undo the five rings',
    [INTO_OCCUPIED, 'FIVE_RINGS', INTO_OCCUPIED, 'HOLD_CALL'],
    'quiet',
  ],
  ['one into an occupied section may be revoked', [INTO_OCCUPIED, 'REVOKE'], 'quiet'],
  ['it stands once the section is cleared', [INTO_OCCUPIED, 'CLEARANCE', ENTER], 'quiet'],
]);

chart('crossing', { ...PASSAGE, ...TERMS, keeper: 'keeper' }, [
  [
    'the keeper is not blamed for a train before its time',
    [{ type: 'TRAIN', now: 239, closed: false }],
    'over',
  ],
  ['he is for one on time', [{ type: 'TRAIN', now: 240, closed: false }], 'over', ['keeper crossing-open']],
]);

chart('handover', { post: 'a', surname: 'Novák', mustKnow: ['b'], names: {}, rules }, [
  [
    "announcing another's surname tells nobody",
    [
      { type: 'TAKE_OVER', surname: 'Král' },
      { type: 'INTRODUCE', surname: 'Novák', hearers: ['b'] },
    ],
    'takingOver',
    ['a surname-mismatch'],
  ],
]);

const [route] = layout.stations.get('amalin').routes;
const [REPEATED, OCCUPIED] = ['REPEAT', 'REPORT_OCCUPIED'].map((type) => ({ type, box: 'box' }));

chart(
  'route-preparation',
  { train: '4501', route, supplements: [], since: 0, setter: 'box', boxes: ['box'], rules },
  [
    [
      'work goes on once the other route has freed the points',
      [REPEATED, ...[true, false].map((heldUp) => ({ type: 'QUEUE', heldUp }))],
      'open.preparing.working',
    ],
    [
      'a track found occupied may be reported clear later',
      [OCCUPIED, { type: 'REPORT', box: 'box', conditions: [], entries: [] }],
      'open.ready',
    ],
  ],
);

chart(
  'written-order',
  { order: { form: 'Pv', train: '4501', clauses: [] }, driver: 'driver', conditions: [], defects: [] },
  [['a driver may refuse a dictated order', ['REFUSE'], 'refused']],
);

const [FAILS, MENDED] = [true, false].map((holds) => ({ type: 'CAUSE', cause: 'block-failed', holds }));
const [INTRODUCE, RESTORE] = ['INTRODUCE', 'RESTORE'].map((type) => ({ type, entries: [] }));

chart('telephone-working', { post: 'a' }, [
  ['a block that is mended in time needs none', [FAILS, MENDED], 'equipment'],
  [
    'one that fails again must not be restored',
    [FAILS, INTRODUCE, MENDED, FAILS, RESTORE],
    'failed',
    ['a block-restored-too-soon'],
  ],
]);

chart('warning-label', { post: 'a', rules }, [
  ['one hung by choice may be taken off', ['HANG', 'REMOVE'], 'none'],
  ['but not once it is needed', ['HANG', 'NEED', 'REMOVE'], 'none', ['a warning-label-missing']],
  ['one left hanging serves the next need', ['NEED', 'HANG', 'NEED_ENDS', 'NEED'], 'hanging'],
]);

const by = (post, type, more = {}) => ({ type, post, train: '4503', conditions: [], ...more });

chart('lost-tail', { ...PASSAGE, first: 'b' }, [
  [
    'the line is not free while the lost part is on it',
    [{ type: 'CHECK', whole: false }, by('b', 'REPORT_FREE')],
    'free',
    ['b train-not-checked'],
  ],
]);

chart('runaway', { ...PASSAGE, wagons: 2 }, [
  ['no train may be sent towards it', [by('b', 'SEND_TRAIN')], 'rolling', ['b train-sent-into-danger']],
  ['whoever sees it needs no warning', ['SIGHT'], 'rolling.told'],
]);

const notices = (type) => ['up', 'down'].map((circuit) => ({ type, circuit, now: 100 }));

chart('service-hours', { post: 'a', hours: [0, 500], circuits: ['up', 'down'], rules }, [
  [
    'an opening has to be told on both lines',
    [
      ...notices('CLOSE'),
      ...notices('ANSWER'),
      notices('OPEN')[0],
      after('promptly', 'service-hours.opening'),
    ],
    'opening',
    ['a service-hours-not-reported'],
  ],
]);

chart('shunting', { station: 'a' }, [
  [
    'after the order to stop, vehicles that are clear stay where they are',
    ['PERMIT', { type: 'ORDER_STOP', toFree: [] }, by('leader', 'MOVE', { clear: true })],
    'stopping',
    ['leader shunting-without-permission'],
  ],
]);

const BY_SIGNAL = { type: 'CONSENT', consent: { spoken: false } };

chart('shunting-move', { leader: 'leader' }, [
  [
    'a consent ends when its signal returns to stop',
    [BY_SIGNAL, 'SIGNAL_TO_STOP', { type: 'MOVE', covered: true }],
    'standing',
    ['leader shunting-without-consent'],
  ],
  ['one given by a signal may be taken back before the move', [BY_SIGNAL, by('a', 'TAKE_AWAY')], 'standing'],
]);

const PERMIT = { type: 'PERMIT', conditions: [] };

chart('past-limit', { station: 'a', line: 'line', rules }, [
  [
    'a neighbour who has been told sends no train',
    ['ANNOUNCE', by('b', 'SEND')],
    'announced',
    ['b train-towards-shunting'],
  ],
  ['one who has not been told is not blamed', [PERMIT, by('b', 'SEND')], 'permitted'],
  ['it may be called off before it is permitted', ['ANNOUNCE', 'ANNOUNCE_END'], 'over'],
  ['one that is announced late needs its end announced too', [PERMIT, 'ANNOUNCE', 'REPORT_END'], 'ended'],
]);

chart('past-fouling', { leader: 'leader' }, [
  [
    'no train is waved on that was not signalled',
    ['WAVE_ON'],
    'expected',
    ['leader shunting-without-permission'],
  ],
]);

const TEN_MINUTES = after('tenMinutes', 'station-crossing.closed.inUse');

chart('station-crossing', { leader: 'leader' }, [
  ['waiting for a route does not count against the leader', ['CLOSE', 'WAIT', TEN_MINUTES], 'closed.waiting'],
  [
    'working on does',
    ['CLOSE', 'WAIT', 'GO_ON', TEN_MINUTES],
    'closed.inUse',
    ['leader crossing-kept-closed'],
  ],
]);

const REQUEST = { type: 'REQUEST', now: 100, from: 200, until: 900 };
const OUT = [REQUEST, 'AGREE', { type: 'DEPART', now: 200 }];
const PMD = { leader: 'leader', station: 'a', rules };

chart('pmd', { ...PMD, run: { closed: false } }, [
  ['it gets no consent unasked', [by('a', 'CONSENT')], 'planned', ['a pmd-without-agreement']],
  [
    'nor before the answer, however often it is requested',
    [REQUEST, REQUEST, by('a', 'CONSENT')],
    'requested',
    ['a pmd-without-agreement'],
  ],
  ['a request may be cancelled', [REQUEST, 'CANCEL', 'AGREE'], 'asked'],
  ['no train follows while it is out', [...OUT, by('b', 'SEND_TRAIN')], 'out', ['b train-before-pmd-report']],
  [
    'nor before its arrival is reported',
    [...OUT, 'ARRIVE', by('a', 'SEND_TRAIN')],
    'in',
    ['a train-before-pmd-report'],
  ],
  ['an open line needs the agreement', [{ type: 'PERMIT_CLOSED', now: 100 }], 'planned'],
]);

chart('pmd', { ...PMD, run: { closed: true } }, [
  ['a closed track needs none', [{ type: 'PERMIT_CLOSED', now: 100 }], 'agreed'],
]);
