import type { TFunction } from 'i18next';
import { formatRailwayTime } from '../../machines/common/time.ts';
import type { Briefing, LineNotices } from '../../machines/exercise/view.ts';
import type { Fault } from '../../machines/railway/fault-types.ts';
import { kmText } from '../../machines/railway/units.ts';
import { lineName, placeName } from '../connection/names.ts';
import { circuitName } from '../telephone/circuit-name.ts';

export const stretchText = (km: [number, number]): string => `km ${km.map(kmText).join('–')}`;

export function lineNamed(briefing: Briefing, id: string): string {
  const line = briefing.lines.find((candidate) => candidate.id === id);
  return line ? lineName(briefing, line) : id;
}

export function faultText(t: TFunction, briefing: Briefing, { kind, subject }: Fault): string {
  const { drawing, circuits, lines } = briefing;
  const element = [...drawing.signals, ...drawing.points, ...drawing.derailers].find(
    ({ id }) => id === subject,
  );
  const circuit = circuits.find(({ id }) => id === subject);
  const line = lines.find(({ id }) => subject === id || subject.startsWith(`${id}/section-`));
  const local = subject.slice(subject.lastIndexOf('/') + 1);
  const name =
    kind === 'false-occupancy'
      ? line
        ? `${local.replace('section-', '')} (${lineName(briefing, line)})`
        : local
      : (element?.name ??
        (circuit
          ? circuitName(briefing, circuit)
          : line
            ? lineName(briefing, line)
            : kind.startsWith('signal')
              ? local
              : placeName(briefing, subject)));
  return t(`fault.${kind}`, { name, context: circuit?.kind });
}

/** What is out of the ordinary on a line track, each thing in a few words. */
export const noticeTexts = (t: TFunction, briefing: Briefing, notices: LineNotices): string[] => [
  ...(notices.working ? [t(`notices.working.${notices.working}`)] : []),
  ...(notices.permit ? [t('notices.permit')] : []),
  ...notices.closures.map(({ closure, state, km }) =>
    t(`notices.closure.${closure}.${state}`, { stretch: km && stretchText(km) }),
  ),
  ...notices.restrictions.map(({ km, speed }) =>
    t('notices.restriction', { stretch: stretchText(km), speed }),
  ),
  ...notices.failedCrossings.map((id) => t('fault.barriers-failed', { name: placeName(briefing, id) })),
  ...notices.closedPosts.map((id) => t('notices.closed', { name: placeName(briefing, id) })),
  ...(notices.pmd
    ? [
        t('notices.pmd', {
          from: formatRailwayTime(notices.pmd[0]),
          until: formatRailwayTime(notices.pmd[1]),
        }),
      ]
    : []),
  ...(notices.pastLimit ? [t('notices.pastLimit')] : []),
  ...(notices.runaway ? [t('notices.runaway')] : []),
];
