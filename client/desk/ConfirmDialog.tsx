import { useTranslation } from 'react-i18next';
import type { Command } from '../../machines/exercise/commands.ts';
import type { Refusal } from '../../machines/exercise/view.ts';
import { sameCommand } from '../connection/same-command.ts';
import { useSeat } from '../connection/seat-context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { RefusalText } from '../ui/RefusalText.tsx';

export interface Risk {
  command: Extract<
    Command,
    { type: 'setRoute' | 'setThroughRoute' | 'releaseRoute' | 'callOn' | 'throwPoints' }
  >;
  conditions: Refusal[];
}

/** A risky function first lists the conditions that are not met, as JOP does. */
export function ConfirmDialog({
  risk: { command, conditions },
  onClose,
}: {
  risk: Risk;
  onClose: () => void;
}) {
  const { t } = useTranslation();
  const { act, dueStep } = useSeat();
  const context = ['emergency', 'onSight', 'byHand'].find((flag) =>
    Object.entries(command).some(([key, value]) => key === flag && value),
  );
  return (
    <Dialog title={t(`confirm.title.${command.type}`, { context })} onClose={onClose}>
      <p>{t('confirm.text')}</p>
      <ul className="stack">
        {conditions.map((condition, index) => (
          <li key={index} className="callout" data-tone="warn">
            <RefusalText refusal={condition} />
          </li>
        ))}
      </ul>
      <form method="dialog" className="row">
        <button
          className="button primary"
          data-cue={sameCommand(command, dueStep?.command) || undefined}
          onClick={() => void act({ ...command, confirmed: true })}
        >
          {t('confirm.yes')}
        </button>
        <button className="button" data-initial-focus>
          {t('confirm.no')}
        </button>
      </form>
    </Dialog>
  );
}
