import { ChartSet } from '../charting/chart-set.ts';
import { trainDrivenBy } from '../drivers.ts';
import type { Office, Procedure, Utterance } from '../procedure.ts';
import { incidentChart, type Incident } from './chart.ts';

const keyOf = ({ kind, train }: Incident) => `${kind} ${train}`;

/** Incidents, and the reports by which drivers make their troubles known. */
export function reportingIncidents(office: Office): Procedure {
  const { ledger, layout, railway } = office;
  const charts = new ChartSet(incidentChart, office);
  /** The station that each train at an automatic block post's signal has reported to (art. 302). */
  const waiting = ledger.keep(new Map<string, string>());

  function begin(post: string, incident: Incident): void {
    const known = incident.train !== undefined && charts.get(post, keyOf(incident));
    if (!known) charts.start(post, keyOf(incident), { ...incident, post, rules: layout.localRules });
  }

  function hearDriver({ post, circuit, fields }: Utterance): void {
    const train = trainDrivenBy(post);
    const [station = ''] = circuit.posts;
    if (!train) return ledger.reject({ rule: 'wrong-speaker', post, train: fields.train });
    const vehicle = railway.traffic.trains.get(train);
    const truthful =
      fields.train === train &&
      vehicle &&
      !vehicle.moving &&
      (fields.trouble !== 'signal-passed' || vehicle.overran) &&
      (fields.trouble !== 'tripped' || vehicle.tripped);
    if (!truthful) return ledger.reject({ rule: 'false-statement', post, train, actual: fields.train });
    if (fields.trouble === 'signal-passed' || fields.trouble === 'tripped')
      begin(station, { kind: 'signal-passed', train, where: station });
    if (fields.trouble === 'block-signal') ledger.commit(() => waiting.set(train, station));
  }

  function hearReadBack({ post, fields: { train } }: Utterance): void {
    if (!trainDrivenBy(post)) ledger.reject({ rule: 'wrong-speaker', post, train });
    else if (trainDrivenBy(post) !== train)
      ledger.reject({ rule: 'read-back-wrong', post, expected: trainDrivenBy(post), actual: train });
  }

  return {
    hearsLocally: {
      'driver-report': hearDriver,
      'driver-repeat': hearReadBack,
      'departure-order-repeat': hearReadBack,
    },
    notices: {
      incident: ({ post, kind, train, where }) => begin(post, { kind, train, where }),
      'incident-reported': ({ post, report }) => {
        const open = charts
          .active(post)
          .map(({ context }) => context)
          .filter(({ kind }) => kind === report.kind);
        const incident = open.find(({ train }) => train === report.train) ?? open[0];
        if (incident) charts.send(post, keyOf(incident), { type: 'REPORT', report });
        // He may have seen a train slide past its signal before its driver has called.
        else if (
          report.kind === 'signal-passed' &&
          railway.traffic.trains.get(report.train ?? '')?.pastSignal
        ) {
          const seen = { kind: report.kind, train: report.train, where: post };
          begin(post, seen);
          charts.send(post, keyOf(seen), { type: 'REPORT', report });
        } else ledger.breach({ rule: 'false-statement', post, train: report.train });
      },
      'call-on-lit': ({ signal }) => {
        for (const [train, station] of signal.kind === 'automatic' ? waiting : [])
          if (station === signal.place && railway.traffic.trains.get(train)?.direction === signal.facing)
            waiting.delete(train);
      },
      'head-passed-signal': ({ train }) => void waiting.delete(train),
      'start-unbidden': ({ post, train }) => ledger.breach({ rule: 'start-without-order', post, train }),
    },
    shows: (post) => charts.show(post, ({ context }) => ({ train: context.train })),
    informsStation(known) {
      const { id } = known.station;
      known.incidents = charts
        .active(id)
        .map(({ context: { kind, where, train } }) => ({ kind, where, train }));
      for (const [train, station] of waiting) if (station === id) known.atBlockSignal.push(train);
    },
  };
}
