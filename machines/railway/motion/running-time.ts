import type { Seconds } from '../../common/time.ts';
import type { Line } from '../layout/model.ts';
import type { Vehicle } from './train.ts';

/** No train gets from one kilometre of the line to another faster than this. */
export function shortestRun(line: Line, vehicle: Vehicle, fromKm: number, toKm: number): Seconds {
  const speed = Math.min(vehicle.speed, Math.max(...line.edges.map((edge) => edge.speed)));
  return (Math.abs(toKm - fromKm) * 1000) / speed;
}
