import { Check, Copy } from 'lucide-react';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { paths } from '../app/paths.ts';

export function Invitation({ code }: { code: string }) {
  const { t } = useTranslation();
  const [copied, setCopied] = useState(false);
  const field = useRef<HTMLInputElement>(null);
  const link = location.origin + paths.join(code);

  function copy() {
    field.current?.select();
    // Over plain http, as in a classroom, the clipboard is reached only by the old command.
    if (!isSecureContext) return setCopied(document.execCommand('copy'));
    navigator.clipboard.writeText(link).then(
      () => setCopied(true),
      () => setCopied(false),
    );
  }

  return (
    <div className="stack">
      <p className="eyebrow">{t('lobby.code')}</p>
      <p className="exercise-code">{code}</p>
      <div className="row">
        <input ref={field} className="input grow" readOnly value={link} aria-label={t('lobby.link')} />
        <button className="button" onClick={copy}>
          {copied ? <Check /> : <Copy />}
          {t(copied ? 'lobby.copied' : 'lobby.copy')}
        </button>
      </div>
      {/^(localhost|127\.|\[::1\])/.test(location.hostname) && (
        <p className="soft small">{t('lobby.loopback')}</p>
      )}
    </div>
  );
}
