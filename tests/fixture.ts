import { readFileSync } from 'node:fs';

export const fixture = (path) => readFileSync(`tests/fixtures/${path}`);
