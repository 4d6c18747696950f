import type { EventFromLogic } from 'xstate';
import { formatRailwayTime } from '../../common/time.ts';
import { lineOf, linesAt, otherEnd } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { legFrom, legTo } from '../../railway/timetable.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { HappeningOf, Office, Procedure, Speech } from '../procedure.ts';
import { COLUMN } from '../register/book.ts';
import { isBetweenStations, passageFrom } from '../speech.ts';
import { namesLine, redLines, stationNames, trainHolding } from '../working/line-notices.ts';
import { leadingStation } from '../working/working.ts';
import { clausesHeld } from '../written-orders/forms.ts';
import { MESSENGER, nextStartOn, permitChart } from './chart.ts';

const everyoneOn = ({ ends, posts }: Line) => [...ends, ...posts.map(({ id }) => id)];

export function runningOnSight(office: Office): Procedure {
  const { ledger, layout, timetable, paperwork } = office;
  const charts = new ChartSet(permitChart, office);
  const send = ({ id }: Line, event: EventFromLogic<typeof permitChart>) => charts.send(id, 'line', event);
  const stateOn = ({ id }: Line) => charts.active(id)[0];

  function loseContact(line: Line): void {
    const stations = stationNames(office, line).join(' a ');
    const text = `V ${formatRailwayTime(ledger.now)} zahájena jízda podle rozhledových poměrů mezi stanicemi ${stations}.`;
    const entries = redLines(everyoneOn(line), text, ['zahájena', 'rozhledových']);
    charts.ensure(line.id, 'line', () => undefined);
    send(line, { type: 'LOSE_CONTACT', holder: leadingStation(line), entries });
    office.changeWorking(line, { onSight: true });
  }

  /** Art. 318: the last train that ran on sight is cleared by telephone. */
  function regainContact(line: Line): void {
    const last = stateOn(line)?.context.last;
    send(line, { type: 'REGAIN_CONTACT' });
    if (last) office.tell({ type: 'clearance-owed', passage: passageFrom(line, last.from, last.train) });
  }

  function hearEnd(speech: Speech): void {
    const { post, circuit, text } = speech;
    if (!isBetweenStations(office, speech) || !namesLine(office, speech)) return;
    const lines = circuit.lines.filter(stateOn);
    if (lines.length === 0) ledger.reject({ rule: 'false-statement', post, actual: text });
    lines.forEach((line, index) => {
      const entries = index === 0 ? redLines(everyoneOn(line), text, ['zrušena', 'rozhledových']) : [];
      send(line, { type: 'END', post, entries, obstacle: trainHolding(office, line) });
      office.changeWorking(line, { onSight: false });
    });
  }

  /** The permit goes with the order that says where to hand it in, and comes back if that is cancelled (art. 328). */
  function followOrder({ order }: HappeningOf<'order-changed'>): void {
    const { post, train, state } = order;
    const line = legFrom(timetable.services.get(train), post)?.line;
    const { holder, carrier } = (line && stateOn(line)?.context) ?? {};
    if (!line || holder !== post || !clausesHeld(order).some(({ kind }) => kind === 'permit')) return;
    if (state === 'in-force') send(line, { type: 'HAND_OVER', carrier: train });
    if (state === 'cancelled' && carrier === train) send(line, { type: 'BRING', station: post });
  }

  function arrive({ train, place }: { train: string; place: string }): void {
    const line = legTo(timetable.services.get(train), place)?.line;
    if (!line || stateOn(line)?.context.carrier !== train) return;
    ledger.commit(() => office.railway.emit({ type: 'permit-brought', place, line: line.id }));
  }

  return {
    hears: { 'on-sight-ended': hearEnd },
    notices: {
      fault: ({ fault, subject, state, place }) => {
        const { lines = [], posts = [] } =
          (fault === 'no-communication' && layout.circuits.get(subject)) || {};
        for (const line of place === posts[0] ? lines : []) {
          if (state === 'shown') loseContact(line);
          if (state === 'mended') regainContact(line);
        }
      },
      'let-go': ({ leg, startsAt }) =>
        send(leg.line, { type: 'AUTHORISE', train: leg.service.number, from: leg.from.place, at: startsAt }),
      'left-station': ({ leg: { line, service, from } }) => {
        const [train, post] = [service.number, from.place];
        if (stateOn(line)?.context.carrier === train)
          paperwork.record({
            post,
            train,
            column: COLUMN.notes,
            text: 's povolenkou',
            words: ['povolenkou'],
          });
        send(line, { type: 'DEPART', train, from: post, at: ledger.now });
      },
      'held-back': ({ leg }) => send(leg.line, { type: 'HOLD_BACK', train: leg.service.number }),
      'seen-whole': ({ leg, post }) => {
        if (post === leg.to.place) send(leg.line, { type: 'ARRIVE', train: leg.service.number });
      },
      'order-changed': followOrder,
      'permit-sent': ({ line }) => send(line, { type: 'HAND_OVER', carrier: MESSENGER }),
      'permit-brought': ({ line, place }) => send(lineOf(layout, line), { type: 'BRING', station: place }),
      'train-arrived': arrive,
    },
    shows: (post) =>
      linesAt(layout, post).flatMap((line) =>
        charts.show(line.id, ({ context }) => context.holder === post && { other: otherEnd(line, post) }),
      ),
    informs(post, known) {
      const chart = stateOn(known.line);
      if (!chart) return;
      const { holder, carrier, out } = chart.context;
      const here = holder === post;
      known.unusual = true;
      known.permit = {
        held: here && !carrier,
        carrier: here ? carrier : undefined,
        // Art. 327: a note with the permit names the trains that have been sent before it.
        awaited: here ? out.filter(({ from }) => from !== post).map(({ train }) => train) : [],
        nextStart: nextStartOn(chart.context, post),
        inContact: chart.matches({ onSight: { telephone: 'live' } }),
      };
    },
  };
}
