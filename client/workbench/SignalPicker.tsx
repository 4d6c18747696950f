import { Fragment, useId, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { withoutExclusion } from '../../machines/etcs/exclusion.ts';
import { judge } from '../../machines/etcs/judge.ts';
import { SpeedBadge } from './SpeedBadge.tsx';
import type { Bench } from './useBench.ts';

export function SignalPicker({ bench: { list, chosen, choose } }: { bench: Bench }) {
  const { t } = useTranslation();
  const group = useId();
  const entries = useMemo(
    () =>
      list.signals.map((signal) => ({
        name: withoutExclusion(signal, list) ? `${signal.name} (VCP)` : signal.name,
        direction: signal.direction,
        speed: judge(signal, list).speed,
      })),
    [list],
  );
  return (
    <div className="card signal-picker" role="radiogroup" aria-label={t('etcs.signals')}>
      {entries.map(({ name, direction, speed }, index) => (
        <Fragment key={index}>
          {direction && direction !== entries[index - 1]?.direction && (
            <p className="eyebrow">{t('etcs.towards', { direction })}</p>
          )}
          <label className="choice">
            <input type="radio" name={group} checked={index === chosen} onChange={() => choose(index)} />
            <span className="grow">{name}</span> <SpeedBadge speed={speed} />
          </label>
        </Fragment>
      ))}
    </div>
  );
}
