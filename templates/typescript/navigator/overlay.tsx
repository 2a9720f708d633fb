import { useNavigation, useTheme } from '@react-navigation/native';
import { type ComponentRef, type ReactElement, type ReactNode, useRef, useState } from 'react';
import { Animated, Pressable, StyleSheet, useWindowDimensions, View } from 'react-native';
import { useSafeAreaInsets } from 'react-native-safe-area-context';
import type { StateRoute } from '../navigation-state/state.ts';
import { type Box, besideAnchor, POPOVER_WIDTH, useAnchor } from './anchor.ts';
import { useCardKeyboard } from './card-keyboard.ts';
import { type SheetLook, useSettings } from './context.ts';
import { MIN_WIDE_WINDOW_WIDTH } from './device.ts';
import { useEntrance } from './entrance.ts';
import { transitionOf } from './transitions.ts';

const MARGIN = 12;
/** A fraction of the screen, since a stack has no height of its own for the card to fit. */
const STACK_HEIGHT = 0.5;
const JUSTIFY = { top: 'flex-start', center: 'center', bottom: 'flex-end' } as const;

/**
 * A card over a dimmed backdrop. In a wide window a popover's card is beside its source instead,
 * and only styles differ, so a resize remounts no view.
 */
export function Overlay(props: {
  readonly route: StateRoute;
  readonly look: SheetLook;
  readonly children: ReactNode;
}): ReactElement {
  const { route, look } = props;
  const { title, style, dismissible = true, detents = [], stack } = look;
  const settings = useSettings();
  const navigation = useNavigation();
  const { colors } = useTheme();
  const insets = useSafeAreaInsets();
  const isWide = useWindowDimensions().width >= MIN_WIDE_WINDOW_WIDTH;
  const floats = style === 'popover' && isWide;
  const transition = transitionOf(settings, route, look);

  const areaRef = useRef<ComponentRef<typeof View>>(null);
  const [area, setArea] = useState<Box>();
  const [card, setCard] = useState<Box>();
  const needsSource = style === 'popover' || transition === 'zoom';
  const [source] = useState(() => settings.presenter.presentationAt(route)?.source);
  const anchor = useAnchor(needsSource ? source : undefined, areaRef);
  const entrance = useEntrance(transition, look.position, { area, card, anchor });
  useCardKeyboard(look, areaRef, source);

  const margins = { top: insets.top + MARGIN, bottom: insets.bottom + MARGIN, side: MARGIN };
  const position = floats ? 'center' : (look.position ?? 'bottom');
  const height = (floats ? undefined : detents[0]) ?? (stack ? STACK_HEIGHT : undefined);
  const isPlaced = !floats || (area !== undefined && anchor !== undefined);
  return (
    <View
      ref={areaRef}
      onLayout={({ nativeEvent }) => setArea(nativeEvent.layout)}
      style={[
        styles.backdrop,
        !floats && styles.dimmed,
        { paddingTop: margins.top, paddingBottom: margins.bottom },
        { justifyContent: JUSTIFY[position] },
      ]}
    >
      {dismissible && (
        <Pressable
          role="button"
          aria-label="Close"
          style={StyleSheet.absoluteFill}
          onPress={() => navigation.goBack()}
        />
      )}
      <Animated.View
        role="dialog"
        aria-label={title}
        onLayout={({ nativeEvent }) => setCard(nativeEvent.layout)}
        style={[
          styles.card,
          { backgroundColor: colors.card },
          height !== undefined && { height: `${height * 100}%` },
          floats && [styles.popover, { borderColor: colors.border }],
          floats && area && anchor ? besideAnchor(anchor, area, margins) : undefined,
          isPlaced ? entrance : styles.unplaced,
        ]}
      >
        {props.children}
      </Animated.View>
    </View>
  );
}

const styles = StyleSheet.create({
  backdrop: { flex: 1, alignItems: 'center', paddingHorizontal: MARGIN },
  dimmed: { backgroundColor: 'rgba(0, 0, 0, 0.4)' },
  card: { width: '100%', maxWidth: 480, maxHeight: '100%', borderRadius: 16, overflow: 'hidden' },
  popover: { width: POPOVER_WIDTH, borderWidth: 1, boxShadow: '0 8px 32px rgba(0, 0, 0, 0.25)' },
  unplaced: { opacity: 0 },
});
