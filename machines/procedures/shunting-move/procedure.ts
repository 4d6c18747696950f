import type { EventFromLogic } from 'xstate';
import { operatorOf } from '../../railway/equipment/points-control.ts';
import type { AnyRoute, Signal } from '../../railway/layout/model.ts';
import { DISTANCE_TOLERANCE } from '../../railway/motion/phase.ts';
import { endOf } from '../../railway/shunting/cut.ts';
import type { OpenJob } from '../../railway/shunting/job.ts';
import { letsShuntingPass } from '../../railway/shunting/outlook.ts';
import {
  hasArrived,
  isLaid,
  isSameWay,
  lastEdge,
  pointsOn,
  signalledWay,
  signalsOn,
  waysOf,
  type Way,
} from '../../railway/shunting/ways.ts';
import { ChartSet } from '../charting/chart-set.ts';
import { nextToEnter } from '../dispatch/permits.ts';
import type { Office, Procedure, Utterance } from '../procedure.ts';
import type { KnownJob } from '../shunting/knowledge.ts';
import { concerns, jobOf, JOBS, onShuntingRadio } from '../shunting/talk.ts';
import { shuntingMoveChart } from './chart.ts';
import { barsMove, standsAtEntry, threatens, trainOpposed } from './conditions.ts';
import { isNamed, wayNamed } from './naming.ts';

export function consentingToMoves(office: Office): Procedure {
  const { ledger, layout, railway } = office;
  const charts = new ChartSet(shuntingMoveChart, office);
  const send = ({ leader }: OpenJob, event: EventFromLogic<typeof shuntingMoveChart>) =>
    charts.send(JOBS, leader, event);
  const jobsAt = (station: string) => office.stationKnowledge(station).shunting;

  function wayIn({ post, fields, text }: Utterance, { cut, station }: KnownJob): Way | undefined {
    const way = cut && !cut.move ? wayNamed(layout, station, cut, fields) : undefined;
    if (!way) ledger.reject({ rule: 'false-statement', post, actual: text });
    return way;
  }

  function judgeConsent(post: string, known: KnownJob, way: Way, byEntrySignal = false): void {
    const { station, state } = known;
    const train = trainOpposed(office, known, way, ledger.now, (number) =>
      standsAtEntry(railway.traffic.trains.get(number)),
    );
    // A switchman knows of the train only from the dispatcher, who has done his part once he has ordered the stop.
    const met = !train || (post !== station && state === 'stopping');
    ledger.judge({ rule: 'shunting-against-expected-train', post: station, train, met });
    office.tell({ type: 'consenting', post, known, way, byEntrySignal });
  }

  function hearConsent(utterance: Utterance, known: KnownJob): void {
    const { post, fields, text } = utterance;
    const way = wayIn(utterance, known);
    if (!way) return;
    const operators = pointsOn(way).map(([element]) => operatorOf(layout, element));
    // Art. 661: a dispatcher's own consent does not reach over a switchman's points.
    if (operators.length > 0 && !operators.includes(post))
      return ledger.reject({ rule: 'wrong-speaker', post });
    const signals = signalsOn(way, layout);
    const atStop = signals.find(
      (signal) => signal.kind !== 'entry' && !letsShuntingPass(signal, railway.lineside),
    );
    if (atStop && !isNamed(atStop, fields.signal))
      return ledger.reject(
        { rule: 'wording', post, expected: `… od návěstidla ${atStop.name} …`, actual: text },
        'wording',
      );
    const { orders, station } = office.stationKnowledge(known.station);
    const locked = station.routes.filter((route) =>
      route.sections.some((section) => railway.interlocking.routeOver(section)?.route === route),
    );
    const ordered = orders.find((order) => barsMove(order, way, post))?.route;
    const threatened =
      ordered ?? locked.find((route) => route.signal !== signals[0] && threatens(way, route));
    ledger.judge({ rule: 'consent-before-route-set', post, met: isLaid(way, railway) });
    ledger.judge({
      rule: 'consent-against-train-route',
      post,
      met: !threatened,
      actual: threatened?.signal.name,
    });
    judgeConsent(post, known, way);
    send(known.job, { type: 'CONSENT', consent: { way, spoken: true, past: signals.map(({ id }) => id) } });
    office.tell({ type: 'way-consented', job: known.job });
  }

  /** A route from the signal that a cut stands before is its consent, and is judged as soon as it is asked for. */
  function judgeRoute(route: AnyRoute): void {
    if (route.kind === 'exit') return;
    for (const known of jobsAt(route.station)) {
      const { cut } = known;
      const ways = cut ? waysOf(cut).filter((way) => signalsOn(way, layout)[0] === route.signal) : [];
      const way = ways.find(({ edges }) => route.edges.every((edge) => edges.includes(edge)));
      if (way && (route.kind === 'shunt' || !nextToEnter(route, railway)))
        judgeConsent(route.station, known, way, route.kind === 'entry');
    }
  }

  function readSignals(job: OpenJob): void {
    const { cut, consent, station = '' } = jobOf(office, job.leader) ?? {};
    const way = cut && !cut.move && signalledWay(cut, station, railway);
    if (!way || (consent && isSameWay(consent.way, way))) return;
    const signals = signalsOn(way, layout);
    // Art. 816 a: shunting signals do not apply in an entry route.
    const entering = signals[0]?.kind === 'entry';
    send(job, {
      type: 'CONSENT',
      consent: { way, spoken: false, past: entering ? signals.slice(1).map(({ id }) => id) : [] },
    });
    office.tell({ type: 'way-consented', job });
    const tracks = [lastEdge(way).track ?? ''];
    if (entering)
      office.tell({
        type: 'permission-implied',
        job,
        permission: { tracks, stays: tracks, until: Infinity },
      });
  }

  const consentedBy = (signal: Signal) =>
    layout.stations.has(signal.place)
      ? jobsAt(signal.place).filter(
          ({ consent }) => consent && !consent.spoken && signalsOn(consent.way, layout).includes(signal),
        )
      : [];

  return {
    hearsLocally: {
      'shunting-route-request': onShuntingRadio(office, ['leader'], (utterance, known) => {
        const way = wayIn(utterance, known);
        if (!way) return;
        send(known.job, { type: 'REQUEST', way });
        office.tell({ type: 'way-requested', job: known.job });
        readSignals(known.job);
      }),
      'shunting-consent': onShuntingRadio(
        office,
        ['dispatcher', 'switchman'],
        hearConsent,
        ({ request }) => request,
      ),
    },
    notices: {
      'job-begun': ({ job: { leader } }) => charts.start(JOBS, leader, { leader }),
      'shunting-stopped': ({ job }) => send(job, { type: 'LAPSE' }),
      'pmd-left': ({ job }) => send(job, { type: 'LAPSE' }),
      'route-asked': ({ route }) => judgeRoute(route),
      'signals-changed': ({ job }) => readSignals(job),
      'move-ordered': ({ known: { job, consent, cut }, move, reach }) => {
        const covered = consent?.way.direction === move.direction;
        if (covered || (reach.leavesEdge && !cut?.head.edge.line)) send(job, { type: 'MOVE', covered });
      },
      'moved-on': ({ job }) => send(job, { type: 'MOVE', covered: true }),
      'cut-stood': ({ job }) => {
        const { cut, consent } = jobOf(office, job.leader) ?? {};
        send(job, { type: 'STAND', arrived: !cut || !consent || hasArrived(cut, consent.way) });
        readSignals(job);
      },
      'route-given-up': ({ signal }) => {
        for (const { job } of consentedBy(signal)) send(job, { type: 'TAKE_AWAY', post: signal.place });
      },
      'signal-worked': ({ signal, cleared }) => {
        for (const { job } of cleared ? [] : consentedBy(signal)) send(job, { type: 'SIGNAL_TO_STOP' });
      },
      'points-thrown': ({ post, element, position }) => {
        for (const { job, consent, cut } of jobsAt(element.station)) {
          const needed = consent && pointsOn(consent.way).find(([other]) => other === element)?.[1];
          if (!needed || needed === position || !cut) continue;
          const { direction } = consent.way;
          const ahead = (element.node.km * 1000 - endOf(cut, direction)) * direction > -DISTANCE_TOLERANCE;
          if (ahead) send(job, { type: 'TAKE_AWAY', post });
        }
      },
    },
    shows: (post) =>
      charts.show(JOBS, ({ context: { leader } }) => {
        const station = jobOf(office, leader)?.station;
        return station !== undefined && concerns(office, post, leader, station) && {};
      }),
    informsStation({ shunting }) {
      for (const known of shunting) {
        const { request, consent } = charts.get(JOBS, known.job.leader)?.context ?? {};
        Object.assign(known, { request, consent });
      }
    },
  };
}
