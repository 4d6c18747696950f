import { useTranslation } from 'react-i18next';
import type { Refusal } from '../../machines/exercise/view.ts';

export function RefusalText({ refusal: { code, params } }: { refusal: Refusal }) {
  const { t } = useTranslation();
  return t(`refusal.${code}`, {
    ns: ['core', 'server', 'ui'],
    replace: params,
    defaultValue: t('refusal.unworded', { code }),
  });
}

export function RefusalAlert({ refusal }: { refusal?: Refusal }) {
  if (!refusal) return null;
  return (
    <p className="callout" data-tone="bad" role="alert">
      <RefusalText refusal={refusal} />
    </p>
  );
}
