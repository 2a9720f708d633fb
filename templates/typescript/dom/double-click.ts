import { useEffect } from 'react';
import type { Navigation } from './context.ts';
import { listen } from './listen.ts';
import { frontScreenId } from './screen-ids.ts';

/** If the first click of a double click has brought another screen, the second must not reach it. */
export function useDoubleClickGuard({ router, spec }: Navigation): void {
  useEffect(() => {
    let screenAtFirstClick: string | undefined;
    function onMouseEvent(event: MouseEvent): void {
      const screen = frontScreenId(spec, router.state);
      // `detail` counts quick clicks, and is 0 for one from a keyboard or a script.
      if (event.detail % 2 === 1 && event.type === 'mousedown') screenAtFirstClick = screen;
      const isSecond = event.detail > 0 && event.detail % 2 === 0;
      if (!isSecond || screenAtFirstClick === undefined || screen === screenAtFirstClick) return;
      event.preventDefault();
      event.stopPropagation();
    }
    const listeners = { mousedown: onMouseEvent, click: onMouseEvent, dblclick: onMouseEvent };
    return listen(listeners, { capture: true });
  }, [router, spec]);
}
