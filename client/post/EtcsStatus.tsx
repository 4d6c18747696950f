import { useTranslation } from 'react-i18next';
import { trainName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { authorityText, shortSignalName } from './authority-text.ts';
import { PostList } from './PostList.tsx';

/** The authorities of the trains on the panel, and the exclusions in force. */
export function EtcsStatus() {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  return (
    <PostList title={t('authority.title')} none={t('authority.none')}>
      {[
        ...(view.authorities ?? []).map((authority) => (
          <li key={authority.train}>
            <b>{trainName(briefing, authority.train)}</b>{' '}
            <span className="soft">{authorityText(t, briefing, authority)}</span>
          </li>
        )),
        ...Object.keys(view.panel.exclusions ?? {}).map((signal) => (
          <li key={signal}>{t('sighting.exclusion_imposed', { signal: shortSignalName(signal) })}</li>
        )),
      ]}
    </PostList>
  );
}
