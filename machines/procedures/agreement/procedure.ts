import type { EventFromLogic, SnapshotFrom } from 'xstate';
import { isAgainstDirection, lineOf, linesAt } from '../../railway/layout/graph.ts';
import type { Circuit, Line } from '../../railway/layout/model.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { KnownOffer, Movement, Passage } from '../knowledge.ts';
import type { HappeningOf, Office, Procedure } from '../procedure.ts';
import { isBetweenStations, keyOf, passageFrom, passageOf } from '../speech.ts';
import { agreementChart } from './chart.ts';

type Snapshot = SnapshotFrom<typeof agreementChart>;
type Event = EventFromLogic<typeof agreementChart>;

function stateOf(snapshot: Snapshot): KnownOffer['state'] {
  if (snapshot.matches({ here: 'announced' })) return 'offered';
  if (snapshot.matches({ here: { objected: 'invited' } })) return 'invited';
  return snapshot.matches({ here: 'objected' }) ? 'refused' : 'accepted';
}

function asKnown(snapshot: Snapshot): KnownOffer {
  const { train, line, direction, from, to, since, time, movement } = snapshot.context;
  const unexplained = snapshot.matches({ here: { objected: 'unexplained' } });
  return { train, line, direction, from, to, since, time, movement, unexplained, state: stateOf(snapshot) };
}

export function agreeing(office: Office): Procedure {
  const { ledger, layout } = office;
  const charts = new ChartSet(agreementChart, office);

  const send = ({ train, line, direction, from, to }: Passage, event: Event) => {
    const passage = { train, line, direction, from, to };
    charts.ensure(line, keyOf(passage), () => ({
      ...passage,
      rules: layout.localRules,
      against: isAgainstDirection(lineOf(layout, line), direction),
    }));
    charts.send(line, keyOf(passage), event);
  };
  const bound = (post: string, { lines }: Circuit, state: KnownOffer['state']) =>
    lines
      .flatMap(({ id }) => charts.active(id).map(asKnown))
      .filter((offer) => offer.to === post && offer.state === state);

  /** Art. 236: one dispatcher for both stations has only himself to make sure that the section is free. */
  function decide(line: Line, post: string, train: string | undefined, movement: Movement): void {
    const other = charts.active(line.id).find(({ context }) => context.train !== train)?.context.train;
    const decided =
      train !== undefined && charts.get(line.id, `${post} ${train}`)?.matches({ here: 'agreed' });
    if (decided) return;
    ledger.judge({ rule: 'section-not-checked-free', post, train, met: !other, actual: other });
    if (train)
      send(passageFrom(line, post, train), { type: 'DECIDE', now: ledger.now, time: ledger.now, movement });
  }

  /** Art. 402: the trains on the line run on, and the last of them, or all from the one named, are cleared by telephone. */
  function handOver({ line, before, from }: HappeningOf<'working-changed'>): void {
    const { offers, byTelephone } = office.workingOf(line);
    const running = charts
      .active(line.id)
      .filter((chart) => !chart.matches('here'))
      .map(asKnown);
    const named = running.findIndex(({ train }) => train === from);
    for (const chart of offers ? charts.active(line.id) : []) {
      const passage = asKnown(chart);
      const { time, movement } = passage;
      send(passage, { type: 'HAND_OVER' });
      office.tell(
        chart.matches('here')
          ? { type: 'announcement-cancelled', passage }
          : { type: 'train-adopted', passage, time, movement, running: true },
      );
    }
    for (const passage of running.slice(named)) {
      const { direction } = passage;
      if (byTelephone.includes(direction) && !before.byTelephone.includes(direction))
        office.tell({ type: 'clearance-owed', passage });
    }
  }

  return {
    worksOn: (_, { offers, onSight }) => !offers && !onSight,
    hears: {
      refusal: (speech) => {
        if (!isBetweenStations(office, speech)) return;
        const latest = bound(speech.post, speech.circuit, 'offered').at(-1);
        if (latest)
          send(latest, { type: 'OBJECT', now: ledger.now, explained: speech.fields.reason !== undefined });
      },
      'offer-invitation': ({ post, circuit, fields }) => {
        for (const offer of bound(post, circuit, 'refused'))
          if (offer.train === (fields.train ?? offer.train)) send(offer, { type: 'INVITE' });
      },
      // The telephone only prompts; the consent itself passes through the equipment (art. 273).
      'consent-request': (speech) => void isBetweenStations(office, speech),
    },
    notices: {
      'free-talk': ({ post, circuit }) => {
        for (const offer of bound(post, circuit, 'refused').filter(({ unexplained }) => unexplained)) {
          send(offer, { type: 'EXPLAIN' });
          ledger.doubt = undefined;
        }
      },
      announced: ({ passage, time, movement }) =>
        send(passage, { type: 'ANNOUNCE', now: ledger.now, time, movement }),
      'working-changed': handOver,
      'train-adopted': ({ passage, time, movement, running }) => {
        send(passage, { type: 'ADOPT', now: ledger.now, time, movement });
        if (running) send(passage, { type: 'DEPART' });
      },
      'announcement-answered': ({ passage }) => send(passage, { type: 'AGREE' }),
      'announcement-cancelled': ({ passage }) => send(passage, { type: 'CANCEL' }),
      'exit-cleared': ({ line, post, train }) => {
        if (line.block === 'none') decide(line, post, train, 'departure');
      },
      'let-go': ({ leg, how }) => {
        const passage = passageOf(leg);
        if (leg.line.block === 'none') return decide(leg.line, passage.from, passage.train, how);
        const elsewhere = charts.get(leg.line.double?.other ?? '', keyOf(passage));
        send(passage, {
          type: 'AUTHORISE',
          announcedElsewhere: elsewhere !== undefined && !elsewhere.matches({ here: 'unannounced' }),
        });
      },
      'authority-withdrawn': ({ leg }) => {
        if (leg.line.block === 'none') send(passageOf(leg), { type: 'CANCEL' });
      },
      'left-station': ({ leg }) => {
        send(passageOf(leg), { type: 'DEPART' });
        // What was agreed for the other track has gone with the train.
        const elsewhere = charts.get(leg.line.double?.other ?? '', keyOf(passageOf(leg)));
        if (elsewhere && !elsewhere.matches({ here: 'unannounced' }))
          office.tell({ type: 'announcement-cancelled', passage: elsewhere.context });
      },
      'held-back': ({ leg }) => {
        send(passageOf(leg), { type: 'HOLD_BACK' });
        if (leg.line.block === 'none') send(passageOf(leg), { type: 'CANCEL' });
      },
      'seen-whole': ({ leg, post }) =>
        send(passageOf(leg), post === leg.to.place ? { type: 'ARRIVE' } : { type: 'PASS_POST', post }),
    },
    shows: (post) =>
      linesAt(layout, post).flatMap(({ id }) =>
        charts.show(id, (chart) => {
          const { from, to, train } = chart.context;
          if (chart.matches('here'))
            return (post === from || post === to) && { train, other: post === from ? to : from };
          return post === to && chart.matches('running') && { train, other: from, as: { here: 'agreed' } };
        }),
      ),
    informs(post, knowledge) {
      for (const snapshot of charts.active(knowledge.line.id)) {
        const { from, train, passed } = snapshot.context;
        const gone = !snapshot.matches('here');
        if (gone && from === post) knowledge.sent.push(train);
        else if (!snapshot.matches('runningUnannounced') && !passed.includes(post))
          knowledge.offers.push(asKnown(snapshot));
      }
    },
  };
}
