import type { DebriefAnswer } from '../../machines/exercise/protocol.ts';
import { useLanguage } from '../app/language.ts';
import { useWords } from '../app/useWords.ts';
import { TrainGraph } from '../graph/TrainGraph.tsx';
import { useFindingMarks } from '../graph/useFindingMarks.ts';
import { FindingList } from '../rules/FindingList.tsx';
import { PrintButton } from '../ui/Buttons.tsx';
import { MarksTable } from './MarksTable.tsx';
import { Summary } from './Summary.tsx';

/** The debrief on paper. */
export function Report({ debrief, code }: { debrief: DebriefAnswer; code: string }) {
  const word = useWords('teaching');
  const language = useLanguage();
  const { briefing, trains, marks } = debrief;
  const findings = debrief.findings.filter(({ scripted }) => !scripted);
  return (
    <div className="printable pane-body" tabIndex={0}>
      <div className="report stack loose">
        <div className="row">
          <h3 className="grow">
            Výpravka · {briefing.scenario.title[language]} · {code}
          </h3>
          <PrintButton />
        </div>
        <Summary debrief={debrief} />
        {marks.length > 0 && <MarksTable marks={marks} />}
        <TrainGraph {...{ briefing, trains }} marks={useFindingMarks(findings)} />
        <FindingList {...{ findings, briefing }} />
        <p className="soft">{word('report.signature')} ..............................</p>
      </div>
    </div>
  );
}
