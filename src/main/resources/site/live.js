// Added to each page by `serve`: reloads it after a build, and shows its errors and warnings.
(() => {
  "use strict";

  const PANEL = "eliminant-faults";
  const FOLDED = "eliminant-folded";
  const POSITION = `eliminant-scroll:${location.pathname}`;
  const RETRY_MILLIS = 1000;
  const build = Number(document.currentScript.dataset.build);

  // The browser's own restoration yields to a #fragment, and runs before the fonts have loaded.
  function restorePosition() {
    const saved = sessionStorage.getItem(POSITION);
    sessionStorage.removeItem(POSITION);
    if (saved !== null) {
      const scroll = () => scrollTo({ ...JSON.parse(saved), behavior: "instant" });
      scroll();
      addEventListener("load", async () => {
        await document.fonts.ready;
        scroll();
        history.scrollRestoration = "auto";
      });
    }
  }

  function reload() {
    sessionStorage.setItem(POSITION, JSON.stringify({ left: scrollX, top: scrollY }));
    history.scrollRestoration = "manual";
    location.reload();
  }

  function showFaults({ serial, faults }) {
    document.getElementById(PANEL)?.remove();
    if (faults === "") return;
    const summary = document.createElement("summary");
    const failed = serial !== build;
    const failure = build === 0 ? "The build failed." : "The build failed. This is the last good page.";
    summary.textContent = failed ? failure : "Built, with warnings.";
    const text = document.createElement("pre");
    text.textContent = faults;
    text.setAttribute("role", "alert");
    const panel = document.createElement("details");
    panel.id = PANEL;
    panel.lang = "en";
    panel.className = failed ? "" : "warnings";
    // Warnings that the author has folded away stay so, until they change.
    panel.open = failed || sessionStorage.getItem(FOLDED) !== faults;
    panel.ontoggle = () => sessionStorage.setItem(FOLDED, panel.open ? "" : faults);
    panel.append(summary, text);
    document.body.append(panel);
  }

  const next = (event) =>
    new Promise((resolve) => document.addEventListener(event, resolve, { once: true }));

  // A browser opens six connections to a host at most, so a hidden tab gives up its own.
  async function news(query) {
    while (document.hidden) await next("visibilitychange");
    const request = new AbortController();
    const { signal } = request;
    document.addEventListener("visibilitychange", () => request.abort(), { signal });
    try {
      return await (await fetch(`/_eliminant/state?${query}`, { signal })).json();
    } finally {
      request.abort();
    }
  }

  async function listen() {
    const sign = document.createElement("p");
    Object.assign(sign, { id: "eliminant-building", lang: "en", role: "status" });
    document.body.append(sign);
    let serial = "";
    for (;;) {
      const state = await news(sign.textContent ? serial : `${serial}&idle`).catch(() => null);
      sign.textContent = state?.building ? "Building…" : "";
      if (state === null) {
        await new Promise((resolve) => setTimeout(resolve, document.hidden ? 0 : RETRY_MILLIS));
      } else if (state.build !== build) {
        reload();
        return;
      } else if (state.serial !== serial) {
        serial = state.serial;
        showFaults(state);
      }
    }
  }

  restorePosition();
  listen();
})();
