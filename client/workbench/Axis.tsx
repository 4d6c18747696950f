/** Round values from `from` to `to`, about `count` of them at most. */
export function ticks(from: number, to: number, count: number): number[] {
  const step = [5, 10, 25, 50, 100, 250, 500, 1000].find((size) => (to - from) / size <= count) ?? 5000;
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
}

interface Props {
  from: number;
  to: number;
  x: (metres: number) => number;
  y: number;
  label: string;
}

export function Axis({ from, to, x, y, label }: Props) {
  return (
    <g className="scale-axis" transform={`translate(0 ${y})`}>
      <path d={`M${x(from)} 0H${x(to)}`} />
      {ticks(from, to, 12).map((metres) => (
        <g key={metres} transform={`translate(${x(metres)} 0)`}>
          <path d="M0 0v5" />
          <text y={18}>{metres}</text>
        </g>
      ))}
      <text className="at-end" x={x(to)} y={34}>
        {label}
      </text>
    </g>
  );
}
