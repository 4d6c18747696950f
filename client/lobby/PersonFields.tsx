import { useTranslation } from 'react-i18next';
import type { Person } from '../../machines/exercise/commands.ts';
import { useStored } from '../app/storage.ts';

const GENDERS = ['male', 'female'] as const;

/** Whoever sat down last at this browser. */
export const usePerson = () => useStored<Person>('person', { surname: '' });

export function PersonFields({ person, onChange }: { person: Person; onChange: (person: Person) => void }) {
  const { t } = useTranslation();
  return (
    <div className="field">
      <div className="row wrap">
        <label className="field grow">
          <span>{t('person.surname')}</span>
          <input
            className="input"
            required
            maxLength={40}
            autoComplete="family-name"
            value={person.surname}
            onChange={(event) => onChange({ ...person, surname: event.target.value })}
          />
        </label>
        <label className="field">
          <span>{t('person.gender')}</span>
          <select
            className="input"
            value={person.gender ?? ''}
            onChange={({ target }) =>
              onChange({ ...person, gender: GENDERS.find((gender) => gender === target.value) })
            }
          >
            <option value="">{t('person.bySurname')}</option>
            {GENDERS.map((gender) => (
              <option key={gender} value={gender}>
                {t(`person.${gender}`)}
              </option>
            ))}
          </select>
        </label>
      </div>
      <p className="soft small">{t('person.why')}</p>
    </div>
  );
}
