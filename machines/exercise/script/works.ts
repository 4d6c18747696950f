import { required } from '../../common/collections.ts';
import { MINUTE, type Seconds } from '../../common/time.ts';
import { leadingStation } from '../../procedures/working/working.ts';
import { lineOf, linesAt } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import type { EventOf } from './schema.ts';
import type { Stagehands } from './stagehands.ts';

/** A train that runs onto a dead section with its pantographs up stands there this long. */
const STRANDED: Seconds = 20 * MINUTE;

const stretchOf = ({ fromKm, toKm }: { fromKm: number; toKm: number }): [number, number] => [
  Math.min(fromKm, toKm),
  Math.max(fromKm, toKm),
];

/** The men at work wait for the dispatcher's word, work, and report when they are done (art. 919, 920, 926). */
export function closeLine(hands: Stagehands, event: EventOf<'closure' | 'power-closure'>): void {
  const { railway, procedures, clock, obstructions } = hands.at;
  const line = lineOf(railway.layout, event.line);
  const place = leadingStation(line);
  const km = event.type === 'closure' ? undefined : stretchOf(event);
  const about = { type: 'works', place, line: line.id, closure: km ? 'power' : 'track', km } as const;
  const stateOf = () =>
    procedures.knowledgeOf(place, line).closures.find(({ closure }) => closure === about.closure)?.state;
  hands.when(
    () => hands.isCalm(line),
    () => {
      hands.claim(line, event.type, () => true);
      railway.emit({ ...about, state: 'ready' });
      hands.when(
        () =>
          stateOf() !== 'ready' &&
          (km !== undefined || (!railway.hasVehiclesOn(line) && !railway.interlocking.leadsOnto(line))),
        () => {
          const edge = required(line.edges[Math.floor(line.edges.length / 2)], 'an edge of the line');
          const machine = km
            ? undefined
            : obstructions.stand('wagons', Math.min(20, edge.length / 2), edge, edge.length * 0.75);
          const work = clock.keep({ done: false });
          if (km) watchDeadSection(hands, line, km, () => work.done);
          const finish = () => {
            work.done = true;
            if (machine) railway.traffic.remove(machine);
            railway.emit({ ...about, state: 'finished' });
          };
          // Art. 950: not before the work train has left the track.
          clock.after(event.minutes, () =>
            hands.when(() => !hands.at.yardwork.hasWorkTrainFor(line.id), finish),
          );
        },
      );
    },
  );
}

function watchDeadSection(
  hands: Stagehands,
  line: Line,
  [low, high]: [number, number],
  isOver: () => boolean,
): void {
  const { railway, timetable, drivers, clock } = hands.at;
  const caught = clock.keep(new Set<string>());
  hands.when(
    () => {
      for (const train of line.edges.flatMap((edge) => [...railway.occupancy.on(edge)])) {
        const km = train.kmAt(clock.now);
        const coasting = train.instructions.coasts.some(([from, to]) => from <= km && km <= to);
        if (
          !timetable.services.get(train.number)?.electric ||
          km < low ||
          km > high ||
          coasting ||
          caught.has(train.number)
        )
          continue;
        caught.add(train.number);
        drivers.fail(train, STRANDED);
      }
      return isOver();
    },
    () => {},
  );
}

/** `imposed` is told once it holds, with the way to lift it. */
export function restrictSpeed(
  hands: Stagehands,
  event: EventOf<'speed-restriction'>,
  imposed: (lift: () => void) => void,
): void {
  const { railway } = hands.at;
  const line = lineOf(railway.layout, event.line);
  const tell = (speed?: number) =>
    line.ends.forEach((place) =>
      railway.emit({ type: 'restriction', place, line: line.id, km: stretchOf(event), speed }),
    );
  hands.when(
    () => hands.isFree(line),
    () => {
      tell(event.speed);
      imposed(() => tell());
    },
  );
}

export function orderClosing(hands: Stagehands, { post, minutes }: EventOf<'closing'>): void {
  const { railway, procedures, clock } = hands.at;
  const hours: [Seconds, Seconds] = [clock.now, clock.now + minutes];
  const lines = linesAt(railway.layout, post);
  const isOver = () => lines.every((line) => !procedures.knowledgeOf(post, line).ownHours);
  hands.when(
    () => lines.every((line) => hands.isCalm(line)),
    () => {
      procedures.tell({ type: 'closing-ordered', post, hours });
      for (const line of lines) hands.claim(line, 'closing', isOver);
      hands.at.record({ type: 'closing-ordered', post, until: hours[1] }, [post]);
    },
  );
}
