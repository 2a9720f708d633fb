import { useContext } from 'react';
import { SettingsContext } from './context.ts';
import type { AppTypes, RouterOf } from './router-api.ts';

export function useNavigatorRouter<App extends AppTypes>(): RouterOf<App> {
  const settings = useContext(SettingsContext);
  if (!settings) {
    throw new Error('useRouter() needs a RootNavigator above it. Outside, use its "routerRef".');
  }
  // The navigator works on untyped data; the signatures say what goes in and comes out.
  return settings.presenter.router as RouterOf<App>;
}
