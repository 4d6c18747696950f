import type { EventFromLogic, SnapshotFrom } from 'xstate';
import { hasBlockPosts, leaving, linesAt, otherEnd } from '../../railway/layout/graph.ts';
import type { Circuit } from '../../railway/layout/model.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { KnownOffer, Passage } from '../knowledge.ts';
import { describesRun } from '../particulars.ts';
import type { HappeningOf, Office, Procedure, Speech } from '../procedure.ts';
import {
  isBetweenStations,
  keyOf,
  movementIn,
  namesPlace,
  passageFrom,
  passageOf,
  timeIn,
  trainIn,
  truthCheck,
  windowCheck,
} from '../speech.ts';
import { offerChart } from './chart.ts';
import { mayJoinClearance, obstacleToAccepting, offerConditions, requiredForm } from './conditions.ts';

type Snapshot = SnapshotFrom<typeof offerChart>;
type Event = EventFromLogic<typeof offerChart>;

const OFFER_KINDS = [
  'offer',
  'offer-following',
  'offer-after-arrival',
  'offer-after-shunt',
  'offer-after-closure',
  'offer-after-first-section',
  'offer-after-headway',
  'offer-with-clearance',
];

/** The forms that name a train still on its way, and not one that has arrived. */
const FOLLOWING = ['offer-following', 'offer-after-first-section', 'offer-after-headway'];

function stateOf(snapshot: Snapshot): KnownOffer['state'] {
  if (snapshot.matches({ unaccepted: 'offered' })) return 'offered';
  if (snapshot.matches({ unaccepted: { refused: 'invited' } })) return 'invited';
  return snapshot.matches({ unaccepted: 'refused' }) ? 'refused' : 'accepted';
}

function asKnown(snapshot: Snapshot): KnownOffer {
  const { train, line, direction, from, to, since, time, movement, names } = snapshot.context;
  const unexplained = snapshot.matches({ unaccepted: { refused: 'unexplained' } });
  return {
    train,
    line,
    direction,
    from,
    to,
    since,
    time,
    movement,
    names,
    unexplained,
    state: stateOf(snapshot),
  };
}

/** The first sentence of a form of art. 243, to show what was required. */
function opening({ kind, fields }: Pick<Speech, 'kind' | 'fields'>): string {
  if (kind === 'offer-after-shunt') return 'Posun mezi dopravnami ukončen. Přijmete…';
  if (kind === 'offer-after-closure') return 'Výluka… ukončena. Přijmete…';
  if (!fields.previousTrain) return 'Přijmete…';
  if (FOLLOWING.includes(kind) && !fields.previousPlace)
    return `Vlak ${fields.previousTrain} uvolnil první traťový oddíl. Přijmete…`;
  return `Vlak ${fields.previousTrain} ${fields.previousPlace ? `v … (${fields.previousPlace})` : 'dojel'}. Přijmete…`;
}

export function offering(office: Office): Procedure {
  const { ledger, layout } = office;
  const rules = layout.localRules;
  const offers = new ChartSet(offerChart, office);

  const send = (passage: Passage, event: Event) => {
    offers.ensure(passage.line, keyOf(passage), () => ({ ...passage, rules }));
    offers.send(passage.line, keyOf(passage), event);
  };
  const isAccepted = (passage: Passage) =>
    offers.get(passage.line, keyOf(passage))?.matches('accepted') ?? false;
  const offersTo = (post: string, line: string, ...states: KnownOffer['state'][]) =>
    offers
      .active(line)
      .map(asKnown)
      .filter((offer) => offer.to === post && states.includes(offer.state));

  /** A form other than the one required is no offer at all (art. 249). */
  function hasRightForm(speech: Speech): boolean {
    const { post, line, kind, fields } = speech;
    const known = office.knowledgeOf(post, line);
    const required = requiredForm(known, post, layout);
    const joined = kind === 'offer-with-clearance';
    // What ran before the shift began is not known, so a first offer may name any train.
    const right = joined
      ? mayJoinClearance(known, fields.previousTrain ?? '', timeIn(speech, ledger.now), ledger.now)
      : opening(speech) === opening(required) ||
        (hasBlockPosts(known.working) && !known.previous && !!fields.previousTrain) ||
        // Art. 408 asks for "dojel" only before a train that runs without the consent.
        (kind === 'offer' &&
          required.kind === 'offer-after-arrival' &&
          !hasBlockPosts(known.working) &&
          !known.working.byTelephone.includes(leaving(line, post)));
    // While art. 241 forbids any offer there is no right form, and that breach is the one to name.
    const forbidden = !joined && offerConditions(known, post, trainIn(speech)).some(({ met }) => !met);
    if (right || forbidden) return true;
    const breach = {
      rule: 'offer-form',
      post,
      train: fields.train,
      expected: opening(required),
      actual: opening(speech),
    };
    ledger.reject(breach, 'wording');
    return false;
  }

  function hearOffer(speech: Speech): void {
    const { post, line, kind, fields } = speech;
    if (!isBetweenStations(office, speech) || !namesPlace(office, speech, post) || !hasRightForm(speech))
      return;
    if (!describesRun(office, speech, post)) return;
    if (kind === 'offer-with-clearance') {
      office.relay({ ...speech, kind: 'clearance', fields: { train: fields.previousTrain } });
      if (ledger.doubt) return;
    }
    const passage = passageFrom(line, post, trainIn(speech));
    const [now, time, movement] = [ledger.now, timeIn(speech, ledger.now), movementIn(speech)];
    const conditions = [
      ...offerConditions(office.knowledgeOf(post, line), post, passage.train),
      windowCheck('offer-outside-window', passage, time, now, rules),
      truthCheck(office, passage, movement),
    ];
    for (const earlier of offersTo(passage.to, line.id, 'offered')) {
      if (earlier.train !== passage.train) send(earlier, { type: 'LAPSE' });
    }
    const names = fields.previousTrain
      ? { train: fields.previousTrain, arrived: !FOLLOWING.includes(kind) }
      : undefined;
    const wasAccepted = isAccepted(passage);
    send(passage, { type: 'OFFER', now, time, movement, names, conditions });
    if (wasAccepted && !isAccepted(passage)) office.tell({ type: 'announcement-cancelled', passage });
  }

  function hearAcceptance(speech: Speech): void {
    const { post, line } = speech;
    if (
      !isBetweenStations(office, speech) ||
      !namesPlace(office, speech, otherEnd(line, post), 'acceptance-differs') ||
      !describesRun(office, speech, otherEnd(line, post))
    )
      return;
    const [now, train, time, movement] = [
      ledger.now,
      trainIn(speech),
      timeIn(speech, ledger.now),
      movementIn(speech),
    ];
    const [offer] = offersTo(post, line.id, 'offered');
    const passage = passageFrom(line, otherEnd(line, post), offer?.train ?? train);
    const obstacle = offer && obstacleToAccepting(office.knowledgeOf(post, line), offer);
    send(passage, { type: 'ACCEPT', now, train, time, movement, obstacle });
    if (!offer || ledger.doubt) return;
    for (const crossed of offersTo(passage.from, line.id, 'offered')) send(crossed, { type: 'LAPSE' });
    office.tell({ type: 'offer-answered', passage });
    office.tell({ type: 'accepted', passage, time, movement });
  }

  function hearRefusal(speech: Speech): void {
    if (!isBetweenStations(office, speech)) return;
    for (const passage of offersTo(speech.post, speech.line.id, 'offered')) {
      send(passage, { type: 'REFUSE', now: ledger.now, explained: speech.fields.reason !== undefined });
      office.tell({ type: 'offer-answered', passage });
    }
  }

  /** True if what `post` has said stands as the reason for a refusal, given or still to come (art. 244). */
  function explain(post: string, { kind, lines }: Circuit, mayComeFirst: boolean): boolean {
    const waiting = offersTo(post, lines[0]?.id ?? '', 'offered', 'refused').filter(
      ({ state, unexplained }) => kind !== 'block' && (state === 'offered' ? mayComeFirst : unexplained),
    );
    for (const offer of waiting) send(offer, { type: 'EXPLAIN' });
    return waiting.length > 0;
  }

  function hearInvitation({ post, line, fields }: Speech): void {
    for (const offer of offersTo(post, line.id, 'refused')) {
      if (offer.train === (fields.train ?? offer.train)) send(offer, { type: 'INVITE' });
    }
  }

  function hearCancellation(speech: Speech): void {
    const { post, line, fields } = speech;
    if (!isBetweenStations(office, speech) || !namesPlace(office, speech, post)) return;
    const passage = passageFrom(line, post, trainIn(speech));
    const wasAccepted = isAccepted(passage);
    send(passage, {
      type: 'CANCEL',
      now: ledger.now,
      surname: fields.surname ?? '',
      reason: fields.reason ?? '',
      linePosts: line.posts.map(({ id }) => id),
    });
    if (wasAccepted) office.tell({ type: 'acceptance-cancelled', passage });
  }

  /** With the equipment back, what was accepted stands as agreed. */
  function handOver({ line }: HappeningOf<'working-changed'>): void {
    for (const snapshot of office.workingOf(line).offers ? [] : offers.active(line.id)) {
      const passage = asKnown(snapshot);
      const { time, movement, state } = passage;
      send(passage, { type: 'HAND_OVER' });
      if (state === 'accepted')
        office.tell({ type: 'train-adopted', passage, time, movement, running: snapshot.matches('running') });
    }
  }

  return {
    worksOn: (_, working) => working.offers,
    hears: {
      ...Object.fromEntries(OFFER_KINDS.map((kind) => [kind, hearOffer])),
      acceptance: hearAcceptance,
      refusal: hearRefusal,
      'line-occupied': ({ post, circuit }) => void explain(post, circuit, true),
      'hold-trains': ({ post, circuit }) => void explain(post, circuit, true),
      'offer-invitation': hearInvitation,
      'acceptance-cancel': hearCancellation,
    },
    notices: {
      'free-talk': ({ post, circuit, attempt }) => {
        if (explain(post, circuit, !attempt)) ledger.doubt = undefined;
      },
      'exit-cleared': ({ post, line, train }) => {
        if (train) return send(passageFrom(line, post, train), { type: 'CLEAR_SIGNAL' });
        const met = offers
          .active(line.id)
          .some((offer) => offer.context.from === post && offer.matches('accepted'));
        ledger.judge({ rule: 'signal-before-acceptance', post, met });
      },
      'let-go': ({ leg }) => send(passageOf(leg), { type: 'AUTHORISE' }),
      'left-station': ({ leg }) => send(passageOf(leg), { type: 'DEPART' }),
      'held-back': ({ leg }) => send(passageOf(leg), { type: 'HOLD_BACK' }),
      'seen-whole': ({ leg, post }) => {
        if (post !== leg.to.place) send(passageOf(leg), { type: 'PASS_POST', post });
      },
      'arrived-unreported': ({ leg }) => send(passageOf(leg), { type: 'CLEARANCE' }),
      'working-changed': handOver,
      'train-adopted': ({ passage, time, movement }) => send(passage, { type: 'ADOPT', time, movement }),
      'line-use-ended': ({ use: { kind, line, destination = '', behind = '' } }) => {
        if (kind === 'returning') send(passageFrom(line, destination, behind), { type: 'CLEARANCE' });
      },
      'clearance-given': ({ post, line, train }) => {
        if (line.ends.includes(post))
          send(passageFrom(line, otherEnd(line, post), train), { type: 'CLEARANCE' });
      },
    },
    shows: (post) =>
      linesAt(layout, post).flatMap(({ id }) =>
        offers.show(id, (offer) => {
          const { from, to, train } = offer.context;
          if (!offer.matches('running'))
            return (post === from || post === to) && { train, other: post === from ? to : from };
          return post === to && { train, other: from, as: 'accepted' };
        }),
      ),
    informs(post, knowledge) {
      for (const snapshot of offers.active(knowledge.line.id)) {
        const { from, passed } = snapshot.context;
        const gone = snapshot.matches('running') && (from === post || passed.includes(post));
        if (!gone) knowledge.offers.push(asKnown(snapshot));
      }
    },
  };
}
