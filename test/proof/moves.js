import { speechContextOf } from '../../dist/machines/exercise/briefing.js';
import { intentsOf } from '../../dist/machines/staff/intents.js';
import { START } from './line.js';

/** The coach's steps of these kinds are left to the menu. A report of the actual departure frees nothing, and is left out. */
const ON_THE_MENU =
  /^(setSignal|releaseBlock|consent|offer.*|announcement(-cancel)?|acceptance.*|refusal|clearance|actual-departure)$/;
/** The coach words these, but they are tried at every moment, like the menu. */
const FREELY_TIMED =
  /^(dispatch|setRoute|cancelRoute|callOn|announcement-repeat|telephone-working-start|block-working-restored)$/;

/** What the station that a train starts from could say and do about it. Only the first train is ever called off, before its route is set. */
function sending(service, run, { layout, timetable }, mayCallOff) {
  const [line] = layout.lines.values();
  const { number: train, passenger, legs } = service;
  const others = [...timetable.services.keys()].filter((number) => number !== train);
  const messages = [
    ['offer', run],
    ...others.flatMap((previousTrain) => [
      ['offer-after-arrival', { ...run, previousTrain }],
      ['offer-after-first-section', { ...run, previousTrain }],
      ['offer-with-clearance', { ...run, previousTrain, previousPlace: run.place }],
      ...line.posts.map(({ name }) => ['offer-following', { ...run, previousTrain, previousPlace: name }]),
    ]),
  ];
  if (line.block !== 'telephone') messages.push(['announcement', run]);
  if (mayCallOff && service === timetable.services.values().next().value)
    for (const kind of ['acceptance-cancel', 'announcement-cancel'])
      messages.push([kind, { ...run, reason: 'má poruchu' }]);
  const { place, track } = legs[0].from;
  const exit = layout.stations
    .get(place)
    .routes.find((route) => route.kind === 'exit' && route.track === track);
  return [
    ...messages,
    { type: 'setRoute', route: exit.id },
    ...(passenger ? [{ type: 'dispatch', train }] : []),
  ];
}

/** All that a post could say or do to let a train onto the line or report it off, right or wrong. */
export function menuOf(id, scenario, phrasebook, mayCallOff) {
  const { layout, timetable } = scenario;
  const post = layout.places.get(id);
  const [line] = layout.lines.values();
  const say = ([kind, fields], circuit = line.circuit) => {
    const message = { kind, fields: { ...fields, surname: post.surname } };
    return { type: 'say', circuit, text: phrasebook.render(message, speechContextOf(layout)) };
  };
  const aboutTrains = [...timetable.services.values()].flatMap((service) => {
    const { number: train, legs } = service;
    const origin = layout.places.get(legs[0].from.place);
    const run = { train, movement: 'departure', place: origin.name, time: START };
    const agreeing =
      post.kind !== 'station'
        ? []
        : post === origin
          ? sending(service, run, scenario, mayCallOff)
          : [['acceptance', run]];
    const clearances = line.blockSections
      .filter(({ ends }) => ends.includes(id))
      .map(({ circuit }) => say(['clearance', { train, place: post.name }], circuit));
    return [...agreeing.map((move) => (Array.isArray(move) ? say(move) : move)), ...clearances].map(
      (command) => ({ train, command }),
    );
  });
  const signals = [...layout.signals.values()].filter(({ place, kind }) => place === id && kind === 'block');
  const handlings = [
    { type: 'releaseBlock', line: line.id },
    ...(post.kind === 'station' ? [{ type: 'consent', line: line.id, action: 'grant' }] : []),
    ...signals.flatMap((signal) =>
      ['proceed', 'stop'].map((aspect) => ({ type: 'setSignal', signal: signal.id, aspect })),
    ),
  ];
  return [...aboutTrains, ...handlings.map((command) => ({ command }))];
}

/**
 * What the coach has for a post, due or not. `routine` steps free nothing, and are taken at once: confirmations, rings,
 * acknowledgements, reports and orders. `free` ones are moves of the search.
 */
export function coachedAt(post, simulation) {
  const steps = { routine: [], free: [] };
  for (const intent of intentsOf(simulation.situationOf(post))) {
    const kind = intent.act.message?.kind ?? intent.act.type;
    if (ON_THE_MENU.test(kind)) continue;
    steps[FREELY_TIMED.test(kind) ? 'free' : 'routine'].push({ command: simulation.commandOf(post, intent) });
  }
  return steps;
}

/** Moves that would only repeat others: a train's before the like train ahead of it, or a signal's with no train before it. */
export function isIdle({ train, command }, post, { railway, scenario }) {
  const trains = [...railway.traffic.trains.values()];
  const service = scenario.timetable.services.get(train);
  if (service) {
    const { place: origin, track } = service.legs[0].from;
    const exit = track[service.direction === 1 ? 'to' : 'from'].signals[service.direction];
    if (command.text?.startsWith('Ruším') && railway.interlocking.routeFrom(exit)) return true;
    return trains.some(
      (other) => other.number < train && other.direction === service.direction && other.restingAt === origin,
    );
  }
  const route = scenario.layout.stations
    .get(post)
    ?.routes.find(({ id, kind }) => id === command.route && kind === 'entry');
  const signal =
    route?.signal ?? (command.aspect === 'proceed' && scenario.layout.signals.get(command.signal));
  if (!signal) return false;
  const [line] = scenario.layout.lines.values();
  const [edge] = signal.node.edges[-signal.facing];
  const { edges } = line.signalled.find((section) => section.edges.includes(edge));
  return !trains.some(({ direction, head }) => direction === signal.facing && edges.includes(head.edge));
}

/** The block may fail at any moment while the first train to leave is under way, and be mended at any after the second has left. */
export function troublesIn({ railway, stage, scenario }) {
  const [line] = scenario.layout.lines.values();
  const gone = [...scenario.timetable.services.values()].filter(
    ({ number, legs }) => railway.traffic.trains.get(number)?.head.edge.station !== legs[0].from.place,
  ).length;
  if (stage.size === 0)
    return gone === 1 && railway.hasVehiclesOn(line)
      ? [{ type: 'stage', event: { type: 'block-failed', line: line.id, repair: 600 } }]
      : [];
  return gone > 1 && stage.troubles[0]?.state === 'on' ? [{ type: 'end', trouble: 0 }] : [];
}
