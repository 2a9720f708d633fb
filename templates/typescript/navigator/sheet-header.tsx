import { useTheme } from '@react-navigation/native';
import type { NativeStackNavigationOptions } from '@react-navigation/native-stack';
import type { ReactElement } from 'react';
import { Platform, StyleSheet, Text, View } from 'react-native';

/** Android's bottom sheet has no toolbar, so its header is drawn with the content. */
export function withDrawnHeader(
  options: NativeStackNavigationOptions,
): NativeStackNavigationOptions {
  if (Platform.OS !== 'android' || options.presentation !== 'formSheet') return options;
  // The header is handed the options anew, with any that the view has set.
  return { header: (props) => <SheetHeader options={props.options} />, ...options };
}

function SheetHeader({
  options,
}: {
  readonly options: NativeStackNavigationOptions;
}): ReactElement {
  const { title = '', headerTitle = title, headerLeft, headerRight } = options;
  const { colors, fonts } = useTheme();
  const tintColor = options.headerTintColor ?? colors.text;
  const item = { tintColor, canGoBack: true };
  const textAlign = options.headerTitleAlign === 'center' ? 'center' : 'auto';
  const titleStyle = [styles.text, fonts.medium, { color: tintColor, textAlign }] as const;
  return (
    <View style={[styles.bar, { backgroundColor: colors.card }, options.headerStyle]}>
      {headerLeft?.(item)}
      <View style={styles.title}>
        {typeof headerTitle === 'function' ? (
          headerTitle({ tintColor, children: title })
        ) : (
          <Text role="heading" numberOfLines={1} style={[...titleStyle, options.headerTitleStyle]}>
            {headerTitle}
          </Text>
        )}
      </View>
      {headerRight?.(item)}
    </View>
  );
}

const styles = StyleSheet.create({
  bar: { flexDirection: 'row', alignItems: 'center', minHeight: 56, paddingHorizontal: 8 },
  title: { flex: 1, marginHorizontal: 8 },
  text: { fontSize: 20 },
});
