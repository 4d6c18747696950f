import { formatMinute, MINUTE, nextWholeMinute, type Seconds } from '../common/time.ts';
import type { Briefing } from '../exercise/view.ts';
import type { CallEntry, TrainEntry } from './protocol.ts';
import { carriesPassengers, usualTrain } from './usual-trains.ts';

type Network = Pick<Briefing, 'places' | 'lines'>;

export interface TrainWish {
  number: string;
  category: string;
  from: string;
  to: string;
  departure: Seconds;
}

/** What starting and stopping add to a run at full speed. */
const SLOWING: Seconds = 75;

const kmOf = ({ places }: Network, station: string) => places.find(({ id }) => id === station)?.km ?? 0;

/** The stations from one to another without reversing, or none if there is no such way. */
export function wayBetween(network: Network, from: string, to: string): string[] {
  const direction = Math.sign(kmOf(network, to) - kmOf(network, from));
  const ways = new Map([[from, [from]]]);
  for (const [station, way] of ways)
    for (const next of network.lines.flatMap(({ ends }) => (ends.includes(station) ? ends : [])))
      if (!ways.has(next) && Math.sign(kmOf(network, next) - kmOf(network, station)) === direction)
        ways.set(next, [...way, next]);
  return (from !== to && ways.get(to)) || [];
}

/** A train with rough times: one with passengers stops a minute at each station, and others pass. */
export function planTrain(
  network: Network,
  { number, category, from, to, departure }: TrainWish,
): TrainEntry {
  const usual = usualTrain(category);
  const way = wayBetween(network, from, to);
  let time = departure;
  const calls = way.map((at, index): CallEntry => {
    if (index === 0) return { at, departure: formatMinute(time) };
    const km = Math.abs(kmOf(network, at) - kmOf(network, way[index - 1] ?? at));
    time = nextWholeMinute(time + (3600 * km) / usual.speed + SLOWING);
    const arrival = formatMinute(time);
    if (at === to) return { at, arrival };
    return carriesPassengers(category)
      ? { at, arrival, departure: formatMinute((time += MINUTE)) }
      : { at, pass: arrival };
  });
  return { number: /^[1-9]\d*$/.test(number) ? Number(number) : number, category, ...usual, calls };
}
