/** The page's one workspace and one scene. A test makes its own. */
import { LiveScene } from '../scene/LiveScene';
import { warn } from '../store/pageStore';
import { Shelf } from '../store/Shelf';
import { Workspace } from '../store/Workspace';

export const workspace = new Workspace(new Shelf(globalThis, warn));
export const liveScene = new LiveScene();
