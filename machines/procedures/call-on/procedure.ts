import type { EventFromLogic } from 'xstate';
import { hasBlockEquipment, isHandWorked } from '../../railway/layout/graph.ts';
import type { Signal } from '../../railway/layout/model.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { HappeningOf, Office, Procedure } from '../procedure.ts';
import { blockPostChecks, trainToCallOn } from './block-post.ts';
import { callOnChart } from './chart.ts';

export function callingOn(office: Office): Procedure {
  const { layout, railway } = office;
  const charts = new ChartSet(callOnChart, office);

  function send({ place: post, id, name, kind }: Signal, event: EventFromLogic<typeof callOnChart>): void {
    const way = kind === 'entry' ? 'Vjezd' : kind === 'exit' ? 'Odjezd' : '';
    charts.ensure(post, id, () => ({ post, signal: name, way }));
    charts.send(post, id, event);
  }

  function ask({ signal, how }: HappeningOf<'call-on-asked'>): void {
    const { faults, interlocking } = railway;
    if (signal.kind === 'automatic') {
      for (const check of blockPostChecks(office, signal, 'light')) office.ledger.judge(check);
      return send(signal, { type: 'CALL_ON', blind: false, lit: false });
    }
    const panel = layout.stations.has(signal.place) && !isHandWorked(layout, signal.place);
    const route = panel ? railway.routeFrom(signal) : undefined;
    const own = railway.overranBy(signal)?.head.edge.section;
    const ontoVehicles = interlocking.routeFrom(signal)?.onSight ? route?.track.section : undefined;
    const blind =
      route !== undefined &&
      (route.holds.some(({ element }) => faults.has('points-undetected', element.id)) ||
        route.sections.some(
          (section) => section !== own && section !== ontoVehicles && railway.showsOccupied(section),
        ));
    // Art. 309, 365, 394: onto a line with block equipment the dispatcher has the choice.
    const choice = route?.kind === 'exit' && hasBlockEquipment(route.line);
    const lit = how !== 'light' && panel && !choice && !faults.has('signal-dark', signal.id);
    send(signal, { type: 'CALL_ON', blind, lit });
  }

  return {
    notices: {
      'signal-failed': ({ signal }) => send(signal, { type: 'FAILS' }),
      'signal-cleared': ({ signal }) => charts.send(signal.place, signal.id, { type: 'CLEARS' }),
      'route-locked': ({ signal }) => charts.send(signal.place, signal.id, { type: 'LOCK_ROUTE' }),
      fault: ({ fault, subject, state }) => {
        const signal = fault.startsWith('signal-') && layout.signals.get(subject);
        if (!signal || signal.permissive) return;
        if (state === 'shown') send(signal, { type: 'FAILS' });
        // Nobody clears an automatic signal, so the repair of its last fault is the only word that it works.
        const sound = !railway.faults.knownAt([signal.place]).some((other) => other.subject === subject);
        if (state === 'mended' && signal.kind === 'automatic' && sound) send(signal, { type: 'CLEARS' });
      },
      'route-inspected': ({ signal: id, found }) => {
        const signal = layout.signals.get(id);
        if (signal) send(signal, { type: 'INSPECT', found });
      },
      'call-on-asked': ask,
      'call-on-lit': ({ signal, counter }) =>
        send(signal, {
          type: 'LIT',
          counter,
          ontoVehicles: railway.interlocking.routeFrom(signal)?.onSight === true,
        }),
      'head-passed-signal': ({ signal: id, aspect, train }) => {
        const signal = aspect === 'call-on' && layout.signals.get(id);
        if (signal) send(signal, { type: 'PASS', train });
      },
    },
    informsStation(known) {
      for (const { kind, subject } of railway.faults.knownAt([known.station.id])) {
        const signal = kind === 'signal-stuck' ? layout.signals.get(subject) : undefined;
        const train = signal?.kind === 'automatic' && !signal.permissive && trainToCallOn(office, signal);
        if (train) known.toCallOn.push({ train, signal: subject });
      }
      for (const { context } of charts.active(known.station.id)) {
        known.failedSignals.push(context.signal);
        if (context.inspection) known.inspections[context.signal] = context.inspection;
      }
    },
    shows: (post) => charts.show(post, () => ({})),
  };
}
