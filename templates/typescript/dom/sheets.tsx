import { type ReactElement, useEffect, useRef } from 'react';
import type { Presentation } from '../router/api.ts';
import type { Drawn } from './presence.ts';
import { Sheet } from './sheet.tsx';

interface SheetsProps {
  readonly sheets: readonly Drawn<Presentation>[];
  /** Tells the screen in front from any other. */
  readonly frontId: string;
  readonly frontTitle: string | undefined;
}

/** The layer over the page. Nothing in it is ever covered, so it announces new screens too. */
export function Sheets({ sheets, frontId, frontTitle }: SheetsProps): ReactElement {
  const openCount = sheets.filter(({ onLeft }) => !onLeft).length;
  return (
    <div className="navgen-sheets">
      {sheets.map(({ item, onLeft }, index) => (
        <Sheet
          key={item.key}
          presentation={item}
          index={index}
          isFront={index === openCount - 1}
          onLeft={onLeft}
        />
      ))}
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
    const hasFocus = document.activeElement?.matches('.navgen-screen');
    ref.current.textContent = hasFocus ? '' : (title ?? '');
  });
  return <div ref={ref} className="navgen-announcer" aria-live="polite" aria-atomic="true" />;
}
