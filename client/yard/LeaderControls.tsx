import { ArrowLeft, ArrowRight, Octagon } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { JobView, TaskInfo, YardPlan } from '../../machines/exercise/shunting/view-types.ts';
import type { Direction } from '../../machines/railway/drawing-types.ts';
import { placeName } from '../connection/names.ts';
import { useCue, useSeat } from '../connection/seat-context.ts';
import { CommandButton } from '../post/CommandButton.tsx';

const NO_WARNINGS = { couple: false, pastLimit: false };

interface Props {
  job: JobView;
  task: TaskInfo;
  plan: YardPlan;
  closed: string[];
}

/** What the leader tells the driver, and works by hand. */
export function LeaderControls({ job, task, plan, closed }: Props) {
  const { t } = useTranslation();
  const { briefing, act, view } = useSeat();
  const [warnings, setWarnings] = useState(NO_WARNINGS);
  const [metres, setMetres] = useState('');
  const wanted = useCue('shunt');
  const names = Object.keys(NO_WARNINGS) as (keyof typeof NO_WARNINGS)[];
  const toSwitch = wanted && names.find((name) => warnings[name] !== (wanted[name] ?? false));
  const moving = view.yard?.cuts.some((cut) => cut.moving && cut.cars.some(({ id }) => id === task.engine));

  function move(direction: Direction) {
    const towards = plan.towards[direction === 1 ? 1 : 0];
    const command = {
      ...({ type: 'shunt', direction } as const),
      ...Object.fromEntries(names.flatMap((name) => (warnings[name] ? [[name, true]] : []))),
      ...(metres !== '' && { metres: Number(metres) }),
    };
    // A warning holds for one move (art. 648).
    const give = () => void act(command).then(() => setWarnings(NO_WARNINGS));
    return (
      <CommandButton command={command} onClick={give} disabled={moving}>
        {direction === -1 && <ArrowLeft />}
        {towards ? t('yard.towards', { place: placeName(briefing, towards) }) : t('yard.towardsEnd')}
        {direction === 1 && <ArrowRight />}
      </CommandButton>
    );
  }

  return (
    <div className="row wrap yard-controls" role="group" aria-label={t('yard.instructions')}>
      {task.crew && !job.briefed && (
        <CommandButton command={{ type: 'briefCrew' }}>{t('yard.brief')}</CommandButton>
      )}
      {move(-1)}
      <CommandButton command={{ type: 'haltShunting' }} disabled={!moving}>
        <Octagon /> {t('yard.halt')}
      </CommandButton>
      {move(1)}
      {names.map((name) => (
        <button
          key={name}
          className="button"
          aria-pressed={warnings[name]}
          data-cue={name === toSwitch || undefined}
          onClick={() => setWarnings({ ...warnings, [name]: !warnings[name] })}
        >
          {t(`yard.warn.${name}`)}
        </button>
      ))}
      <label className="row small" title={t('yard.metresHint')}>
        {t('yard.metres')}
        <input
          className="input"
          type="number"
          min={1}
          max={9999}
          value={metres}
          onChange={(event) => setMetres(event.target.value)}
        />
      </label>
      {plan.crossings.map(({ id, name }) => (
        <CommandButton
          key={id}
          command={{ type: 'workCrossing', crossing: id, closed: !closed.includes(id) }}
        >
          {t(closed.includes(id) ? 'yard.openCrossing' : 'yard.closeCrossing', { name })}
        </CommandButton>
      ))}
      {job.work === 'to-do' && job.km !== undefined && !task.run?.fetch && (
        <CommandButton command={{ type: 'workOnLine' }}>{t('yard.work')}</CommandButton>
      )}
    </div>
  );
}
