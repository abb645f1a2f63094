import { Component, type ReactNode } from 'react';

interface ErrorBoundaryProps {
  readonly name: string;
  readonly children: ReactNode;
  readonly onFail?: () => void;
}

/** Keeps an error in one part of the page from breaking the rest. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(): void {
    this.props.onFail?.();
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <div className="placeholder" role="alert">
        <p>The {this.props.name} stopped working. Your design is safe.</p>
        <button className="outlined" onClick={() => this.setState({ failed: false })}>
          Try again
        </button>
      </div>
    );
  }
}
