import { describe, expect, it } from 'vitest';
import { firstStep, nextStep } from '../../machines/procedures/charting/step.ts';
import { telephoneWorkingChart } from '../../machines/procedures/telephone-working/chart.ts';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { lesson } from './lesson.ts';
import { block, crossing } from './lines.ts';
import { goods, river, riverWith } from './river.ts';
import { knownAt, knownOf } from './seat-looks.ts';

// A trouble keeps to its own train, line and post when there is another beside it.

const [A, B, K, S, D, LINE] = ['amalin', 'bukovice', 'kamenec', 'svetlov', 'dubna', 'bukovice-svetlov'];
const report = (shift, post, kind, more = {}) =>
  shift.do(post, {
    type: 'reportIncident',
    kind,
    where: post,
    to: ['head', 'controller', 'fire-brigade'],
    ...more,
  });

describe('two incidents of one kind (art. 1413, 1416)', () => {
  it('each train that has passed a signal has its own report', () => {
    const shift = new Desk({
      people: { [B]: 'Novák' },
      trains: [
        train(4501, 'Os', ['amalin 7:03 #1', 'bukovice 7:07 #1']),
        train(4502, 'Os', ['svetlov 7:03 #2', 'bukovice 7:10 #2']),
      ],
      script: [4501, 4502].map((number) => ({ type: 'signal-overrun', train: number, at: '7:00' })),
    })
      .at('7:01')
      .call(B, A, 'Ano, přijímám vlak 4501 s odjezdem z Amalína v 7.03. Novák.')
      .call(B, S, 'Ano, přijímám vlak 4502 s odjezdem ze Světlova v 7.03. Novák.');
    const open = () => knownAt(shift, B).incidents.map((incident) => incident.train);
    shift.until(() => open().length === 2);
    report(shift, B, 'signal-passed', { train: '4502' });
    expect(open()).toEqual(['4501']);
    expect(shift.findings).not.toContain('bukovice incident-report-incomplete');
  });

  it('wagons that run away a second time are reported again', () => {
    const runaway = (at) => ({ type: 'runaway', station: B, line: 'amalin-bukovice', wagons: 3, at });
    const shift = lesson('runaway', {
      people: {},
      script: [runaway('5:02'), runaway('5:10')],
      trains: [train(4501, 'Os', ['amalin 6:40 #1', 'bukovice 6:44 #1'])],
      objectives: undefined,
    });
    shift.until(() => shift.events('incident-reported').length === 1).seat(B, 'Novák');
    shift.until(() => shift.seen({ type: 'runaway', state: 'broken-away' }).length === 2);
    expect(knownAt(shift, B).incidents).toEqual([{ kind: 'runaway', where: B }]);
  });
});

describe('a train that has called from an automatic block post (art. 298, 302)', () => {
  const [N, O] = ['nivice', 'orlice'];
  const OWN = 'mlynec-nivice/1/22200/1Lo';
  /** Another station's signal for the same direction, and the same station's for the other. */
  const OTHERS = { [O]: 'nivice-orlice/1/30600/1Lo', [N]: 'nivice-orlice/2/30600/2So' };
  const layout = riverWith((parts) =>
    Object.assign(parts['nivice-orlice'], {
      block: 'automatic-post',
      blockPosts: [],
      crossings: [],
      blockSignals: [30.6],
    }),
  );
  /** The signal has stuck at stop behind 4019, and the driver of 4021 has called from it. */
  const waiting = () => {
    const trains = [
      train(4019, 'Os', ['mlynec 7:03 #1', 'nivice 7:11 #3']),
      train(4021, 'Os', ['mlynec 7:14 #1', 'nivice 7:22 #1']),
    ];
    const others = Object.values(OTHERS);
    // A signal that has been dark for a while sticks at stop without a train.
    const script = [
      ...others.map((signal) => ({ type: 'signal-dark', signal, at: '7:00', until: '7:01' })),
      ...[OWN, ...others].map((signal) => ({ type: 'signal-stuck', signal, at: '7:00', repair: 60 })),
    ];
    const shift = river([], trains, { layout, script })
      .until({ type: 'train-departed', train: '4021' })
      .seat(N, 'Novák')
      .seat(O, 'Novák');
    return shift.at('7:26').until(() => knownAt(shift, N).atBlockSignal.length > 0);
  };
  const light = (shift, post, signal) => shift.do(post, { type: 'callOn', signal, confirmed: true }).wait(1);

  it('waits until its own call-on signal is lit, and not another', () => {
    const shift = waiting();
    for (const [post, signal] of Object.entries(OTHERS)) light(shift, post, signal);
    shift.set(N, '1L', 1).signal(N, '1L', 'stop');
    light(shift, N, 'nivice/1L');
    expect(shift.seen({ type: 'call-on' })).toHaveLength(3);
    expect(knownAt(shift, N).atBlockSignal).toEqual(['4021']);
    expect(knownAt(light(shift, N, OWN), N).atBlockSignal).toEqual([]);
  });

  it('or until it has passed the signal by order', () => {
    const shift = waiting().order(N, 'Pv', 4021, [['second-section']]);
    shift.until({ type: 'head-passed-signal', train: '4021', signal: OWN });
    expect(knownAt(shift, N).atBlockSignal).toEqual([]);
  });
});

describe('a missing tail signal (art. 981-989)', () => {
  const lost = (number, more) => [{ type: 'tail-signal-missing', train: number, ...more }];

  it.each([
    [A, ['amalin 7:03 #1', 'bukovice 7:07-7:08 #1', 'svetlov 7:15 #1'], B, S],
    [D, ['dubna 7:03 #1', 'svetlov 7:08-7:09 #1', 'bukovice 7:16 #1'], S, B],
  ])('of a train from %s belongs to the line on which it is missed', (_, calls, from, to) => {
    const shift = new Desk({
      trains: [train(4503, 'Os', calls)],
      script: lost(4503, { on: { train: 4503, departs: from } }),
    }).until({ type: 'tail-missing', place: K });
    expect(knownOf(shift, K, LINE).lostTails).toMatchObject([{ train: '4503', to }]);
  });

  it('belongs to the track that the train has really taken', () => {
    const [J, KOZLOV, OTHER] = ['javorna', 'kozlov', 'javorna-kozlov/2'];
    const shift = river([J, KOZLOV], [goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4'])], {
      script: lost(60001, { at: '7:04' }),
    })
      .do(J, { type: 'consent', line: OTHER, action: 'request' })
      .do(KOZLOV, { type: 'consent', line: OTHER, action: 'grant' })
      .at('7:03')
      .set(J, 'L1', OTHER)
      .set(KOZLOV, '2L', 4)
      .until({ type: 'tail-missing' });
    const doubts = (line) => knownOf(shift, KOZLOV, line).lostTails.length;
    expect(['javorna-kozlov/1', OTHER].map(doubts)).toEqual([0, 1]);
  });

  /** Kamenec has kept quiet, and 4503 has come in at Světlov beside 4506. */
  const arrived = () =>
    block
      .sendBetweenPeople(
        block.shift([B, K, S], {
          also: [train(4506, 'Os', ['svetlov 7:30 #2', 'bukovice 7:37 #2'], { ready: '7:00' })],
          script: lost(4503, { at: '7:04' }),
        }),
      )
      .at('7:04')
      .ring(K, S)
      .signal(K, 'Lo', 'proceed')
      .route(S, 'L', 1)
      .until({ type: 'train-arrived', train: '4503' });

  it('is for the first post that missed it to call', () => {
    const shift = arrived();
    expect([K, S].map((post) => knownOf(shift, post, LINE).lostTails[0].callDue)).toEqual([true, false]);
  });
  it('is not settled by the check of another train', () => {
    const shift = arrived().do(S, { type: 'checkTrain', train: '4506' }).until({ type: 'train-checked' });
    expect(knownOf(shift, S, LINE).lostTails).toMatchObject([{ train: '4503', state: 'unknown' }]);
  });
  it('nor by a check that was begun in the station behind', () => {
    const shift = crossing
      .agree(crossing.shift([A], { script: lost(4501, { at: '7:03' }) }))
      .route(A, 'L1')
      .at('7:03')
      .do(A, { type: 'checkTrain', train: '4501' })
      .dispatch(A, 4501)
      .until({ type: 'train-checked' })
      .wait(10);
    expect(knownOf(shift, B, 'amalin-bukovice').lostTails).toMatchObject([{ state: 'unknown' }]);
  });
});

describe('the block equipment (art. 403)', () => {
  it('a consent that has only not been asked for does not call for telephone working', () => {
    const [J, KOZLOV, OTHER] = ['javorna', 'kozlov', 'javorna-kozlov/2'];
    const text = 'Vlak 60001 odjede z Javorné v 7.03 po druhé traťové koleji.';
    const shift = river([J, KOZLOV], [goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4'])])
      .call(J, KOZLOV, text)
      .call(KOZLOV, J, `${text} Rozumí Kozlov.`)
      .at('7:03')
      .set(J, 'L1', OTHER, { emergency: true, confirmed: true })
      .wait(20);
    shift
      .do(J, { type: 'callOn', signal: 'javorna/L1', confirmed: true })
      .found('javorna call-on-without-fault');
  });

  it('one cause for telephone working outlasts the end of another', () => {
    let [chart] = firstStep(telephoneWorkingChart, { post: 'javorna' });
    for (const [cause, holds] of [
      ['consent-failed', true],
      ['key-stuck', true],
      ['key-stuck', false],
    ])
      [chart] = nextStep(telephoneWorkingChart, chart, { type: 'CAUSE', cause, holds });
    expect([chart.value, chart.context.causes]).toEqual(['failed', ['consent-failed']]);
  });
});
