import './rules.css';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { fold } from '../../machines/common/text.ts';
import type { Role } from '../../machines/exercise/view.ts';
import { useLanguage } from '../app/language.ts';
import { Gloss } from '../telephone/Gloss.tsx';
import { Articles } from './Articles.tsx';
import { useGrammar } from './content.tsx';

/** Nearly every train needs these, so they head the list. */
const EVERYDAY = [
  'offer',
  'acceptance',
  'refusal',
  'confirmation',
  'actual-departure',
  'clearance',
  'clearance-ack',
];

const rank = ({ kind }: { kind: string }) =>
  EVERYDAY.includes(kind) ? EVERYDAY.indexOf(kind) : EVERYDAY.length;

/** What a post may have to say, to look up. */
export function Wordings({ role }: { role: Role }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const { phrasebook } = useGrammar();
  const [query, setQuery] = useState('');
  if (!phrasebook) return <p className="padded soft">{t('common.loading')}</p>;
  const found = phrasebook.wordings.filter(
    ({ speakers, written, title, example, articles }) =>
      !written &&
      speakers.includes(role) &&
      fold([title[language], example, ...articles].join(' ')).includes(fold(query.trim())),
  );
  return (
    <div className="padded stack">
      <input
        className="input"
        type="search"
        aria-label={t('wordings.search')}
        placeholder={t('wordings.search')}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      {found.length === 0 && <p className="soft">{t('wordings.none')}</p>}
      {found
        .toSorted((a, b) => rank(a) - rank(b))
        .map(({ kind, title, articles, pattern, example, prescribed }) => (
          <details key={kind} className="wording">
            <summary>
              <b>{title[language]}</b> <Articles articles={articles.slice(0, 1)} />
              <span lang="cs">{example}</span>
            </summary>
            <p className="soft" lang="cs">
              {pattern}
            </p>
            <Gloss message={phrasebook.parse(example)} />
            {!prescribed && <p className="soft small">{t('wordings.unprescribed')}</p>}
          </details>
        ))}
    </div>
  );
}
