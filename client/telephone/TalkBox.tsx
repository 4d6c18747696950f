import { Undo2, X } from 'lucide-react';
import { useRef, useState, type KeyboardEvent } from 'react';
import { useTranslation } from 'react-i18next';
import type { Refusal } from '../../machines/exercise/view.ts';
import { useSeat } from '../connection/seat-context.ts';
import { Refused } from '../rules/Refused.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { Chips } from './Chips.tsx';
import { useCompletion } from './useCompletion.ts';

export function TalkBox({ circuit }: { circuit: string }) {
  const { t } = useTranslation();
  const { act, briefing, events } = useSeat();
  const [text, setText] = useState('');
  const [beforeChips, setBeforeChips] = useState<string[]>([]);
  const [refusal, setRefusal] = useState<Refusal>();
  const [sending, setSending] = useState(false);
  const field = useRef<HTMLTextAreaElement>(null);
  const { completion, wanted, cued, reached } = useCompletion(text, circuit);
  // The coach's next step can arrive before the answer to this one, while the field is still full.
  const astray = wanted !== undefined && !cued && !reached && !sending;
  // Whoever follows the yellow is led back: a step after a wrong click, otherwise to the start.
  const cueUndo = astray && !refusal && beforeChips.length > 0;
  const cueClear = refusal ? wanted !== undefined && !reached : astray && !cueUndo && text !== '';

  function type(typed: string) {
    setText(typed);
    setBeforeChips([]);
  }

  function clear() {
    type('');
    setRefusal(undefined);
  }

  function choose(longer: string) {
    setBeforeChips([...beforeChips, text]);
    setText(`${longer} `);
    setRefusal(undefined);
    // The chip is about to vanish. On a touch screen, focus would bring up a keyboard over the next ones.
    if (matchMedia('(pointer: fine)').matches) field.current?.focus();
  }

  function undo() {
    setText(beforeChips.at(-1) ?? text.trimEnd().replace(/\S+$/, ''));
    setBeforeChips(beforeChips.slice(0, -1));
  }

  async function say() {
    if (sending || !text.trim()) return;
    setSending(true);
    const outcome = await act({ type: 'say', circuit, text }, { inPlace: true });
    setSending(false);
    setRefusal(outcome.ok ? undefined : outcome.refusal);
    // Whatever was typed while the answer was on its way stays.
    if (outcome.ok) setText((current) => (current.startsWith(text) ? current.slice(text.length) : current));
    setBeforeChips([]);
  }

  function press(event: KeyboardEvent) {
    const next = cued ?? completion?.options[0];
    const atEnd = field.current?.selectionStart === text.length;
    if (event.key === 'Enter') void say();
    else if (event.key === 'ArrowRight' && atEnd && next) choose(next.text);
    else if (event.key === 'ArrowUp' && !text) {
      const last = events
        .filter((said) => said.type === 'said')
        .findLast(({ post }) => post === briefing.seat);
      type(last?.text ?? '');
    } else return;
    event.preventDefault();
  }

  return (
    <>
      {refusal && <Refused refusal={refusal} onDismiss={() => setRefusal(undefined)} />}
      <div className="row talk-line">
        <textarea
          ref={field}
          className="input grow talk-field"
          lang="cs"
          rows={2}
          spellCheck={false}
          autoComplete="off"
          enterKeyHint="send"
          aria-label={t('talk.message')}
          placeholder={t(completion ? 'talk.promptGuided' : 'talk.prompt')}
          value={text}
          onChange={(event) => type(event.target.value)}
          onKeyDown={press}
        />
        {completion && (
          <IconButton
            icon={Undo2}
            label={t('talk.undo')}
            data-cue={cueUndo || undefined}
            disabled={!text}
            onClick={undo}
          />
        )}
        <IconButton
          icon={X}
          label={t('talk.clear')}
          data-cue={cueClear || undefined}
          disabled={!text && !refusal}
          onClick={clear}
        />
        <button
          className="button primary"
          data-cue={reached || undefined}
          aria-busy={sending}
          onClick={() => void say()}
        >
          {t('talk.say')}
        </button>
      </div>
      {completion && !refusal && <Chips completion={completion} cued={cued} onChoose={choose} />}
    </>
  );
}
