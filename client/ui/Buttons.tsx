import { Check, Copy, Download, Printer, Upload } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useLanguage } from '../app/language.ts';
import { useAction } from '../connection/useAction.ts';
import { Dialog } from './Dialog.tsx';
import { Failure } from './Failure.tsx';

/** A button that opens a dialog. `children` gets the way to close it. */
export function DialogButton({
  label,
  title = label,
  icon,
  className = 'button',
  wide,
  children,
}: {
  label: string;
  title?: string;
  icon?: ReactNode;
  className?: string;
  wide?: boolean;
  children: (close: () => void) => ReactNode;
}) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <button type="button" className={className} onClick={() => setOpen(true)}>
        {icon}
        {label}
      </button>
      {open && (
        <Dialog {...{ title, wide }} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}

/** For what cannot be undone. */
export function ConfirmButton({
  label,
  warning,
  className = 'button alarming',
  onConfirm,
}: {
  label: string;
  warning: string;
  className?: string;
  onConfirm: () => Promise<unknown>;
}) {
  const { t } = useTranslation();
  const action = useAction();
  return (
    <DialogButton {...{ label, className }}>
      {(close) => (
        <>
          <p>{warning}</p>
          <Failure of={action} />
          <div className="row">
            <button
              type="button"
              className="button primary"
              disabled={action.busy}
              onClick={() => action.run(() => onConfirm().then(close))}
            >
              {label}
            </button>
            <button type="button" className="button" data-initial-focus onClick={close}>
              {t('common.back')}
            </button>
          </div>
        </>
      )}
    </DialogButton>
  );
}

export function FileButton({
  label,
  accept,
  multiple,
  onFiles,
}: {
  label: string;
  accept: string;
  multiple?: boolean;
  onFiles: (files: [File, ...File[]]) => void;
}) {
  return (
    <label className="button file-button">
      <Upload /> {label}
      <input
        type="file"
        className="visually-hidden"
        {...{ accept, multiple }}
        onChange={({ target }) => {
          const [first, ...others] = target.files ?? [];
          if (first) onFiles([first, ...others]);
          // Or the same file, corrected, could not be chosen again.
          target.value = '';
        }}
      />
    </label>
  );
}

export function TableDownloads({ download }: { download: (query: string) => Promise<void> }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const action = useAction();
  return (
    <>
      {['csv', 'xlsx'].map((format) => (
        <button
          key={format}
          className="button"
          onClick={() => action.run(() => download(`format=${format}&lang=${language}`))}
        >
          <Download /> {t('common.marksAs', { format: format.toUpperCase() })}
        </button>
      ))}
      <Failure of={action} />
    </>
  );
}

export function PrintButton() {
  const { t } = useTranslation();
  return (
    <button className="button no-print" onClick={() => print()}>
      <Printer /> {t('common.print')}
    </button>
  );
}

export function CopyField({ label, value }: { label: string; value: string }) {
  const { t } = useTranslation();
  const [copied, setCopied] = useState<string>();
  const field = useRef<HTMLInputElement>(null);

  function copy() {
    field.current?.select();
    // Over plain http, as in a classroom, the clipboard is reached only by the old command.
    if (!isSecureContext) return setCopied(document.execCommand('copy') ? value : undefined);
    navigator.clipboard.writeText(value).then(
      () => setCopied(value),
      () => setCopied(undefined),
    );
  }

  return (
    <div className="row">
      <input ref={field} className="input grow" readOnly value={value} aria-label={label} />
      <button type="button" className="button" onClick={copy}>
        {copied === value ? <Check /> : <Copy />}
        {t(copied === value ? 'lobby.copied' : 'lobby.copy')}
      </button>
    </div>
  );
}
