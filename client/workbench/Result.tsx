import { useTranslation } from 'react-i18next';
import type { Assessment } from '../../machines/etcs/assess.ts';
import { withoutExclusion } from '../../machines/etcs/exclusion.ts';
import { judge } from '../../machines/etcs/judge.ts';
import type { ListedSignal, Terms } from '../../machines/etcs/list/schema.ts';
import { ScaleDrawing } from './ScaleDrawing.tsx';
import { toneOf } from './SpeedBadge.tsx';
import { useNumbers } from './useNumbers.ts';
import { useResultWords } from './useResultWords.ts';

export function Result({
  signal,
  terms,
  result,
}: {
  signal: ListedSignal;
  terms: Terms;
  result: Assessment;
}) {
  const { t } = useTranslation();
  const number = useNumbers();
  const words = useResultWords()(result);
  const ordinary = withoutExclusion(signal, terms);
  return (
    <section className="card stack bench-wide">
      <h2>
        {t(`etcs.kind.${signal.kind}`)} {signal.name}
      </h2>
      <dl className="result-figures">
        <div data-tone={toneOf(result.releaseSpeed)}>
          <dt className="eyebrow">{t('etcs.releaseSpeed')}</dt>
          <dd>
            <output aria-label={t('etcs.releaseSpeed')}>{number(result.releaseSpeed)} km/h</output>
          </dd>
        </div>
        <div>
          <dt className="eyebrow">{t('etcs.eoa')}</dt>
          <dd>{words.eoa}</dd>
        </div>
        <div>
          <dt className="eyebrow">{t('etcs.length')}</dt>
          <dd>
            {words.available} <small className="soft">{words.needed}</small>
          </dd>
        </div>
        <div>
          <dt className="eyebrow">{t('etcs.svl')}</dt>
          <dd>{words.svl}</dd>
        </div>
      </dl>
      <ScaleDrawing signal={signal} terms={terms} result={result} />
      {ordinary && <p className="callout">{t('etcs.ordinary', { speed: judge(ordinary, terms).speed })}</p>}
    </section>
  );
}
