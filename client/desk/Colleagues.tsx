import { useTranslation } from 'react-i18next';
import { postName, roleName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';

/** The surnames against which every report has to be checked (art. 439). */
export function Colleagues() {
  const { t } = useTranslation();
  const { briefing, view, lobby, control } = useSeat();
  const heard = briefing.posts.filter(
    ({ id }) => id !== briefing.seat && briefing.circuits.some(({ posts }) => posts.includes(id)),
  );
  return (
    <>
      <table className="data-table">
        <thead>
          <tr>
            <th>{t('setup.post')}</th>
            <th>{t('colleagues.surname')}</th>
          </tr>
        </thead>
        <tbody>
          {heard.map((post) => (
            <tr key={post.id}>
              <td>
                <b>{postName(post)}</b> <span className="soft">· {roleName(briefing, post)}</span>
              </td>
              <td>{view.surnames[post.id] ?? <span className="soft">{t('colleagues.unannounced')}</span>}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {!lobby.solo && (
        <p className="padded row wrap">
          <span className="grow soft">{t('lobby.joining', { code: lobby.code })}</span>
          <button className="button" onClick={() => void control({ type: 'vacate', post: briefing.seat })}>
            {t('colleagues.leave')}
          </button>
        </p>
      )}
    </>
  );
}
