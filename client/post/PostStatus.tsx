import './post.css';
import { useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import type { PostInfo } from '../../machines/exercise/view.ts';
import { useSeat } from '../connection/seat-context.ts';
import { deferred } from '../ui/deferred.tsx';
import { BlockRelease, Lines } from './Lines.tsx';
import { TrainsInSight } from './TrainsInSight.tsx';

const SignalLevers = deferred(async () => (await import('./Levers.tsx')).SignalLevers);
const BarrierCrank = deferred(async () => (await import('./Levers.tsx')).BarrierCrank);
const SwitchmanPost = deferred(async () => (await import('./SwitchmanPost.tsx')).SwitchmanPost);
const Troubles = deferred(async () => (await import('./Troubles.tsx')).Troubles);
const ShuntingStatus = deferred(async () => (await import('../yard/ShuntingStatus.tsx')).ShuntingStatus);
const EtcsStatus = deferred(async () => (await import('./EtcsStatus.tsx')).EtcsStatus);
const RouteOrders = deferred(async () => (await import('./RouteOrders.tsx')).RouteOrders);

/** What is worked by hand at the post, the trains in sight, and what it knows of its lines. */
export function PostStatus({ post: { role } }: { post: PostInfo }) {
  const { t } = useTranslation();
  const { briefing, view, dueStep } = useSeat();
  const body = useRef<HTMLDivElement>(null);
  const due = JSON.stringify(dueStep?.command);
  useEffect(() => {
    const [list, cued] = [body.current, body.current?.querySelector('[data-cue]')];
    if (!list || !cued) return;
    // Not `scrollIntoView`, which on a phone would move the whole page.
    const [frame, { top, bottom }] = [list.getBoundingClientRect(), cued.getBoundingClientRect()];
    if (top < frame.top || bottom > frame.bottom) list.scrollBy(0, top - frame.top - frame.height / 2);
  }, [due]);
  const troubled =
    view.notices.length + view.panel.faults.length + Object.keys(view.panel.labels).length > 0 ||
    briefing.timetable.some(({ calls }) => calls.some(({ excursion }) => excursion));
  const hints = briefing.settings.mode !== 'exam';
  const ordersRoutes = role === 'dispatcher' && briefing.stations.some(({ handWorked }) => handWorked);
  return (
    <section className="pane desk-post" aria-label={t('post.title')}>
      <div ref={body} className="pane-body" tabIndex={0}>
        {role === 'switchman' && <SwitchmanPost />}
        {role === 'block-keeper' && <SignalLevers />}
        {role === 'crossing-keeper' && <BarrierCrank />}
        {role === 'dispatcher' && <BlockRelease />}
        {!!view.yard?.jobs.length && <ShuntingStatus />}
        {ordersRoutes && hints && <RouteOrders />}
        {troubled && role !== 'switchman' && <Troubles />}
        <TrainsInSight />
        {briefing.etcs && role === 'dispatcher' && <EtcsStatus />}
        {role !== 'switchman' && hints && <Lines />}
      </div>
    </section>
  );
}
