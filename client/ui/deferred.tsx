import { lazy, Suspense, type ComponentType } from 'react';

/** A part whose code is fetched when it is first shown. The rest of the screen does not wait for it. */
export function deferred<Props extends object>(load: () => Promise<ComponentType<Props>>) {
  const Part = lazy(async () => ({ default: await load() }));
  return function Deferred(props: Props) {
    return (
      <Suspense>
        <Part {...props} />
      </Suspense>
    );
  };
}
