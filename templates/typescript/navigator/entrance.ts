import { type ComponentProps, useEffect, useState } from 'react';
import { Animated, Easing, Platform } from 'react-native';
import type { Box } from './anchor.ts';
import type { SheetLook, Transition } from './context.ts';

type AnimatedStyle = ComponentProps<typeof Animated.View>['style'];

/** What has been measured. A source that is not there is null. */
interface Boxes {
  readonly area: Box | undefined;
  readonly card: Box | undefined;
  readonly anchor: Box | null | undefined;
}

const DURATION_MS = 250;

/** The style that brings a card in. The native stack would move the backdrop along with it. */
export function useEntrance(
  transition: Transition | undefined,
  position: SheetLook['position'],
  { area, card, anchor }: Boxes,
): AnimatedStyle | undefined {
  const moves = transition !== undefined && transition !== 'none';
  const [progress] = useState(() => new Animated.Value(moves ? 0 : 1));
  const isMeasured = area !== undefined && card !== undefined && anchor !== undefined;
  useEffect(() => {
    if (!moves || !isMeasured) return undefined;
    const animation = Animated.timing(progress, {
      toValue: 1,
      duration: DURATION_MS,
      easing: Easing.out(Easing.cubic),
      useNativeDriver: Platform.OS !== 'web',
    });
    animation.start();
    return () => animation.stop();
  }, [progress, moves, isMeasured]);

  if (!moves) return undefined;
  if (!isMeasured) return { opacity: progress };
  const from = (start: number, end = 0): Animated.AnimatedInterpolation<number> =>
    progress.interpolate({ inputRange: [0, 1], outputRange: [start, end] });
  if (transition === 'slide') {
    const offScreen = position === 'top' ? -(card.y + card.height) : area.height - card.y;
    return { transform: [{ translateY: from(offScreen) }] };
  }
  if (transition === 'fade' || !anchor) return { opacity: progress };
  return {
    opacity: progress,
    transform: [
      { translateX: from(anchor.x + anchor.width / 2 - (card.x + card.width / 2)) },
      { translateY: from(anchor.y + anchor.height / 2 - (card.y + card.height / 2)) },
      { scale: from(Math.min(anchor.width / card.width, anchor.height / card.height, 1), 1) },
    ],
  };
}
