import type { LineKnowledge } from '../../procedures/knowledge.ts';
import { trainsComing } from '../../procedures/offer/conditions.ts';
import { needsOffer, sectionAt } from '../../railway/layout/graph.ts';
import { exitsOnto } from '../behaviours/letting-go.ts';
import { canPrepare, worksByHand } from '../routing.ts';
import { inSight, speak, type Situation, type TrainInSight } from '../situation.ts';
import { ASKING_AGAIN, believes, blurts, instead, worksAsIf, type Mistake } from './mistake.ts';

const onEachLine =
  (change: (known: LineKnowledge, situation: Situation) => Partial<LineKnowledge>) =>
  (situation: Situation) => ({
    ...situation,
    lines: situation.lines.map((known) => ({ ...known, ...change(known, situation) })),
  });

/** Gives the clearance for a train that is in sight but has got only as far as `isThere` says. */
const clearsEarly = (isThere: (seen: TrainInSight, known: LineKnowledge, situation: Situation) => boolean) =>
  blurts((situation) => {
    const { post, surname, lines } = situation;
    for (const known of lines.filter(
      ({ line }) => line.block === 'telephone' && line.ends.includes(post.id),
    )) {
      const seen = inSight(situation, trainsComing(known, post.id)[0] ?? '');
      if (!seen || seen.whole || !isThere(seen, known, situation)) continue;
      const act = speak(sectionAt(known.line, post.id).circuit, 'clearance', {
        train: seen.train,
        place: post.name,
        surname,
      });
      return { code: 'give-clearance', rule: 'clearance-late', params: { train: seen.train }, act };
    }
    return undefined;
  });

const hasLeftTheLine = ({ line }: LineKnowledge, { panel }: Situation) =>
  !line.edges.some(({ section }) => panel.sections[section]?.occupied);

/** Slips in working a line: a step taken too soon, or left out. */
export const LINE_MISTAKES: Mistake[] = [
  {
    id: 'offer-before-clearance',
    rule: 'offer-before-clearance',
    scenario: 'following-trains',
    // The station ahead does not hear what a block post has told the station in rear.
    caughtBy: [],
    twist: believes(
      ['offer'],
      onEachLine(({ occupations }, { post }) => ({
        occupations: occupations.filter(({ rear }) => rear !== post.id),
      })),
    ),
  },
  {
    id: 'offer-against-accepted-train',
    rule: 'offer-before-opposing-train',
    scenario: 'morning-crossings',
    caughtBy: [...ASKING_AGAIN, 'refusal', 'hold-trains'],
    twist: believes(
      ['offer'],
      onEachLine(({ offers }, { post }) => ({
        offers: offers.filter(({ to, state }) => to !== post.id || state !== 'accepted'),
      })),
    ),
  },
  {
    id: 'signal-before-acceptance',
    rule: 'signal-before-acceptance',
    scenario: 'first-shift',
    caughtBy: [],
    twist: instead(['offer'], ({ params: { train = '' } }, situation) => {
      const { track, awaitsDispatch } = inSight(situation, train) ?? {};
      const exits = situation.lines
        .filter(({ line }) => needsOffer(line))
        .flatMap((known) => exitsOnto(situation, known));
      const direction = situation.timetable.services.get(train)?.direction;
      const route = exits.find((exit) => exit.track.track === track && exit.signal.facing === direction);
      return awaitsDispatch && route && !worksByHand(situation) && canPrepare(situation, route)
        ? { type: 'setRoute', route: route.id }
        : undefined;
    }),
  },
  {
    id: 'dispatch-before-time',
    rule: 'dispatch-before-announced-time',
    scenario: 'first-shift',
    caughtBy: [],
    twist: blurts((situation, intents) => {
      const isAnnounced = (train?: string) =>
        situation.lines.some(({ announcements }) =>
          announcements.some((entry) => entry.train === train && entry.time > situation.now),
        );
      const early = intents.find(
        ({ code, params }) =>
          code === 'dispatch' &&
          isAnnounced(params.train) &&
          !inSight(situation, params.train ?? '')?.readyAt,
      );
      return early && { ...early, dueAt: undefined };
    }),
  },
  {
    id: 'paddle-without-crew-consent',
    rule: 'dispatch-before-crew-consent',
    scenario: 'one-way-double-track',
    caughtBy: [],
    twist: worksAsIf(
      (situation) => ({
        ...situation,
        trains: situation.trains.map((seen) => ({ ...seen, readiness: undefined })),
      }),
      ({ code, params: { train = '' } }, situation) =>
        code === 'dispatch' && inSight(situation, train)?.readiness !== undefined,
    ),
  },
  {
    id: 'clearance-before-arrival',
    rule: 'clearance-before-train-left',
    scenario: 'first-shift',
    caughtBy: [],
    twist: clearsEarly(({ state }) => state === 'approaching'),
  },
  {
    id: 'clearance-without-tail-signal',
    rule: 'clearance-before-tail-seen',
    scenario: 'morning-crossings',
    caughtBy: [],
    twist: clearsEarly(
      ({ state }, known, situation) =>
        state === 'entering' && hasLeftTheLine(known, situation) && !worksByHand(situation),
    ),
  },
  {
    id: 'clearance-with-signal-clear',
    rule: 'clearance-before-signal-at-stop',
    scenario: 'morning-crossings',
    caughtBy: [],
    twist: believes(['give-clearance-passed'], (situation) => {
      const signals = Object.fromEntries(
        Object.keys(situation.panel.signals).map((id) => [id, { aspect: 'stop' } as const]),
      );
      return { ...situation, panel: { ...situation.panel, signals } };
    }),
  },
  {
    id: 'no-pre-announcement',
    rule: 'no-pre-announcement',
    scenario: 'morning-crossings',
    caughtBy: [],
    twist: instead(['pre-announce'], ({ params }, { post, layout, panel }) => {
      const signal = Object.keys(panel.signals).find((id) => layout.signals.get(id)?.name === params.signal);
      return post.kind === 'block-post' && signal
        ? { type: 'setSignal', signal, aspect: 'proceed' }
        : undefined;
    }),
  },
  {
    id: 'clearance-forgotten',
    rule: 'clearance-late',
    scenario: 'first-shift',
    caughtBy: ['clearance-query'],
    forgets: ['give-clearance', 'give-clearance-passed', 'offer-with-clearance'],
  },
  {
    id: 'clearance-not-acknowledged',
    rule: 'clearance-not-acknowledged',
    scenario: 'first-shift',
    caughtBy: [],
    forgets: ['acknowledge-clearance'],
  },
  {
    id: 'departure-not-reported',
    rule: 'actual-departure-not-reported',
    scenario: 'first-shift',
    caughtBy: [],
    forgets: ['report-departure'],
  },
  {
    id: 'keeper-silent',
    rule: 'announcement-not-confirmed',
    scenario: 'first-shift',
    caughtBy: ['announcement'],
    forgets: ['confirm-announcement', 'repeat-announcement'],
    // A station that does not answer breaks no rule; it gets the actual departure instead (art. 234).
    isPossible: ({ station }) => station === undefined,
  },
  {
    id: 'barriers-left-open',
    rule: 'crossing-open',
    scenario: 'first-shift',
    caughtBy: [],
    forgets: ['close-barriers'],
  },
];
