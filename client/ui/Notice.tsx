import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Refusal } from '../../machines/exercise/view.ts';
import { paths } from '../app/paths.ts';
import { Page } from './Page.tsx';
import { RefusalText } from './RefusalText.tsx';

interface Props {
  title: string;
  text?: ReactNode;
  onRetry?: () => void;
  /** Further ways out. */
  children?: ReactNode;
}

/** A whole screen that says why the wanted one cannot be shown. */
export function Notice({ title, text, onRetry, children }: Props) {
  const { t } = useTranslation();
  return (
    <Page title={title}>
      <section className="notice card stack loose">
        <h1>{title}</h1>
        {text && <p>{text}</p>}
        <div className="row wrap">
          {children}
          {onRetry && (
            <button className="button primary" onClick={onRetry}>
              {t('common.retry')}
            </button>
          )}
          <a className="button" href={paths.home}>
            {t('common.home')}
          </a>
        </div>
      </section>
    </Page>
  );
}

export function Loading() {
  const { t } = useTranslation();
  return (
    <Page>
      <p className="notice soft" role="status">
        {t('common.loading')}
      </p>
    </Page>
  );
}

/** Stands in for a screen whose data has not come. */
export function Awaited({ refusal, reload }: { refusal?: Refusal; reload: () => void }) {
  const { t } = useTranslation();
  if (!refusal) return <Loading />;
  return <Notice title={t('notice.cannotLoad')} text={<RefusalText refusal={refusal} />} onRetry={reload} />;
}
