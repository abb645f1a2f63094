import type { ReactNode } from 'react';

/** An error message that screen readers announce. Nothing is shown while the text is empty. */
export const ErrorText = ({ text, className = 'bad' }: { text?: string; className?: string }): ReactNode =>
  text && (
    <p className={className} role="alert">
      {text}
    </p>
  );
