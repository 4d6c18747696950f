import { useTranslation } from 'react-i18next';
import type { LineInfo } from '../../machines/exercise/view.ts';
import { lineLabel } from '../../machines/railway/layout/graph.ts';
import { lineName, roleOf } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { CommandButton } from './CommandButton.tsx';
import { faultText, noticeTexts } from './notice-texts.ts';
import { PostList } from './PostList.tsx';

/** The faults that the post has noticed, and what is out of the ordinary on its lines. */
export function Troubles() {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  const { faults, labels, blocks } = view.panel;
  const isDispatcher = roleOf(briefing) === 'dispatcher';
  const isBlockPostSignal = (signal: string) =>
    briefing.lines.some(({ id, block }) => block === 'automatic-post' && signal.startsWith(`${id}/`));
  const bankedHere = (line: LineInfo) =>
    view.trains.some(({ train }) =>
      briefing.timetable.some(
        (listed) =>
          listed.train === train &&
          listed.calls.some(
            ({ place, excursion }) =>
              place === briefing.seat &&
              excursion?.kind === 'banker' &&
              line.ends.includes(excursion.towards),
          ),
      ),
    );
  const lines = briefing.lines.flatMap((line) => {
    const notices = view.notices.find((each) => each.line === line.id);
    const element = lineLabel(briefing.seat, line.id);
    const label = labels[element];
    const texts = [
      ...(notices ? noticeTexts(t, briefing, notices) : []),
      ...(label ? [t('panel.labelled', { text: label })] : []),
      ...(blocks[line.id]?.keyOut ? [t('notices.keyOut')] : []),
    ];
    const banked = bankedHere(line);
    if (texts.length === 0 && !banked && !notices?.banker) return [];
    return { line, notices, element, label, banked, texts: texts.length > 0 ? texts : [t('notices.banker')] };
  });
  if (faults.length + lines.length === 0) return null;
  return (
    <PostList title={t('notices.title')}>
      {[
        ...faults.map((fault) => (
          <li key={`${fault.kind} ${fault.subject}`} className="row">
            <span className="grow">{faultText(t, briefing, fault)}</span>
            {isDispatcher && fault.kind === 'signal-stuck' && isBlockPostSignal(fault.subject) && (
              <CommandButton
                command={{ type: 'callOn', signal: fault.subject }}
                title={t('notices.callOnHint')}
              >
                PN
              </CommandButton>
            )}
            {fault.reported ? (
              <span className="badge">{t('notices.reported')}</span>
            ) : (
              <CommandButton
                command={{ type: 'reportFault', fault: fault.kind, subject: fault.subject }}
                title={t('notices.reportHint')}
              >
                {t('notices.report')}
              </CommandButton>
            )}
          </li>
        )),
        ...lines.map(({ line, notices, element, label, banked, texts }) => {
          const keyOut = blocks[line.id]?.keyOut === true;
          const text = label ? null : (notices?.labelText ?? 'Postrk na trati');
          return (
            <li key={line.id} className="row">
              <span>
                <b lang="cs">{lineName(briefing, line)}</b>: {texts.join('; ')}
              </span>
              {isDispatcher && (
                <span className="row wrap train-buttons">
                  {notices?.permit && (
                    <CommandButton command={{ type: 'sendPermit', line: line.id }}>
                      {t('notices.sendPermit')}
                    </CommandButton>
                  )}
                  {(keyOut || (banked && blocks[line.id])) && (
                    <CommandButton command={{ type: 'lineKey', line: line.id, out: !keyOut }}>
                      {t(keyOut ? 'notices.lockKey' : 'notices.giveKey')}
                    </CommandButton>
                  )}
                  {(label ?? notices?.labelText ?? banked) && (
                    <CommandButton command={{ type: 'setLabel', element, text }}>
                      {t(label ? 'notices.removeLabel' : 'notices.hangLabel')}
                    </CommandButton>
                  )}
                  {notices?.runaway &&
                    briefing.stations[0]?.tracks.map(({ number: track }) => (
                      <CommandButton key={track} command={{ type: 'laySkids', track }}>
                        {t('notices.skids', { track })}
                      </CommandButton>
                    ))}
                </span>
              )}
            </li>
          );
        }),
      ]}
    </PostList>
  );
}
