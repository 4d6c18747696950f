import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../machines/common/random.ts';
import { stoppingDistance } from '../../machines/etcs/braking.ts';
import { readScenario } from '../../machines/exercise/scenario.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { documentOf } from '../support/content.ts';
import {
  authorityIn,
  etcsDocument,
  etcsShift,
  FREIGHT,
  stoppingTrain,
  trainIn,
  UNIT,
} from '../support/etcs.ts';
import { Shift } from '../support/shift.ts';

const arrival = (train) => ({ type: 'train-arrived', place: 'osikov', train: String(train) });
const people = { osikov: 'Nováková' };

function waitFor(shift, holds) {
  for (let waited = 0; !holds(); waited++) {
    if (waited > 3600) throw new Error('It did not come about within an hour');
    shift.wait(1);
  }
  return shift;
}
const happens = (shift, fields) => waitFor(shift, () => shift.seen(fields).length > 0);

/** A person takes Osikov over once the train is on its way, and sets its entry himself. */
function receiving(trains, route, flags = {}, more = {}) {
  const shift = happens(etcsShift(trains, more), { type: 'train-departed' });
  const held = () => Object.entries(shift.view('osikov').panel.signals).filter(([, signal]) => signal.route);
  shift.apply({ type: 'staff', post: 'osikov', person: { surname: people.osikov } });
  for (const [signal] of held()) shift.do('osikov', { type: 'cancelRoute', signal });
  waitFor(shift, () => held().length === 0);
  return route ? shift.do('osikov', { type: 'setRoute', route: `osikov/${route}`, ...flags }) : shift;
}

/** The train's speed in km/h when its head is this far from the end of the station track. */
function speedAt(shift, number, metres) {
  const train = trainIn(shift, number);
  const room = () => train.head.start + train.head.edge.length - train.odometerAt(shift.exercise.now);
  waitFor(shift, () => train.head.edge.track && train.head.edge.station === 'osikov' && room() <= metres);
  return Math.round(train.speedAt(shift.exercise.now) * 3.6);
}

describe('a movement authority', () => {
  it('ends at the first signal at stop, and follows the route when that is set', () => {
    const shift = receiving([stoppingTrain(5601, UNIT, 1)]);
    expect(authorityIn(shift, 5601)).toMatchObject({
      mode: 'FS',
      end: { signal: 'osikov/L', releaseSpeed: 0 },
    });
    const before = authorityIn(shift, 5601).end.distance;
    shift.do('osikov', { type: 'setRoute', route: 'osikov/L>1' });
    waitFor(shift, () => authorityIn(shift, 5601).end.signal === 'osikov/L1');
    const { end, edges } = authorityIn(shift, 5601);
    expect(end).toMatchObject({ releaseSpeed: 20, eoaShift: 0, withdrawn: false });
    expect(end.distance - before).toBeGreaterThan(900);
    expect(edges).toEqual(
      expect.arrayContaining(shift.layout.routes.get('osikov/L>1').edges.map(({ id }) => id)),
    );
  });

  it('is on sight onto an occupied track, with the release speed all the same', () => {
    const wagons = { type: 'wagons', at: '08:00', station: 'osikov', track: 1, length: 40, end: 'high' };
    const shift = receiving(
      [stoppingTrain(5601, UNIT, 2)],
      'L>1',
      { onSight: true, confirmed: true },
      { script: [wagons] },
    );
    happens(shift, { type: 'head-passed-signal', signal: 'osikov/L' });
    expect(authorityIn(shift, 5601)).toMatchObject({
      mode: 'OS',
      end: { signal: 'osikov/L1', releaseSpeed: 20 },
    });
  });

  it('is not given to a train without ETCS, which stops 10 m from its signal as anywhere', () => {
    const shift = happens(
      etcsShift([stoppingTrain(66200, { ...FREIGHT, etcs: undefined }, 3)]),
      arrival(66200),
    );
    expect(shift.view('instructor').authorities).toEqual([]);
    expect(trainIn(shift, 66200).headRoom).toBeCloseTo(10, 1);
  });

  it('is shown only where the train is', () => {
    const shift = happens(etcsShift([stoppingTrain(5601, UNIT, 1)]), arrival(5601));
    expect(['osikov', 'jasenov'].map((post) => shift.view(post).authorities.length)).toEqual([1, 0]);
  });
});

describe('with a release speed', () => {
  it('a train keeps to it, draws up to the signal, and loses it once it has stopped', () => {
    const shift = etcsShift([stoppingTrain(66201, { ...FREIGHT, length: 500 }, 1)]);
    happens(shift, { type: 'train-departed' });
    expect(speedAt(shift, 66201, 120)).toBe(20);
    expect(authorityIn(shift, 66201).end).toMatchObject({ releaseSpeed: 20, withdrawn: false });
    happens(shift, arrival(66201));
    expect(trainIn(shift, 66201).headRoom).toBeCloseTo(10, 1);
    expect(authorityIn(shift, 66201).end).toMatchObject({ releaseSpeed: 0, withdrawn: true });
    expect(shift.seen({ type: 'stopped-short' })).toEqual([]);
  });

  it('a train stops before an EoA that is set back', () => {
    const shift = happens(etcsShift([stoppingTrain(66200, { ...FREIGHT, length: 500 }, 2)]), {
      type: 'train-departed',
    });
    expect(speedAt(shift, 66200, 80)).toBe(15);
    expect(trainIn(happens(shift, arrival(66200)), 66200).headRoom).toBeCloseTo(12, 1);
  });
});

describe('with no release speed', () => {
  it('a long freight crawls, stops short and keeps the points behind it occupied', () => {
    const shift = happens(etcsShift([stoppingTrain(66200, FREIGHT, 3)]), { type: 'train-departed' });
    expect(speedAt(shift, 66200, 160)).toBe(15);
    happens(shift, arrival(66200));
    expect(shift.seen({ type: 'stopped-short' })).toMatchObject([{ short: 110, fouls: '4' }]);
    shift.apply({ type: 'staff', post: 'osikov', person: { surname: 'Nováková' } });
    expect(shift.try('osikov', { type: 'setRoute', route: 'osikov/S>1' })).toMatchObject({
      code: 'route-conflict',
    });
  });

  it('a passenger train misses the end of the platform', () => {
    const shift = happens(receiving([stoppingTrain(5601, UNIT, 2)], 'L>2'), arrival(5601));
    expect(shift.seen({ type: 'stopped-short' })).toMatchObject([{ short: 57, offPlatform: 22 }]);
  });

  it('a train stops short of an entry signal, and comes in when that clears', () => {
    const shift = happens(receiving([stoppingTrain(5601, UNIT, 1)]), { type: 'train-stopped-at-signal' });
    expect(Math.round(trainIn(shift, 5601).headRoom)).toBe(57);
    happens(shift.do('osikov', { type: 'setRoute', route: 'osikov/L>1' }), arrival(5601));
    expect(trainIn(shift, 5601).head.edge.track).toBe('1');
  });
});

describe('a route with an exclusion', () => {
  const exclusion = { exclusion: true };
  const main = { type: 'setRoute', route: 'osikov/S>1' };

  it('gives the release speed, and locks the endangered route out until the train has stopped', () => {
    const shift = receiving([stoppingTrain(5601, UNIT, 2)], 'L>2', exclusion);
    expect(shift.try('osikov', main)).toEqual({ code: 'route-locked-out', params: { signal: 'L2' } });
    happens(shift, { type: 'train-approaching', place: 'osikov' });
    waitFor(shift, () => !shift.view('osikov').panel.signals['osikov/L'].route);
    expect(authorityIn(shift, 5601).end).toMatchObject({ releaseSpeed: 20, excluded: true });
    expect(shift.try('osikov', main)?.code).toBe('route-locked-out');
    happens(shift, arrival(5601));
    expect(shift.seen({ type: 'stopped-short' })).toEqual([]);
    expect(shift.try('osikov', main)).toBeUndefined();
  });

  it('leaves a slow route free', () => {
    const shift = receiving([stoppingTrain(5601, UNIT, 2)], 'L>2', exclusion);
    expect(shift.try('osikov', { type: 'setRoute', route: 'osikov/S>3' })).toBeUndefined();
  });

  it('cannot be set while an endangered route is, though the ordinary one can', () => {
    const shift = receiving([stoppingTrain(5601, UNIT, 2)], 'S>1');
    const entry = { type: 'setRoute', route: 'osikov/L>2' };
    expect(shift.try('osikov', { ...entry, ...exclusion })).toEqual({
      code: 'endangered-route-set',
      params: { signal: 'S' },
    });
    expect(shift.try('osikov', entry)).toBeUndefined();
  });

  it('ends with a cancelled route', () => {
    const shift = receiving([stoppingTrain(5601, UNIT, 2)], 'L>2', exclusion);
    shift.wait(5).do('osikov', { type: 'cancelRoute', signal: 'osikov/L' });
    expect(shift.try('osikov', main)?.code).toBe('route-locked-out');
    expect(shift.wait(6).try('osikov', main)).toBeUndefined();
  });

  it('does not exist where it would raise nothing', () => {
    const shift = receiving([stoppingTrain(5601, UNIT, 1)]);
    expect(shift.try('osikov', { type: 'setRoute', route: 'osikov/L>1', ...exclusion })?.code).toBe(
      'no-exclusion',
    );
  });

  it.each([
    [680, 1],
    [500, 0],
  ])('is used by a bot only for a train that needs it (%i m)', (length, times) => {
    const shift = etcsShift([stoppingTrain(66201, { ...FREIGHT, length }, 3)]).toEnd();
    expect(shift.seen({ type: 'exclusion', state: 'imposed' })).toHaveLength(times);
    expect(shift.seen({ type: 'stopped-short', fouls: '1' })).toEqual([]);
  });
});

describe('a driver who overlooks the exit signal', () => {
  const overrun = (train) => ({ script: [{ type: 'eoa-overrun', at: '08:00', train, station: 'osikov' }] });

  it('is tripped, and stands where the conversion model says', () => {
    const shift = happens(etcsShift([stoppingTrain(5600, UNIT, 1)], overrun(5600)), {
      type: 'train-tripped',
    });
    const train = trainIn(shift, 5600);
    expect(train.odometer - train.head.start).toBeCloseTo(
      stoppingDistance({ percentage: 120, position: 'P', length: 200 }, 20),
      1,
    );
    expect(shift.seen({ type: 'train-tripped' })).toMatchObject([
      { speed: 20, beyond: 56, available: 100, hazard: 'P1' },
    ]);
    expect(authorityIn(shift, 5600)).toEqual({ train: '5600', mode: 'TR', edges: [] });
  });

  it('can run beyond the protective length with a slow goods brake', () => {
    const shift = happens(etcsShift([stoppingTrain(66200, { ...FREIGHT, length: 500 }, 2)], overrun(66200)), {
      type: 'train-tripped',
    });
    const train = trainIn(shift, 66200);
    expect(shift.seen({ type: 'train-tripped' })).toMatchObject([{ speed: 15, beyond: 85, available: 78 }]);
    expect(Math.round(train.odometer - train.head.start)).toBe(75);
  });

  it('reports it, and is set back only when the dispatcher has reported the incident', () => {
    const shift = happens(receiving([stoppingTrain(5600, UNIT, 1)], 'S>1', {}, overrun(5600)), {
      type: 'train-tripped',
    });
    shift.wait(600);
    expect(shift.talk).toContain('driver-5600: Vlak 5600 nezastavil před odjezdovým návěstidlem.');
    expect(shift.findings).toContain('osikov incident-not-reported');
    expect(shift.seen({ type: 'train-set-back' })).toEqual([]);
    shift.apply({ type: 'staff', post: 'osikov', person: null }).toEnd();
    expect(shift.seen({ type: 'train-set-back' })).toHaveLength(1);
    expect(shift.view('osikov').endReason).toBe('all-trains-through');
  });

  it('is stopped before it where he has no release speed', () => {
    const shift = etcsShift([stoppingTrain(66200, FREIGHT, 3)], overrun(66200)).toEnd();
    expect(['overrun-prevented', 'train-tripped'].map((type) => shift.seen({ type }).length)).toEqual([1, 0]);
  });

  // A slow route gets no protection, so the release speed at L1 is 20 km/h with only 60 m to the fouling point.
  it.each([
    [120, undefined],
    [80, 'side-collision'],
  ])(
    'with %i brake per cent stops clear of a train that is entering beside him, or not',
    (brakePercentage, accident) => {
      const trains = [
        stoppingTrain(5601, { ...UNIT, etcs: { brakePercentage } }, 1, '08:05'),
        stoppingTrain(66200, { ...FREIGHT, length: 600 }, 2, '08:05'),
      ];
      const shift = etcsShift(trains, overrun(5601)).toEnd();
      expect(shift.events('accident')[0]?.accident.kind).toBe(accident);
    },
  );
});

it('lets bots work mixed traffic with overruns, whatever the trains and their delays', () => {
  for (let seed = 1; seed <= 25; seed++) {
    const random = seededRandom(seed, 'etcs');
    const lesson = documentOf(`scenarios/${['release-speed', 'route-with-exclusion'][seed % 2]}`);
    const trains = lesson.trains.map((train) => ({
      ...train,
      etcs: random() < 0.2 ? undefined : { ...train.etcs, brakePercentage: 60 + Math.floor(random() * 90) },
    }));
    const script = trains
      .filter(({ etcs }) => etcs?.position !== 'G' && etcs && random() < 0.4)
      .map(({ number }) => ({ type: 'eoa-overrun', at: lesson.start, train: number, station: 'osikov' }));
    const shift = new Shift({
      ...lesson,
      trains,
      script,
      seed,
      randomDelays: { chance: 0.6, upTo: 12 },
    }).toEnd();
    expect([seed, shift.findings, shift.view('osikov').endReason]).toEqual([seed, [], 'all-trains-through']);
    for (const { short } of shift.seen({ type: 'stopped-short' }))
      expect(Math.abs(short - 90)).toBeLessThanOrEqual(60);
  }
});

describe('a file is refused', () => {
  const line = documentOf('layouts/poplar-line');
  const problemOf = (document, layout = line) => readScenario(document, readLayout(layout).value).problems[0];
  const script = (type, more) => ({ script: [{ type, at: '08:00', train: 5601, ...more }] });

  it.each([
    ['has no ETCS', etcsDocument([stoppingTrain(5601, UNIT, 1)]), { ...line, etcs: undefined }],
    ['leave \\"braking\\" out', etcsDocument([stoppingTrain(5601, { ...UNIT, braking: 0.5 }, 1)]), line],
    ['up to 900 m', etcsDocument([stoppingTrain(66201, { ...FREIGHT, length: 950 }, 3)]), line],
    ['use \\"eoa-overrun', etcsDocument([stoppingTrain(5601, UNIT, 1)], script('signal-overrun')), line],
    [
      'does not arrive',
      etcsDocument([stoppingTrain(5601, UNIT, 1)], script('eoa-overrun', { station: 'topolany' })),
      line,
    ],
  ])('with "%s"', (cause, document, layout) => {
    expect(JSON.stringify(problemOf(document, layout))).toContain(cause);
  });

  it('whose line with ETCS is worked by telephone', () => {
    const { problems } = readLayout({ ...documentOf('layouts/alder-valley'), etcs: { rules: 'mp1' } });
    expect(problems).toMatchObject([{ path: ['etcs'] }]);
  });
});
