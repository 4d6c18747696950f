import { PenLine } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { FORMS } from '../../machines/procedures/written-orders/forms.ts';
import { PMD } from '../../machines/railway/shunting/job.ts';
import { kmText } from '../../machines/railway/units.ts';
import { lineName, placeName } from '../connection/names.ts';
import { useCue, useSeat } from '../connection/seat-context.ts';
import { noticeTexts } from '../post/notice-texts.ts';
import { DraftDialog } from './DraftDialog.tsx';
import { blankDraft, saysTheSame } from './drafts.ts';
import { OrderText } from './OrderText.tsx';
import { Paper } from './Paper.tsx';

/** The kilometres and restrictions that an order has to copy. */
function LineFacts() {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  return briefing.lines.map((line) => {
    const notices = view.notices.find((each) => each.line === line.id);
    const facts = [
      ...(notices ? noticeTexts(t, briefing, notices) : []),
      ...line.crossings.map(({ id, km }) => `${placeName(briefing, id)}: km ${kmText(km)}`),
      ...(line.block === 'automatic-post'
        ? line.blockSignals.map((km) => t('written.blockSignalAt', { km: kmText(km) }))
        : []),
    ];
    return (
      facts.length > 0 && (
        <p key={line.id} className="small">
          <b lang="cs">{lineName(briefing, line)}</b>: {facts.join('; ')}
        </p>
      )
    );
  });
}

export function WriteOrder({ train, onClose }: { train: string; onClose: () => void }) {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  const [draft, setDraft] = useState(blankDraft('V', train));
  const wanted = useCue('issueOrder')?.order;
  const { form, signed } = draft;
  const aside = (
    <>
      <div className="segmented" role="group" aria-label={t('written.form')}>
        {FORMS.map((each) => (
          <button
            key={each}
            className="button"
            aria-pressed={each === form}
            title={t(`written.use.${each}`)}
            onClick={() => each !== form && setDraft(blankDraft(each, each === 'V PMD' ? PMD : draft.train))}
          >
            {each}
          </button>
        ))}
      </div>
      {briefing.settings.mode !== 'exam' && <p className="soft small">{t(`written.use.${form}`)}</p>}
      <LineFacts />
      {wanted && (
        <div className="callout">
          <b>{t('written.coachWants', { form: wanted.form, train: wanted.train })}</b>
          <OrderText briefing={briefing} draft={wanted} />
        </div>
      )}
    </>
  );
  const number = (
    <input
      className="ink blank"
      size={7}
      maxLength={20}
      inputMode={briefing.shunting ? 'text' : 'numeric'}
      aria-label={t('written.train')}
      value={draft.train}
      onChange={(event) => setDraft({ ...draft, train: event.target.value })}
    />
  );
  const submit = {
    label: t(form === 'Pv' ? 'written.dictate' : 'written.deliver'),
    command: { type: 'issueOrder', order: draft },
  } as const;
  return (
    <DraftDialog
      title={t('written.write')}
      onChange={setDraft}
      unsigned={!signed}
      {...{ draft, wanted, submit, aside, onClose }}
    >
      <Paper briefing={briefing} draft={draft} onChange={setDraft} train={number}>
        <span className="stamp" lang="cs">
          ŽST {placeName(briefing, briefing.seat)}
        </span>
        <span className="row">
          <span lang="cs">
            Sepsal: <span className="ink">{signed ? view.speaker?.surname : '.....'}</span>
          </span>
          {!signed && (
            <button
              className="button"
              data-cue={(wanted && saysTheSame(draft, wanted)) || undefined}
              onClick={() => setDraft({ ...draft, signed: true })}
            >
              <PenLine /> {t('written.sign')}
            </button>
          )}
        </span>
      </Paper>
    </DraftDialog>
  );
}
