import './tasks.css';
import { Link } from 'react-router';
import type { Marking, Prompt } from '../../../machines/study/tasks/task.ts';
import { useLanguage } from '../../app/language.ts';
import { paths } from '../../app/paths.ts';
import { useWords } from '../../app/useWords.ts';
import { Articles } from '../../rules/Articles.tsx';
import { WordingMiss } from '../../rules/WordingMiss.tsx';
import { Options } from './Options.tsx';
import { OrderTask } from './OrderTask.tsx';
import type { AnswerProps } from './props.ts';
import { Said } from './Scene.tsx';
import { SpeedTask } from './SpeedTask.tsx';
import { StepsTask } from './StepsTask.tsx';
import { WordingTask } from './WordingTask.tsx';

type Props = AnswerProps & { prompt: Prompt };

function Body({ prompt, ...answer }: Props) {
  const word = useWords('study');
  const language = useLanguage();
  switch (prompt.kind) {
    case 'question':
      return (
        <Options
          legend={prompt.ask[language]}
          options={prompt.options.map((option) => option[language])}
          {...answer}
        />
      );
    case 'dialogue': {
      const lines = prompt.talk.map((line) => <Said line={line} />);
      return (
        <Options legend={word('task.findFault')} options={[...lines, word('task.noFault')]} {...answer} />
      );
    }
    case 'wording':
      return <WordingTask prompt={prompt} {...answer} />;
    case 'steps':
      return <StepsTask prompt={prompt} {...answer} />;
    case 'order':
      return <OrderTask prompt={prompt} {...answer} />;
    case 'release-speed':
      return <SpeedTask prompt={prompt} {...answer} />;
  }
}

function Verdict({
  marking: { right, why, reading, item },
  answered,
}: {
  marking: Marking;
  answered: boolean;
}) {
  const word = useWords('study');
  const language = useLanguage();
  return (
    <div className="callout stack task-verdict" data-tone={right ? 'good' : 'bad'}>
      <p className="row wrap">
        <b>{word(right ? 'task.right' : answered ? 'task.wrong' : 'task.unanswered')}</b>
        <Articles articles={item.articles} />
        {item.card && (
          <Link className="no-print" to={paths.card(item.card)}>
            {word('task.card')}
          </Link>
        )}
      </p>
      {reading && <WordingMiss reading={reading} />}
      {why.map((text, index) => text[language] && <p key={index}>{text[language]}</p>)}
    </div>
  );
}

export function TaskView(props: Props) {
  const { marking, response } = props;
  return (
    <div className="stack task">
      <Body {...props} />
      <div role="status">{marking && <Verdict marking={marking} answered={response !== undefined} />}</div>
    </div>
  );
}
