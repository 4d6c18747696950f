import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useDates, useLanguage } from '../app/language.ts';
import { paths } from '../app/paths.ts';
import { postName } from '../connection/names.ts';
import { savedSeats } from '../connection/saved-seats.ts';

const SHOWN_AT_FIRST = 3;

export function RecentSeats() {
  const { t } = useTranslation();
  const language = useLanguage();
  const when = useDates();
  const [seats] = useState(savedSeats);
  const [shown, setShown] = useState(SHOWN_AT_FIRST);
  if (seats.length === 0) return null;
  return (
    <section className="card stack">
      <h2>{t('home.recent')}</h2>
      <ul>
        {seats.slice(0, shown).map(({ code, seat, title, post, takenAt }) => (
          <li key={`${code}/${seat}`} className="row wrap">
            <Link className="grow" to={paths.desk(code, seat)}>
              {title[language]} · {post ? postName(post) : t('role.instructor')}
            </Link>
            <span className="soft small">{when(takenAt)}</span>
          </li>
        ))}
      </ul>
      {seats.length > shown && (
        <button className="button quiet" onClick={() => setShown(seats.length)}>
          {t('home.older')}
        </button>
      )}
    </section>
  );
}
