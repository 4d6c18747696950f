import { Upload } from 'lucide-react';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { DEFAULTS, RULE_SETS } from '../../machines/etcs/list/schema.ts';
import { ruleSet } from '../../machines/etcs/rules/rule-sets.ts';
import { useLanguage } from '../app/language.ts';
import { uploadDesign } from './designs.ts';
import { type Failure, Faults } from './Faults.tsx';
import { Segments } from './Segments.tsx';
import { type Bench, stationsOf } from './useBench.ts';

const AGES = ['new', 'existing'] as const;

function StationPicker({ bench }: { bench: Bench }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const places = bench.designs.flatMap((design) =>
    stationsOf(design).map((station) => ({ design, station })),
  );
  const current = places.findIndex(
    ({ design, station }) => design === bench.design && station === bench.station,
  );
  return (
    <label className="field station-picker">
      <span>{t('etcs.station')}</span>
      <select
        className="input"
        value={current}
        onChange={({ target }) => {
          const place = places[Number(target.value)];
          if (place) bench.visit(place.design, place.station);
        }}
      >
        {bench.designs.map((group) => (
          <optgroup key={group.id} label={group.title[language]}>
            {places.map(
              ({ design, station }, index) =>
                design === group && (
                  <option key={index} value={index}>
                    {station || design.title[language]}
                  </option>
                ),
            )}
          </optgroup>
        ))}
      </select>
    </label>
  );
}

export function Toolbar({ bench }: { bench: Bench }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const chooser = useRef<HTMLInputElement>(null);
  const [failure, setFailure] = useState<Failure>();
  const { rules, infrastructure = DEFAULTS.infrastructure } = bench.list;

  async function upload(input: HTMLInputElement) {
    const file = input.files?.[0];
    if (!file) return;
    const answer = await uploadDesign(file, rules).catch(() => undefined);
    // The same file can then be chosen again once it has been corrected.
    input.value = '';
    const usable = answer && 'list' in answer;
    setFailure(usable ? undefined : { file: file.name, ...answer });
    if (usable) bench.open(answer, file.name);
  }

  return (
    <>
      <div className="card bench-toolbar">
        <StationPicker bench={bench} />
        <button className="button" onClick={() => chooser.current?.click()}>
          <Upload /> {t('etcs.upload')}
        </button>
        <input
          ref={chooser}
          type="file"
          hidden
          accept=".yaml,.yml,.json,.csv,.tsv,.txt,.xlsx"
          onChange={({ target }) => void upload(target)}
        />
        <Segments
          legend={t('etcs.rules')}
          value={rules}
          options={RULE_SETS.map((value) => ({ value, label: ruleSet(value).title[language] }))}
          onChange={(value) => bench.changeTerms({ rules: value })}
        />
        <Segments
          legend={t('etcs.infrastructure')}
          value={infrastructure}
          options={AGES.map((value) => ({ value, label: t(`etcs.built.${value}`) }))}
          onChange={(value) => bench.changeTerms({ infrastructure: value })}
        />
      </div>
      <Faults failure={failure} />
    </>
  );
}
