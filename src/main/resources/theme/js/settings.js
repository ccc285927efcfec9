// The reader's choices: language, notes, examples and colours. This runs before the page is drawn.
(() => {
  "use strict";
  const KEY = "eliminant-settings";
  const root = document.documentElement;
  let settings = {};

  function read() {
    try {
      settings = { ...JSON.parse(localStorage.getItem(KEY)) };
    } catch {
      // Storage is switched off: the choices hold for this page only.
    }
  }

  function remember(name, value) {
    read();
    settings[name] = value;
    try {
      localStorage.setItem(KEY, JSON.stringify(settings));
    } catch {
      // As above.
    }
  }

  function isDark() {
    const system = matchMedia("(prefers-color-scheme: dark)").matches;
    return settings.scheme ? settings.scheme === "dark" : system;
  }

  function paint() {
    root.dataset.scheme = settings.scheme ?? "system";
    document.querySelector(".scheme")?.setAttribute("aria-pressed", isDark());
  }

  function apply() {
    read();
    paint();
    for (const input of document.querySelectorAll(".switches input")) {
      const value = settings[input.name];
      const wanted = input.type === "radio" ? input.value === value : value;
      if (value !== undefined && input.checked !== wanted && (wanted || input.type !== "radio")) {
        input.checked = wanted;
        input.dispatchEvent(new Event("change", { bubbles: true }));
      }
    }
  }

  function onSwitch({ target: input }) {
    remember(input.name, input.type === "radio" ? input.value : input.checked);
  }

  // Set as soon as the parser reaches them, so that nothing is drawn and then hidden.
  const parsing = new MutationObserver(() => {
    if (document.querySelector(".text")) {
      parsing.disconnect();
      apply();
      document.querySelector(".switches")?.addEventListener("change", onSwitch);
      if (!matchMedia("(min-width: 80rem)").matches) {
        document.querySelector(".contents details")?.removeAttribute("open");
      }
      document.querySelector(".scheme").addEventListener("click", () => {
        remember("scheme", isDark() ? "light" : "dark");
        paint();
      });
    }
  });
  parsing.observe(root, { childList: true, subtree: true });
  apply();

  // Back restores the switches as they were left. By the next frame it has restored the place too.
  addEventListener("pageshow", () => requestAnimationFrame(apply));
})();
