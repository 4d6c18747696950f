import { useMemo, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Snapshot } from '../../machines/exercise/protocol.ts';
import type { Outcome, Refusal } from '../../machines/exercise/view.ts';
import type { SeatConnection } from '../connection/seat-connection.ts';
import { SeatContext, type Seat } from '../connection/seat-context.ts';
import { Refused } from '../rules/Refused.tsx';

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

  const seat = useMemo((): Seat => {
    async function reported(request: Promise<Outcome>, inPlace = false) {
      const outcome = await request;
      setRefusal(outcome.ok || inPlace ? undefined : outcome.refusal);
      return outcome;
    }
    return {
      ...snapshot,
      connection,
      online,
      dueStep: snapshot.view.steps.find((step) => step.dueAt === undefined),
      act: (command, options) => reported(connection.command(command), options?.inPlace),
      control: (control) => reported(connection.control(control)),
    };
  }, [connection, snapshot, online]);

  return (
    <SeatContext value={seat}>
      {children}
      <div className="desk-alerts stack">
        {refusal && <Refused refusal={refusal} onDismiss={() => setRefusal(undefined)} />}
        {!online && (
          <p className="callout" data-tone="bad" role="alert">
            <b>{t('desk.offline')}</b> {t('desk.offlineText')}
          </p>
        )}
      </div>
    </SeatContext>
  );
}
