import { ListFilter, Volume2, VolumeX } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { shuntingCircuit } from '../../machines/railway/layout/graph.ts';
import { useStored } from '../app/storage.ts';
import { roleOf } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { circuitKind, circuitName } from './circuit-name.ts';
import { Log } from './Log.tsx';
import { Rings } from './Rings.tsx';
import { TalkBox } from './TalkBox.tsx';
import { useCalls } from './useCalls.ts';

/** The circuit in hand. The coach picks up the one that its step needs, once for each step. */
function useChosenCircuit() {
  const { briefing, view, dueStep } = useSeat();
  // The spare circuit is at hand only while its line circuit is dead, and a driver or a leader has only the radios in reach.
  const circuits = briefing.circuits.filter(({ id, kind }) =>
    kind === 'spare'
      ? view.deadCircuits.includes(id.replace(/spare$/, 'line'))
      : kind === 'shunting' && roleOf(briefing) === 'shunt-leader'
        ? id === shuntingCircuit(view.yard?.jobs[0]?.station ?? view.yard?.station ?? '')
        : !view.cab?.radios.length || view.cab.radios.includes(id),
  );
  const [chosen, choose] = useState(circuits.find(({ kind }) => kind === 'line')?.id);
  const [followed, setFollowed] = useState<string>();
  const wanted = dueStep && 'circuit' in dueStep.command ? dueStep.command.circuit : undefined;
  const stepKey = wanted && `${dueStep?.code} ${dueStep?.params.train} ${wanted}`;
  if (stepKey !== followed) {
    setFollowed(stepKey);
    if (wanted) choose(wanted);
  }
  return { circuit: circuits.find(({ id }) => id === chosen) ?? circuits[0], circuits, wanted, choose };
}

export function Telephone() {
  const { t } = useTranslation();
  const { briefing, view, events } = useSeat();
  const { circuit, circuits, wanted, choose } = useChosenCircuit();
  const [muted, setMuted] = useStored('muted', false);
  const [narrowed, setNarrowed] = useState(false);
  const unread = useCalls(circuit?.id ?? '', muted);
  if (!circuit) return null;
  const radioLast = circuits.toSorted((a, b) => Number(a.kind === 'radio') - Number(b.kind === 'radio'));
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
          <div className="circuits" role="group" aria-label={t('telephone.circuits')}>
            {radioLast.map(({ id, kind, posts }) => (
              <button
                key={id}
                className="button circuit"
                aria-pressed={id === circuit.id}
                data-cue={(id === wanted && id !== circuit.id) || undefined}
                onClick={() => choose(id)}
              >
                <b lang="cs">{circuitName(briefing, { id, kind, posts })}</b>{' '}
                <small>
                  {view.deadCircuits.includes(id) ? (
                    <s>{circuitKind(briefing, { id, kind, posts })}</s>
                  ) : (
                    circuitKind(briefing, { id, kind, posts })
                  )}
                </small>
                {view.deadCircuits.includes(id) && (
                  <span className="visually-hidden">{t('telephone.dead')}</span>
                )}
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
