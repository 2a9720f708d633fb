import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildOptions } from 'esbuild';
import type { Project } from './project.ts';
import { REACT_NATIVE_WEB } from './react-native-web.ts';

// A phone in a browser. The navigator, the native stack and react-native-screens run the code that
// they run on a device, and only the native views beneath them are stand-ins.

const NATIVE_PACKAGE = /(native-stack|react-native-screens)[\\/]lib[\\/]/;
const NAVIGATOR = /runtime.navigator/;

/** React Native as that code finds it. Its dialogs only note their calls. */
const reactNative = (os: string) => `export * from 'react-native-web';
import { useState } from 'react';
import { Animated } from 'react-native-web';
export { default as codegenNativeComponent } from './native-views.jsx';
window.dialogs = [];
window.setImmediate = (run) => setTimeout(run);
window.clearImmediate = (timer) => clearTimeout(timer);
export const Platform = {
  OS: '${os}',
  Version: '18',
  constants: { reactNativeVersion: { major: 0, minor: 89 } },
  select: (it) => it.${os} ?? it.native ?? it.default,
};
export const Dimensions = { get: () => ({ width: 390, height: 844 }) };
export const BackHandler = { addEventListener: () => ({ remove() {} }) };
export const UIManager = { getViewManagerConfig: () => ({}) };
export const TurboModuleRegistry = { get: () => ({}) };
export const codegenNativeCommands = () => ({});
export const useAnimatedValue = (value) => useState(() => new Animated.Value(value))[0];
export const findNodeHandle = () => 7;
export const Alert = {
  alert: (title, message, buttons, options) => dialogs.push({ title, message, buttons, options }),
};
export const ActionSheetIOS = {
  showActionSheetWithOptions: (options, choose) => dialogs.push({ options, choose }),
  dismissActionSheet: () => dialogs.push('dismissed'),
};`;

/**
 * They keep two rules of react-native-screens: only a screen above another in the same native stack
 * has the system's back button, and Android's form sheet has no toolbar.
 */
const nativeViews = (
  os: string,
) => `import { Children, createContext, forwardRef, useContext } from 'react';
import { Pressable, Text, View } from 'react-native-web';

const Position = createContext({});
const ScreenProps = createContext({});
const BAR = { order: -1, zIndex: 1, flexDirection: 'row', alignItems: 'center', height: 56, gap: 8 };

const Stack = ({ style, children }) => (
  <View style={style}>
    {Children.map(children, (child, index) => (
      <Position.Provider value={{ index, isTop: index === Children.count(children) - 1 }}>
        {child}
      </Position.Provider>
    ))}
  </View>
);

function Screen(props) {
  const { style, stackPresentation, sheetAllowedDetents, sheetInitialDetent, children } = props;
  const detent = stackPresentation === 'formSheet' ? sheetAllowedDetents[sheetInitialDetent] : 1;
  const frame = { top: (1 - detent) * 100 + '%', boxShadow: '0 0 0 100vh #0003' };
  return (
    <View aria-hidden={!useContext(Position).isTop} style={[style, frame]}>
      <ScreenProps.Provider value={props}>{children}</ScreenProps.Provider>
    </View>
  );
}

function Header({ hidden, hideBackButton, title, backgroundColor, children }) {
  const { stackPresentation, onDismissed } = useContext(ScreenProps);
  const hasBack = useContext(Position).index > 0 && !hideBackButton;
  if (hidden || ('${os}' === 'android' && stackPresentation === 'formSheet')) return null;
  const pop = () => onDismissed({ nativeEvent: { dismissCount: 1 } });
  return (
    <View style={[BAR, { backgroundColor }]}>
      {hasBack && <Pressable role="button" onPress={pop}><Text>System back</Text></Pressable>}
      {children}
      <Text role="heading">{title}</Text>
    </View>
  );
}

const Plain = ({ style, children }) => <View style={style}>{children}</View>;
const VIEWS = {
  RNSScreenStack: Stack,
  RNSScreen: Screen,
  RNSModalScreen: Screen,
  RNSScreenStackHeaderConfig: Header,
};

export default function codegenNativeComponent(name) {
  const Native = VIEWS[name] ?? Plain;
  return forwardRef((props, _ref) => <Native {...props} />);
}`;

/** What react-native-screens takes from React Native's own files, by the file's name. */
const INTERNALS = {
  codegenNativeComponent: "export { default } from './native-views.jsx';",
  codegenNativeCommands: 'export default () => ({});',
  AppContainer: 'export default ({ children }) => children;',
};

export function forDevice(os: string, project: Project): BuildOptions {
  project.write({ 'device.js': reactNative(os), 'native-views.jsx': nativeViews(os) });
  const setup = (build) => {
    build.onResolve({ filter: /^react-native$/ }, ({ importer }) =>
      NAVIGATOR.test(importer) || NATIVE_PACKAGE.test(importer)
        ? { path: project.path('device.js') }
        : undefined,
    );
    build.onResolve({ filter: /^react-native\// }, ({ path }) => ({ path, namespace: 'internal' }));
    build.onLoad({ filter: /./, namespace: 'internal' }, ({ path }) => ({
      contents: INTERNALS[path.split('/').pop()] ?? 'module.exports = {};',
      resolveDir: project.root,
    }));
    // Metro's order of files.
    build.onResolve({ filter: /^\./ }, ({ path, importer, resolveDir }) => {
      if (!NATIVE_PACKAGE.test(importer)) return undefined;
      const files = [`.${os}.js`, '.native.js', '.js'].map((end) => join(resolveDir, path + end));
      const found = files.find((file) => existsSync(file));
      return found && { path: found };
    });
  };
  return {
    resolveExtensions: [`.${os}.ts`, ...REACT_NATIVE_WEB.resolveExtensions],
    plugins: [{ name: 'device', setup }],
  };
}
