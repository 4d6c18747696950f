import { Link2 } from 'lucide-react';
import { Fragment } from 'react';
import { useTranslation } from 'react-i18next';
import type { SeenCut } from '../../machines/exercise/shunting/view-types.ts';
import { CommandButton } from '../post/CommandButton.tsx';

function Vehicle({ car, disabled }: { car: SeenCut['cars'][number]; disabled: boolean }) {
  const { t } = useTranslation();
  const { id, kind, goal, mass, brakeWeight, handBrake = false, chocked = false } = car;
  const toggle = (name: 'handBrake' | 'chocked', on: boolean) => (
    <CommandButton
      className="button small"
      command={{ type: 'secure', car: id, [name]: !on }}
      aria-pressed={on}
      aria-label={`${t(`yard.${name}`)} ${id}`}
      disabled={disabled}
    >
      {t(`yard.${name}`)}
    </CommandButton>
  );
  return (
    <span
      className="consist-car"
      data-kind={kind}
      data-misplaced={goal && ''}
      title={t('yard.weights', { mass, brakeWeight })}
    >
      <span>
        <b>{id}</b> {goal && <small>→ {t('common.track', { track: goal })}</small>}
      </span>
      {kind === 'engine' ? (
        <small>{t('yard.engine')}</small>
      ) : (
        <span className="row">
          {brakeWeight > 0 && toggle('handBrake', handBrake)}
          {toggle('chocked', chocked)}
        </span>
      )}
    </span>
  );
}

/** Each group of coupled vehicles, in the order in which the picture has them, with its brakes, skids and couplings. */
export function Consists({ cuts, disabled }: { cuts: SeenCut[]; disabled: boolean }) {
  const { t } = useTranslation();
  return (
    <ul className="consists" aria-label={t('yard.vehicles')}>
      {cuts.map(({ track, moving, cars, brakes: [needed, applied] }) => (
        <li key={cars[0]?.id}>
          <span className="small">
            <b>{track ? t('common.track', { track }) : t(moving ? 'yard.moving' : 'yard.offTrack')}</b>{' '}
            {cars.every(({ kind }) => kind === 'wagon') && (
              <span className="soft">{t('yard.brakes', { needed, applied })}</span>
            )}
          </span>
          <span className="consist">
            {cars.map((car, index) => (
              <Fragment key={car.id}>
                <Vehicle car={car} disabled={disabled || moving} />
                {index < cars.length - 1 && (
                  <CommandButton
                    className="button small coupling"
                    command={{ type: 'uncouple', car: car.id }}
                    aria-label={t('yard.uncouple', { first: car.id, second: cars[index + 1]?.id })}
                    title={t('yard.uncouple', { first: car.id, second: cars[index + 1]?.id })}
                    disabled={disabled || moving}
                  >
                    <Link2 />
                  </CommandButton>
                )}
              </Fragment>
            ))}
          </span>
        </li>
      ))}
    </ul>
  );
}
