import { useTheme } from '@react-navigation/native';
import type { NativeStackNavigationOptions } from '@react-navigation/native-stack';
import { type ReactElement, useState } from 'react';
import {
  type LayoutChangeEvent,
  Platform,
  StyleSheet,
  useWindowDimensions,
  View,
} from 'react-native';
import type { AnyDestination } from '../links/spec.ts';
import { destinationAt } from '../navigation-state/state.ts';
import { type Settings, useSettings } from './context.ts';
import { listLength } from './detail-state.ts';
import {
  descriptorOf,
  extraScreen,
  type ShownRoute,
  type StackLayout,
  viewOf,
  withDescriptors,
} from './stack-view.ts';

const LIST_WIDTH = 320;
const MIN_DETAIL_WIDTH = 340;

/** Beside its list, the first detail screen has nothing to go back to. */
const BESIDE_LIST: NativeStackNavigationOptions = {
  animation: 'none',
  gestureEnabled: false,
  headerBackVisible: false,
};

export function hasColumns({ isPhone, routes }: Settings): boolean {
  return !isPhone && Object.values(routes).some(({ column }) => column === 'detail');
}

/**
 * A stack, parted before its first detail route. Both parts keep their places in the tree at any
 * width, so a resize remounts no view.
 */
export function Columns(props: {
  readonly layout: StackLayout;
  readonly routes: readonly ShownRoute[];
}): ReactElement {
  const { layout, routes } = props;
  const settings = useSettings();
  const { colors } = useTheme();
  const [width, onLayout] = useOwnWidth();
  const list = routes.slice(0, listLength(settings, routes));
  const details = routes.slice(list.length);
  const listTop = descriptorOf(layout, list[list.length - 1]);
  const hasDetail = details.length > 0;
  const isList = settings.routes[listTop.route.name]?.column === 'list';
  const isSplit = width >= LIST_WIDTH + MIN_DETAIL_WIDTH && (hasDetail || isList);
  const coversList = hasDetail && !isSplit;

  const placeholder =
    isSplit && !hasDetail
      ? settings.detailPlaceholder?.(destinationAt(settings.spec, listTop.route) as AnyDestination)
      : null;
  // It also gives the first detail screen a back button where the list is covered.
  const base = extraScreen('placeholder', listTop, placeholder);
  const added = [base];
  if (isSplit && hasDetail) {
    const first = descriptorOf(layout, details[0]);
    added.push({ ...first, options: { headerLeft: () => null, ...first.options, ...BESIDE_LIST } });
  }

  return (
    <View style={styles.row} onLayout={onLayout}>
      <View
        aria-hidden={coversList}
        style={[
          isSplit ? [styles.list, { borderColor: colors.border }] : styles.rest,
          coversList && styles.covered,
        ]}
      >
        {viewOf(layout, list)}
      </View>
      <View style={[styles.rest, !isSplit && (hasDetail ? styles.cover : styles.hidden)]}>
        {viewOf(withDescriptors(layout, added), [base.route, ...details])}
      </View>
    </View>
  );
}

/** A sidebar takes some of the window, so the stack measures itself. */
function useOwnWidth(): [number, (event: LayoutChangeEvent) => void] {
  const windowWidth = useWindowDimensions().width;
  const [measured, setMeasured] = useState<number>();
  const onLayout = ({ nativeEvent: { layout } }: LayoutChangeEvent): void => {
    // A tab that is not selected may have no size.
    if (layout.width > 0) setMeasured(layout.width);
  };
  return [measured ?? windowWidth, onLayout];
}

const styles = StyleSheet.create({
  row: { flex: 1, flexDirection: 'row' },
  list: { width: LIST_WIDTH, borderEndWidth: StyleSheet.hairlineWidth },
  rest: { flex: 1 },
  cover: { position: 'absolute', top: 0, right: 0, bottom: 0, left: 0 },
  // The keyboard would reach a covered list on the web. On a device, hiding it loses its scroll.
  covered: { display: Platform.OS === 'web' ? 'none' : 'flex' },
  hidden: { display: 'none' },
});
