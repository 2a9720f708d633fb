import { useEffect, useState } from 'react';
import { AccessibilityInfo, Dimensions, Platform } from 'react-native';
import type { Screens } from './context.ts';

export const MIN_WIDE_WINDOW_WIDTH = 768;
/** The shorter side of the smallest tablet. */
const MIN_TABLET_SIDE = 600;

/** It is decided once, since the system cannot change how an open screen is presented. */
export function useIsPhone(): boolean {
  const [isPhone] = useState(() => {
    const { width, height } = Dimensions.get('screen');
    return Platform.OS !== 'web' && Math.min(width, height) < MIN_TABLET_SIDE;
  });
  return isPhone;
}

/** Whether the user has asked for less motion. Only an app with a `transition` asks the system. */
export function useReducedMotion({ routes, sheets }: Screens): boolean {
  const [reducesMotion, setReducesMotion] = useState(false);
  useEffect(() => {
    const looks = [...Object.values(routes), ...Object.values(sheets)];
    if (!looks.some(({ transition }) => transition)) return undefined;
    void AccessibilityInfo.isReduceMotionEnabled().then(setReducesMotion);
    const listener = AccessibilityInfo.addEventListener('reduceMotionChanged', setReducesMotion);
    // Older versions of react-native-web may give no subscription.
    return () => listener?.remove();
  }, [routes, sheets]);
  return reducesMotion;
}
