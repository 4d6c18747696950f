import { useTranslation } from 'react-i18next';
import type { Assessment } from '../../machines/etcs/assess.ts';
import { useNumbers } from './useNumbers.ts';

/** The parts of a result as short phrases. */
export function useResultWords() {
  const { t } = useTranslation();
  const number = useNumbers();
  return ({ eoaShift, protectiveLength: { available, endsAt, needed, forSpeed }, svl }: Assessment) => ({
    eoa: eoaShift > 0 ? t('etcs.shifted', { metres: eoaShift }) : t('etcs.unshifted'),
    available:
      available === null
        ? t('etcs.unbounded')
        : t('etcs.available', { available: number(available), name: endsAt }),
    needed: t('etcs.needed', { needed: number(needed), speed: forSpeed }),
    svl: `${number(svl.distance)} m${svl.name ? ` (${svl.name})` : ''}`,
  });
}
