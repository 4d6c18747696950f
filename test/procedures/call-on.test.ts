import { describe, expect, it } from 'vitest';
import { toKmh } from '../../machines/railway/units.ts';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { breaks, keeps } from './rule-tests.ts';

const trains = [train(4501, 'Os', ['amalin 7:03 #1', 'bukovice 7:07 #1'])];
const stuck = (signal, more = {}) => ({ type: 'signal-stuck', signal, at: '7:00', ...more });
const CALL_ON = { type: 'callOn', signal: 'bukovice/L', confirmed: true };
const TAIL = { type: 'tail-seen', place: 'bukovice' };

/** Novák at Bukovice has accepted 4501 and set its entry route. */
const routed = (script = [stuck('bukovice/L')], more = {}) =>
  new Desk({ people: { bukovice: 'Novák' }, trains, script, ...more })
    .hears('amalin: Přijmete')
    .call('bukovice', 'amalin', 'Ano, přijímám vlak 4501 s odjezdem z Amalína v 7.03. Novák.')
    .route('bukovice', 'L', 1);
const aspectOf = (shift) => shift.view('bukovice').panel.signals['bukovice/L'].aspect;

describe('the call-on signal (art. 563)', () => {
  keeps('call-on-without-fault', 'the signal has failed to clear', () =>
    routed().do('bukovice', CALL_ON).leaveToBots(),
  );
  keeps('call-on-without-fault', 'the train is already waiting at it', () =>
    routed().until({ type: 'train-stopped-at-signal' }).do('bukovice', CALL_ON).until(TAIL),
  );
  keeps('call-on-without-fault', 'it has been mended since, which nobody has said', () =>
    routed([stuck('bukovice/L', { until: '7:02' })])
      .at('7:03')
      .do('bukovice', CALL_ON),
  );
  breaks('call-on-without-fault', 'a sound signal is put to stop first', () =>
    routed([])
      .signal('bukovice', 'L', 'stop')
      .do('bukovice', CALL_ON)
      .found('bukovice call-on-without-fault'),
  );
  breaks('call-on-without-fault', 'it has been seen to work again', () =>
    routed([stuck('bukovice/L', { until: '7:02' })])
      .at('7:03')
      .signal('bukovice', 'L', 'proceed')
      .signal('bukovice', 'L', 'stop')
      .do('bukovice', CALL_ON)
      .found('bukovice call-on-without-fault'),
  );

  it('has to be confirmed, and needs a route', () => {
    const shift = routed();
    expect(shift.try('bukovice', { ...CALL_ON, confirmed: undefined })).toMatchObject({ code: 'confirm' });
    expect(shift.try('bukovice', { ...CALL_ON, signal: 'bukovice/S' })).toMatchObject({ code: 'no-route' });
    expect(aspectOf(shift)).toBe('stop');
    expect(aspectOf(shift.do('bukovice', CALL_ON))).toBe('call-on');
    expect(aspectOf(shift.until(TAIL))).toBe('stop');
  });

  it('does not excuse a train that was never accepted', () => {
    const shift = new Desk({ people: { amalin: 'Hrubý' }, trains, script: [stuck('amalin/L1')] }).at('7:02');
    const before = shift.route('amalin', 'L1', 'bukovice').findings.length;
    shift
      .do('amalin', { ...CALL_ON, signal: 'amalin/L1' })
      .at('7:03')
      .dispatch('amalin', 4501);
    expect(shift.findings.slice(before)).toContain('amalin dispatch-without-acceptance');
  });
});

describe('its note in the register (art. 565)', () => {
  it('names the way and the counter, which each station keeps for itself', () => {
    const through = [train(4501, 'Os', ['amalin 7:03 #1', 'bukovice 7:07-7:09 #1', 'svetlov 7:18'])];
    const script = ['amalin/L1', 'bukovice/L', 'bukovice/L1'].map((signal) => stuck(signal));
    const shift = new Desk({ trains: through, script }).toEnd();
    const notes = (post) =>
      shift
        .entries(post)
        .filter(({ column }) => column === 17)
        .map(({ text }) => text);
    expect(notes('amalin')).toEqual(['Odjezd PN 1, návěstidlo L1']);
    expect(notes('bukovice')).toEqual(['Vjezd PN 1, návěstidlo L', 'Odjezd PN 2, návěstidlo L1']);
  });

  it.each([
    ['vjezd PN 1 - porucha', 'before', []],
    ['Vjezd PN 1', 'after', []],
    ['Vjezd PN 2', 'after', ['register-entry-missing']],
    ['Vjezd PN', 'after', ['register-entry-missing']],
  ])('as "%s", written %s the train passes, earns %j', (text, when, rules) => {
    const shift = routed(undefined, { register: 'manual' })
      .open('bukovice', 'Os 4501')
      .do('bukovice', CALL_ON);
    if (when === 'after') shift.until(TAIL);
    shift.write('bukovice', 0, { 17: text }).until(TAIL).wait(400);
    const findings = shift
      .events('finding')
      .map(({ finding }) => finding)
      .filter(({ expected }) => expected?.includes('PN'));
    expect(findings.map(({ rule }) => rule)).toEqual(rules);
  });
});

describe('a train that is called on (art. 21)', () => {
  it('leaves the station on sight, and then runs at line speed', () => {
    const goods = [
      train(64001, 'Pn', ['amalin 7:03 #1', 'bukovice 7:09 #1'], { speed: 80, acceleration: 1, length: 50 }),
    ];
    const speedsOf = (script) => {
      const shift = new Desk({ trains: goods, script });
      const speed = () => toKmh(shift.exercise.simulation.railway.traffic.trains.get('64001').speed);
      return ['train-entered-section', 'train-on-crossing'].map((type) => (shift.until({ type }), speed()));
    };
    const [[atBorder, onLine], [usual]] = [speedsOf([stuck('amalin/L1')]), speedsOf([])];
    expect(atBorder).toBeLessThanOrEqual(40.5);
    expect(Math.min(usual, onLine)).toBeGreaterThan(50);
  });
});
