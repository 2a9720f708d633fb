import {
  type ReactElement,
  type ReactNode,
  Suspense,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import type { AnyDestination } from '../links/spec.ts';
import { Header } from './bars.tsx';
import { ListContext, ScreenContext, ScreenIdContext } from './context.ts';
import { ViewBoundary } from './error-boundary.tsx';
import { focusIfLost } from './focus.ts';
import { titleOf, useHost } from './host-context.ts';
import { useLeaving } from './presence.ts';
import { type ScreenStatus, useScreenFocus } from './screen-focus.ts';
import { useSource } from './source.ts';
import { useTransition } from './transitions.ts';

interface ScreenProps extends ScreenStatus {
  /** Absent while it leaves, since a new screen may have taken its place. */
  readonly id: string | undefined;
  /** Without one, `children` are the view. */
  readonly destination: AnyDestination | undefined;
  readonly children: ReactNode;
  /** The title of `children`. */
  readonly title: string | undefined;
  readonly state: 'top' | 'covered' | 'leaving';
  /** Absent in a stack of one column. */
  readonly column: 'list' | 'detail' | undefined;
  /** It is not the first of its stack. */
  readonly isPushed: boolean;
  readonly onBack: (() => void) | undefined;
  readonly onClose: (() => void) | undefined;
  readonly onLeft: (() => void) | undefined;
}

export function Screen(props: ScreenProps): ReactElement {
  const { id, destination, state, column, isActive, onBack, onClose } = props;
  const host = useHost();
  const { scroller, header: HeaderBar = Header } = host;
  const { RouteView, SheetView } = host.spec;
  const title = titleOf(host, destination) ?? props.title ?? '';
  // The same element lets React skip the view when only the screen around it changes.
  const view = useMemo(() => {
    if (destination?.kind === 'sheet') return <SheetView sheet={destination} />;
    return destination && RouteView && <RouteView route={destination} />;
  }, [destination, RouteView, SheetView]);
  const screen = useMemo(() => ({ destination, isActive }), [destination, isActive]);
  const ref = useRef<HTMLDivElement>(null);
  const noteUse = useScreenFocus(ref, props);
  const pushed = props.isPushed ? destination : undefined;
  const transition = useTransition(ref, pushed, useSource(), state === 'leaving');
  useLeaving(ref, props.onLeft);
  useLayoutEffect(
    () => (id !== undefined && ref.current ? scroller.attach(id, ref.current) : undefined),
    [scroller, id],
  );

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset is for forms.
    <div
      ref={ref}
      className="navgen-screen"
      role="group"
      aria-label={title || undefined}
      data-state={state}
      data-column={column}
      data-transition={transition}
      inert={state !== 'top'}
      tabIndex={-1}
      onFocus={noteUse}
      onClickCapture={noteUse}
    >
      <ScreenIdContext value={id}>
        <ScreenContext value={screen}>
          <HeaderBar destination={destination} title={title} onBack={onBack} onClose={onClose} />
          <div className="navgen-view">
            <ViewBoundary destination={destination} onRetry={() => focusIfLost(ref.current)}>
              <ListContext value={column === 'list'}>
                <Suspense fallback={host.fallback}>{view ?? props.children}</Suspense>
              </ListContext>
            </ViewBoundary>
          </div>
        </ScreenContext>
      </ScreenIdContext>
    </div>
  );
}
