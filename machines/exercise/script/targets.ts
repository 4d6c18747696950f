import { unique } from '../../common/collections.ts';
import { MISTAKES } from '../../staff/mistakes/catalogue.ts';
import type { Scenario } from '../scenario.ts';
import { type Targets, TROUBLE_TYPES, TROUBLES, type TroubleType } from './catalogue.ts';
import { objectionTo } from './check-troubles.ts';
import type { ScriptedEvent } from './schema.ts';

export function targetsIn(world: Pick<Scenario, 'layout' | 'timetable'>): Targets {
  const { layout, timetable } = world;
  const stations = [...layout.stations.keys()];
  const services = [...timetable.services.values()].filter(({ legs }) => legs.length > 0);

  /** The check of a scenario, asked about nothing, says what it would have taken. */
  const accepted = (type: TroubleType, station?: string) =>
    objectionTo({ type, [TROUBLES[type][0]]: '', station } as unknown as ScriptedEvent, world)?.fitting ?? [];

  function targetsOf(type: TroubleType): string[] {
    if (type === 'mistake') return [...MISTAKES.keys()];
    if (type === 'wagons') return stations;
    if (type === 'shunting') return [...layout.boxes.keys()];
    if (type === 'runaway') return stations.flatMap((station) => accepted(type, station));
    if (TROUBLES[type][0] !== 'train') return accepted(type);
    const unfit = (hasEtcs: boolean) => type === (hasEtcs ? 'signal-overrun' : 'eoa-overrun');
    return services.filter(({ vehicle }) => !unfit(vehicle.brakes !== undefined)).map(({ number }) => number);
  }
  return Object.fromEntries(TROUBLE_TYPES.map((type) => [type, unique(targetsOf(type))])) as Targets;
}
