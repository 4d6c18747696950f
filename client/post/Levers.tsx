import { useTranslation } from 'react-i18next';
import { placeName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { consentWidth, ConsentSymbol } from '../panel/symbols.tsx';
import { CommandButton } from './CommandButton.tsx';
import { PostList } from './PostList.tsx';
import { ReleaseButton } from './ReleaseButton.tsx';

const ASPECTS = ['stop', 'proceed'] as const;

export function SignalLevers() {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  const ends = briefing.lines[0]?.ends;
  return (
    <>
      <PostList title={t('post.signals')}>
        {briefing.drawing.signals.map(({ id, name, facing }) => (
          <li key={id} className="row">
            <span>
              <b>{name}</b> {t('post.towards', { place: placeName(briefing, ends?.[facing === 1 ? 1 : 0]) })}
            </span>
            <span className="segmented" role="group" aria-label={t('panel.signal.block', { name })}>
              {ASPECTS.map((aspect) => (
                <CommandButton
                  key={aspect}
                  command={{ type: 'setSignal', signal: id, aspect }}
                  aria-pressed={view.panel.signals[id]?.aspect === aspect}
                >
                  {t(`aspect.${aspect}`)}
                </CommandButton>
              ))}
              <CommandButton
                command={{ type: 'callOn', signal: id, byHand: true }}
                title={t('panel.menu.handCallOn')}
                aria-pressed={view.panel.signals[id]?.aspect === 'call-on'}
              >
                RPN
              </CommandButton>
            </span>
          </li>
        ))}
      </PostList>
      {briefing.lines.some(({ block }) => block === 'semi-automatic') && <BlockInstruments />}
    </>
  );
}

function BlockInstruments() {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  return (
    <PostList title={t('post.block')}>
      {briefing.lines.flatMap((line) => {
        const block = view.panel.blocks[line.id];
        if (!block) return [];
        const width = consentWidth(block.sections.length) + 8;
        const state = [
          t('post.towards', { place: placeName(briefing, line.ends[block.direction === 1 ? 1 : 0]) }),
          t('panel.consent.sections', {
            taken: block.sections.filter(Boolean).length,
            all: block.sections.length,
          }),
        ].join('; ');
        return (
          <li key={line.id} className="row">
            <svg
              className="jop block-state"
              viewBox={`${-width / 2} -11 ${width} 22`}
              width={width}
              role="img"
            >
              <title>{state}</title>
              <ConsentSymbol block={block} />
            </svg>
            <span className="grow">
              {line.double && t('common.lineTrackShort', { track: line.double.number })}
            </span>
            <ReleaseButton line={line} />
          </li>
        );
      })}
    </PostList>
  );
}

const CRANK = [
  { position: 'closed', onTheWay: 'closing' },
  { position: 'open', onTheWay: 'opening' },
] as const;

export function BarrierCrank() {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  const state = view.panel.barriers[briefing.seat] ?? 'open';
  return (
    <div className="post-list">
      <h2 className="eyebrow">{t('post.barriers')}</h2>
      <ul>
        <li className="row">
          <b>{t(`barriers.${state}`)}</b>
          <span className="segmented">
            {CRANK.map(({ position, onTheWay }) => (
              <CommandButton
                key={position}
                command={{ type: 'setBarriers', position }}
                aria-pressed={state === position || state === onTheWay}
              >
                {t(`post.crank.${position}`)}
              </CommandButton>
            ))}
          </span>
        </li>
      </ul>
    </div>
  );
}
