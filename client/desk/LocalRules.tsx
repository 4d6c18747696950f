import { useTranslation } from 'react-i18next';
import { MINUTE } from '../../machines/common/time.ts';
import type { LineInfo, StationInfo } from '../../machines/exercise/view.ts';
import { placeName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { ReleaseSpeeds } from './ReleaseSpeeds.tsx';

/** What the station's own rules (ZDD) say of its equipment and its lines. */
export function LocalRules() {
  const { briefing } = useSeat();
  const links = [...new Set(briefing.lines.map(({ circuit }) => circuit))];
  return (
    <div className="padded stack loose local-rules">
      {briefing.stations.map((station) => (
        <Station key={station.id} station={station} />
      ))}
      {briefing.etcs && <ReleaseSpeeds etcs={briefing.etcs} />}
      {links.map((circuit) => (
        <Link key={circuit} tracks={briefing.lines.filter((line) => line.circuit === circuit)} />
      ))}
    </div>
  );
}

function Facts({ title, facts }: { title: string; facts: (string | false | undefined)[] }) {
  return (
    <section>
      <h3 lang="cs">{title}</h3>
      <ul>{facts.map((fact) => fact && <li key={fact}>{fact}</li>)}</ul>
    </section>
  );
}

function Station({ station }: { station: StationInfo }) {
  const { t } = useTranslation();
  const { id, handWorked, tracks, signalDispatch, readinessCall, levelAccess, simultaneousEntries } = station;
  const listed = (platform: boolean) =>
    tracks
      .filter((track) => track.platform === platform)
      .toSorted((a, b) => parseInt(a.number) - parseInt(b.number))
      .map(({ number, length }) => `${number}\u00a0(${Math.round(length)}\u00a0m)`)
      .join(', ');
  const facts = [
    t(handWorked ? 'local.handWorked' : 'local.interlocked'),
    listed(true) && t('local.platformTracks', { tracks: listed(true) }),
    listed(false) && t('local.otherTracks', { tracks: listed(false) }),
    t(signalDispatch ? 'local.signalDispatch' : 'local.paddleDispatch'),
    readinessCall && t('local.readinessCall'),
    levelAccess && t(`local.levelAccess.${levelAccess}`),
    t(simultaneousEntries ? 'local.simultaneous' : 'local.notSimultaneous'),
  ];
  return <Facts title={placeName(useSeat().briefing, id)} facts={facts} />;
}

function Link({ tracks }: { tracks: LineInfo[] }) {
  const { t } = useTranslation();
  const { briefing } = useSeat();
  const [first] = tracks;
  if (!first) return null;
  const ends = first.ends.map((end) => placeName(briefing, end));
  const facts = [
    t(`local.block.${first.block}`),
    t(!first.double ? 'local.single' : first.twoWay ? 'local.doubleTwoWay' : 'local.doubleOneWay'),
    ...tracks.map(
      ({ double }) =>
        double && t('local.right', { track: double.number, place: ends[double.right === 1 ? 1 : 0] }),
    ),
    first.headway > 0 && t('local.headway', { minutes: first.headway / MINUTE }),
  ];
  return <Facts title={ends.join(' – ')} facts={facts} />;
}
