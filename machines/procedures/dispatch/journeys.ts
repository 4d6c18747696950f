import { farNode, lineOf, sectionAhead } from '../../railway/layout/graph.ts';
import { legFrom, type Leg } from '../../railway/timetable.ts';
import type { Movement } from '../knowledge.ts';
import type { Office, Procedure } from '../procedure.ts';
import { legOver } from './permits.ts';

export interface Journeys extends Procedure {
  legRun(train: string, station: string): Leg | undefined;
}

/** Tells the procedures what trains really do, leg by leg, on the line track that their route led to. */
export function followingJourneys(office: Office): Journeys {
  const { layout, timetable, railway } = office;
  const run = office.ledger.keep(new Map<string, Leg>());

  const leaves =
    (how: Movement) =>
    ({ train: number, place }: { train: string; place: string }) => {
      const train = railway.traffic.trains.get(number);
      const track = train?.covered.findLast(({ edge }) => edge.track && edge.station === place)?.edge;
      const signal = train && track && farNode(track, train.direction).signals[train.direction];
      const route = signal && railway.routeFrom(signal);
      const leg =
        (route && legOver(route, number, timetable)) ?? legFrom(timetable.services.get(number), place);
      if (!leg) return;
      // A signal cleared before the train was there has let it go; one that it could not stop for has not.
      if (!train?.overran && !train?.unbidden) office.tell({ type: 'authorised', leg, route, how });
      run.set(`${number} ${place}`, leg);
      office.tell({ type: 'left-station', leg, how });
    };

  return {
    legRun: (train, station) => run.get(`${train} ${station}`),
    notices: {
      'train-departed': leaves('departure'),
      'train-passed': leaves('pass'),
      'train-held-back': ({ train, place }) => {
        const leg = run.get(`${train} ${place}`);
        if (leg) office.tell({ type: 'held-back', leg });
      },
      'tail-seen': ({ train, place: post }) => {
        // A long train may have started on its next leg before its tail is in.
        const legs = timetable.services.get(train)?.legs ?? [];
        const from = legs.find(
          ({ to, line }) => to.place === post || line.posts.some(({ id }) => id === post),
        )?.from.place;
        const leg = run.get(`${train} ${from}`);
        if (leg) office.tell({ type: 'seen-whole', leg, post });
      },
      'train-entered-section': ({ train, place, line: id }) => {
        const line = lineOf(layout, id);
        const service = timetable.services.get(train);
        const direction = service?.direction;
        const section = direction && sectionAhead(office.workingOf(line), place, direction);
        if (section && !legFrom(service, place)?.turnBack)
          office.tell({ type: 'entered-section', line, section, train, direction });
      },
    },
  };
}
