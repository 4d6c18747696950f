import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Briefing } from '../../machines/exercise/view.ts';
import { COLUMN, type RegisterRow } from '../../machines/procedures/register/book.ts';
import { PostOptions } from '../ui/PostOptions.tsx';
import { useTail } from '../ui/useTail.tsx';
import { usualColumns } from './cells.ts';
import { RegisterTable } from './RegisterTable.tsx';

const PAGE_ROWS = 50;

interface Props {
  briefing: Briefing;
  rowsOf: (post: string) => RegisterRow[];
  firstPost?: string;
}

/** Any post's register, to read. */
export function PostRegisters({ briefing: { posts }, rowsOf, firstPost }: Props) {
  const { t } = useTranslation();
  const [post, setPost] = useState((posts.find(({ id }) => id === firstPost) ?? posts[0])?.id ?? '');
  const { tail, more } = useTail(rowsOf(post), PAGE_ROWS);
  const rows = tail.map(([, row]) => row);
  const role = posts.find(({ id }) => id === post)?.role;
  const printed = role === 'switchman' ? [COLUMN.train, COLUMN.track] : Object.values(COLUMN);

  return (
    <>
      <label className="row padded">
        {t('setup.post')}
        <select className="input" value={post} onChange={(event) => setPost(event.target.value)}>
          <PostOptions posts={posts.filter((each) => each.role !== 'shunt-leader')} />
        </select>
      </label>
      {more}
      <RegisterTable rows={rows} columns={usualColumns(printed, rows)} role={role} />
    </>
  );
}
