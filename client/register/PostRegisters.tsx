import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Briefing } from '../../machines/exercise/view.ts';
import { COLUMN, type RegisterRow } from '../../machines/procedures/register/book.ts';
import { PostOptions } from '../ui/PostOptions.tsx';
import { usualColumns } from './cells.ts';
import { RegisterTable } from './RegisterTable.tsx';

interface Props {
  briefing: Briefing;
  rowsOf: (post: string) => RegisterRow[];
  firstPost?: string;
}

/** Any post's register, to read. */
export function PostRegisters({ briefing: { posts }, rowsOf, firstPost }: Props) {
  const { t } = useTranslation();
  const [post, setPost] = useState((posts.find(({ id }) => id === firstPost) ?? posts[0])?.id ?? '');
  const rows = rowsOf(post);

  return (
    <>
      <label className="row padded">
        {t('setup.post')}
        <select className="input" value={post} onChange={(event) => setPost(event.target.value)}>
          <PostOptions posts={posts} />
        </select>
      </label>
      <RegisterTable rows={rows} columns={usualColumns(Object.values(COLUMN), rows)} />
    </>
  );
}
