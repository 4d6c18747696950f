import './yard.css';
import { useTranslation } from 'react-i18next';
import type {
  YardPlan,
  YardSpot,
  YardStretch,
  YardView,
} from '../../machines/exercise/shunting/view-types.ts';
import { placeName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';

/** The picture is drawn in metres; rows are this far apart, and this much is left round them. */
const [ROW, SIDE, ABOVE] = [30, 26, 26];

const xy = ([metres, row]: YardSpot) => ({ x: metres, y: row * ROW });

function Stretch({ from, to, inset = 0, ...line }: YardStretch & { inset?: number; className: string }) {
  const [a, b] = [xy(from), xy(to)];
  return <line x1={a.x + inset} y1={a.y} x2={b.x - inset} y2={b.y} {...line} />;
}

/** A station to scale, with its vehicles as they stand. */
export function YardPicture({ plan, yard }: { plan: YardPlan; yard: YardView }) {
  const { t } = useTranslation();
  const { briefing } = useSeat();
  const spots = plan.edges.flatMap(({ from, to }) => [xy(from), xy(to)]);
  const [left, right] = [Math.min(...spots.map(({ x }) => x)), Math.max(...spots.map(({ x }) => x))];
  const [top, bottom] = [Math.min(...spots.map(({ y }) => y)), Math.max(...spots.map(({ y }) => y))];
  const consented = yard.jobs.flatMap(({ talk }) => talk?.edges ?? []);
  const [low, high] = plan.towards.map((id) => id && placeName(briefing, id));
  return (
    <svg
      className="yard-picture"
      role="img"
      aria-label={t('yard.picture', { station: placeName(briefing, plan.station) })}
      viewBox={`${left - SIDE} ${top - ABOVE} ${right - left + 2 * SIDE} ${bottom - top + 2 * ABOVE}`}
    >
      {plan.crossings.map(({ id, name, at }) => (
        <g key={id} className="yard-crossing" data-closed={yard.closed.includes(id) || undefined}>
          <rect x={at - 5} y={top - ABOVE / 2} width={10} height={bottom - top + ABOVE} />
          <text x={at} y={top - ABOVE / 2 - 2} textAnchor="middle">
            {t('yard.crossingName', { name })}
          </text>
        </g>
      ))}
      {plan.edges.map(({ id, from, to }) => (
        <Stretch
          key={id}
          {...{ from, to }}
          className={`yard-track${yard.unset.includes(id) ? ' unset' : consented.includes(id) ? ' consented' : ''}`}
        />
      ))}
      {plan.edges.map(
        ({ id, from, to, track, gradient }) =>
          track && (
            <text key={id} x={(from[0] + to[0]) / 2} y={xy(from).y - 9} textAnchor="middle">
              {track}
              {Math.abs(gradient) > 2.5 && (gradient > 0 ? ` · ◂ ${gradient} ‰` : ` · ${-gradient} ‰ ▸`)}
            </text>
          ),
      )}
      {plan.limits.map((spot) => (
        <g key={spot.join()} transform={`translate(${xy(spot).x} ${xy(spot).y})`}>
          <rect className="yard-limit" x={-2} y={-13} width={4} height={10} />
          <text y={-16} textAnchor="middle">
            {t('yard.limit')}
          </text>
        </g>
      ))}
      {plan.derailers.map(({ id, at }) => (
        <rect
          key={id}
          className="yard-derailer"
          x={xy(at).x - 3}
          y={xy(at).y - (yard.off.includes(id) ? 13 : 5)}
          width={6}
          height={10}
        />
      ))}
      {plan.signals.map(({ id, name, at, facing }) => (
        <g key={id} transform={`translate(${xy(at).x} ${xy(at).y + 10})`}>
          <path
            className="yard-signal"
            data-cleared={yard.cleared.includes(id) || undefined}
            d={`M0 0l${-facing * 9} -5v10z`}
          />
          <text x={-facing * 12} y={4} textAnchor={facing === 1 ? 'end' : 'start'}>
            {name}
          </text>
        </g>
      ))}
      <text className="yard-towards" x={left} y={top - 8}>
        {low && `◂ ${low}`}
      </text>
      <text className="yard-towards" x={right} y={top - 8} textAnchor="end">
        {high && `${high} ▸`}
      </text>
      {yard.trains.map(({ train, from, to }) => (
        <g key={train + from.join()}>
          <Stretch {...{ from, to }} className="yard-vehicle train" />
          <text className="yard-towards" x={(from[0] + to[0]) / 2} y={xy(to).y + 19} textAnchor="middle">
            {train}
          </text>
        </g>
      ))}
      {yard.cuts
        .flatMap(({ cars }) => cars)
        .map(
          ({ id, kind, goal, at }) =>
            at && (
              <Stretch
                key={id}
                {...at}
                inset={0.8}
                className={`yard-vehicle ${kind}${goal ? ' misplaced' : ''}`}
              />
            ),
        )}
    </svg>
  );
}
