import { BellRing, ListFilter, Volume2, VolumeX } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { CircuitInfo } from '../../machines/exercise/view.ts';
import type { RingPattern } from '../../machines/procedures/actions.ts';
import { useStored } from '../app/storage.ts';
import { useCue, useSeat } from '../connection/seat-context.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { circuitName } from './circuit-name.ts';
import { Log } from './Log.tsx';
import { TalkBox } from './TalkBox.tsx';
import { useCalls } from './useCalls.ts';

const RINGS_ON: Record<CircuitInfo['kind'], RingPattern[]> = { line: ['alarm'], block: ['long', 'five'] };

/** The circuit in hand. The coach picks up the one that its step needs, once for each step. */
function useChosenCircuit() {
  const { briefing, dueStep } = useSeat();
  const { circuits } = briefing;
  const [chosen, choose] = useState(circuits.find(({ kind }) => kind === 'line')?.id);
  const [followed, setFollowed] = useState<string>();
  const wanted = dueStep && 'circuit' in dueStep.command ? dueStep.command.circuit : undefined;
  const stepKey = wanted && `${dueStep?.code} ${dueStep?.params.train} ${wanted}`;
  if (stepKey !== followed) {
    setFollowed(stepKey);
    if (wanted) choose(wanted);
  }
  return { circuit: circuits.find(({ id }) => id === chosen) ?? circuits[0], wanted, choose };
}

export function Telephone() {
  const { t } = useTranslation();
  const { briefing, events } = useSeat();
  const { circuit, wanted, choose } = useChosenCircuit();
  const [muted, setMuted] = useStored('muted', false);
  const [narrowed, setNarrowed] = useState(false);
  const unread = useCalls(circuit?.id ?? '', muted);
  if (!circuit) return null;
  return (
    <section className="pane telephone" aria-label={t('telephone.title')}>
      <div className="pane-head">
        <h2 className="eyebrow grow">{t('telephone.title')}</h2>
        <IconButton
          icon={ListFilter}
          label={t('telephone.narrow')}
          aria-pressed={narrowed}
          onClick={() => setNarrowed(!narrowed)}
        />
        <IconButton
          icon={muted ? VolumeX : Volume2}
          label={t(muted ? 'telephone.unmute' : 'telephone.mute')}
          onClick={() => setMuted(!muted)}
        />
      </div>
      <Log
        briefing={briefing}
        events={events}
        shows={(event) => !narrowed || ('circuit' in event && event.circuit === circuit.id)}
      />
      <div className="pane-foot stack">
        <div className="row wrap switchboard">
          <div className="segmented" role="group" aria-label={t('telephone.circuits')}>
            {briefing.circuits.map(({ id, kind }) => (
              <button
                key={id}
                className="button circuit"
                aria-pressed={id === circuit.id}
                data-cue={(id === wanted && id !== circuit.id) || undefined}
                onClick={() => choose(id)}
              >
                <b lang="cs">{circuitName(briefing, id)}</b> <small>{t(`telephone.circuit.${kind}`)}</small>
                {unread(id) > 0 && (
                  <span className="unread">
                    <span className="visually-hidden">{t('telephone.unread')} </span>
                    {unread(id)}
                  </span>
                )}
              </button>
            ))}
          </div>
          <Rings circuit={circuit} />
        </div>
        <TalkBox circuit={circuit.id} />
      </div>
    </section>
  );
}

function Rings({ circuit }: { circuit: CircuitInfo }) {
  const { t } = useTranslation();
  const { act, briefing } = useSeat();
  const cue = useCue('ring');
  return (
    <div className="row rings">
      {RINGS_ON[circuit.kind].map((pattern) => (
        <button
          key={pattern}
          className={pattern === 'alarm' ? 'button small alarming' : 'button small'}
          title={briefing.settings.mode === 'exam' ? undefined : t(`ring.${pattern}.meaning`)}
          data-cue={(cue?.circuit === circuit.id && cue.pattern === pattern) || undefined}
          onClick={() => void act({ type: 'ring', circuit: circuit.id, pattern })}
        >
          <BellRing /> {t(`ring.${pattern}.button`)}
        </button>
      ))}
    </div>
  );
}
