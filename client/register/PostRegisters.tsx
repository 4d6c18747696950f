import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Briefing } from '../../machines/exercise/view.ts';
import type { RegisterRow } from '../../machines/procedures/register/book.ts';
import { RegisterTable } from './RegisterTable.tsx';

interface Props {
  briefing: Briefing;
  rowsOf: (post: string) => RegisterRow[];
  firstPost?: string;
}

/** Any post's register, to read. */
export function PostRegisters({ briefing: { posts, registerColumns }, rowsOf, firstPost }: Props) {
  const { t } = useTranslation();
  const [post, setPost] = useState((posts.find(({ id }) => id === firstPost) ?? posts[0])?.id ?? '');
  const rows = rowsOf(post);
  const used = rows.flatMap(({ entries }) => entries.flatMap(({ column }) => column ?? []));
  const columns = [...new Set([...registerColumns, ...used])].sort((a, b) => a - b);
  return (
    <>
      <label className="row padded">
        {t('setup.post')}
        <select className="input" value={post} onChange={(event) => setPost(event.target.value)}>
          {posts.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <RegisterTable rows={rows} columns={columns} />
    </>
  );
}
