// JSON in the browser's two stores. Either may be full or forbidden, so nothing here throws.

function store(name) {
  const attempt = (use, otherwise) => {
    try {
      return use(window[name]);
    } catch {
      return otherwise;
    }
  };
  return {
    read: (key) => attempt((area) => JSON.parse(area.getItem(key)), null),
    // Returns whether the value was written.
    write: (key, value) => attempt((area) => (area.setItem(key, JSON.stringify(value)), true), false),
    remove: (key) => attempt((area) => area.removeItem(key)),
    keys: () => attempt((area) => Object.keys(area), []),
  };
}

let hasAsked = false;

// Asks the browser not to clear the store when it runs short of space.
export function keepForGood() {
  if (!hasAsked) navigator.storage?.persist?.().catch(() => {});
  hasAsked = true;
}

export const local = store("localStorage");
export const session = store("sessionStorage");
