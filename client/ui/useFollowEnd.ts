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
    const observer = new ResizeObserver(() => {
      if (following) element.scrollTop = element.scrollHeight;
    });
    observer.observe(element);
    observer.observe(element.firstElementChild);
    element.addEventListener('scroll', noteScroll);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', noteScroll);
    };
  }, []);
  return box;
}
