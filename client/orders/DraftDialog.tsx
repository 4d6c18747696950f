import { WandSparkles } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Command } from '../../machines/exercise/commands.ts';
import type { Refusal } from '../../machines/exercise/view.ts';
import type { Draft } from '../../machines/procedures/written-orders/forms.ts';
import { useSeat } from '../connection/seat-context.ts';
import { Refused } from '../rules/Refused.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { hasUntouchedParts, saysTheSame, withUntouchedStruck } from './drafts.ts';

interface Props {
  title: string;
  draft: Draft;
  onChange: (draft: Draft) => void;
  /** What the coach would have written. */
  wanted?: Draft;
  /** The sheet still needs a signature, which the coach points at first. */
  unsigned?: boolean;
  submit: { label: string; command: Command };
  aside: ReactNode;
  children: ReactNode;
  onClose: () => void;
}

/** A sheet to write on, with what the writer needs to know beside it. */
export function DraftDialog({
  title,
  draft,
  onChange,
  wanted,
  unsigned,
  submit,
  aside,
  children,
  onClose,
}: Props) {
  const { t } = useTranslation();
  const { act } = useSeat();
  const [refusal, setRefusal] = useState<Refusal>();
  const [sending, setSending] = useState(false);
  const right = wanted !== undefined && saysTheSame(draft, wanted);

  async function send() {
    setSending(true);
    const outcome = await act(submit.command, { inPlace: true });
    setSending(false);
    if (outcome.ok) onClose();
    else setRefusal(outcome.refusal);
  }

  return (
    <Dialog wide title={title} onClose={onClose}>
      <div className="drafting">
        <div className="pane-body" tabIndex={0}>
          {children}
        </div>
        <div className="stack drafting-side">
          <div className="pane-body stack grow" tabIndex={0}>
            {aside}
            {refusal && <Refused refusal={refusal} onDismiss={() => setRefusal(undefined)} />}
          </div>
          {wanted && (
            <button
              className="button"
              data-cue={!right || undefined}
              onClick={() => onChange({ ...wanted, signed: draft.signed })}
            >
              <WandSparkles /> {t('written.fillForMe')}
            </button>
          )}
          {!right && hasUntouchedParts(draft) && (
            <button className="button" onClick={() => onChange(withUntouchedStruck(draft))}>
              {t('written.strikeEmpty')}
            </button>
          )}
          <button
            className="button primary large"
            disabled={sending}
            data-cue={(right && !unsigned) || undefined}
            onClick={() => void send()}
          >
            {submit.label}
          </button>
        </div>
      </div>
    </Dialog>
  );
}
