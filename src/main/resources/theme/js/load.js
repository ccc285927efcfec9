// What the other scripts share: the root of the site, and data loaded when it is first needed.
(() => {
  "use strict";
  const root = new URL("..", document.currentScript.src);
  const loaded = new Map();

  // The data comes as a script, since a page opened from a file may not fetch.
  function load(name) {
    if (!loaded.has(name)) {
      const script = document.createElement("script");
      script.src = new URL(`assets/${name}.js`, root);
      const arrival = new Promise((resolve, reject) => {
        script.onload = () => resolve(script.payload);
        script.onerror = () => {
          loaded.delete(name);
          reject(new Error(`cannot load ${script.src}`));
        };
      });
      loaded.set(name, arrival);
      document.head.append(script);
    }
    return loaded.get(name);
  }

  window.eliminant = { root, load };
})();
