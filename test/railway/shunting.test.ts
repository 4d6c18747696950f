import { describe, expect, it } from 'vitest';
import { pairs } from '../../machines/common/collections.ts';
import { seededRandom } from '../../machines/common/random.ts';
import { Train } from '../../machines/railway/motion/train.ts';
import { brakeWeightNeeded } from '../../machines/railway/shunting/cars.ts';
import { carsOf, wagon, yardAt } from './yard.ts';

const [UP, DOWN] = [{ direction: 1 }, { direction: -1 }];
const headKm = ({ engine, clock }) => engine().kmAt(clock.now);
const kindsOf = ({ accidents }) => accidents.map(({ kind }) => kind);
const GOODS = { length: 43, speed: 10, acceleration: 0.3, braking: 0.4 };

describe('a move', () => {
  it.each([
    ['hauled', 'abE', 40],
    ['of the engine alone', 'E', 40],
    ['propelled', 'Eab', 30],
  ])('%s keeps to its speed (art. 674)', (_, cars, fastest) => {
    expect(yardAt().put(cars, 1, 20).move(UP)).toEqual({ why: 'limit', fastest });
  });

  it('runs the distance that it is told, and back', () => {
    const yard = yardAt().put('abE', 1, 100);
    const before = yard.engine().extentOn(yard.track(1), 0);
    expect(yard.move({ ...UP, distance: 400 }).why).toBe('arrived');
    expect(yard.picture()).toEqual(['?: abE']);
    yard.move({ ...DOWN, distance: 400 });
    expect(yard.engine().extentOn(yard.track(1), yard.clock.now)).toEqual(
      before.map((end) => expect.closeTo(end, 1)),
    );
  });

  it('stops at the shunting limit, or with leave at the entry signal (art. 637, 749)', () => {
    const yard = yardAt().put('E', 1);
    expect([yard.move(UP).why, headKm(yard)]).toEqual(['limit', expect.closeTo(22.707, 3)]);
    expect([yard.move({ ...UP, pastLimit: true }).why, headKm(yard)]).toEqual([
      'border',
      expect.closeTo(22.757, 3),
    ]);
  });

  it('stops clear of points that lie against it (art. 636)', () => {
    const yard = yardAt().put('E', 2);
    expect(yard.move(UP).why).toBe('points');
    const { fouling, node } = yard.movables.find(({ name }) => name === '3');
    expect(headKm(yard)).toBeLessThan(node.km - fouling / 1000);
    expect([yard.lay(3, 'reverse').move(UP).why, yard.accidents]).toEqual(['limit', []]);
  });

  it('stops when it is told to', () => {
    const yard = yardAt().put('E', 1, 20);
    yard.move(UP, () => yard.clock.now === 10 && yard.shunting.stop(yard.engine()));
    // Ten seconds at 0.3 m/s² are 15 m, and braking from 3 m/s at 0.4 m/s² another 11.25.
    expect(yard.engine().extentOn(yard.track(1), yard.clock.now)[0]).toBeCloseTo(46.25, 1);
  });

  it('needs an engine, and no brake on (art. 786)', () => {
    const { shunting, engine } = yardAt().put('aE', 1).put('b', 2);
    shunting.secure('a', { handBrake: true });
    expect([shunting.cutWith('b'), engine()].map((cut) => shunting.whyNotMove(cut).code)).toEqual([
      'no-engine',
      'still-secured',
    ]);
  });
});

describe('in a station with shunting signals', () => {
  const inSiding = () => yardAt({ station: 'kozlov' }).put('E', 8, 100);

  it('waits at a signal until its route is set, and the route is released behind it', () => {
    const yard = inSiding();
    const { interlocking } = yard.railway;
    const [route] = yard.layout.stations
      .get('kozlov')
      .shuntRoutes.filter(({ signal }) => signal.name === 'Se3');
    expect(yard.move(DOWN).why).toBe('signal');
    interlocking.set(route, false);
    yard.wait(10);
    expect([yard.move({ ...DOWN, pastLimit: true }).why, yard.accidents]).toEqual(['border', []]);
    expect([interlocking.routeFrom(route.signal), yard.railway.lineside.aspectOf(route.signal)]).toEqual([
      undefined,
      'stop',
    ]);
  });

  it('does not run onto a derailer, even with leave to pass the signal (art. 678)', () => {
    expect(inSiding().move({ ...DOWN, past: ['kozlov/Se3'] }).why).toBe('points');
  });

  it('stops short of a buffer stop', () => {
    expect(inSiding().move(UP).why).toBe('buffer-stop');
  });
});

describe('coupling', () => {
  it('comes up at a walk, and makes one cut (art. 674 c)', () => {
    const yard = yardAt().put('aE', 1, 20).put('bc', 1, 400);
    let lastMetres = 0;
    const { why } = yard.move({ ...UP, couple: true }, () => {
      if (yard.engine().extentOn(yard.track(1), yard.clock.now)[1] > 390.1)
        lastMetres = Math.max(lastMetres, yard.engine().speedAt(yard.clock.now) * 3.6);
    });
    expect([why, Math.round(lastMetres), yard.picture()]).toEqual(['coupled', 5, ['1: aEbc']]);
  });

  it('is not done unbidden', () => {
    const yard = yardAt().put('E', 1, 20).put('b', 1, 400);
    expect([yard.move(UP).why, yard.picture()]).toEqual(['vehicles', ['1: E', '1: b']]);
  });

  it('leaves uncoupled wagons where they are, occupying their track throughout', () => {
    const yard = yardAt({ station: 'kozlov' }).put('abE', 3, 100);
    const before = yard.events.length;
    yard.shunting.uncouple(yard.engine(), 2);
    yard.move({ ...UP, distance: 50 });
    expect(yard.shunting.cutWith('a').extentOn(yard.track(3), yard.clock.now)).toEqual([100, 128]);
    expect(yard.events.slice(before)).toEqual([]);
  });
});

describe('wagons inside the fouling point', () => {
  /** Wagon a is left on the way from track 2, this far short of points 3, which lie for track 1. */
  function fouling(metres) {
    const yard = yardAt();
    const leg = yard.track(2).to.edges[1][0];
    yard.shunting.stand(carsOf('a'), leg, leg.length - metres - 14);
    return yard;
  }
  const clearance = yardAt().movables.find(({ name }) => name === '3').fouling;

  it.each([
    [clearance - 1, 'fouled', ['collision-with-vehicles']],
    [clearance + 1, 'limit', []],
  ])('at %i m, a shunting move ends with %s, and a train meets with %j', (metres, why, accidents) => {
    expect(fouling(metres).put('E', 1).move(UP).why).toBe(why);
    const yard = fouling(metres);
    const train = yard.stand(yard.track(1));
    yard.railway.lineside.show(yard.layout.signals.get('strizov/L1'), 'proceed');
    yard.railway.traffic.start(train);
    yard.wait(60);
    expect(kindsOf(yard)).toEqual(accidents);
  });
});

describe('securing (art. 779, 780)', () => {
  it.each([
    [0, 2],
    [5, 2],
    [5.1, 3],
    [-10, 3],
    [10.1, 5],
    [20, 5],
    [20.1, 10],
    [40, 10],
    [41, 30],
  ])('100 t on %d ‰ need %i t of hand brakes', (gradient, needed) =>
    expect(brakeWeightNeeded([wagon('a', { mass: 100 })], gradient)).toBe(needed),
  );

  it.each([
    [2.5, {}, false],
    [6, {}, true],
    [-6, {}, true],
    [6, { handBrake: true }, false],
    [6, { handBrake: true, brakeWeight: 1 }, true],
    [6, { chocked: true }, false],
  ])('on %d ‰ a wagon with %j rolls: %s', (gradient, state, rolls) => {
    const yard = yardAt({ gradient });
    yard.shunting.stand([wagon('a', state)], yard.track(1), 200);
    yard.wait(30);
    const [low] = yard.shunting.cutWith('a').extentOn(yard.track(1), 30);
    expect(Math.sign(Math.round(200 - low))).toBeCloseTo(rolls ? Math.sign(gradient) : 0);
  });

  it('loose wagons lean on the engine, and follow it once it draws away', () => {
    const yard = yardAt({ gradient: 8 }).put('Eab', 1, 400);
    yard.shunting.uncouple(yard.engine(), 1);
    yard.wait(60);
    expect(yard.shunted).toEqual([]);
    yard.move({ ...DOWN, distance: 200 });
    yard.wait(120);
    expect([yard.shunted[0], kindsOf(yard)]).toEqual([
      { type: 'rolling', cut: 'a' },
      ['collision-with-vehicles'],
    ]);
  });

  it('they run through points that lie against them', () => {
    const yard = yardAt({ gradient: 8 }).put('a', 2);
    yard.wait(300);
    expect(kindsOf(yard)).toEqual(['points-run-through']);
  });
});

it('a train is broken up, and what is left goes back under another number', () => {
  const yard = yardAt();
  const { traffic } = yard.railway;
  const arrived = new Train('84001', GOODS, 1);
  traffic.place(arrived, yard.track(1), 300, 'strizov');
  yard.shunting.breakUp(arrived, carsOf('Eab'));
  yard.shunting.uncouple(yard.engine(), 2);
  const back = new Train('84002', GOODS, -1);
  yard.shunting.makeUp(yard.engine(), back);
  expect([[...traffic.trains.keys()].sort(), back.extentOn(yard.track(1), 0)]).toEqual([
    ['84002', 'b'],
    [257, 286],
  ]);
  yard.railway.lineside.show(yard.layout.signals.get('strizov/S1'), 'proceed');
  traffic.start(back);
  yard.wait(120);
  expect([back.tail.edge.line, yard.picture(), yard.accidents]).toEqual(['rybna-strizov', ['1: b'], []]);
});

describe('under random handling', () => {
  function expectSound({ shunting, layout, railway, clock }, ids) {
    const { cuts } = shunting;
    expect(cuts.flatMap(({ cars }) => cars.map(({ id }) => id)).sort()).toEqual([...ids].sort());
    const under = new Set(cuts.flatMap(({ covered }) => covered.map(({ edge }) => edge)));
    expect(
      [...layout.edges.values()].filter((edge) => railway.occupancy.on(edge).size > 0 !== under.has(edge)),
    ).toEqual([]);
    for (const cut of cuts) {
      const metres = cut.covered
        .map(({ edge }) => cut.extentOn(edge, clock.now))
        .reduce((sum, [a, b]) => sum + b - a, 0);
      expect(metres).toBeCloseTo(cut.vehicle.length, 1);
    }
    for (const edge of under) {
      const extents = [...railway.occupancy.on(edge)]
        .map((cut) => cut.extentOn(edge, clock.now))
        .sort(([a], [b]) => a - b);
      for (const [[, end], [start]] of pairs(extents)) expect(start - end).toBeGreaterThan(-0.1);
    }
  }

  /** Returns what came of it. */
  function handle(seed) {
    const random = seededRandom(seed, 'shunting');
    const pick = (items) => items[Math.floor(random() * items.length)];
    const yard = yardAt({ gradient: pick([0, 0, 4, -8]) })
      .put('abEc', 1)
      .put('de', 2);
    const { shunting, railway, accidents } = yard;
    shunting.stand([{ ...carsOf('E')[0], id: 'F' }, wagon('g')], yard.track(3), 100);
    shunting.secure('d', { chocked: true });
    for (let turn = 0; turn < 120 && accidents.length === 0; turn++) {
      const cut = shunting.cutWith(pick([...'EEFFabcdeg']));
      const [element, position] = [pick(yard.movables), pick(['normal', 'reverse'])];
      const [still, choice] = [!shunting.whyNotHandle(cut), random()];
      const move = {
        direction: pick([1, -1]),
        distance: pick([undefined, random() * 300]),
        couple: random() < 0.7,
      };
      if (choice < 0.5 && !shunting.whyNotMove(cut)) shunting.move(cut, move);
      else if (choice < 0.5 && still)
        for (const { id } of cut.cars) shunting.secure(id, { handBrake: false, chocked: false });
      else if (choice < 0.6 && still && cut.cars.length > 1)
        shunting.uncouple(cut, 1 + Math.floor(random() * (cut.cars.length - 1)));
      else if (choice < 0.63) shunting.stop(cut);
      else if (!railway.points.whyNotLie(element, position)) railway.points.lay(element, position);
      for (let second = random() * 40; second > 0 && accidents.length === 0; second -= 4) {
        expectSound(yard, 'abEcdeFg');
        yard.wait(4);
      }
    }
    return [...yard.shunted.map(({ type }) => type), accidents.length > 0 ? 'accident' : 'unharmed'];
  }

  it('no vehicle is lost, doubled or overlapped without an accident', () => {
    const outcomes = Array.from({ length: 40 }, (_, seed) => handle(seed)).flat();
    expect(new Set(outcomes)).toEqual(
      new Set(['stopped', 'coupled', 'rolling', 'entered', 'accident', 'unharmed']),
    );
  });
});
