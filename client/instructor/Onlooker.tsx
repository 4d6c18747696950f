import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useTranslation } from 'react-i18next';
import type { SocketAuth } from '../../machines/exercise/protocol.ts';
import { useConnection } from '../connection/useConnection.ts';
import { SeatProvider } from '../desk/SeatProvider.tsx';
import { ContentProvider } from '../rules/content.tsx';
import { Loading, Notice } from '../ui/Notice.tsx';
import { RefusalText } from '../ui/RefusalText.tsx';

interface Props {
  auth: SocketAuth;
  onBranch: (code: string) => void;
  children: ReactNode;
}

/** A connection that only watches, and follows the exercise when it is rewound. */
export function Onlooker({ auth, onBranch, children }: Props) {
  const { t } = useTranslation();
  const { connection, link, snapshot, refusal, branch } = useConnection(auth);
  const follow = useEffectEvent(onBranch);
  useEffect(() => {
    if (branch) follow(branch.code);
  }, [branch]);
  const why = link === 'unseated' ? { code: 'not-seated' } : refusal;
  if (why)
    return (
      <Notice title={t('notice.cannotJoin', { code: auth.code })} text={<RefusalText refusal={why} />} />
    );
  if (!snapshot) return <Loading />;
  return (
    <ContentProvider>
      <SeatProvider {...{ connection, snapshot }} online={link === 'online'}>
        {children}
      </SeatProvider>
    </ContentProvider>
  );
}
