import { useTheme } from '@react-navigation/native';
import { type ReactElement, useEffect, useState } from 'react';
import { Modal, Pressable, ScrollView, StyleSheet, Text, View } from 'react-native';
import type { Question } from './system-alert.ts';

const DESTRUCTIVE = { light: '#c4161c', dark: '#ff6961' };

/** An alert where the system has none to fit: on the web, and on Android with many buttons. */
export function AlertDialog({ question }: { readonly question: Question }): ReactElement {
  const { style, title, message, buttons, cancel, answer } = question;
  const { colors, dark } = useTheme();
  // Under StrictMode, react-native-web before 0.22 loses a `Modal` until it renders again.
  const [isVisible, setIsVisible] = useState(false);
  useEffect(() => setIsVisible(true), []);
  const dismiss = (): void => {
    if (cancel) answer(cancel);
  };
  const destructive = dark ? DESTRUCTIVE.dark : DESTRUCTIVE.light;
  // The first button gets the focus, so that is the harmless one. It is drawn last.
  const choices = cancel ? [cancel, ...[...buttons].reverse()] : buttons;
  return (
    <Modal
      visible={isVisible}
      transparent
      statusBarTranslucent
      aria-label={title}
      onRequestClose={dismiss}
    >
      <View style={[styles.backdrop, style === 'actionSheet' && styles.atBottom]}>
        <View
          style={StyleSheet.absoluteFill}
          onStartShouldSetResponder={() => true}
          onResponderRelease={dismiss}
        />
        <ScrollView style={[styles.card, { backgroundColor: colors.card }]}>
          <View style={styles.texts}>
            <Text role="heading" style={[styles.title, { color: colors.text }]}>
              {title}
            </Text>
            {message !== undefined && (
              <Text style={[styles.message, { color: colors.text }]}>{message}</Text>
            )}
          </View>
          <View style={cancel && styles.reversed}>
            {choices.map((choice) => (
              <Pressable
                key={choice.name ?? ''}
                role="button"
                style={[styles.button, { borderColor: colors.border }]}
                onPress={() => answer(choice)}
              >
                <Text
                  style={[
                    styles.label,
                    choice === cancel && styles.cancel,
                    { color: choice.role === 'destructive' ? destructive : colors.text },
                  ]}
                >
                  {choice.title}
                </Text>
              </Pressable>
            ))}
          </View>
        </ScrollView>
      </View>
    </Modal>
  );
}

const styles = StyleSheet.create({
  backdrop: {
    flex: 1,
    alignItems: 'center',
    justifyContent: 'center',
    padding: 24,
    backgroundColor: 'rgba(0, 0, 0, 0.4)',
  },
  atBottom: { justifyContent: 'flex-end' },
  card: { flexGrow: 0, width: '100%', maxWidth: 360, borderRadius: 16 },
  texts: { padding: 20 },
  title: { fontSize: 17, fontWeight: '600', textAlign: 'center' },
  message: { marginTop: 6, fontSize: 14, textAlign: 'center' },
  reversed: { flexDirection: 'column-reverse' },
  button: { padding: 14, borderTopWidth: StyleSheet.hairlineWidth },
  label: { fontSize: 16, textAlign: 'center' },
  cancel: { fontWeight: '600' },
});
