import { formatMinute } from '../../machines/common/time.ts';
import type { Finding } from '../../machines/procedures/rules.ts';
import { useLanguage } from '../app/language.ts';
import { useContent } from '../rules/content.tsx';
import { SEVERITY_TONE } from '../rules/FindingCard.tsx';
import type { GraphMark } from './TrainGraph.tsx';

export function useFindingMarks(findings: Finding[], onChoose?: (finding: Finding) => void): GraphMark[] {
  const language = useLanguage();
  const { rules } = useContent();
  return findings.map((finding) => ({
    at: finding.at,
    place: finding.post,
    tone: SEVERITY_TONE[finding.severity],
    label: `${formatMinute(finding.at)} ${rules.get(finding.rule)?.title[language] ?? finding.rule}`,
    onChoose: onChoose && (() => onChoose(finding)),
  }));
}
