import { refuse } from '../../common/refusal.ts';
import { hasBlockEquipment, isHandWorked, leaving, linesAt } from '../../railway/layout/graph.ts';
import { legFrom } from '../../railway/timetable.ts';
import { telling, type Handlers, type Workplace } from './order.ts';

const lineFrom = (station: string, id: string, { railway }: Workplace) =>
  linesAt(railway.layout, station).find((line) => line.id === id && line.ends.includes(station));

export const troubleOrders: Handlers<
  'reportFault' | 'inspectRoute' | 'sendPermit' | 'lineKey' | 'checkTrain' | 'laySkids' | 'reportIncident'
> = {
  reportFault({ fault: kind, subject }, post, { railway: { faults } }) {
    const known = faults.knownAt([post]).find((fault) => fault.kind === kind && fault.subject === subject);
    if (!known) return refuse('not-your-equipment');
    return known.reported ? refuse('fault-already-reported') : { carryOut: () => faults.report(known) };
  },
  inspectRoute({ signal: id }, post, { railway, errands, procedures }) {
    const signal = railway.layout.signals.get(id);
    if (signal?.place !== post || !railway.layout.stations.has(post)) return refuse('not-your-equipment');
    if (isHandWorked(railway.layout, post)) return refuse('no-panel');
    const state = railway.interlocking.routeFrom(signal)?.state;
    if (state !== 'set') return refuse(state ? `route-${state}` : 'no-route', { signal: signal.name });
    const under = procedures.stationKnowledge(post).inspections[signal.name] === 'not-yet';
    return under ? refuse('errand-under-way') : { carryOut: () => errands.inspect(signal) };
  },
  sendPermit({ line: id }, post, at) {
    const line = lineFrom(post, id, at);
    if (!line) return refuse('not-your-equipment');
    if (!at.procedures.knowledgeOf(post, line).permit?.held) return refuse('no-permit');
    return {
      note: () => at.record({ type: 'permit-sent', post, line: id }, [post]),
      judge: telling(at, { type: 'permit-sent', line }),
      carryOut: () => at.errands.carryPermit(line, post),
    };
  },
  lineKey({ line: id, out }, post, at) {
    const { blocks, traffic } = at.railway;
    const line = lineFrom(post, id, at);
    if (!line || !hasBlockEquipment(line)) return refuse('not-your-equipment');
    if (blocks.directionOf(line) !== leaving(line, post)) return refuse('no-consent');
    if (at.railway.faults.has('key-stuck', line.id)) return refuse('key-stuck');
    if (blocks.hasKeyOut(line) === out) return refuse(out ? 'key-out' : 'key-in');
    const banked = [...traffic.trains.values()].some(
      ({ number, restingAt }) =>
        restingAt === post && legFrom(at.timetable.services.get(number), post)?.excursion?.kind === 'banker',
    );
    const away = at.procedures.knowledgeOf(post, line).uses.some(({ back }) => !back);
    if (out ? !banked : away) return refuse(out ? 'no-banker' : 'key-out');
    return { carryOut: () => blocks.moveKey(line, post, out) };
  },
  checkTrain({ train: number }, post, { railway, errands }) {
    const train = railway.traffic.trains.get(number);
    if (!train || train.vehicles || train.restingAt !== post || !railway.layout.stations.has(post))
      return refuse('train-not-standing', { train: number });
    return errands.isChecking(number)
      ? refuse('errand-under-way')
      : { carryOut: () => errands.check(train, post) };
  },
  laySkids({ track }, post, { railway, procedures }) {
    const edge = railway.layout.stations.get(post)?.tracks.find((candidate) => candidate.track === track);
    if (!edge) return refuse('no-such-track', { track });
    const awaited = linesAt(railway.layout, post).some(
      (line) => procedures.knowledgeOf(post, line).runaway?.to === post,
    );
    if (!awaited || railway.skids.has(edge)) return refuse('no-skids-needed', { track });
    return {
      carryOut: () => {
        railway.skids.add(edge);
        railway.emit({ type: 'skids', place: post, track });
      },
    };
  },
  reportIncident({ kind, where, train, to, details }, post, at) {
    if (!at.railway.layout.stations.has(post)) return refuse('not-your-equipment');
    const report = { kind, where, to, ...(train && { train }) };
    return {
      note: () => at.record({ type: 'incident-reported', post, report, ...(details && { details }) }, [post]),
      judge: telling(at, { type: 'incident-reported', post, report }),
    };
  },
};
