import { useRef, type ComponentProps, type ReactNode } from 'react';
import { notify } from '../../store/pageStore';
import { withExportErrors } from './download';
import { Menu, MenuItem } from './Menu';

const FORMS = [
  { name: 'LaTeX', key: 'latex' },
  { name: 'Markdown', key: 'markdown' },
  { name: 'rich text for Word', key: 'html' },
] as const;

/** WebKit allows a copy only during the click itself, so the code for it is fetched as the menu opens. */
let copier: typeof import('./copyTable') | undefined;
const loadCopier = async (): Promise<NonNullable<typeof copier>> => (copier = await import('./copyTable'));

/** A table with a menu that copies it, as it is shown, for use in a document. */
export function Table(props: ComponentProps<'table'>): ReactNode {
  const table = useRef<HTMLTableElement>(null);
  return (
    <div className="table-block" hidden={props.hidden}>
      <table ref={table} {...props} />
      <Menu
        label="Copy table"
        buttonClassName="copy-table"
        onOpen={withExportErrors(async () => void (await loadCopier()))}
      >
        {FORMS.map(({ name, key }) => (
          <MenuItem
            key={key}
            title={`Copy as ${name}`}
            onClick={withExportErrors(async () => {
              const { copyTable } = copier ?? (await loadCopier());
              if (table.current) await copyTable(table.current, key);
              notify(`The table is copied as ${name}.`);
            })}
          />
        ))}
      </Menu>
    </div>
  );
}
