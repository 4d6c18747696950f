import { obtain } from '../../common/collections.ts';
import { otherEnd } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { legTo } from '../../railway/timetable.ts';
import type { PreviousMovement } from '../knowledge.ts';
import type { Office, Procedure } from '../procedure.ts';

/** Remembers what each station last sent or received, which decides the form of its next offer (art. 243). */
export function previousMovements({ timetable, ledger, legRun }: Office): Procedure {
  const histories = ledger.keep(new Map<string, (PreviousMovement | undefined)[]>());
  const arrived = ledger.keep(new Set<string>());
  const run = ledger.keep(new Map<string, Set<string>>());
  const historyOf = (line: Line, station: string) => histories.get(`${line.id} ${station}`) ?? [];
  const note = (line: Line, station: string, movement: PreviousMovement | undefined) =>
    ledger.commit(() => {
      // The one before is kept in case this train is held back in the station after all.
      histories.set(`${line.id} ${station}`, [movement, historyOf(line, station)[0]]);
      if (movement && 'train' in movement)
        obtain(run, `${line.circuit} ${station}`, () => new Set()).add(movement.train);
    });
  const noteArrival = ({ train, place }: { train: string; place: string }) => {
    const booked = legTo(timetable.services.get(train), place);
    const leg = booked && (legRun(train, booked.from.place) ?? booked);
    const [last] = leg ? historyOf(leg.line, place) : [];
    // A train that is seen whole and then stops arrives when it stops, unless another has left meanwhile.
    const superseded = last?.kind === 'departure' && arrived.has(`${train} ${place}`);
    ledger.commit(() => arrived.add(`${train} ${place}`));
    if (leg && !superseded) note(leg.line, place, { kind: 'arrival', train, at: ledger.now });
  };

  return {
    notices: {
      'left-station': ({ leg }) =>
        note(leg.line, leg.from.place, { kind: 'departure', train: leg.service.number, at: ledger.now }),
      'held-back': ({ leg: { line, from } }) => note(line, from.place, historyOf(line, from.place)[1]),
      'tail-seen': noteArrival,
      'train-arrived': noteArrival,
      'train-passed': noteArrival,
      // A clearance given too soon has its own finding, and the next offer rightly follows it.
      'clearance-given': ({ train, post }) => {
        if (!arrived.has(`${train} ${post}`)) noteArrival({ train, place: post });
      },
      'track-closure': ({ line, closed }) => {
        for (const station of closed ? [] : line.ends) note(line, station, { kind: 'closure' });
      },
      'line-use-ended': ({ use: { kind, line, destination, behind, booked, service } }) => {
        if (kind === 'returning' && destination) {
          note(line, destination, { kind: 'arrival', train: service.number, at: ledger.now });
          note(line, otherEnd(line, destination), undefined);
        }
        if (kind === 'shunt') for (const station of line.ends) note(line, station, { kind: 'shunt' });
        if (!destination || !behind || booked) return;
        note(line, destination, { kind: 'departure', train: behind, at: ledger.now });
        note(line, otherEnd(line, destination), { kind: 'arrival', train: behind, at: ledger.now });
      },
    },
    informs(post, knowledge) {
      knowledge.previous = historyOf(knowledge.line, post)[0];
      knowledge.run = run.get(`${knowledge.line.circuit} ${post}`) ?? knowledge.run;
    },
  };
}
