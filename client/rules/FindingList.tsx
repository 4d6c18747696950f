import { useTranslation } from 'react-i18next';
import type { ExerciseEvent } from '../../machines/exercise/events.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import type { Finding } from '../../machines/procedures/rules.ts';
import { placeName } from '../connection/names.ts';
import { FindingCard } from './FindingCard.tsx';

export const findingsIn = (events: ExerciseEvent[]) =>
  events.flatMap((event) => (event.type === 'finding' ? [event.finding] : []));

interface Props {
  findings: Finding[];
  /** Given where the findings are those of several posts. */
  briefing?: Briefing;
  newestFirst?: boolean;
}

export function FindingList({ findings, briefing, newestFirst }: Props) {
  const { t } = useTranslation();
  const cards = findings.map((finding, index) => (
    <FindingCard key={index} finding={finding} postName={briefing && placeName(briefing, finding.post)} />
  ));
  return (
    <div className="stack padded" aria-live="polite">
      {findings.length === 0 && <p className="soft">{t('rules.noFindings')}</p>}
      {newestFirst ? cards.toReversed() : cards}
    </div>
  );
}
