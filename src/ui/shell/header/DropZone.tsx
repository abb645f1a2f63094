import { useEffect, useState, type ReactNode } from 'react';
import { warn } from '../../../store/pageStore';
import { FILE_INPUT_ID } from '../../widgets/chooseFile';
import { openFile, openText } from './openFile';

/** Opens a file that is chosen or dropped, or text that is pasted, anywhere on the page. */
export function DropZone(): ReactNode {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    const options = { signal: listeners.signal };
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      const [file, second] = event.type === 'drop' ? event.dataTransfer.files : [];
      if (second) warn('Nothing was opened, because several files were dropped. Drop one file at a time.');
      else if (file) void openFile(file);
    };
    addEventListener('dragover', onDrag, options);
    addEventListener('drop', onDrag, options);
    addEventListener(
      'paste',
      ({ target, clipboardData }) => {
        const text = clipboardData?.getData('text') ?? '';
        const isTyping =
          target instanceof Element && target.closest('input[type=text], input[type=search], textarea');
        if (text.trim() && !isTyping) openText(text);
      },
      options,
    );
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? setOver(false), options);
    return () => listeners.abort();
  }, []);
  return (
    <>
      {isOver && <div className="drop-zone">Drop the file to open it</div>}
      <input
        id={FILE_INPUT_ID}
        type="file"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) void openFile(file);
          target.value = '';
        }}
      />
    </>
  );
}
