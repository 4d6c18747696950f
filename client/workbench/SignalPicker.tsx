import { Fragment, useId, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { judge } from '../../machines/etcs/judge.ts';
import { SpeedBadge } from './SpeedBadge.tsx';
import type { Bench } from './useBench.ts';

export function SignalPicker({ bench: { list, chosen, choose } }: { bench: Bench }) {
  const { t } = useTranslation();
  const group = useId();
  const speeds = useMemo(() => list.signals.map((signal) => judge(signal, list).speed), [list]);
  return (
    <div className="card signal-picker" role="radiogroup" aria-label={t('etcs.signals')}>
      {list.signals.map(({ name, direction }, index) => (
        <Fragment key={index}>
          {direction && direction !== list.signals[index - 1]?.direction && (
            <p className="eyebrow">{t('etcs.towards', { direction })}</p>
          )}
          <label className="choice">
            <input type="radio" name={group} checked={index === chosen} onChange={() => choose(index)} />
            <span className="grow">{name}</span> <SpeedBadge speed={speeds[index] ?? 0} />
          </label>
        </Fragment>
      ))}
    </div>
  );
}
