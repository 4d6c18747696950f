import { useTranslation } from 'react-i18next';
import type { EtcsInfo } from '../../machines/exercise/etcs/authority-view.ts';
import { shortSignalName } from '../post/authority-text.ts';

export function ReleaseSpeeds({ etcs: { rules, signals } }: { etcs: EtcsInfo }) {
  const { t } = useTranslation();
  const speed = (kmh: number) => t('common.speed', { speed: kmh });
  return (
    <section>
      <h3>{t('authority.design.title', { rules })}</h3>
      <p className="soft">{t('authority.design.hint')}</p>
      <table className="data-table">
        <thead>
          <tr>
            {['signal', 'speed', 'excluded'].map((column) => (
              <th key={column}>{t(`authority.design.${column}`)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {signals.map(({ signal, releaseSpeed, eoaShift, exclusion }) => (
            <tr key={signal}>
              <td>{shortSignalName(signal)}</td>
              <td>
                {speed(releaseSpeed)}
                {eoaShift > 0 && `, EoA ${t('authority.setBack', { metres: eoaShift })}`}
              </td>
              <td>{exclusion && speed(exclusion.releaseSpeed)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
