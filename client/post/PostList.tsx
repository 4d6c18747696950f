import type { ReactNode } from 'react';

/** `none` is said when the list has no items. */
export function PostList({ title, none, children }: { title: string; none?: string; children: ReactNode[] }) {
  return (
    <div className="post-list">
      <h2 className="eyebrow">{title}</h2>
      <ul>{children.length > 0 ? children : <li className="soft">{none}</li>}</ul>
    </div>
  );
}
