// What the other scripts share: the root of the site, and data loaded when it is first needed.
(() => {
  "use strict";
  const PATIENCE_MILLIS = 60_000;
  const root = new URL("..", document.currentScript.src);
  const loaded = new Map();

  // The data comes as a script, since a page opened from a file may not fetch.
  function load(name) {
    if (!loaded.has(name)) {
      const script = document.createElement("script");
      script.src = new URL(`assets/${name}.js`, root);
      const arrival = new Promise((resolve, reject) => {
        script.onload = () => resolve(script.payload);
        script.onerror = () => reject(new Error(`cannot load ${script.src}`));
        setTimeout(script.onerror, PATIENCE_MILLIS);
      });
      // What failed or stalled is asked for again the next time.
      arrival.catch(() => loaded.delete(name));
      loaded.set(name, arrival);
      document.head.append(script);
    }
    return loaded.get(name);
  }

  window.eliminant = { root, load };
})();
