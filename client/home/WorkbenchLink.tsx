import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { paths } from '../app/paths.ts';

export function WorkbenchLink() {
  const { t } = useTranslation();
  return (
    <section className="card stack join-form">
      <div className="stack">
        <h2>{t('etcs.title')}</h2>
        <p className="soft small">{t('etcs.teaser')}</p>
      </div>
      <Link className="button" to={paths.workbench}>
        {t('etcs.open')}
      </Link>
    </section>
  );
}
