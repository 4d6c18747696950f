import { useTranslation } from 'react-i18next';
import type { PostInfo } from '../../machines/exercise/view.ts';
import { postName } from '../connection/names.ts';

export function PostOptions({ posts, withRoles }: { posts: PostInfo[]; withRoles?: boolean }) {
  const { t } = useTranslation();
  return posts.map((post) => (
    <option key={post.id} value={post.id}>
      {withRoles && post.role !== 'driver' ? `${postName(post)} – ${t(`role.${post.role}`)}` : postName(post)}
    </option>
  ));
}
