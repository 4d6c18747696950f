import { useState, type SyntheticEvent } from 'react';
import { useTranslation } from 'react-i18next';
import type { Refusal } from '../../machines/exercise/view.ts';
import { useCue, useSeat } from '../connection/seat-context.ts';
import { useGrammar } from '../rules/content.tsx';
import { Refused } from '../rules/Refused.tsx';
import { Choices } from '../ui/Choices.tsx';
import { Dialog } from '../ui/Dialog.tsx';

const WAYS = ['in-person', 'in-writing'] as const;

/** Dispatching by an order to the driver, in place of the paddle (art. 497). */
export function OrderDialog({ train, onClose }: { train: string; onClose: () => void }) {
  const { t } = useTranslation();
  const { act, briefing } = useSeat();
  const cue = useCue('dispatch');
  const wanted = cue?.train === train ? cue.order : undefined;
  const [given, setGiven] = useState(wanted?.given ?? 'in-person');
  const [text, setText] = useState(wanted?.text ?? '');
  const [refusal, setRefusal] = useState<Refusal>();
  const example = useGrammar().phrasebook?.wordings.find(({ kind }) => kind === 'departure-order')?.example;

  async function give(event: SyntheticEvent) {
    event.preventDefault();
    const outcome = await act({ type: 'dispatch', train, order: { given, text } }, { inPlace: true });
    if (outcome.ok) onClose();
    else setRefusal(outcome.refusal);
  }

  return (
    <Dialog title={t('order.title', { train })} onClose={onClose}>
      <form className="stack loose" onSubmit={(event) => void give(event)}>
        <Choices
          legend={t('order.given')}
          value={given}
          onChange={setGiven}
          options={WAYS.map((value) => ({ value, label: t(`order.${value}`) }))}
        />
        <label className="field">
          <span>{t('order.words')}</span>
          <input
            className="input"
            lang="cs"
            required
            pattern=".*\S.*"
            autoComplete="off"
            data-initial-focus
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </label>
        {briefing.settings.mode !== 'exam' && example && (
          <p className="soft">
            {t('order.example')} <span lang="cs">{example}</span>
          </p>
        )}
        {refusal && <Refused refusal={refusal} onDismiss={() => setRefusal(undefined)} />}
        <button className="button primary" data-cue={wanted && true}>
          {t('order.give')}
        </button>
      </form>
    </Dialog>
  );
}
