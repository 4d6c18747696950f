import type { ExamPlan } from '../../../machines/study/practice/protocol.ts';
import { useLanguage } from '../../app/language.ts';
import { useWords } from '../../app/useWords.ts';
import { api } from '../../connection/api.ts';
import { useLoaded } from '../../connection/useLoaded.ts';
import { SelectField } from '../../ui/Fields.tsx';

export const usualPlan = (job: string): ExamPlan => ({
  job,
  topics: [],
  questions: 30,
  tasks: 5,
  passMark: 80,
});

const COUNTS = {
  questions: [5, 10, 20, 30, 40, 60],
  tasks: [0, 2, 5, 10],
  passMark: [60, 70, 75, 80, 85, 90, 100],
};

export function PlanFields({ plan, onChange }: { plan: ExamPlan; onChange: (plan: ExamPlan) => void }) {
  const word = useWords('study');
  const language = useLanguage();
  const lessons = useLoaded(api.scenarios).value ?? [];
  return (
    <>
      <div className="fields narrow">
        {(['questions', 'tasks', 'passMark'] as const).map((key) => (
          <SelectField
            key={key}
            label={word(`exam.${key}`)}
            value={String(plan[key])}
            options={COUNTS[key].map((count) => ({
              value: String(count),
              label: key === 'passMark' ? `${count} %` : String(count),
            }))}
            onChange={(count) => onChange({ ...plan, [key]: Number(count) })}
          />
        ))}
      </div>
      <SelectField
        label={word('exam.practical')}
        value={plan.practical ?? ''}
        options={[
          { value: '', label: word('exam.noPractical') },
          ...lessons.map(({ id, title, minutes }) => ({
            value: id,
            label: `${title[language]} (${minutes} min)`,
          })),
        ]}
        onChange={(practical) => onChange({ ...plan, practical: practical || undefined })}
      />
    </>
  );
}
