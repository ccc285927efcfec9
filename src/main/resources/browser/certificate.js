// "Check it here": verifies the certificate of a version, and that it is the one of this page.
((shared) => {
  "use strict";
  const { root, load } = window.eliminant;
  const { engine, make, Panel } = shared;

  // As for `eliminant verify`.
  const SECONDS = 600;
  const panels = new Map();

  function panelOf(place) {
    if (!panels.has(place)) {
      const panel = new Panel();
      panel.element.append(make("own-file"));
      panel.find("input").addEventListener("change", ({ target: input }) => {
        const [file] = input.files;
        // Left filled, the input would not report the same file again, however it had changed.
        input.value = "";
        if (file) check(place, () => file.text(), make("checked-file", file));
      });
      place.append(panel.element);
      panels.set(place, panel);
    }
    return panels.get(place);
  }

  function check(place, read, origin) {
    const panel = panelOf(place);
    const work = async (task) => {
      const text = await engine.waitFor(read(task.signal), task.signal);
      return engine.ask("verify", { text, seconds: SECONDS }, SECONDS, task);
    };
    panel.show(null, []);
    panel.run(work, (answer) => {
      const { fingerprint, seal } = place.dataset;
      if (answer.fault) {
        panel.show("rejected", [answer.fault], origin);
      } else if (answer.fingerprint !== fingerprint || answer.seal !== seal) {
        const details = `${answer.summary}\nfingerprint ${answer.fingerprint}`;
        const fault = { severity: "error", message: make("other").textContent, details };
        panel.show("rejected", [fault], origin);
      } else {
        panel.show("verified", [], make("held", answer), origin);
      }
    });
  }

  shared.checkCertificate = (place) => {
    const name = place.dataset.certificate;
    engine.warm();
    if (location.protocol === "file:") {
      check(place, () => load(`../${name}`), make("checked-copy"));
    } else {
      const address = new URL(`${name}.json`, root);
      const read = async (signal) => (await engine.fetchFresh(address, signal)).text();
      check(place, read, make("checked-file", { name: `${name}.json` }));
    }
  };
})(document.currentScript.payload);
