import { Component, type ReactNode } from 'react';

interface ErrorBoundaryProps {
  fallback: (retry: () => void) => ReactNode;
  children: ReactNode;
}

/** Keeps a part that throws from taking what is around it with it. */
export class ErrorBoundary extends Component<ErrorBoundaryProps> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    const { fallback, children } = this.props;

    return this.state.hasCrashed ? fallback(() => this.setState({ hasCrashed: false })) : children;
  }
}
