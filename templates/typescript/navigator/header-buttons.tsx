import { useNavigation, useTheme } from '@react-navigation/native';
import type { ReactElement } from 'react';
import {
  type ColorValue,
  I18nManager,
  Platform,
  Pressable,
  StyleSheet,
  Text,
  View,
} from 'react-native';

export function CloseButton(): ReactElement {
  const navigation = useNavigation();
  const { colors } = useTheme();
  return (
    <Pressable role="button" aria-label="Close" hitSlop={8} onPress={() => navigation.goBack()}>
      <Text style={[styles.cross, { color: colors.text }]}>✕</Text>
    </Pressable>
  );
}

export function BackButton(props: { readonly color: ColorValue | undefined }): ReactElement {
  const navigation = useNavigation();
  const { colors } = useTheme();
  const borderColor = props.color ?? colors.primary;
  const rotate = I18nManager.getConstants().isRTL ? '-45deg' : '45deg';
  return (
    <Pressable role="button" aria-label="Back" hitSlop={8} onPress={() => navigation.goBack()}>
      <View style={[styles.chevron, { borderColor, transform: [{ rotate }] }]} />
    </Pressable>
  );
}

const styles = StyleSheet.create({
  cross: { fontSize: 18, paddingHorizontal: Platform.OS === 'web' ? 16 : 8 },
  chevron: { width: 13, height: 13, margin: 12, borderStartWidth: 2.5, borderBottomWidth: 2.5 },
});
