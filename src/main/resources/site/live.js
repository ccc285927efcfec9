// Added to each page by `serve`: reloads it after a build, and shows the faults of a failed one.
(() => {
  "use strict";

  const PANEL = "eliminant-faults";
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

  function showFaults(faults) {
    document.getElementById(PANEL)?.remove();
    if (faults === "") return;
    const summary = document.createElement("summary");
    summary.textContent =
      build === 0 ? "The build failed." : "The build failed. This is the last good page.";
    const text = document.createElement("pre");
    text.textContent = faults;
    text.setAttribute("role", "alert");
    const panel = document.createElement("details");
    panel.id = PANEL;
    panel.lang = "en";
    panel.open = true;
    panel.append(summary, text);
    document.body.append(panel);
  }

  const next = (event) =>
    new Promise((resolve) => document.addEventListener(event, resolve, { once: true }));

  // A browser opens six connections to a host at most, so a hidden tab gives up its own.
  async function news(serial) {
    while (document.hidden) await next("visibilitychange");
    const request = new AbortController();
    const { signal } = request;
    document.addEventListener("visibilitychange", () => request.abort(), { signal });
    try {
      return await (await fetch(`/_eliminant/state?${serial}`, { signal })).json();
    } finally {
      request.abort();
    }
  }

  async function listen() {
    let serial = "";
    for (;;) {
      const state = await news(serial).catch(() => null);
      if (state === null) {
        await new Promise((resolve) => setTimeout(resolve, document.hidden ? 0 : RETRY_MILLIS));
      } else if (state.build !== build) {
        reload();
        return;
      } else if (state.serial !== serial) {
        serial = state.serial;
        showFaults(state.faults);
      }
    }
  }

  restorePosition();
  listen();
})();
