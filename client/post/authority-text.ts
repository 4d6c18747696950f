import type { TFunction } from 'i18next';
import type { Authority } from '../../machines/exercise/etcs/authority-view.ts';

export const shortSignalName = (id: string): string => id.slice(id.lastIndexOf('/') + 1);

export function authorityText(t: TFunction, { mode, end }: Authority): string {
  const facts = end
    ? [
        t('authority.end', { signal: shortSignalName(end.signal), distance: end.distance }),
        end.eoaShift > 0 && t('authority.setBack', { metres: end.eoaShift }),
        end.withdrawn ? t('authority.withdrawn') : t('authority.speed', { speed: end.releaseSpeed }),
        end.excluded && 'VCP',
      ]
    : [];
  return [t(`authority.mode.${mode}`), ...facts].filter(Boolean).join(' · ');
}
