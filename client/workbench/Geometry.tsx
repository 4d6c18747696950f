import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { HAZARD_NAMES } from '../../machines/etcs/hazard-names.ts';
import { USUAL_REACH } from '../../machines/etcs/layout/survey.ts';
import {
  DEFAULTS,
  type Hazard,
  type HazardType,
  type ListedSignal,
  MAX_DISTANCE,
  MAX_GRADIENT,
  MAX_HAZARDS,
  mayShift,
} from '../../machines/etcs/list/schema.ts';
import { ruleSet } from '../../machines/etcs/rules/rule-sets.ts';
import { useLanguage } from '../app/language.ts';
import { HazardRow } from './HazardRow.tsx';
import { NumberField } from './NumberField.tsx';
import type { Bench } from './useBench.ts';

const TYPES = Object.keys(HAZARD_NAMES) as HazardType[];

function freeName(hazards: Hazard[]): string {
  let number = 1;
  while (hazards.some(({ name }) => name === `X${number}`)) number++;
  return `X${number}`;
}

const newHazard = (type: HazardType): Hazard => ({
  type,
  distance: 60,
  ...(type === 'fouling-point' && { routeSpeed: 100 }),
  ...(type === 'dynamic-buffer' && { absorbs: 10 }),
});

function AddHazard({ disabled, onAdd }: { disabled: boolean; onAdd: (hazard: Hazard) => void }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const [type, setType] = useState<HazardType>('fouling-point');
  return (
    <div className="row">
      <select
        className="input"
        aria-label={t('etcs.newHazard')}
        value={type}
        onChange={({ target }) => setType(target.value as HazardType)}
      >
        {TYPES.map((one) => (
          <option key={one} value={one}>
            {HAZARD_NAMES[one][language]}
          </option>
        ))}
      </select>
      <button className="button" disabled={disabled} onClick={() => onAdd(newHazard(type))}>
        {t('etcs.add')}
      </button>
    </div>
  );
}

export function Geometry({ bench }: { bench: Bench }) {
  const { t } = useTranslation();
  const { signal, list, changed } = bench;
  const { hazards } = signal;
  const change = (values: Partial<ListedSignal>) => bench.edit({ ...signal, ...values });
  const gradientField = (key: 'gradient' | 'approachGradient') => (
    <NumberField
      label={t(`etcs.${key}`)}
      value={signal[key] ?? DEFAULTS.gradient}
      min={-MAX_GRADIENT}
      max={MAX_GRADIENT}
      onChange={(value) => change({ [key]: value })}
    />
  );
  const checkbox = (key: 'allowShift' | 'departureOnly', checked: boolean) => (
    <label className="row">
      <input type="checkbox" checked={checked} onChange={() => change({ [key]: !checked })} />
      {t(`etcs.${key}`)}
    </label>
  );
  const outOfReach =
    changed && bench.design.boundaries && ruleSet(list.rules).fullLength(signal, list) > USUAL_REACH;

  return (
    <section className="card stack geometry">
      <div className="row">
        <h2 className="grow">{t('etcs.geometry')}</h2>
        <button className="button quiet" disabled={!changed} onClick={bench.undo}>
          {t('etcs.reset')}
        </button>
      </div>
      <div className="bench-fields">
        {gradientField('gradient')}
        {signal.approachGradient !== undefined && gradientField('approachGradient')}
        <NumberField
          label={t('etcs.platformEnd')}
          value={signal.platformEnd}
          min={0}
          max={MAX_DISTANCE}
          onChange={(platformEnd) => change({ platformEnd })}
          onClear={() => change({ platformEnd: undefined })}
        />
      </div>
      <div className="bench-fields">
        {checkbox('allowShift', mayShift(signal))}
        {checkbox('departureOnly', signal.departureOnly ?? false)}
      </div>
      {outOfReach && (
        <p className="callout" data-tone="warn">
          {t('etcs.beyondReach', { metres: USUAL_REACH })}
        </p>
      )}
      {hazards.length === 0 ? (
        <p className="empty">{t('etcs.noHazards')}</p>
      ) : (
        <div className="scrolls-across">
          <table className="data-table">
            <thead>
              <tr>
                {['hazard', 'distance', 'speed', 'protection'].map((heading) => (
                  <th key={heading}>{t(`etcs.${heading}`)}</th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {hazards.map((hazard, index) => (
                <HazardRow
                  key={index}
                  hazard={hazard}
                  onChange={(values) => change({ hazards: hazards.with(index, { ...hazard, ...values }) })}
                  onRemove={() => change({ hazards: hazards.toSpliced(index, 1) })}
                />
              ))}
            </tbody>
          </table>
        </div>
      )}
      <AddHazard
        disabled={hazards.length >= MAX_HAZARDS}
        onAdd={(hazard) => change({ hazards: [...hazards, { ...hazard, name: freeName(hazards) }] })}
      />
    </section>
  );
}
