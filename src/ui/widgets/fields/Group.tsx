import { createContext, useContext, useState, type MouseEvent, type ReactNode } from 'react';
import { usePage } from '../../../store/pageStore';
/** While this is true, every field is rendered, so that the search can list them all. */
export const IsListingFields = createContext(false);

interface GroupProps {
  readonly title: string;
  readonly summary?: string;
  /** The group starts open in these tabs. With `true`, it starts open in all of them. */
  readonly openIn?: readonly string[] | true;
  readonly children: ReactNode;
}

/** A collapsible group of fields, which are rendered only while it is open. */
export function Group({ title, summary, openIn = [], children }: GroupProps): ReactNode {
  const isListing = useContext(IsListingFields);
  const ownTab = usePage(({ tab }) => (openIn === true || openIn.includes(tab) ? tab : null));
  const [toggled, setToggled] = useState<{ ownTab: string | null; isOpen: boolean }>();
  const isOpen = toggled && (openIn === true || toggled.ownTab === ownTab) ? toggled.isOpen : ownTab !== null;
  const toggle = (event: MouseEvent): void => {
    event.preventDefault();
    setToggled({ ownTab, isOpen: !isOpen });
  };
  return (
    <details
      className="group"
      open={isOpen}
      data-group={title}
      data-tab={openIn === true ? undefined : openIn[0]}
    >
      <summary onClick={toggle}>
        {title}
        {!isOpen && <small>{summary}</small>}
      </summary>
      {(isOpen || isListing) && children}
    </details>
  );
}

/** Fields that apply only after another input is set. The search leads to that input while they are hidden. */
export function Dependent(props: { on: string; isShown: boolean; children: ReactNode }): ReactNode {
  const isListing = useContext(IsListingFields);
  return props.isShown ? props.children : isListing && <div data-needs={props.on}>{props.children}</div>;
}
