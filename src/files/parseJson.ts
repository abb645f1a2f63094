import { printParseErrorCode, visit } from 'jsonc-parser';
import { formatNumber } from '../base/format';
import { InputError } from '../base/InputError';
import { quote } from '../base/schemaParts';

export const MAX_NESTING = 32;
export const MAX_VALUES = 2_500_000;

/** Works like JSON.parse, except that an error names its line and a repeated key is rejected. */
export function parseJson(text: string): unknown {
  if (!text.trim()) throw new InputError('', 'The file is empty.');
  const scopes: Set<string>[] = [];
  const refuse = (lineIndex: number, reason: string): never => {
    throw new InputError(`line ${lineIndex + 1}`, reason);
  };
  const open = (_offset: number, _length: number, line: number): void => {
    count(line);
    if (scopes.push(new Set()) > MAX_NESTING) refuse(line, 'The JSON is nested too deeply.');
  };
  let values = 0;
  const count = (line: number): void => {
    if (++values > MAX_VALUES) refuse(line, `The file holds over ${formatNumber(MAX_VALUES)} values.`);
  };
  const close = (): void => void scopes.pop();
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onLiteralValue: (_value, _offset, _length, line) => count(line),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty(key, _offset, _length, line) {
        if (scopes.at(-1)?.has(key)) refuse(line, `The key ${quote(key)} is given twice.`);
        scopes.at(-1)?.add(key);
      },
      onError(code, _offset, _length, line, column) {
        const words = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        refuse(line, `Not valid JSON: ${words} at column ${column + 1}.`);
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}
