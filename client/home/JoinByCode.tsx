import { useState, type SyntheticEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { CLASS_CODE_LENGTH } from '../../machines/school/class-code.ts';
import { paths } from '../app/paths.ts';

/** Takes a pasted link as well as a code, with any spaces or dashes. */
const codeIn = (text: string) =>
  (text.split(/[/=]/).findLast(Boolean) ?? '').replace(/[^a-z0-9]/gi, '').toUpperCase();

export function JoinByCode() {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const [text, setText] = useState('');

  function join(event: SyntheticEvent) {
    event.preventDefault();
    const code = codeIn(text);
    void navigate(code.length === CLASS_CODE_LENGTH ? paths.joinClass(code) : paths.join(code));
  }

  return (
    <form className="card stack join-form" onSubmit={join}>
      <div className="stack">
        <h2>{t('home.join')}</h2>
        <p className="soft small">{t('home.joinNote')}</p>
      </div>
      <div className="row">
        <input
          className="input grow code-field"
          aria-label={t('lobby.code')}
          required
          pattern=".*[A-Za-z0-9].*"
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <button className="button">{t('home.joinButton')}</button>
      </div>
    </form>
  );
}
