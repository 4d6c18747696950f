import { ALWAYS_TOLD } from '../../procedures/incident/chart.ts';
import type { KnownLostTail, LineKnowledge } from '../../procedures/knowledge.ts';
import { leaving, opposite, otherEnd, signalAtEnd } from '../../railway/layout/graph.ts';
import { canPrepare, prepare, routeFrom } from '../routing.ts';
import { inSight, nameOf, speak, type Behaviour, type Intent, type Situation } from '../situation.ts';
import { yardOf } from '../tracks.ts';

function lostTailStep(
  situation: Situation,
  { line }: LineKnowledge,
  { train, to, state, callDue }: KnownLostTail,
): Intent | undefined {
  const { post, surname } = situation;
  const params = { train };
  const say = (kind: string) => speak(line.circuit, kind, { train, surname });
  if (callDue)
    return { code: 'call-lost-tail', rule: 'lost-tail-not-reported', params, act: say('hold-for-lost-tail') };
  if (to !== post.id) return undefined;
  const rule = 'train-not-checked';
  if (state === 'whole') return { code: 'report-whole', rule, params, act: say('train-whole') };
  if (state === 'recovered') return { code: 'report-line-cleared', rule, params, act: say('line-cleared') };
  const seen = inSight(situation, train);
  const stands = (seen?.state === 'standing' || seen?.state === 'terminated') && !seen.underCheck;
  return state === 'unknown' && stands
    ? { code: 'check-train', rule, params, act: { type: 'checkTrain', train } }
    : undefined;
}

/** Art. 981-989. */
export const missingTails: Behaviour = function* (situation) {
  for (const known of situation.lines)
    for (const lostTail of known.lostTails) {
      const intent = lostTailStep(situation, known, lostTail);
      if (intent) yield intent;
    }
};

/** Art. 1429: the wagons are let onto a free track, the least important one, with skids on it. */
function catching(situation: Situation, { line }: LineKnowledge): Intent | undefined {
  const { post, panel } = situation;
  const rule = 'runaway-not-met';
  if (panel.skids.length > 0) return undefined;
  const signal = signalAtEnd(line, post.id, opposite(leaving(line, post.id)));
  const set = signal && routeFrom(situation, signal);
  if (set) {
    const { track = '' } = set.route.track;
    return { code: 'lay-skids', rule, params: { track }, act: { type: 'laySkids', track } };
  }
  const { station, free } = yardOf(situation);
  const routes = station.routes.filter((route) => route.signal === signal && free.includes(route.track));
  const route = routes.findLast((candidate) => canPrepare(situation, candidate));
  const params = { track: route?.track.track ?? '', signal: signal?.name ?? '' };
  return route && { code: 'route-runaway', rule, params, act: prepare(situation, route, '') };
}

/** Art. 1425-1429. */
export const meetingRunaways: Behaviour = function* (situation) {
  const { post, surname } = situation;
  for (const known of situation.lines) {
    const { line, runaway } = known;
    if (!runaway) continue;
    const params = { other: nameOf(situation, otherEnd(line, post.id)), wagons: String(runaway.wagons) };
    const fields = { place: post.name, surname };
    const rule = 'runaway-not-reported';
    if (runaway.state === 'untold') {
      const act = speak(line.circuit, 'runaway', {
        ...fields,
        wagons: params.wagons,
        lineTrack: line.double?.number,
      });
      yield { code: 'report-runaway', rule, params, act };
    } else if (runaway.state === 'stopped') {
      yield {
        code: 'report-runaway-stopped',
        rule,
        params,
        act: speak(line.circuit, 'runaway-stopped', fields),
      };
    } else if (runaway.to === post.id) {
      const intent = catching(situation, known);
      if (intent) yield intent;
    }
  }
};

/** Art. 1416. */
export const reportingIncidents: Behaviour = function* ({ station }) {
  for (const incident of station?.incidents ?? []) {
    const act = { type: 'reportIncident', ...incident, to: ALWAYS_TOLD } as const;
    yield {
      code: `incident-${incident.kind}`,
      rule: 'incident-not-reported',
      params: { train: incident.train ?? '' },
      act,
    };
  }
};
