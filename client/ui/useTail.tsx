import { useState, type MouseEvent } from 'react';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';

/**
 * The last `page` items that pass `shows`, each with its place in the whole list, and a button for more.
 * A long shift would otherwise redraw thousands of lines at every event.
 */
export function useTail<Item>(
  items: readonly Item[],
  page: number,
  shows: (item: Item) => boolean = () => true,
) {
  const { t } = useTranslation();
  // Once the reader has asked for earlier ones, the beginning stays put under his eyes.
  const [from, setFrom] = useState(Infinity);
  const tail: [index: number, item: Item][] = [];
  const earlier: number[] = [];
  for (let index = items.length - 1; index >= 0 && earlier.length < page; index--) {
    const item = items[index];
    if (item === undefined || !shows(item)) continue;
    if (tail.length < page || index >= from) tail.push([index, item]);
    else earlier.push(index);
  }

  function showEarlier({ currentTarget }: MouseEvent) {
    const box = currentTarget.closest('.pane-body');
    const belowReader = box ? box.scrollHeight - box.scrollTop : 0;
    flushSync(() => setFrom(Math.min(...earlier)));
    box?.scrollTo(0, box.scrollHeight - belowReader);
  }

  const more = earlier.length > 0 && (
    <button type="button" className="button quiet earlier" onClick={showEarlier}>
      {t('common.earlier')}
    </button>
  );
  return { tail: tail.reverse(), more };
}
