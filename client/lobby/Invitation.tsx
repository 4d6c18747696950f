import './lobby.css';
import { useTranslation } from 'react-i18next';
import { paths } from '../app/paths.ts';
import { api } from '../connection/api.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { CopyField } from '../ui/Buttons.tsx';
import { QrCode } from './QrCode.tsx';

/** This server as other computers reach it, even when the page was opened as localhost. */
export const useOutwardOrigin = () => useLoaded(api.addresses).value?.[0] ?? location.origin;

export function Invitation({
  code,
  label,
  path = paths.join(code),
}: {
  code: string;
  label?: string;
  path?: string;
}) {
  const { t } = useTranslation();
  const link = useOutwardOrigin() + path;
  return (
    <div className="stack invitation">
      <div className="row wrap">
        <div className="grow">
          <p className="eyebrow">{label ?? t('lobby.code')}</p>
          <p className="exercise-code">{code}</p>
        </div>
        <QrCode text={link} label={t('lobby.qr')} />
      </div>
      <CopyField label={t('lobby.link')} value={link} />
      {/^https?:\/\/(localhost|127\.|\[::1\])/.test(link) && (
        <p className="soft small">{t('lobby.loopback')}</p>
      )}
    </div>
  );
}
