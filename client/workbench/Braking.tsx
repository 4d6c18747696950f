import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Assessment } from '../../machines/etcs/assess.ts';
import {
  type BrakedTrain,
  DEFAULT_FACTORS,
  LONGEST_MODELLED_TRAIN,
  stoppingDistance,
} from '../../machines/etcs/braking.ts';
import { gradientOf, type ListedSignal } from '../../machines/etcs/list/schema.ts';
import { BrakingChart } from './BrakingChart.tsx';
import { NumberField } from './NumberField.tsx';
import { Segments } from './Segments.tsx';

const PASSENGER_TRAIN: BrakedTrain = { percentage: 135, position: 'P', length: 200 };
const FACTORS = [
  { key: 'kv', label: 'Kv', min: 0.1, max: 1 },
  { key: 'kr', label: 'Kr', min: 0.1, max: 1 },
  { key: 'kt', label: 'Kt', min: 1, max: 2 },
] as const;

function Verdict({
  result: { releaseSpeed, protectiveLength },
  distance,
}: {
  result: Assessment;
  distance: number;
}) {
  const { t } = useTranslation();
  const { available, endsAt: name } = protectiveLength;
  if (releaseSpeed === 0) return <p className="callout">{t('etcs.braking.none')}</p>;
  const spare = (available ?? Infinity) - distance;
  const metres = Math.abs(Math.floor(spare));
  const against =
    spare < 0 ? t('etcs.braking.past', { metres, name }) : t('etcs.braking.short', { metres, name });
  return (
    <p className="callout" data-tone={spare >= 0 ? 'good' : 'bad'}>
      {distance === Infinity
        ? t('etcs.braking.never')
        : `${t('etcs.braking.stops', { speed: releaseSpeed, distance: Math.ceil(distance) })} ${available === null ? '' : against}`}
    </p>
  );
}

export function Braking({ signal, result }: { signal: ListedSignal; result: Assessment }) {
  const { t } = useTranslation();
  const [train, setTrain] = useState(PASSENGER_TRAIN);
  const [factors, setFactors] = useState(DEFAULT_FACTORS);
  const conditions = { gradient: gradientOf(signal), factors };
  const speed = result.releaseSpeed;
  return (
    <section className="card stack bench-wide">
      <h2>{t('etcs.braking.title')}</h2>
      <div className="bench-fields">
        <NumberField
          label={t('etcs.braking.percentage')}
          value={train.percentage}
          min={30}
          max={250}
          onChange={(percentage) => setTrain({ ...train, percentage })}
        />
        <NumberField
          label={t('etcs.braking.length')}
          value={train.length}
          min={10}
          max={LONGEST_MODELLED_TRAIN}
          onChange={(length) => setTrain({ ...train, length })}
        />
        <Segments
          legend={t('etcs.braking.position')}
          value={train.position}
          options={(['P', 'G'] as const).map((value) => ({ value, label: value }))}
          onChange={(position) => setTrain({ ...train, position })}
        />
        <div className="bench-fields" role="group" aria-label={t('etcs.braking.factors')}>
          {FACTORS.map(({ key, ...field }) => (
            <NumberField
              key={key}
              {...field}
              step={0.01}
              value={factors[key]}
              onChange={(value) => setFactors({ ...factors, [key]: value })}
            />
          ))}
        </div>
      </div>
      <BrakingChart train={train} conditions={conditions} result={result} />
      <ul className="bench-fields small">
        <li className="curve-key approach">
          {t('etcs.braking.approach', { target: speed > 0 ? 'SvL' : 'EoA' })}
        </li>
        {speed > 0 && <li className="curve-key trip">{t('etcs.braking.trip', { speed })}</li>}
      </ul>
      <Verdict result={result} distance={stoppingDistance(train, speed, conditions)} />
    </section>
  );
}
