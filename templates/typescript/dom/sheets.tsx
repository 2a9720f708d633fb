import { type ReactElement, useEffect, useRef } from 'react';
import type { Presentation } from '../router/api.ts';
import { Alert } from './alert.tsx';
import { useHost } from './host-context.ts';
import type { Drawn } from './presence.ts';
import { Sheet } from './sheet.tsx';
import { entryOf } from './spec.ts';

interface SheetsProps {
  readonly sheets: readonly Drawn<Presentation>[];
  /** Tells the screen in front from any other. */
  readonly frontId: string;
  readonly frontTitle: string | undefined;
}

/** The layer over the page. Nothing in it is ever covered, so it announces new screens too. */
export function Sheets({ sheets, frontId, frontTitle }: SheetsProps): ReactElement {
  const { alerts } = useHost().spec;
  const openCount = sheets.filter(({ onLeft }) => !onLeft).length;
  return (
    <div className="navgen-sheets">
      {sheets.map(({ item, onLeft }, index) => {
        const dialog = { presentation: item, isFront: index === openCount - 1, onLeft };
        const alert = entryOf(alerts, item.sheet);
        if (alert) return <Alert key={item.key} {...dialog} content={alert} />;
        return <Sheet key={item.key} {...dialog} index={index} />;
      })}
      <Announcer id={frontId} title={frontTitle} />
    </div>
  );
}

/** A screen that takes the focus is read out by its name. Any other is announced from here. */
function Announcer({ id, title }: { id: string; title: string | undefined }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const announcedId = useRef(id);
  useEffect(() => {
    if (!ref.current || announcedId.current === id) return;
    announcedId.current = id;
    const hasFocus = document.activeElement?.matches('.navgen-screen, .navgen-alert *');
    ref.current.textContent = hasFocus ? '' : (title ?? '');
  });
  return <div ref={ref} className="navgen-announcer" aria-live="polite" aria-atomic="true" />;
}
