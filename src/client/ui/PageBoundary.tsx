import { Component, type ReactNode } from 'react';

import { FailurePage } from './FailurePage';

interface State {
  hasCrashed: boolean;
}

/** Keeps a page that throws from taking the shell with it. */
export class PageBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = { hasCrashed: false };

  static getDerivedStateFromError(): State {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasCrashed) {
      return this.props.children;
    }

    return (
      <FailurePage
        failure={{ code: 'page_crashed' }}
        onRetry={() => this.setState({ hasCrashed: false })}
      />
    );
  }
}
