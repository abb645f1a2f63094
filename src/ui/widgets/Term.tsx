import type { ReactNode } from 'react';
import { GLOSSARY } from '../../wording/glossary';

/** A term in a table heading. If it is in the glossary, it explains itself on hover or focus. */
export function Term({ text }: { text: string }): ReactNode {
  const help = Object.hasOwn(GLOSSARY, text) ? GLOSSARY[text] : undefined;
  return help ? (
    <span tabIndex={0} data-help={help}>
      {text}
    </span>
  ) : (
    text
  );
}
