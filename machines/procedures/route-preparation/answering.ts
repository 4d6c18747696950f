import type { Fields } from '../../phrases/message.ts';
import { lookAlong } from '../../railway/equipment/box-area.ts';
import { stationOf } from '../../railway/layout/graph.ts';
import type { Box } from '../../railway/layout/model.ts';
import type { Office, Utterance } from '../procedure.ts';
import type { Context } from './chart.ts';
import { isCompleteReport, isOntoVehicles, reportChecks } from './conditions.ts';
import { reportEntries } from './entries.ts';
import type { OrderBook } from './order-book.ts';
import { missingFromReport, namesNeighbour, runsOver, summary } from './supplements.ts';

type Owed = 'unanswered' | 'awaiting';

/** Art. 536 b) reports "na obsazenou" without "mimořádně". */
const plainState = (state: string | undefined) => state?.replace('extra-', '');

const wordsOf = ({ train, route, through, trackState, supplements }: Context): Fields => ({
  ...supplements,
  train,
  track: route.track.track,
  way: through ? 'through' : route.kind,
  trackState,
});

/** The switchmen's side: they repeat or confirm an order, and report on it (art. 468, 474-478, 536). */
export function answering({ ledger, layout, railway }: Office, book: OrderBook) {
  /** The box that speaks, if it gives its own number or none. */
  function speaker({ post, fields }: Utterance): Box | undefined {
    const box = layout.boxes.get(post);
    if (!box) ledger.reject({ rule: 'wrong-speaker', post, train: fields.train });
    else if ((fields.box ?? box.number) !== box.number)
      ledger.reject({ rule: 'false-statement', post, expected: box.number, actual: fields.box });
    return ledger.doubt ? undefined : box;
  }

  /** The orders that a message is true of: "po první koleji" speaks of an entry and an exit. */
  function ordersIn(station: string, fields: Fields): Context[] {
    const orders = book
      .at(station)
      .filter(({ train, route }) => train === fields.train && route.track.track === fields.track);
    const through = fields.way === 'through' && orders.some((order) => order.through);
    const named = orders.filter(({ route }) => through || route.kind === fields.way);
    const truthful =
      named.every(
        ({ route, trackState }) =>
          namesNeighbour(layout, route, fields) && plainState(trackState) === plainState(fields.trackState),
      ) &&
      (!fields.viaPoints || named.some(({ route }) => runsOver(route, fields.viaPoints)));
    return truthful ? named : [];
  }

  /** Those of them that wait for this box. A true word that nobody waits for does no harm; a false one is rejected. */
  function subjectsOf(box: Box, { post, fields }: Utterance, owed: Owed): Context[] {
    const named = ordersIn(box.station, fields);
    const due = named.filter((order) => order[owed].includes(post));
    // A report may go by halves, but an order is repeated whole.
    const halved = owed === 'unanswered' && fields.way !== 'through' && due.some(({ through }) => through);
    if (named.length > 0 && !halved) return due;
    const expected = book.at(box.station).find((order) => order[owed].includes(post));
    ledger.reject({
      rule: expected ? 'read-back-wrong' : 'false-statement',
      post,
      train: fields.train,
      expected: expected && summary(wordsOf(expected)),
      actual: summary(fields),
    });
    return [];
  }

  function hearRepetition(utterance: Utterance): void {
    const box = speaker(utterance);
    if (!box) return;
    for (const order of subjectsOf(box, utterance, 'unanswered'))
      book.send(order, { type: 'REPEAT', box: box.id });
  }

  function hearConfirmation(utterance: Utterance): void {
    const box = layout.boxes.has(utterance.post) ? speaker(utterance) : undefined;
    const owed = box ? book.at(box.station).filter(({ unanswered }) => unanswered.includes(box.id)) : [];
    const order = owed.find(({ toRepeat }) => toRepeat !== box?.id) ?? owed[0];
    if (box && order) book.send(order, { type: 'CONFIRM', box: box.id });
  }

  const entriesFor = (box: Box, order: Context, occupied: boolean) =>
    reportEntries(stationOf(layout, box.station), order, box.id, ledger.now, occupied);

  function hearReport(utterance: Utterance): void {
    const { post, fields } = utterance;
    const box = speaker(utterance);
    const due = box ? subjectsOf(box, utterance, 'awaiting') : [];
    if (!box || due.length === 0) return;
    const { train, result } = fields;
    if (!due.every((order) => isCompleteReport(railway, box, order, result, ledger.now)))
      return ledger.reject({ rule: 'route-report-incomplete', post, train }, 'wording');
    const [missing] = due.flatMap(({ supplements }) => missingFromReport(supplements, fields) ?? []);
    ledger.judge({ rule: 'route-supplement-missing', post, train, met: !missing, expected: missing });
    // One report for two routes is judged by the one whose points he sets.
    const judged = due.find(({ setter }) => setter === post) ?? due[0];
    for (const order of due) {
      const conditions =
        order === judged ? reportChecks(railway, box, order, result !== 'set', ledger.now) : [];
      book.send(order, { type: 'REPORT', box: post, conditions, entries: entriesFor(box, order, false) });
      const foundFree = order.route.kind === 'entry' && !isOntoVehicles(order) && order.awaiting.length === 1;
      if (foundFree) ledger.commit(() => book.obstructed.delete(`${box.station} ${fields.track}`));
    }
  }

  function hearOccupied(utterance: Utterance): void {
    const box = speaker(utterance);
    if (!box) return;
    const { post, fields } = utterance;
    const track = stationOf(layout, box.station).tracks.find((edge) => edge.track === fields.track);
    const concerned = book
      .at(box.station)
      .filter(({ route, boxes, trainClear }) => route.track === track && boxes.includes(post) && !trainClear);
    // Having reported, he still watches over the route (art. 481).
    const order = concerned.find(({ awaiting }) => awaiting.includes(post)) ?? concerned[0];
    const grounded =
      track &&
      ((order && (isOntoVehicles(order) || order.looks[post]?.length)) ||
        railway.occupancy.isOccupied(track.section) ||
        lookAlong(layout, box, track, railway.occupancy, ledger.now).length > 0);
    if (!grounded)
      return ledger.reject({ rule: 'false-statement', post, actual: `${fields.track}. kolej obsazená` });
    if (order?.route.kind !== 'exit')
      ledger.commit(() => book.obstructed.add(`${box.station} ${fields.track}`));
    if (order && !isOntoVehicles(order)) book.send(order, { type: 'REPORT_OCCUPIED', box: post });
    else if (order?.awaiting.includes(post) && order.setter !== post)
      book.send(order, { type: 'REPORT', box: post, conditions: [], entries: entriesFor(box, order, true) });
  }

  return { hearRepetition, hearConfirmation, hearReport, hearOccupied };
}
