/** The page's one workspace and one scene. A test makes its own. */
import { LiveScene } from '../scene/LiveScene';
import { warn } from '../store/pageStore';
import { SavedDesigns } from '../store/SavedDesigns';
import { Workspace } from '../store/Workspace';

export const workspace = new Workspace(new SavedDesigns(globalThis, warn));
export const liveScene = new LiveScene();
