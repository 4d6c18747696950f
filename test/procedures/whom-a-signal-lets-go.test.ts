import { describe, expect, it } from 'vitest';
import { Scheduler } from '../../machines/common/scheduler.ts';
import {
  legOver,
  nextToEnter,
  openRoute,
  orderedOff,
  permittedBy,
  withdrawnBy,
} from '../../machines/procedures/dispatch/permits.ts';
import { Train } from '../../machines/railway/motion/train.ts';
import { Railway } from '../../machines/railway/railway.ts';
import { scenarioOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { goods } from './river.ts';

const short = { length: 50 };
const { layout, timetable } = scenarioOf({
  layout: 'river-main',
  trains: [
    goods(60001, ['javorna 7:03', 'kozlov pass 7:12', 'mlynec 7:22'], short),
    goods(60003, ['javorna 7:13', 'kozlov pass 7:22', 'mlynec 7:32'], short),
    goods(60002, ['mlynec 7:03', 'kozlov pass 7:12', 'javorna 7:22'], short),
    train(4001, 'Os', ['javorna 7:23', 'kozlov 7:31-7:32', 'mlynec 7:40']),
    goods(85001, ['rybna 7:03', 'strizov pass 7:10', 'trebel 7:17'], short),
    goods(85002, ['trebel 7:23', 'strizov pass 7:30', 'rybna 7:37'], short),
  ],
});

const way = (signal, to) => layout.routes.get(`${signal}>${to}`);
const [ENTRY, EXIT] = [way('kozlov/1L', 1), way('kozlov/L1', 'kozlov-mlynec/1')];
const [HAND_ENTRY, HAND_EXIT] = [way('strizov/L', 1), way('strizov/L1', 'strizov-trebel')];
const approachTo = ({ signal }) => signal.node.edges[-signal.facing][0];

/** Each happening as its type and its train. */
const brief = (happenings) =>
  happenings
    .filter(({ type }) => type !== 'signal-worked')
    .map(({ type, leg, train = leg?.service.number ?? 'nobody' }) => `${type} ${train}`);

/** The railway alone, with nobody to work it. */
class Ground {
  clock = new Scheduler(0);
  railway = new Railway(layout, this.clock, { happened() {}, crashed() {} });

  /** Stands a train with its head so many metres short of the end of an edge. */
  put(number, edge, room = 5) {
    const { vehicle, direction } = timetable.services.get(String(number));
    const placed = new Train(String(number), vehicle, direction);
    this.railway.traffic.place(placed, edge, edge.length - room, edge.station ?? edge.line);
    return this;
  }

  train(number) {
    return this.railway.traffic.trains.get(String(number));
  }

  set(...routes) {
    for (const route of routes) this.railway.interlocking.set(route);
    return this.until(() => routes.every(({ signal }) => this.railway.lineside.isClear(signal)));
  }

  show({ signal }, aspect) {
    this.railway.lineside.show(signal, aspect);
    return this;
  }

  start(number) {
    this.railway.traffic.start(this.train(number));
    return this;
  }

  until(holds) {
    while (!holds()) {
      if (this.clock.next === Infinity) throw new Error('Nothing more happens');
      this.clock.step();
    }
    return this;
  }

  permits(route, exit?) {
    return brief(permittedBy(route, this.railway, timetable, exit));
  }

  withdraws(route) {
    return brief(withdrawnBy(route, this.railway, timetable));
  }
}

describe('the train that an exit route is for (art. 502, 503)', () => {
  it.each([
    [
      [60001, 5],
      [60003, 200],
    ],
    [
      [60003, 200],
      [60001, 5],
    ],
  ])('is the one nearer the signal, of %j and then %j put on its track', (...trains) => {
    const ground = new Ground();
    for (const [number, room] of trains) ground.put(number, EXIT.track, room);
    expect(ground.permits(EXIT)).toEqual(['authorised 60001']);
  });

  it('is not one that faces the other way', () => {
    expect(new Ground().put(60002, EXIT.track).permits(EXIT)).toEqual(['exit-cleared nobody']);
  });

  it('is never vehicles that stand there', () => {
    const ground = new Ground().put(60003, EXIT.track).put(60001, EXIT.track, 200);
    ground.train(60003).vehicles = 'wagons';
    expect(ground.permits(EXIT)).toEqual(['authorised 60001']);
  });

  it('is not one whose head has already passed the signal', () => {
    const ground = new Ground().put(60001, EXIT.track).set(EXIT).start(60001);
    ground.until(() => ground.train(60001).head.edge !== EXIT.track);
    expect(ground.train(60001).tail.edge).toBe(EXIT.track);
    expect(ground.withdraws(EXIT)).toEqual([]);
  });

  it.each(['1L', '2L'])('is the one before entry signal %s, while that is clear onto its track', (name) => {
    const entry = way(`kozlov/${name}`, 1);
    const ground = new Ground().put(60001, approachTo(entry)).set(entry);
    expect(ground.permits(EXIT)).toEqual(['authorised 60001']);
    expect(ground.show(entry, 'stop').permits(EXIT)).toEqual(['exit-cleared nobody']);
  });

  it('is not one that is let onto its track from the other end', () => {
    const opposing = way('strizov/S', 1);
    const ground = new Ground().put(85002, approachTo(opposing)).show(opposing, 'proceed');
    expect(ground.permits(HAND_EXIT)).toEqual(['exit-cleared nobody']);
  });

  it('is one in the throat, if the hand points lead it onto that track', () => {
    const ground = new Ground().put(85001, HAND_ENTRY.edges[0]);
    expect(ground.permits(HAND_EXIT)).toEqual(['authorised 85001']);
    expect(ground.permits(way('strizov/L2', 'strizov-trebel'))).toEqual(['exit-cleared nobody']);
  });

  it('is one in the throat, though its entry signal already has a route for the next', () => {
    const [own, next] = [way('kozlov/1L', 3), way('kozlov/1L', 2)];
    const ground = new Ground().put(60001, approachTo(own)).set(own).start(60001);
    ground.until(() => !ground.railway.interlocking.whyNotSet(next)).railway.interlocking.set(next);
    expect(ground.train(60001).head.edge.track).toBeUndefined();
    expect(ground.permits(way('kozlov/L3', 'kozlov-mlynec/1'))).toEqual(['authorised 60001']);
  });
});

it('the next train to enter is the nearest that runs towards the signal', () => {
  const edge = approachTo(ENTRY);
  const { railway } = new Ground().put(60002, edge).put(60003, edge, 400).put(60001, edge, 100);
  expect(nextToEnter(ENTRY, railway).number).toBe('60001');
});

it('a route is open from when its points start to move until its signal is put back', () => {
  const route = way('kozlov/1L', 3);
  const ground = new Ground();
  const open = () => openRoute(route.signal, ground.railway)?.id;
  ground.railway.interlocking.set(route);
  expect([ground.railway.lineside.isClear(route.signal), open()]).toEqual([false, route.id]);
  ground.until(() => ground.railway.lineside.isClear(route.signal));
  expect(open()).toBe(route.id);
  ground.show(route, 'stop');
  expect(open()).toBeUndefined();
});

it('a train keeps its booked leg unless its exit leads onto the other line track', () => {
  const [, booked] = timetable.services.get('60002').legs;
  const over = (track) => legOver(way('kozlov/S2', `javorna-kozlov/${track}`), '60002', timetable);
  expect(over(2)).toBe(booked);
  expect(over(1).line.id).toBe('javorna-kozlov/1');
});

describe('clearing an entry signal (art. 502, 545)', () => {
  const before = (number) => new Ground().put(number, approachTo(ENTRY));

  it('says whether the exit is open', () => {
    const exitOpen = ({ railway }) => permittedBy(ENTRY, railway, timetable)[0].exitOpen;
    expect([before(60001), before(60001).set(EXIT)].map(exitOpen)).toEqual([false, true]);
  });

  it('lets a passing train go through an exit that was open already', () => {
    expect(before(60001).set(EXIT).permits(ENTRY)).toEqual(['entry-cleared 60001', 'authorised 60001']);
  });

  it('clears the exit for a train that stops only if both are set together', () => {
    expect(before(4001).set(EXIT).permits(ENTRY)).toEqual(['entry-cleared 4001']);
    expect(before(4001).permits(ENTRY, EXIT)).toEqual(['entry-cleared 4001', 'exit-cleared 4001']);
  });
});

describe('a signal that stays at stop over its route (art. 508)', () => {
  it('takes the leave to go from the train before it', () => {
    const ground = new Ground().put(60001, EXIT.track).set(EXIT).show(EXIT, 'stop');
    expect(ground.withdraws(EXIT)).toEqual(['authority-withdrawn 60001']);
  });

  it('at the entry, takes it from the train outside', () => {
    const ground = new Ground().put(60001, approachTo(ENTRY)).set(ENTRY, EXIT).show(ENTRY, 'stop');
    expect(ground.withdraws(ENTRY)).toEqual(['authority-withdrawn 60001']);
  });

  it('makes the paddle an order against the signal (art. 496)', () => {
    const ground = new Ground().put(4001, EXIT.track).set(EXIT);
    const paddle = () => brief([orderedOff(ground.train(4001), 'kozlov', ground.railway, timetable)]);
    expect(paddle()).toEqual(['authorised 4001']);
    ground.show(EXIT, 'stop');
    expect(paddle()).toEqual(['paddle-at-stop-signal 4001']);
  });
});
