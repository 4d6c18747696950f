import { withdrawnBy } from '../procedures/dispatch/permits.ts';
import { PASSED_ON, type Happening } from '../procedures/procedure.ts';
import type { EquipmentEvent } from '../railway/events.ts';
import type { Railway } from '../railway/railway.ts';
import type { Timetable } from '../railway/timetable.ts';

const isPassedOn = (event: EquipmentEvent): event is Extract<Happening, EquipmentEvent> =>
  (PASSED_ON as readonly string[]).includes(event.type);

/** What the procedures learn from the equipment's own behaviour, as opposed to the commands that it is given. */
export function newsOf(event: EquipmentEvent, railway: Railway, timetable: Timetable): Happening[] {
  if (isPassedOn(event)) return [event];
  const locked =
    event.type === 'route' && event.state === 'setting' && railway.layout.routes.get(event.route);
  if (locked) return [{ type: 'route-locked', signal: locked.signal }];
  const signal = 'signal' in event && railway.layout.signals.get(event.signal);
  if (!signal) return [];
  if (event.type === 'call-on') return [{ type: 'call-on-lit', signal, counter: event.counter }];
  if (event.type === 'signal') return event.aspect === 'proceed' ? [{ type: 'signal-cleared', signal }] : [];
  // Setting the route counted as leave to run, which the signal has not passed on.
  const route = railway.routeFrom(signal);
  return [{ type: 'signal-failed', signal }, ...(route ? withdrawnBy(route, railway, timetable) : [])];
}
