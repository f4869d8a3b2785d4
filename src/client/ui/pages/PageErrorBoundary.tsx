import { Component, type ReactNode } from 'react';

import { ErrorPage } from './ErrorPage';

interface State {
  hasCrashed: boolean;
}

/** Keeps a page that throws from crashing the shell. */
export class PageErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = { hasCrashed: false };

  static getDerivedStateFromError(): State {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasCrashed) {
      return this.props.children;
    }

    return (
      <ErrorPage
        error={{ code: 'page_crashed' }}
        onRetry={() => this.setState({ hasCrashed: false })}
      />
    );
  }
}
