import { formatClock, parseTimeOfDay } from '../../machines/common/time.ts';
import { Exercise } from '../../machines/exercise/exercise.ts';
import { phrasebook, rules, scenarioOf } from './content.ts';

/** An exercise under test, worked through the commands that a seat sends. */
export class Shift {
  exercise;

  /** `people` maps posts to surnames; bots hold the rest. All else goes into the scenario document. */
  constructor({
    people = {},
    mode = 'practice',
    register = 'automatic',
    patientClock = false,
    seed = 1,
    ...document
  }) {
    const settings = { mode, register, patientClock };
    this.exercise = new Exercise({ scenario: scenarioOf(document), seed, settings, phrasebook, rules });
    for (const [post, surname] of Object.entries(people))
      this.apply({ type: 'staff', post, person: { surname } });
    this.apply({ type: 'start' });
  }

  get layout() {
    return this.exercise.scenario.layout;
  }

  /** Every finding so far, as `post rule`. */
  get findings() {
    return this.events('finding').map(({ finding }) => `${finding.post} ${finding.rule}`);
  }

  /** Those findings that do not follow from a mistake in the script. */
  get unscriptedFindings() {
    const events = this.events('finding');
    return this.findings.filter((_, index) => !events[index].finding.scripted);
  }

  /** Everything said so far, as `post: text`. */
  get talk() {
    return this.events('said').map(({ post, text }) => `${post}: ${text}`);
  }

  events(type) {
    return this.exercise.events.filter((event) => event.type === type);
  }

  /** The railway events that have all the given fields, each with its time. */
  seen(fields) {
    return this.events('railway')
      .map(({ event, at }) => ({ ...event, at }))
      .filter((event) => Object.entries(fields).every(([key, value]) => event[key] === value));
  }

  view(post) {
    return this.exercise.viewFor(post);
  }

  apply(input) {
    const outcome = this.exercise.apply(input);
    if (!outcome.ok)
      throw new Error(
        `${formatClock(this.exercise.now)} ${JSON.stringify(input)}: ${JSON.stringify(outcome.refusal)}`,
      );
    return this;
  }

  /** Gives a command that must be carried out. */
  do(post, command) {
    return this.apply({ type: 'command', post, command });
  }

  /** Gives a command and returns its refusal, if any. */
  try(post, command) {
    return this.exercise.apply({ type: 'command', post, command }).refusal;
  }

  /** The circuit that joins two posts: the block telephone if they share one and `kind` allows it. */
  circuit(post, other, kind) {
    const shared = [...this.layout.circuits.values()].filter(
      ({ posts }) => posts.includes(post) && posts.includes(other),
    );
    return (shared.find((circuit) => circuit.kind === (kind ?? 'block')) ?? shared[0]).id;
  }

  say(post, other, text, kind?) {
    return this.do(post, { type: 'say', circuit: this.circuit(post, other, kind), text });
  }

  ring(post, other, pattern = 'long') {
    return this.do(post, {
      type: 'ring',
      circuit: this.circuit(post, other, pattern === 'alarm' ? 'line' : 'block'),
      pattern,
    });
  }

  /** The command for a route from a signal: to a track for an entry signal, towards a station for an exit signal. */
  routeCommand(post, signal, to?) {
    const { id } = this.layout.stations
      .get(post)
      .routes.find(
        (route) =>
          route.signal.name === signal &&
          (to === undefined || route.track.track === String(to) || route.line.ends.includes(to)),
      );
    return { type: 'setRoute', route: id };
  }

  /** Sets a route and waits for its points. */
  route(post, signal, to?) {
    return this.do(post, this.routeCommand(post, signal, to)).wait(this.layout.localRules.pointsSeconds);
  }

  dispatch(post, train) {
    return this.do(post, { type: 'dispatch', train: String(train) });
  }

  wait(seconds) {
    this.exercise.advanceTo(this.exercise.now + seconds);
    return this;
  }

  /** Runs the clock to a time such as `7:05` or `7:05:30`. */
  at(time) {
    this.exercise.advanceTo(parseTimeOfDay(time));
    return this;
  }

  /** Runs until a condition holds, or a railway event with these fields has happened. */
  until(awaited) {
    const holds = typeof awaited === 'function' ? awaited : () => this.seen(awaited).length > 0;
    while (!holds()) {
      if (this.exercise.phase === 'ended')
        throw new Error(`The shift ended before ${JSON.stringify(awaited) ?? awaited}`);
      this.wait(1);
    }
    return this;
  }

  /** Leaves the rest of the shift to whoever holds the posts now. */
  toEnd() {
    this.exercise.advanceTo(this.exercise.scenario.end);
    return this;
  }
}
