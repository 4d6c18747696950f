import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCue, useSeat } from '../../connection/seat-context.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { elementName } from '../element-name.ts';

const LONGEST_LABEL = 200;

export function LabelDialog({ element, onClose }: { element: string; onClose: () => void }) {
  const { t } = useTranslation();
  const { briefing, view, act } = useSeat();
  const cue = useCue('setLabel');
  const wanted = cue?.element === element ? cue.text : null;
  const [text, setText] = useState(wanted ?? view.panel.labels[element] ?? '');
  return (
    <Dialog title={`${t('label.title')}: ${elementName(t, briefing.drawing, element)}`} onClose={onClose}>
      <form
        method="dialog"
        className="stack loose"
        onSubmit={() => void act({ type: 'setLabel', element, text: text.trim() })}
      >
        <label className="field">
          <span>{t('label.text')}</span>
          <input
            className="input"
            required
            pattern=".*\S.*"
            maxLength={LONGEST_LABEL}
            data-initial-focus
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </label>
        <p className="soft">{t('label.note')}</p>
        <button className="button primary" data-cue={wanted !== null || undefined}>
          {t('label.put')}
        </button>
      </form>
    </Dialog>
  );
}
