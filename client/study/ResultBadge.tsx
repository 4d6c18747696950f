import { useWords } from '../app/useWords.ts';

export function ResultBadge({ percent, passed }: { percent?: number; passed?: boolean }) {
  const word = useWords('study');
  const [verdict, tone] =
    passed === undefined ? ['open', 'warn'] : passed ? ['passed', 'good'] : ['failed', 'bad'];
  return (
    <span className="badge" data-tone={tone}>
      {percent !== undefined && `${percent} % · `}
      {word(`result.${verdict}`)}
    </span>
  );
}
