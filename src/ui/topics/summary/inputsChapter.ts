import { inputRows } from '../../../wording/inputRows';
import type { Cell } from '../../widgets/DataTable';
import type { Chapter, Content, ReviewData } from '../chapter';

function inputContents({ forecast }: ReviewData): Content[] {
  const rows = inputRows(forecast).map(([label, text]): Cell[] => [{ text: label, colour: 'muted' }, text]);
  const half = Math.ceil(rows.length / 2);
  return [rows.slice(0, half), rows.slice(half)].map((part, index) => ({
    table: { label: index ? 'Inputs, continued' : 'Inputs', textColumns: [1], rows: part },
  }));
}

export const INPUTS_CHAPTER: Chapter = {
  slides: {
    inputs: {
      name: 'Inputs',
      exhibit: 'inputs',
      slideText: ({ forecast: { design } }) => [
        `The results follow from these inputs, in the ${design.model} model.`,
        '',
      ],
    },
  },
  exhibits: { inputs: { name: 'Inputs', contents: inputContents } },
  section: (data) => ({ title: 'Inputs', sentences: [], contents: inputContents(data) }),
};
