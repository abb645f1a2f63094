import { readWork } from '../../src/files/work';
import { SavedDesigns } from '../../src/store/SavedDesigns';
import { fixture } from '../fixture';
import { designOf } from '../helpers';

/** Web storage whose entries are its own keys, as the real one's are. */
export function fakeStorage(room = Infinity) {
  const storage = Object.create({
    getItem: (key) => (Object.hasOwn(storage, key) ? storage[key] : null),
    removeItem: (key) => Reflect.deleteProperty(storage, key),
    setItem(key, value) {
      if (Object.values({ ...storage, [key]: value }).join('').length > room)
        throw new DOMException('', 'QuotaExceededError');
      storage[key] = value;
    },
  });
  return storage;
}

/** Opens a tab's saved designs. Tabs of one browser share `localStorage`, and a reload keeps `sessionStorage` too. */
export function openTab({ localStorage = fakeStorage(), sessionStorage = fakeStorage() } = {}) {
  const warnings = [];
  const savedDesigns = new SavedDesigns({ localStorage, sessionStorage }, (text) => warnings.push(text));
  return { savedDesigns, warnings, localStorage, sessionStorage };
}

export const workNamed = (name, fields = {}) => ({
  ...readWork(String(fixture('stored/work-v1.json'))),
  design: designOf({ name, ...fields }),
});
export const namesOn = (savedDesigns) =>
  savedDesigns
    .entries()
    .map(({ work }) => work.design.name)
    .sort();
