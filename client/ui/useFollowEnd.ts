import { useEffect, useRef } from 'react';

const NEAR_END_PX = 40;

/** Keeps a scrolling box at its end as its one child grows, unless the reader has scrolled back. */
export function useFollowEnd() {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = box.current;
    if (!element?.firstElementChild) return;
    let following = true;
    let lastTop = 0;
    const noteScroll = () => {
      const nearEnd = element.scrollHeight - element.scrollTop - element.clientHeight < NEAR_END_PX;
      following = nearEnd || (following && element.scrollTop >= lastTop);
      lastTop = element.scrollTop;
    };
    const follow = () => {
      if (following) element.scrollTop = element.scrollHeight;
    };
    const observer = new ResizeObserver(follow);
    observer.observe(element);
    observer.observe(element.firstElementChild);
    // Where old lines drop off as new ones come, the height need not change.
    const lines = new MutationObserver(follow);
    lines.observe(element, { childList: true, subtree: true });
    element.addEventListener('scroll', noteScroll);
    return () => {
      observer.disconnect();
      lines.disconnect();
      element.removeEventListener('scroll', noteScroll);
    };
  }, []);
  return box;
}
