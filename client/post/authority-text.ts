import type { TFunction } from 'i18next';
import type { Authority } from '../../machines/exercise/etcs/authority-view.ts';
import type { Briefing } from '../../machines/exercise/view.ts';

export const shortSignalName = (id: string): string => id.slice(id.lastIndexOf('/') + 1);

/** A station's signal says whose it is, unless it is the seat's own. */
function signalNamed({ places, seat }: Briefing, id: string): string {
  const station = places.find((place) => place.id !== seat && id.startsWith(`${place.id}/`));
  return station ? `${shortSignalName(id)} (${station.name})` : shortSignalName(id);
}

export function authorityText(t: TFunction, briefing: Briefing, { mode, end }: Authority): string {
  const facts = end
    ? [
        t('authority.end', { signal: signalNamed(briefing, end.signal), distance: end.distance }),
        end.eoaShift > 0 && t('authority.setBack', { metres: end.eoaShift }),
        end.withdrawn ? t('authority.withdrawn') : t('authority.speed', { speed: end.releaseSpeed }),
        end.excluded && 'VCP',
      ]
    : [];
  return [t(`authority.mode.${mode}`), ...facts].filter(Boolean).join(' · ');
}
