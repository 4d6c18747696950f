import { unique } from '../../common/collections.ts';
import { wayFields } from '../../procedures/shunting-move/naming.ts';
import type { KnownJob } from '../../procedures/shunting/knowledge.ts';
import type { Edge } from '../../railway/layout/model.ts';
import { isSameWay } from '../../railway/shunting/ways.ts';
import type { Intent, Situation, YardSight } from '../situation.ts';
import { calling, tracksFields } from './radio.ts';
import type { Step } from './steps.ts';

export interface Leading extends Situation {
  yard: YardSight;
}

const numbersOf = (edges: Edge[]) =>
  unique(edges.flatMap(({ track }) => track ?? [])).sort((a, b) => parseInt(a) - parseInt(b));

/** Art. 711, 713. He asks once, and waits. */
export const askingPermission = (known: KnownJob, tracks: Edge[], stays: Edge[]): Intent | undefined =>
  known.asked
    ? undefined
    : calling(
        known,
        { code: 'ask-to-shunt', rule: 'shunting-without-permission' },
        'shunting-request',
        tracksFields({
          tracks: numbersOf(tracks),
          stays: numbersOf(stays.filter((track) => tracks.includes(track))),
        }),
      );

export const reportingStop = (known: KnownJob): Intent =>
  calling(
    known,
    { code: 'report-shunting-stopped', rule: 'shunting-reported-stopped-early' },
    'shunting-stopped',
  );

/** A step as a leader takes it: a move only on a consent for that very way, and over points that he sees lie right (art. 636, 646). */
export function taking({ layout, yard }: Leading, step: Step): Intent | undefined {
  const { known } = yard;
  if (step.type === 'uncouple')
    return { code: 'uncouple', rule: 'vehicles-not-secured', params: { car: step.car }, act: step };
  if (step.type === 'secure') {
    const code = step.chocked
      ? 'chock-vehicle'
      : step.handBrake
        ? 'brake-vehicle'
        : step.chocked === false
          ? 'unchock-vehicle'
          : 'release-vehicle';
    return { code, rule: 'vehicles-not-secured', params: { car: step.car }, act: step };
  }
  const { way, direction, couple, pastLimit } = step;
  const { cut, consent, request } = known;
  if (way && cut && !(consent && isSameWay(consent.way, way))) {
    const asked = request && isSameWay(request, way) && !consent?.spoken;
    return asked
      ? undefined
      : calling(
          known,
          { code: 'ask-for-route', rule: 'shunting-without-consent' },
          'shunting-route-request',
          wayFields(layout, cut, way),
        );
  }
  if (consent && way && !yard.isLaid(consent.way)) return undefined;
  return {
    code: `instruct-driver${couple ? '-couple' : pastLimit ? '-past-limit' : ''}`,
    rule: 'shunting-without-consent',
    params: {},
    act: { type: 'shunt', direction, ...(couple && { couple }), ...(pastLimit && { pastLimit }) },
  };
}
