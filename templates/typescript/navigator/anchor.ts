import { type RefObject, useEffect, useState } from 'react';
import { I18nManager, useWindowDimensions, type ViewStyle } from 'react-native';
import type { SourceView } from './router-api.ts';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const POPOVER_WIDTH = 340;
const GAP = 8;
const MEASURE_TIMEOUT_MS = 200;

/**
 * Where the source is within the area: undefined until that is known, and null if there is no
 * source or it is no longer shown.
 */
export function useAnchor(
  source: SourceView | undefined,
  areaRef: RefObject<SourceView | null>,
): Box | null | undefined {
  const [anchor, setAnchor] = useState<Box | null | undefined>(source ? undefined : null);
  const { width, height } = useWindowDimensions();
  // The source moves with the window, so it is measured again at each size.
  useEffect(() => {
    if (!source) return undefined;
    // A view that has unmounted never answers.
    const giveUp = setTimeout(() => setAnchor(null), MEASURE_TIMEOUT_MS);
    areaRef.current?.measureInWindow((areaX, areaY) =>
      source.measureInWindow((x, y, width, height) => {
        clearTimeout(giveUp);
        setAnchor(width > 0 || height > 0 ? { x: x - areaX, y: y - areaY, width, height } : null);
      }),
    );
    return () => clearTimeout(giveUp);
  }, [source, areaRef, width, height]);
  return anchor;
}

/** Puts a popover beneath its anchor, or above it where there is more room, and inside the area. */
export function besideAnchor(
  anchor: Box,
  area: Box,
  margins: { readonly top: number; readonly bottom: number; readonly side: number },
): ViewStyle {
  const centred = anchor.x + (anchor.width - POPOVER_WIDTH) / 2;
  const left = Math.max(margins.side, Math.min(centred, area.width - POPOVER_WIDTH - margins.side));
  // A device that reads from right to left swaps `left` and `right`, but not what it measures.
  const across = I18nManager.getConstants().isRTL ? { end: left } : { left };
  const top = anchor.y + anchor.height + GAP;
  const bottom = area.height - anchor.y + GAP;
  const roomBeneath = area.height - top - margins.bottom;
  const roomAbove = area.height - bottom - margins.top;
  return roomBeneath >= roomAbove
    ? { position: 'absolute', ...across, top, maxHeight: roomBeneath }
    : { position: 'absolute', ...across, bottom, maxHeight: roomAbove };
}
