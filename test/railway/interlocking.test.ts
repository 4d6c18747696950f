import { describe, expect, it } from 'vitest';
import { Shift } from '../support/shift.ts';
import { train } from '../support/trains.ts';
import { bareRailway, riverMain } from './bare-railway.ts';

const LATER = train(61099, 'Pn', ['orlice 11:00', 'pasecna 11:06']);
const GOODS = train(61001, 'Pn', ['javorna 7:02 #1', 'kozlov 7:11 #3', 'mlynec 7:40'], {
  length: 500,
  speed: 80,
});

/** A person at Kozlov, and the panel as they see it. */
function atKozlov(trains = [LATER], more = {}) {
  const shift = new Shift({ layout: 'river-main', people: { kozlov: 'Novák' }, trains, ...more });
  const panel = () => shift.view('kozlov').panel;
  return {
    shift,
    panel,
    signal: (name) => panel().signals[`kozlov/${name}`],
    points: (name) => panel().points[`kozlov/points-${name}`],
    give: (command) => shift.try('kozlov', command),
    set: (route, options = {}) =>
      shift.try('kozlov', { type: 'setRoute', route: `kozlov/${route}`, ...options }),
  };
}

describe('a route', () => {
  it('clears its signal only when its points have moved, and locks them', () => {
    const { shift, set, signal, points, give } = atKozlov();
    set('1L>3');
    shift.wait(3.9);
    expect([signal('1L').aspect, points(5).position]).toEqual(['stop', 'moving']);
    shift.wait(0.2);
    expect([signal('1L').aspect, points(5)]).toEqual(['proceed', { position: 'reverse', locked: true }]);
    expect(give({ type: 'throwPoints', points: 'kozlov/points-5', position: 'normal' }).code).toBe(
      'points-held',
    );
  });

  it('turns and holds points that it does not run over, as flank protection', () => {
    const { shift, set, points, give } = atKozlov();
    give({ type: 'throwPoints', points: 'kozlov/points-2', position: 'reverse' });
    shift.wait(5);
    set('1L>1');
    shift.wait(5);
    expect(points(2)).toEqual({ position: 'normal', locked: true });
  });

  it('is refused against another, with the reason, and allowed beside one', () => {
    const { set } = atKozlov();
    set('1L>2');
    expect(set('2L>4')).toEqual({ code: 'route-conflict', params: { signal: '1L' } });
    expect(set('RS>5')).toBeUndefined();
  });

  it('is refused over points that are locked the other way, until they are freed', () => {
    const { set, give } = atKozlov();
    give({ type: 'lockPoints', points: 'kozlov/points-5', locked: true });
    expect(set('1L>3')).toEqual({ code: 'points-locked', params: { points: '5' } });
    give({ type: 'lockPoints', points: 'kozlov/points-5', locked: false });
    expect(set('1L>3')).toBeUndefined();
  });

  it('over a labelled element shows the label and waits for a confirmation', () => {
    const { set, give, signal } = atKozlov();
    give({ type: 'setLabel', element: 'kozlov/3K', text: 'Pracují lidé' });
    expect(set('1L>3')).toEqual({
      code: 'confirm',
      conditions: [{ code: 'labelled', params: { element: '3K', text: 'Pracují lidé' } }],
    });
    expect(signal('1L').route).toBeUndefined();
    expect(set('1L>3', { confirmed: true })).toBeUndefined();
  });

  it('is released section by section behind its train', () => {
    const { shift, set, panel } = atKozlov([GOODS]);
    const held = () =>
      Object.entries(panel().sections).filter(([, { routeEdges }]) => routeEdges.length > 0).length;
    set('1L>3');
    const counts = new Set([held()]);
    shift.until(() => counts.add(held()).has(0));
    expect([...counts]).toEqual([6, 5, 4, 3, 2, 0]);
  });

  it('makes its train keep the signalled speed from the signal on', () => {
    const passage = (route) => {
      const { shift, set } = atKozlov([{ ...GOODS, length: 100 }]);
      set(route);
      const at = (type) =>
        shift.until({ type, signal: 'kozlov/1L' }).seen({ type, signal: 'kozlov/1L' })[0].at;
      return (100 / (at('tail-passed-signal') - at('head-passed-signal'))) * 3.6;
    };
    expect(passage('1L>3')).toBeCloseTo(50, 0);
    expect(passage('1L>1')).toBeCloseTo(80, 0);
  });
});

describe('aspects', () => {
  it('tell the speed, and what the next signal shows', () => {
    const { shift, set, signal, panel } = atKozlov();
    const distant = () => Object.entries(panel().signals).find(([id]) => id.endsWith('/1-81'))[1];
    expect(distant()).toEqual({ aspect: 'proceed', next: 'stop' });
    set('1L>3');
    shift.wait(5);
    expect([distant().next, signal('1L')]).toMatchObject(['reduced', { speed: 50, next: 'stop' }]);
    set('L3>kozlov-mlynec/1');
    shift.wait(5);
    expect([signal('1L'), signal('L3')]).toMatchObject([{ next: 'reduced' }, { speed: 50, next: 'proceed' }]);
  });
});

describe('a through route', () => {
  const through = { type: 'setThroughRoute', entry: 'kozlov/1L>1', exit: 'kozlov/L1>kozlov-mlynec/1' };

  it('clears both signals', () => {
    const { shift, give, signal } = atKozlov();
    give(through);
    shift.wait(5);
    expect([signal('1L'), signal('L1')]).toMatchObject([
      { aspect: 'proceed', next: 'proceed' },
      { aspect: 'proceed' },
    ]);
  });

  it('sets neither half if one cannot be set, or if they do not join', () => {
    const { give, set, signal } = atKozlov();
    expect(give({ ...through, entry: 'kozlov/1L>3' }).code).toBe('routes-do-not-join');
    set('2L>3');
    expect(give(through).code).toBe('route-conflict');
    expect(signal('L1').route).toBeUndefined();
  });
});

describe('cancelling', () => {
  const lockedFor = ({ shift, signal }, name) => {
    const start = shift.exercise.now;
    expect(signal(name).aspect).toBe('stop');
    return shift.until(() => !signal(name).route).exercise.now - start;
  };

  it('takes 5 s with the approach free', () => {
    const desk = atKozlov();
    desk.set('1L>1');
    desk.give({ type: 'cancelRoute', signal: 'kozlov/1L' });
    expect(lockedFor(desk, '1L')).toBe(5);
  });

  it('takes 180 s with a train approaching, and 60 s for a shunting route', () => {
    const desk = atKozlov([GOODS, train(61002, 'Pn', ['kozlov 7:05 #4', 'javorna 7:30'])]);
    desk.set('1L>1');
    desk.shift.until({ type: 'train-approaching', place: 'kozlov' });
    desk.give({ type: 'cancelRoute', signal: 'kozlov/1L' });
    expect(lockedFor(desk, '1L')).toBe(180);
    desk.set('S4>shunt-2L-Se2');
    desk.shift.wait(5);
    desk.give({ type: 'cancelRoute', signal: 'kozlov/S4' });
    expect(lockedFor(desk, 'S4')).toBe(60);
  });
});

describe('a train too long for its track', () => {
  const stranded = () => {
    const desk = atKozlov([{ ...GOODS, length: 740, overlength: true }]);
    desk.set('1L>3');
    desk.shift.until({ type: 'train-arrived', place: 'kozlov' });
    return desk;
  };

  it('fouls the points behind it, which stay locked and bar the next track', () => {
    const { panel, set, give } = stranded();
    expect(panel().sections['kozlov/V8'].occupied).toBe(true);
    expect(set('1L>5').code).toBe('route-conflict');
    expect(give({ type: 'cancelRoute', signal: 'kozlov/1L' }).code).toBe('route-used');
    expect(set('1L>1')).toBeUndefined();
  });

  it('keeps them from moving even after an emergency release', () => {
    const { shift, signal, set, give } = stranded();
    const release = { type: 'releaseRoute', signal: 'kozlov/1L' };
    expect(give(release).conditions).toContainEqual({ code: 'section-occupied', params: { section: 'V8' } });
    give({ ...release, confirmed: true });
    shift.wait(179);
    expect(signal('1L').route.state).toBe('releasing');
    shift.wait(2);
    expect(signal('1L').route).toBeUndefined();
    expect(give({ type: 'throwPoints', points: 'kozlov/points-8', position: 'reverse' }).code).toBe(
      'points-occupied',
    );
    expect(set('1L>5').code).toBe('section-occupied');
  });
});

describe('a shunting route', () => {
  it('never shares a section with a train route, whichever is set first', () => {
    const first = atKozlov();
    first.set('Se1>shunt-S3-L3');
    expect([first.set('1L>1').code, first.set('RS>3').code]).toEqual(['route-conflict', 'route-conflict']);
    const second = atKozlov();
    second.set('RS>3');
    expect(second.set('Se1>shunt-S3-L3').code).toBe('route-conflict');
  });

  it('shows white, and starts no train', () => {
    const { shift, set, signal } = atKozlov([train(61002, 'Pn', ['kozlov 7:02 #4', 'javorna 7:30'])]);
    shift.at('7:02');
    set('S4>shunt-2L-Se2');
    shift.wait(120);
    expect([signal('S4').aspect, shift.seen({ type: 'train-departed' })]).toEqual(['shunt', []]);
  });
});

describe('a signal drops', () => {
  it.each([
    ['any section of its route', 'kozlov/1L>1', () => riverMain.edges.get('kozlov/S1-L1')],
    [
      'the first section of its line',
      'kozlov/L1>kozlov-mlynec/1',
      () => riverMain.lines.get('kozlov-mlynec/1').edges[0],
    ],
  ])('when %s becomes occupied, and does not clear again while it is', (_, id, edge) => {
    const { railway, stand, wait } = bareRailway();
    const route = riverMain.routes.get(id);
    railway.interlocking.set(route);
    wait(5);
    expect(railway.lineside.aspectOf(route.signal)).toBe('proceed');
    const vehicle = stand(edge());
    expect(railway.lineside.aspectOf(route.signal)).toBe('stop');
    expect(railway.interlocking.whyNotClear(route.signal)).toBeDefined();
    railway.traffic.remove(vehicle);
    expect([railway.lineside.aspectOf(route.signal), railway.interlocking.whyNotClear(route.signal)]).toEqual(
      ['stop', undefined],
    );
  });

  it('and stays down if that happens while its points are still moving', () => {
    const { railway, stand, wait } = bareRailway();
    const route = riverMain.routes.get('kozlov/1L>3');
    railway.interlocking.set(route);
    stand(route.track);
    wait(10);
    expect(railway.lineside.aspectOf(route.signal)).toBe('stop');
  });
});
