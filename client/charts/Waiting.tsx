import { useTranslation } from 'react-i18next';

export function Waiting({ failed, onRetry }: { failed: boolean; onRetry: () => void }) {
  const { t } = useTranslation();
  return (
    <p className="empty row" role="status">
      {failed ? t('charts:failed') : t('common.loading')}
      {failed && (
        <button className="button" onClick={onRetry}>
          {t('common.retry')}
        </button>
      )}
    </p>
  );
}
