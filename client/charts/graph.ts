import type { ElkExtendedEdge, ElkNode } from 'elkjs/lib/elk-api.js';
import type { ChartDiagram, DiagramState } from '../../machines/procedures/charting/diagram.ts';
import { letterer, sizeOf, type Measure, type Paragraph, type Words } from './lettering.ts';
import { shownStates, shownSteps, type ChartStep } from './steps.ts';

export interface Content {
  /** A frame holds states, a part is a frame that runs beside others, and a note has a frame's own steps. */
  shape: 'state' | 'final' | 'frame' | 'part' | 'heading' | 'note' | 'start';
  text: Paragraph[];
}

export const INSET = 6;
const WIDEST = { name: 150, inBox: 185, onArrow: 125, frame: 260 };
const FRAME_PADDING = 12;
const START_SIZE = 12;

/** ELK does not hand these down to nested graphs. */
const SPACING = {
  'elk.spacing.nodeNode': '16',
  'elk.spacing.edgeNode': '14',
  'elk.spacing.edgeEdge': '10',
  'elk.spacing.edgeLabel': '3',
  'elk.layered.spacing.nodeNodeBetweenLayers': '14',
  'elk.layered.spacing.edgeNodeBetweenLayers': '15',
  'elk.layered.spacing.edgeEdgeBetweenLayers': '8',
  'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
};

const WHOLE_GRAPH = {
  ...SPACING,
  'elk.algorithm': 'layered',
  'elk.direction': 'DOWN',
  'elk.hierarchyHandling': 'INCLUDE_CHILDREN',
  'elk.json.shapeCoords': 'ROOT',
  'elk.json.edgeCoords': 'ROOT',
  'elk.layered.thoroughness': '30',
};

const isWithin = (id: string, frame: string) => id.startsWith(`${frame}.`);

/** A chart as ELK takes it, with the text of its boxes and arrows by their ids. */
export function buildGraph(chart: ChartDiagram, words: Words, measure: Measure) {
  const letter = letterer(words, measure);
  const states = shownStates(chart);
  const steps = shownSteps(chart);
  const contents = new Map<string, Content>();
  const links = new Map<string, { source: string; target: string; text: Paragraph[] }>();
  const inside = (id: string) => states.filter(({ parent }) => parent === id);
  const leadsInward = ({ from, to }: ChartStep) => to !== undefined && isWithin(to, from);
  const isPierced = (frame: string) =>
    steps.some(({ from, to }) => to && from !== frame && isWithin(from, frame) !== isWithin(to, frame));
  const staying = (id: string) =>
    steps.filter(({ from, to }) => from === id && !to).map((step) => letter.step(step, WIDEST.inBox));

  function box(id: string, shape: Content['shape'], text: Paragraph[]): ElkNode {
    contents.set(id, { shape, text });
    const { width, height } = sizeOf(text);
    return shape === 'start'
      ? { id, width: START_SIZE, height: START_SIZE }
      : { id, width: width + 2 * INSET, height: height + 2 * INSET };
  }

  function childrenOf(id: string, parallel: boolean): ElkNode[] {
    const nodes = inside(id).map((state) => nodeOf(state, parallel));
    const initial = parallel ? undefined : inside(id).find((state) => state.initial);
    if (initial) {
      nodes.unshift(box(`${id} start`, 'start', []));
      links.set(`${id} initial`, { source: `${id} start`, target: initial.id, text: [] });
    }
    if (steps.some((step) => step.from === id && (!step.to || leadsInward(step)))) {
      const heading = id === chart.id ? words.anywhere : words.anywhereWithin;
      nodes.push(
        box(`${id} note`, 'note', [letter.paragraph(heading, 'aside', WIDEST.inBox), ...staying(id)]),
      );
    }
    return nodes;
  }

  function nodeOf({ id, kind, articles }: DiagramState, isPart: boolean): ElkNode {
    if (inside(id).length === 0) {
      const name = letter.paragraph(words.state(id), 'name', WIDEST.name, articles);
      return box(id, kind === 'final' ? 'final' : 'state', [name, ...staying(id)]);
    }
    const name = kind === 'parallel' ? `${words.state(id)} (${words.together})` : words.state(id);
    const heading = letter.paragraph(name, 'name', isPart ? WIDEST.name : WIDEST.frame, articles);
    const shape = isPart ? 'part' : 'frame';
    const children = childrenOf(id, kind === 'parallel');
    const padded = (top: number) => ({
      ...SPACING,
      'elk.padding': `[top=${top},left=${FRAME_PADDING},bottom=${FRAME_PADDING},right=${FRAME_PADDING}]`,
    });
    if (!isPierced(id)) {
      contents.set(id, { shape, text: [heading] });
      return { id, children, layoutOptions: padded(heading.height + 2 * INSET) };
    }
    // Arrows come in from above, so the heading becomes a node that they have to go round.
    contents.set(id, { shape, text: [] });
    const title = box(`${id} heading`, 'heading', [heading]);
    title.layoutOptions = { 'elk.layered.layering.layerConstraint': 'FIRST' };
    return { id, children: [title, ...children], layoutOptions: padded(FRAME_PADDING) };
  }

  const children = childrenOf(chart.id, false);
  for (const step of steps) {
    if (!step.to) continue;
    const source = leadsInward(step) ? `${step.from} note` : step.from;
    // Steps between the same states share an arrow, unless only one of them is a breach.
    const id = `${source} > ${step.to} ${step.kind === 'breach'}`;
    const text = [...(links.get(id)?.text ?? []), letter.step(step, WIDEST.onArrow)];
    links.set(id, { source, target: step.to, text });
  }

  const order = (node: string) => states.findIndex(({ id }) => id === node.split(' ')[0]);
  const edges = [...links].map(([id, { source, target, text }]): ElkExtendedEdge => {
    // A chart is written in the order of its procedure, and is drawn downwards in that order.
    const back = order(source) > order(target);
    return {
      id,
      sources: [back ? target : source],
      targets: [back ? source : target],
      labels:
        text.length > 0
          ? [{ text: id, ...sizeOf(text), layoutOptions: { 'elk.edgeLabels.inline': 'true' } }]
          : [],
    };
  });
  return { graph: { id: chart.id, layoutOptions: WHOLE_GRAPH, children, edges }, contents, links };
}
