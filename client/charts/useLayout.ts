import ElkModule, { type ELK, type ElkNode } from 'elkjs/lib/elk-api.js';
import workerUrl from 'elkjs/lib/elk-worker.min.js?url';
import { useCallback } from 'react';
import type { ChartDiagram } from '../../machines/procedures/charting/diagram.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { layOut } from './layout.ts';
import { TYPE, type Measure } from './lettering.ts';
import { useWords } from './useWords.ts';

// Its types describe a CommonJS module, whose default export the bundler has already unwrapped.
const Elk = ElkModule as unknown as typeof ElkModule.default;

let engine: { elk: ELK; failure: Promise<never> } | undefined;

/** In a worker, so that the desk goes on answering. ELK itself would wait for ever on one that did not load. */
function arrange(graph: ElkNode): Promise<ElkNode> {
  if (!engine) {
    const worker = new Worker(workerUrl);
    const failure = new Promise<never>((_, reject) =>
      worker.addEventListener('error', () => {
        engine = undefined;
        reject(new Error('The layout worker failed'));
      }),
    );
    engine = { elk: new Elk({ workerFactory: () => worker, algorithms: ['layered'] }), failure };
  }
  return Promise.race([engine.elk.layout(graph), engine.failure]);
}

function measureInPageFont(): Measure {
  const canvas = document.createElement('canvas').getContext('2d');
  if (!canvas) throw new Error('Text cannot be measured');
  const { fontFamily } = getComputedStyle(document.body);
  return (text, style) => {
    canvas.font = `${TYPE[style].weight} ${TYPE[style].size}px ${fontFamily}`;
    return canvas.measureText(text).width;
  };
}

export function useLayout(chart: ChartDiagram) {
  const wordsOf = useWords();
  return useLoaded(
    useCallback(async () => layOut(chart, wordsOf(chart.id), measureInPageFont(), arrange), [chart, wordsOf]),
  );
}
