import { useTranslation } from 'react-i18next';
import { useLanguage } from '../app/language.ts';

const EXCHANGE = [
  { words: 'Přijmete vlak 4501 s odjezdem z Boru v 7.05? Novák.', gloss: 'home.offerGloss' },
  { words: 'Ano, přijímám vlak 4501 s odjezdem z Boru v 7.05. Svobodová.', gloss: 'home.acceptGloss' },
];

/** The job in one picture: a train accepted by telephone, and its route set. */
export function HeroPicture() {
  const { t } = useTranslation();
  const glossed = useLanguage() === 'en';
  return (
    <div className="hero-picture">
      <svg viewBox="0 0 480 140" aria-hidden>
        <g strokeWidth={4}>
          <path d="M16 60H142M442 60H464M90 60l40 44h220l40-44" stroke="var(--jop-free)" />
          <path d="M163 60H310" stroke="var(--jop-occupied)" />
          <path d="M330 60H422" stroke="var(--jop-route)" />
        </g>
        <path d="M312 51l17 9-17 9z" fill="var(--jop-route)" />
        <path
          d="M312 95l17 9-17 9zM168 95l-17 9 17 9zM160 51l-17 9 17 9zM440 51l-17 9 17 9zM40 51l17 9-17 9z"
          fill="var(--jop-free)"
        />
        <rect x={195} y={76} width={90} height={12} fill="var(--jop-platform)" />
        <rect x={206} y={50} width={68} height={20} fill="var(--jop-ground)" stroke="var(--jop-occupied)" />
        <g fill="var(--jop-label)">
          <text x={240} y={65}>
            4501 ▸
          </text>
          <text x={240} y={28}>
            Bor
          </text>
        </g>
      </svg>
      <div className="stack padded">
        {EXCHANGE.map(({ words, gloss }) => (
          <p key={words}>
            <span lang="cs">„{words}“</span>
            {glossed && <small className="soft">{t(gloss)}</small>}
          </p>
        ))}
      </div>
    </div>
  );
}
