import { AREAS, type Marks, PASS_MARK } from '../../machines/exercise/marks.ts';
import { useWords } from '../app/useWords.ts';

export function MarksBadge({ marks: { total, passed } }: { marks: Marks }) {
  const word = useWords('teaching');
  return (
    <span className="badge" data-tone={passed ? 'good' : 'bad'}>
      {total} · {word(passed ? 'marks.passed' : 'marks.failed')}
    </span>
  );
}

export function MarksTable({ marks }: { marks: Marks[] }) {
  const word = useWords('teaching');
  return (
    <>
      <div className="scrolls" tabIndex={0}>
        <table className="data-table" aria-label={word('marks.title')}>
          <thead>
            <tr>
              {['person', 'total', ...AREAS, 'trains'].map((column) => (
                <th key={column}>{word(`marks.${column}`)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {marks.map((own, index) => (
              <tr key={index}>
                <th scope="row">{own.surname}</th>
                <td>
                  <MarksBadge marks={own} />
                </td>
                {AREAS.map((area) => (
                  <td key={area}>{own.areas[area]}</td>
                ))}
                <td>
                  {own.trains.done} / {own.trains.due}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="soft small">{word('marks.note', { passMark: PASS_MARK })}</p>
    </>
  );
}
