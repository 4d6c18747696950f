import { formatRailwayTime } from '../../../machines/common/time.ts';
import type { Line, Scene } from '../../../machines/study/tasks/task.ts';
import { useWords } from '../../app/useWords.ts';

export function SceneLine({ scene: { post, surname, at } }: { scene: Scene }) {
  return (
    <p className="soft">{useWords('study')('task.scene', { post, surname, time: formatRailwayTime(at) })}</p>
  );
}

export function Said({ line: { at, speaker, text } }: { line: Line }) {
  return (
    <span lang="cs" className="task-said">
      <small className="soft">
        {formatRailwayTime(at)} · {speaker}
      </small>
      {text}
    </span>
  );
}
