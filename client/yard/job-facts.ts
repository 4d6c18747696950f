import type { TFunction } from 'i18next';
import { formatRailwayTime } from '../../machines/common/time.ts';
import type { JobView } from '../../machines/exercise/shunting/view-types.ts';
import type { Fields } from '../../machines/phrases/message.ts';

const wayText = (t: TFunction, { toTrack, place }: Fields) =>
  toTrack ? t('yard.toTrack', { track: toTrack }) : place ? t('yard.toPlace', { place }) : t('yard.toEnd');

/** How a job stands, in a few words each. */
export function jobFacts(t: TFunction, language: string, { talk, speed, km, work }: JobView): string[] {
  const { state, asked, permission, request, consent, limit, pmd } = talk ?? {};
  const tracks = (asked ?? permission)?.tracks.join(', ') || '–';
  const until = permission?.until === undefined ? undefined : formatRailwayTime(permission.until);
  const inStation = talk && (km === undefined || asked !== undefined || state !== 'waiting');
  return [
    pmd &&
      t(`yard.pmd.${pmd.state}`, { from: formatRailwayTime(pmd.from), until: formatRailwayTime(pmd.until) }),
    inStation &&
      t(asked ? 'yard.asked' : `yard.state.${state}`, {
        tracks,
        until,
        context: until ? 'until' : undefined,
      }),
    limit && t(`yard.pastLimit.${limit}`),
    request && t('yard.request', { way: wayText(t, request) }),
    consent && t('yard.consent', { way: wayText(t, consent) }),
    km !== undefined && `km ${km.toLocaleString(language, { minimumFractionDigits: 1 })}`,
    work === 'under-way' && t('yard.working'),
    speed > 0 && t('common.speed', { speed }),
  ].filter((fact) => typeof fact === 'string');
}
