import { Component, type ComponentType, type ReactElement, type ReactNode } from 'react';
import type { AnyDestination } from '../links/spec.ts';
import type { AppTypes } from '../router/api.ts';
import { useHost } from './host-context.ts';
import { forgetFailedLoads } from './lazy-view.tsx';
import type { ErrorPropsOf } from './options.ts';

interface BoundaryProps {
  readonly destination: AnyDestination | undefined;
  readonly ErrorView: ComponentType<ErrorPropsOf<AppTypes>>;
  readonly onRetry: () => void;
  readonly children: ReactNode;
}

interface BoundaryState {
  readonly destination: AnyDestination | undefined;
  /** A wrapper, since even `undefined` can be thrown. */
  readonly failure: { readonly error: unknown } | undefined;
}

/** Keeps a view's error inside its screen. The plain view catches an error of the app's own one. */
export function ViewBoundary(props: Omit<BoundaryProps, 'ErrorView'>): ReactElement {
  const { error: ErrorView = PlainError } = useHost();
  return (
    <Boundary {...props} ErrorView={PlainError}>
      <Boundary {...props} ErrorView={ErrorView} />
    </Boundary>
  );
}

class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = { destination: this.props.destination, failure: undefined };

  static getDerivedStateFromError(error: unknown): Partial<BoundaryState> {
    // Next.js throws for `redirect()` and `notFound()`, and must catch these itself.
    if (String((error as { digest?: unknown } | null)?.digest).startsWith('NEXT_')) throw error;
    return { failure: { error } };
  }

  /** Other params get another try. */
  static getDerivedStateFromProps(
    { destination }: BoundaryProps,
    state: BoundaryState,
  ): BoundaryState | null {
    return destination === state.destination ? null : { destination, failure: undefined };
  }

  override componentDidCatch(): void {
    forgetFailedLoads();
  }

  readonly retry = (): void => {
    this.setState({ failure: undefined }, this.props.onRetry);
  };

  override render(): ReactNode {
    const { ErrorView, destination, children } = this.props;
    const { failure } = this.state;
    if (!failure) return children;
    return <ErrorView error={failure.error} retry={this.retry} destination={destination} />;
  }
}

function PlainError({ retry }: ErrorPropsOf<AppTypes>): ReactElement {
  const { labels } = useHost();
  return (
    <div className="navgen-error">
      <p role="alert">{labels.error}</p>
      <button type="button" onClick={retry}>
        {labels.retry}
      </button>
    </div>
  );
}
