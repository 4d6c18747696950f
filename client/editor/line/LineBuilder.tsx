import { Plus, Trash2 } from 'lucide-react';
import { Fragment, useMemo, useState } from 'react';
import { suggestCaseForms } from '../../../machines/editor/case-forms.ts';
import {
  buildLine,
  type LinePlan,
  mayHaveBlockPost,
  type SectionPlan,
  STATION_TEMPLATES,
  type StationPlan,
} from '../../../machines/editor/line-builder.ts';
import type { Briefing } from '../../../machines/exercise/view.ts';
import { useWords } from '../../app/useWords.ts';
import { StillPanel } from '../../panel/StillPanel.tsx';
import { Failure } from '../../ui/Failure.tsx';
import { CheckField, NumberField, SelectField } from '../../ui/Fields.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { yamlOf } from '../document.ts';
import { useCheckup } from '../useCheckup.ts';
import { PlaceFields } from './PlaceFields.tsx';

const BLOCKS = ['telephone', 'semi-automatic', 'automatic-post', 'automatic'] as const;
const TEMPLATES = Object.keys(STATION_TEMPLATES) as StationPlan['template'][];
const SPARE_NAMES = [
  'Lipová',
  'Borovice',
  'Habrov',
  'Jedlina',
  'Smrčín',
  'Vrbice',
  'Jasanov',
  'Modřínek',
  'Březinka',
  'Dubenec',
  'Jilmová',
  'Trnkov',
];
const SECTION: SectionPlan = { block: 'telephone', tracks: 1, km: 5, speed: 80 };

function spareName({ stations, sections }: LinePlan) {
  const used = [...stations, ...sections.flatMap(({ blockPost, halt }) => [blockPost, halt])].map(
    (place) => place?.name,
  );
  return suggestCaseForms(SPARE_NAMES.find((name) => !used.includes(name)) ?? '');
}

const extended = (plan: LinePlan): LinePlan => ({
  stations: [...plan.stations, { ...spareName(plan), template: 'loop' }],
  sections: plan.stations.length > 0 ? [...plan.sections, SECTION] : [],
});

function SectionFields({
  section,
  plan,
  onChange,
}: {
  section: SectionPlan;
  plan: LinePlan;
  onChange: (section: SectionPlan) => void;
}) {
  const word = useWords('teaching');
  const set = (changes: Partial<SectionPlan>) => onChange({ ...section, ...changes });
  const places = mayHaveBlockPost(section) ? (['blockPost', 'halt'] as const) : (['halt'] as const);
  return (
    <li className="stack line-section">
      <div className="fields">
        <SelectField
          label={word('line.block')}
          value={section.block}
          options={BLOCKS.map((value) => ({ value, label: word(`line.${value}`) }))}
          onChange={(block) => set({ block })}
        />
        <SelectField
          label={word('line.tracks')}
          value={String(section.tracks)}
          options={['1', '2'].map((value) => ({ value, label: value }))}
          onChange={(tracks) => set({ tracks: tracks === '2' ? 2 : 1 })}
        />
        <NumberField label={word('line.km')} value={section.km} onChange={(km = 0) => set({ km })} />
        <NumberField
          label={word('field.speed')}
          value={section.speed}
          onChange={(speed = 0) => set({ speed })}
        />
      </div>
      <div className="row wrap">
        {places.map((kind) => (
          <CheckField
            key={kind}
            label={word(`line.${kind}`)}
            value={!!section[kind]}
            onChange={(wanted) => set({ [kind]: wanted ? spareName(plan) : undefined })}
          />
        ))}
        <CheckField
          label={word('line.crossing')}
          value={!!section.crossing}
          onChange={(crossing) => set({ crossing })}
        />
      </div>
      {places.map(
        (kind) =>
          section[kind] && (
            <PlaceFields
              key={kind}
              label={word(`line.${kind}`)}
              place={section[kind]}
              onChange={(place) => set({ [kind]: place })}
            />
          ),
      )}
    </li>
  );
}

interface Props {
  plan?: LinePlan;
  onBuilt: (plan: LinePlan, layout: string, briefing: Briefing) => void;
}

/** Chains station templates into a line, and draws it as it grows. */
export function LineBuilder({ plan: earlier, onBuilt }: Props) {
  const word = useWords('teaching');
  const [plan, setPlan] = useState(earlier ?? extended(extended({ stations: [], sections: [] })));
  const { stations, sections } = plan;
  const layout = useMemo(() => yamlOf(buildLine(plan)), [plan]);
  const { preview, faults: all, current, refusal } = useCheckup({ scenario: '', layout });
  // Their lines are of a text that is not shown here.
  const faults = all.filter(({ document }) => document === 'layout').map(({ message }) => ({ message }));
  const remove = (index: number) =>
    setPlan({
      stations: stations.toSpliced(index, 1),
      sections: sections.toSpliced(Math.max(0, index - 1), 1),
    });
  return (
    <>
      {preview && <StillPanel drawing={preview.briefing.drawing} panel={preview.panel} />}
      <ol className="pane-body stack line-plan">
        {stations.map((station, index) => {
          const set = (changes: Partial<StationPlan>) =>
            setPlan({ ...plan, stations: stations.with(index, { ...station, ...changes }) });
          const section = sections[index];
          return (
            <Fragment key={index}>
              <li className="card row wrap line-station">
                <PlaceFields label={word('field.station')} place={station} onChange={set} />
                <SelectField
                  label={word('line.template')}
                  value={station.template}
                  options={TEMPLATES.map((value) => ({ value, label: word(`line.${value}`) }))}
                  onChange={(template) => set({ template })}
                />
                <IconButton
                  icon={Trash2}
                  disabled={stations.length < 3}
                  label={word('editor.remove', { name: station.name })}
                  onClick={() => remove(index)}
                />
              </li>
              {section && (
                <SectionFields
                  {...{ section, plan }}
                  onChange={(next) => setPlan({ ...plan, sections: sections.with(index, next) })}
                />
              )}
            </Fragment>
          );
        })}
      </ol>
      <Failure of={{ refusal, faults: faults.length > 0 ? faults.slice(0, 2) : undefined }} />
      <div className="row wrap">
        <button className="button" onClick={() => setPlan(extended(plan))}>
          <Plus /> {word('line.addStation')}
        </button>
        <span className="grow" />
        <button
          className="button primary"
          disabled={!current || faults.length > 0}
          onClick={() => preview && onBuilt(plan, layout, preview.briefing)}
        >
          {word('line.use')}
        </button>
      </div>
    </>
  );
}
