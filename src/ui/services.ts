/** The app's single workspace and scene runtime. Tests create their own instances. */
import { SceneRuntime } from '../scene/SceneRuntime';
import { setStorageWarning } from '../store/pageStore';
import { SavedDesigns } from '../store/SavedDesigns';
import { Workspace } from '../store/Workspace';

export const workspace = new Workspace(new SavedDesigns(globalThis, setStorageWarning));
export const sceneRuntime = new SceneRuntime();
