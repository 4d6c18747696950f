import { X } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { HAZARD_NAMES, shortName } from '../../machines/etcs/hazard-names.ts';
import { type Hazard, MAX_DISTANCE, MAX_SPEED } from '../../machines/etcs/list/schema.ts';
import { useLanguage } from '../app/language.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { NumberField } from './NumberField.tsx';

interface Props {
  hazard: Hazard;
  onChange: (change: Partial<Hazard>) => void;
  onRemove: () => void;
}

function Protection({ hazard, onChange }: Omit<Props, 'onRemove'>) {
  const { t } = useTranslation();
  if (hazard.middleSection) return t('etcs.divided');
  if (hazard.type !== 'fouling-point' && hazard.type !== 'opposing-signal') return null;
  const choices: Hazard['protection'][] =
    hazard.type === 'fouling-point' ? ['flank', 'exclusion'] : ['exclusion'];
  return (
    <select
      className="input"
      aria-label={t('etcs.protectionAt', { name: shortName(hazard) })}
      value={hazard.protection ?? 'none'}
      onChange={({ target }) => onChange({ protection: choices.find((one) => one === target.value) })}
    >
      {['none', ...choices].map((choice) => (
        <option key={choice} value={choice}>
          {t(`etcs.protections.${choice}`)}
        </option>
      ))}
    </select>
  );
}

export function HazardRow({ hazard, onChange, onRemove }: Props) {
  const { t } = useTranslation();
  const language = useLanguage();
  const name = shortName(hazard);
  return (
    <tr>
      <th scope="row">
        {name} <small className="soft">{HAZARD_NAMES[hazard.type][language]}</small>
      </th>
      <td>
        <NumberField
          bare
          label={t('etcs.distanceTo', { name })}
          value={hazard.distance}
          min={0}
          max={MAX_DISTANCE}
          onChange={(distance) => onChange({ distance })}
        />
      </td>
      <td>
        {hazard.type === 'fouling-point' && (
          <NumberField
            bare
            label={t('etcs.routeSpeedAt', { name })}
            value={hazard.routeSpeed}
            min={0}
            max={MAX_SPEED}
            onChange={(routeSpeed) => onChange({ routeSpeed })}
          />
        )}
        {hazard.type === 'dynamic-buffer' && (
          <NumberField
            bare
            label={t('etcs.absorbsAt', { name })}
            value={hazard.absorbs}
            min={1}
            max={MAX_SPEED}
            onChange={(absorbs) => onChange({ absorbs })}
          />
        )}
      </td>
      <td>
        <Protection hazard={hazard} onChange={onChange} />
      </td>
      <td>
        <IconButton icon={X} label={t('etcs.remove', { name })} onClick={onRemove} />
      </td>
    </tr>
  );
}
