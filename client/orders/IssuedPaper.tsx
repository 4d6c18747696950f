import { useTranslation } from 'react-i18next';
import type { Briefing } from '../../machines/exercise/view.ts';
import type { WrittenOrder } from '../../machines/procedures/written-orders/forms.ts';
import { placeName } from '../connection/names.ts';
import { Paper } from './Paper.tsx';

/** `asCopied` shows a dictated order as its driver has written it down. */
export function IssuedPaper({
  briefing,
  order,
  asCopied,
}: {
  briefing: Briefing;
  order: WrittenOrder;
  asCopied?: boolean;
}) {
  const { t } = useTranslation();
  const { post, number, surname, signed, state, copy } = order;
  const received = state === 'in-force' || state === 'expired';
  return (
    <Paper briefing={briefing} draft={asCopied && copy ? { ...order, clauses: copy } : order}>
      <span lang="cs">
        <span className="stamp">ŽST {placeName(briefing, post)}</span> Číslo rozkazu: <b>{number}</b>
      </span>
      <span lang="cs">
        Podpis strojvedoucího:{' '}
        <span className="ink">
          {received ? (
            <span role="img" aria-label={t('written.signedFor')}>
              ✓
            </span>
          ) : (
            '.....'
          )}
        </span>
      </span>
      <span lang="cs">
        Sepsal: <span className="ink">{signed ? surname : '.....'}</span>
      </span>
      {state === 'cancelled' && (
        <b className="stamp" lang="cs">
          ZRUŠEN
        </b>
      )}
    </Paper>
  );
}
