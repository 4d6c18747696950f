import { describe, expect, it } from 'vitest';
import { Shift } from '../support/shift.ts';
import { train } from '../support/trains.ts';

const shiftOf = (people, trains) => new Shift({ layout: 'river-main', people, trains });
const consent = (line, action) => ({ type: 'consent', line, action });

describe('the line consent', () => {
  const BRANCH = train(85001, 'Mn', ['kozlov 7:02 #5', 'rybna 7:12'], { length: 100 });
  const both = () => shiftOf({ kozlov: 'Novák', rybna: 'Beneš' }, [BRANCH]);
  const grant = consent('kozlov-rybna', 'grant');

  it('lets only its holder set an exit, and passes when it is granted', () => {
    const shift = both();
    const exit = shift.routeCommand('rybna', 'S1');
    expect(shift.try('rybna', exit).code).toBe('no-consent');
    expect(shift.try('rybna', grant).code).toBe('no-consent');
    shift.do('rybna', consent('kozlov-rybna', 'request'));
    expect(shift.view('kozlov').panel.blocks['kozlov-rybna']).toMatchObject({
      direction: 1,
      requested: true,
    });
    shift.do('kozlov', grant).do('rybna', exit);
    expect(shift.try('kozlov', shift.routeCommand('kozlov', 'L5', 'rybna')).code).toBe('no-consent');
  });

  it('cannot be taken away while a departure route is still being set, or being cancelled', () => {
    const shift = both();
    shift.do('kozlov', shift.routeCommand('kozlov', 'L3', 'rybna'));
    expect(shift.view('kozlov').panel.signals['kozlov/L3'].route.state).toBe('setting');
    expect(shift.try('kozlov', grant).code).toBe('consent-held-by-route');
    shift.do('kozlov', { type: 'cancelRoute', signal: 'kozlov/L3' });
    expect(shift.try('kozlov', grant).code).toBe('consent-held-by-route');
    expect(shift.wait(5).try('kozlov', grant)).toBeUndefined();
  });

  it('stays where it is until the last section has been released behind the train', () => {
    const shift = both().at('7:02').route('kozlov', 'L5', 'rybna').route('rybna', 'L', 1);
    const release = { type: 'releaseBlock', line: 'kozlov-rybna' };
    expect(shift.until({ type: 'train-approaching', place: 'rybna' }).try('rybna', release).code).toBe(
      'train-has-not-passed',
    );
    expect(shift.until({ type: 'train-arrived', place: 'rybna' }).try('kozlov', grant).code).toBe(
      'consent-held-by-train',
    );
    expect(shift.do('rybna', release).try('kozlov', grant)).toBeUndefined();
  });

  it('turns the automatic signals of a two-way track round, and does not exist on a one-way track', () => {
    const shift = both();
    const aspects = () =>
      ['1-81', '1-80'].map(
        (name) =>
          Object.entries(shift.view('instructor').panel.signals).find(([id]) => id.endsWith(`/${name}`))[1]
            .aspect,
      );
    expect(aspects()).toEqual(['proceed', 'stop']);
    shift.do('kozlov', consent('javorna-kozlov/1', 'request')).wait(10);
    expect(aspects()).toEqual(['stop', 'proceed']);
    expect(shift.try('kozlov', consent('kozlov-mlynec/2', 'request')).code).toBe('no-consent-here');
  });
});

describe('behind a train that waits at the entry signal', () => {
  const goods = (number, from, to, time) =>
    train(number, 'Pn', [`${from} ${time}`, `${to} 7:40`], { length: 300, speed: 80 });
  const passedAtStop = (shift) => shift.seen({ type: 'head-passed-signal', aspect: 'stop' });
  /** The neighbour's dispatcher does nothing at all. */
  const queue = (from, to, length = 300) =>
    shiftOf({ [to]: 'Novák' }, [
      { ...goods(61001, from, to, '7:02'), length },
      goods(61003, from, to, '7:08'),
    ]).at('7:35');

  it('the next stops at the automatic block signal, then goes on at sight and stops short of it', () => {
    const shift = queue('kozlov', 'mlynec');
    const [stop] = shift.seen({ type: 'train-stopped-at-signal', train: '61003' });
    expect(passedAtStop(shift)).toMatchObject([{ train: '61003', signal: stop.signal }]);
    expect(shift.view('mlynec').trains).toMatchObject([{ train: '61001' }, { train: '61003' }]);
    expect(shift.events('accident')).toEqual([]);
  });

  it('the next stays at that signal while it can see the tail (art. 312 b)', () => {
    const long = { ...goods(61001, 'kozlov', 'mlynec', '7:02'), length: 1000, overlength: true };
    const shift = shiftOf({ mlynec: 'Novák' }, [
      {
        ...long,
        calls: [{ at: 'javorna', departure: '7:00' }, { at: 'kozlov', pass: '7:08' }, long.calls[1]],
      },
      goods(61003, 'kozlov', 'mlynec', '7:25'),
    ]).at('7:50');
    expect(shift.seen({ type: 'train-stopped-at-signal', train: '61003' })).toHaveLength(1);
    expect(passedAtStop(shift)).toEqual([]);
  });

  it('the next waits at an automatic block post, whose signal is absolute', () => {
    const shift = queue('mlynec', 'nivice');
    expect(shift.seen({ type: 'train-stopped-at-signal', train: '61003' })).toMatchObject([
      { signal: expect.stringMatching(/1Lo$/) },
    ]);
    expect(passedAtStop(shift)).toEqual([]);
    shift.route('nivice', '1L', 1).until({ type: 'train-approaching', train: '61003', place: 'nivice' });
  });
});
