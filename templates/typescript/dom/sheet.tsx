import { type CSSProperties, type PointerEvent, type ReactElement, useState } from 'react';
import { SheetContext } from './context.ts';
import { type DialogProps, SheetDialog, useTryToClose } from './dialog.tsx';
import { startDrag } from './drag.ts';
import { useHost } from './host-context.ts';
import type { SheetLook } from './spec.ts';
import { ScreenStack } from './stack.tsx';

interface SheetProps extends Omit<DialogProps, 'children'> {
  /** Its place among the open sheets. */
  readonly index: number;
}

/** The panel of a sheet, with its handle and its screens. */
export function Sheet({ index, ...dialog }: SheetProps): ReactElement {
  const { presentation, isFront, onLeft } = dialog;
  const { key, sheet, stack, wall } = presentation;
  const { spec, labels } = useHost();
  const { style, position, detents, dismissible } = spec.sheets[sheet.name] as SheetLook;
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

  return (
    <SheetDialog {...dialog}>
      <div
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
            onClose={hasCloseButton ? () => tryToClose('button') : undefined}
          />
        </SheetContext>
      </div>
    </SheetDialog>
  );
}

function indexOfNearest(values: readonly number[], target: number): number {
  const distances = values.map((value) => Math.abs(value - target));
  return distances.indexOf(Math.min(...distances));
}
