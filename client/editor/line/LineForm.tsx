import { MINUTE, parseTimeOfDay } from '../../../machines/common/time.ts';
import type { LinePlan } from '../../../machines/editor/line-builder.ts';
import { planTrain } from '../../../machines/editor/plan-train.ts';
import type { Briefing } from '../../../machines/exercise/view.ts';
import { useLanguage } from '../../app/language.ts';
import { useWords } from '../../app/useWords.ts';
import { useAction } from '../../connection/useAction.ts';
import { useLoaded } from '../../connection/useLoaded.ts';
import { entriesOf, type Entry, entryOf, textIn, timeIn } from '../../script/entries.ts';
import { DialogButton } from '../../ui/Buttons.tsx';
import { Failure } from '../../ui/Failure.tsx';
import { SelectField } from '../../ui/Fields.tsx';
import { dataIn, withChanges } from '../document.ts';
import type { Draft } from '../drafts.ts';
import { editor } from '../requests.ts';
import { LineBuilder } from './LineBuilder.tsx';

const TIED_TO_THE_LINE = ['script', 'drivers', 'underway', 'standing', 'shunting', 'objectives'];

export const fileNameOf = (text: string, fallback: string) =>
  `${textIn(dataIn(text)?.id).replace(/[^\w-]/g, '') || fallback}.yaml`;

/** The trains stay if the new line has all their places. Otherwise one train takes their place, to start from. */
function fittedTo(data: Entry, briefing: Briefing): Entry {
  const calls = entriesOf(data.trains).flatMap((train) => entriesOf(train.calls));
  if (calls.every(({ at }) => briefing.places.some(({ id }) => id === at))) return {};
  const [from = '', to = ''] = briefing.lines[0]?.ends ?? [];
  const departure = (parseTimeOfDay(timeIn(data.start)) ?? 0) + 4 * MINUTE;
  return {
    ...Object.fromEntries(TIED_TO_THE_LINE.map((key) => [key, undefined])),
    suggested: { ...entryOf(data.suggested), post: from },
    trains: [planTrain(briefing, { number: '4501', category: 'Os', from, to, departure })],
  };
}

export function LineForm({
  data,
  draft: { texts, plan },
  onChange,
}: {
  data: Entry;
  draft: Draft;
  onChange: (draft: Partial<Draft>) => void;
}) {
  const word = useWords('teaching');
  const language = useLanguage();
  const bundled = useLoaded(editor.layouts).value ?? [];
  const action = useAction();
  const isOwn = texts.layout !== undefined;

  async function choose(id: string) {
    const { preview } = await editor.check({ scenario: withChanges(texts.scenario, { layout: id }) });
    const scenario = withChanges(texts.scenario, {
      layout: id,
      ...(preview && fittedTo(data, preview.briefing)),
    });
    onChange({ texts: { scenario } });
  }

  function adopt(layout: string, built?: LinePlan, briefing?: Briefing) {
    const changes = { layout: fileNameOf(layout, 'line'), ...(briefing && fittedTo(data, briefing)) };
    onChange({ plan: built ?? plan, texts: { layout, scenario: withChanges(texts.scenario, changes) } });
  }

  return (
    <div className="stack loose padded">
      <SelectField
        label={word('field.line')}
        value={isOwn ? '' : textIn(data.layout)}
        options={[
          ...(isOwn ? [{ value: '', label: word('line.own') }] : []),
          ...bundled.map(({ id, title }) => ({ value: id, label: title[language] })),
        ]}
        onChange={(id) => action.run(() => choose(id))}
      />
      <div className="row wrap">
        <DialogButton wide label={word('line.build')}>
          {(close) => (
            <LineBuilder
              plan={plan}
              onBuilt={(built, layout, briefing) => {
                adopt(layout, built, briefing);
                close();
              }}
            />
          )}
        </DialogButton>
        {!isOwn && (
          <button
            className="button"
            onClick={() =>
              action.run(async () => adopt(await editor.bundled('layouts', textIn(data.layout))))
            }
          >
            {word('line.copy')}
          </button>
        )}
      </div>
      <Failure of={action} />
      <p className="soft small">{word('line.note')}</p>
    </div>
  );
}
