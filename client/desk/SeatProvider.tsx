import { useMemo, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Command } from '../../machines/exercise/commands.ts';
import type { Snapshot } from '../../machines/exercise/protocol.ts';
import type { Advice, Outcome, Refusal } from '../../machines/exercise/view.ts';
import type { SeatConnection } from '../connection/seat-connection.ts';
import { SeatContext, type Seat } from '../connection/seat-context.ts';
import { Refused } from '../rules/Refused.tsx';
import { deferred } from '../ui/deferred.tsx';
import type { Risk } from './ConfirmDialog.tsx';

const ConfirmDialog = deferred(async () => (await import('./ConfirmDialog.tsx')).ConfirmDialog);
const AdviceDialog = deferred(async () => (await import('../rules/AdviceDialog.tsx')).AdviceDialog);

const ONLY_ASKED: Outcome = { ok: false, refusal: { code: 'only-asked' } };

const mayBeRisky = (command: Command): command is Risk['command'] =>
  ['setRoute', 'setThroughRoute', 'releaseRoute', 'callOn', 'throwPoints'].includes(command.type);

interface Props {
  connection: SeatConnection;
  snapshot: Snapshot;
  online: boolean;
  children: ReactNode;
}

/** Hands the seat to the parts of a desk, and shows what was refused. */
export function SeatProvider({ connection, snapshot, online, children }: Props) {
  const { t } = useTranslation();
  const [refusal, setRefusal] = useState<Refusal>();
  const [risk, setRisk] = useState<Risk>();
  const [asking, setAsking] = useState(false);
  const [advised, setAdvised] = useState<{ advice: Advice; decide: (goAhead: boolean) => void }>();
  const [unanswered, setUnanswered] = useState(0);

  const seat = useMemo((): Seat => {
    function reported(outcome: Outcome, inPlace = false) {
      setRefusal(outcome.ok || inPlace ? undefined : outcome.refusal);
      return outcome;
    }
    async function act(command: Command, options?: { inPlace: boolean }) {
      setUnanswered((count) => count + 1);
      const outcome = await connection.command(command);
      setUnanswered((count) => count - 1);
      const risky = !outcome.ok && outcome.refusal.code === 'confirm' && mayBeRisky(command);
      if (risky) setRisk({ command, conditions: outcome.refusal.conditions ?? [] });
      return reported(outcome, risky || options?.inPlace);
    }
    async function askFirst(command: Command, options?: { inPlace: boolean }) {
      setAsking(false);
      const answer = await connection.advice(command);
      if (!answer.ok) return reported(answer, options?.inPlace);
      const goAhead = await new Promise<boolean>((decide) => setAdvised({ advice: answer.advice, decide }));
      setAdvised(undefined);
      return goAhead ? act(command, options) : ONLY_ASKED;
    }
    return {
      ...snapshot,
      connection,
      online,
      dueStep: snapshot.view.steps.find((step) => step.dueAt === undefined),
      confirming: risk !== undefined,
      asking,
      setAsking,
      act: asking ? askFirst : act,
      control: async (control) => reported(await connection.control(control)),
    };
  }, [connection, snapshot, online, risk, asking]);

  return (
    <SeatContext value={seat}>
      {children}
      {risk && <ConfirmDialog risk={risk} onClose={() => setRisk(undefined)} />}
      {advised && <AdviceDialog {...advised} />}
      <div className="desk-alerts stack" aria-busy={unanswered > 0}>
        {refusal && <Refused refusal={refusal} onDismiss={() => setRefusal(undefined)} />}
        {asking && (
          <p className="callout" role="status">
            <b>{t('advice.title')}</b> {t('advice.armed')}
          </p>
        )}
        {!online && (
          <p className="callout" data-tone="bad" role="alert">
            <b>{t('desk.offline')}</b> {t('desk.offlineText')}
          </p>
        )}
      </div>
    </SeatContext>
  );
}
