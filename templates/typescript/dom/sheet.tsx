import { type CSSProperties, type PointerEvent, type ReactElement, useRef, useState } from 'react';
import { SheetContext } from './context.ts';
import { type DialogProps, SheetDialog, useTryToClose } from './dialog.tsx';
import { startDrag } from './drag.ts';
import { titleOf, useHost } from './host-context.ts';
import { usePopoverPlace } from './popover.ts';
import { useSource } from './source.ts';
import type { SheetLook } from './spec.ts';
import { ScreenStack } from './stack.tsx';
import { useTransition } from './transitions.ts';
import { useIsAtLeast } from './use-width.ts';

interface SheetProps extends Omit<DialogProps, 'children' | 'attributes'> {
  /** Its place among the open sheets. */
  readonly index: number;
}

/** The panel of a sheet, with its handle and its screens. */
export function Sheet({ index, ...dialog }: SheetProps): ReactElement {
  const { presentation, isFront, onLeft } = dialog;
  const { key, sheet, stack, wall } = presentation;
  const host = useHost();
  const { spec, labels } = host;
  const look = spec.sheets[sheet.name] as SheetLook;
  const { style, position, detents, dismissible } = lookIn(useIsAtLeast('48rem'), look);
  const panelRef = useRef<HTMLDivElement>(null);
  const source = useSource();
  usePopoverPlace(panelRef, style === 'popover' ? source : undefined);
  const transition = useTransition(panelRef, sheet, source, onLeft !== undefined);
  const [detentIndex, setDetentIndex] = useState(0);
  const tryToClose = useTryToClose(presentation);
  const canDrag = style !== 'fullScreen' && position !== 'center';
  const canResize = detents !== undefined && detents.length > 1;
  const hasCloseButton = !wall && dismissible !== false;

  // A released panel goes to the nearest detent, or closes if a height of 0 is nearer.
  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    if (!canDrag) return;
    const panel = event.currentTarget;
    startDrag(event, position === 'top' ? 'upwards' : 'downwards', (height) => {
      const openHeights = detents?.map((detent) => detent * innerHeight) ?? [panel.offsetHeight];
      const nearest = indexOfNearest([0, ...openHeights], height);
      if (nearest === 0) tryToClose('drag');
      else setDetentIndex(nearest - 1);
    });
  };

  const attributes = {
    'aria-label': titleOf(host, sheet),
    'data-style': style,
    'data-position': position,
    'data-transition': transition,
  };
  return (
    <SheetDialog {...dialog} attributes={attributes}>
      <div
        ref={panelRef}
        className="navgen-panel"
        style={{ '--navgen-detent': detents?.[detentIndex] } as CSSProperties}
        inert={!isFront && !onLeft}
        onPointerDown={onPointerDown}
      >
        {canResize && (
          <button
            type="button"
            className="navgen-grabber"
            aria-label={labels.resize}
            onClick={() => setDetentIndex((detentIndex + 1) % detents.length)}
          />
        )}
        {!canResize && canDrag && <div className="navgen-grabber" />}
        <SheetContext value={key}>
          <ScreenStack
            id={onLeft ? undefined : index}
            base={sheet}
            routes={stack}
            isFront={isFront}
            fillsWindow={style === 'fullScreen'}
            onClose={hasCloseButton ? () => tryToClose('button') : undefined}
          />
        </SheetContext>
      </div>
    </SheetDialog>
  );
}

/** A popover is a sheet in a narrow window. */
function lookIn(isWide: boolean, look: SheetLook): SheetLook {
  if (look.style !== 'popover') return look;
  return isWide ? { ...look, position: 'center', detents: [] } : { ...look, style: 'sheet' };
}

function indexOfNearest(values: readonly number[], target: number): number {
  const distances = values.map((value) => Math.abs(value - target));
  return distances.indexOf(Math.min(...distances));
}
