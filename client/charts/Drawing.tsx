import './drawing.css';
import { INSET } from './graph.ts';
import type { Area, Arrow, Box, ChartLayout } from './layout.ts';
import { PADDING, SIGN_WIDTH, sizeOf, TYPE, type Paragraph, type TypeStyle } from './lettering.ts';
import { SIGNS, TONES } from './signs.ts';
import type { ChartStep } from './steps.ts';

export interface Marks {
  /** The enclosing states included. */
  active: string[];
  current: string[];
  possible: ChartStep[];
}

const ARROWHEAD = 'M0 0L-9 4.5V-4.5Z';
const FINAL_GAP = 3;

const fontOf = (style: TypeStyle) => ({ fontSize: TYPE[style].size, fontWeight: TYPE[style].weight });

/** Only the steps that can be taken now have a tone. */
const toneOf = (step: ChartStep | undefined, { possible }: Marks) =>
  step && possible.some(({ id }) => id === step.id) ? TONES[step.kind] : undefined;

export function Drawing({ layout: { boxes, arrows }, marks }: { layout: ChartLayout; marks: Marks }) {
  return (
    <>
      {boxes.map((box) => (
        <BoxShape key={box.id} box={box} marks={marks} />
      ))}
      {arrows.map((arrow, index) => (
        <ArrowLine key={index} arrow={arrow} marks={marks} />
      ))}
      {arrows.map(({ label }, index) => label && <Text key={index} {...label} marks={marks} onArrow />)}
    </>
  );
}

function BoxShape({ box: { id, shape, text, x, y, width, height }, marks }: { box: Box; marks: Marks }) {
  if (shape === 'start')
    return <circle className="chart-start" cx={x + width / 2} cy={y + height / 2} r={width / 2} />;
  const inset = (by: number) => ({ x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by });
  return (
    <g
      className="chart-box"
      data-shape={shape}
      data-active={marks.active.includes(id) || undefined}
      data-applies={marks.possible.some(({ from }) => id === `${from} note`) || undefined}
      data-current={marks.current.includes(id) || undefined}
    >
      {shape !== 'heading' && <rect {...inset(0)} rx={shape === 'note' ? 0 : 8} />}
      {shape === 'final' && <rect {...inset(FINAL_GAP)} rx={8 - FINAL_GAP} />}
      <Text {...inset(INSET)} text={text} marks={marks} />
    </g>
  );
}

function ArrowLine({ arrow: { points, label }, marks }: { arrow: Arrow; marks: Marks }) {
  const [before, tip] = points.slice(-2);
  if (!before || !tip) return null;
  const steps = label?.text.map(({ step }) => step) ?? [];
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  return (
    <g
      className="chart-arrow"
      data-kind={steps[0]?.kind}
      data-tone={steps.map((step) => toneOf(step, marks)).find(Boolean)}
    >
      <polyline points={points.map(({ x, y }) => `${x},${y}`).join(' ')} />
      <path d={ARROWHEAD} transform={`translate(${tip.x} ${tip.y}) rotate(${angle})`} />
    </g>
  );
}

type TextProps = Area & { text: Paragraph[]; marks: Marks; onArrow?: boolean };

function Text({ x, y, width, text, marks, onArrow }: TextProps) {
  return text.map(({ lines, step, height }, index) => {
    const Sign = step && SIGNS[step.kind];
    const baseline = (line: number) =>
      lines.slice(0, line + 1).reduce((sum, { style }) => sum + TYPE[style].line, 0);
    return (
      <g
        key={index}
        className={onArrow ? 'chart-text on-arrow' : 'chart-text'}
        data-kind={step?.kind}
        data-tone={toneOf(step, marks)}
        transform={`translate(${x} ${y + sizeOf(text.slice(0, index)).height})`}
      >
        {step && <rect width={width} y={0.5} height={height - 1} rx={3} />}
        {Sign && <Sign x={PADDING} y={PADDING + 1} size={13} strokeWidth={3} />}
        {lines.map((line, number) => (
          <text
            key={number}
            className={line.style}
            x={PADDING + (step ? SIGN_WIDTH : 0)}
            y={baseline(number) - 1}
            {...fontOf(line.style)}
          >
            {line.text}
            {line.aside && <tspan className="aside" {...fontOf('aside')}>{` ${line.aside}`}</tspan>}
          </text>
        ))}
      </g>
    );
  });
}
