// The reader's choices: language, notes, examples and colours. This runs before the page is drawn.
(() => {
  "use strict";
  const KEY = "eliminant-settings";
  const root = document.documentElement;
  const settings = read();

  function read() {
    try {
      return { ...JSON.parse(localStorage.getItem(KEY)) };
    } catch {
      return {};
    }
  }

  function remember(name, value) {
    settings[name] = value;
    try {
      localStorage.setItem(KEY, JSON.stringify({ ...read(), [name]: value }));
    } catch {
      // Storage is switched off: the choice holds for this page only.
    }
  }

  function restore(switches) {
    for (const input of switches.querySelectorAll("input")) {
      const value = settings[input.name];
      if (value !== undefined) {
        input.checked = input.type === "radio" ? input.value === value : value;
      }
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

  // Runs a change of layout, keeping the first passage in view where it was.
  function holdingPlace(change) {
    const bar = document.querySelector(".switches").getBoundingClientRect();
    const mark = [...document.querySelectorAll(".passage, .text h2")].find(
      (element) => element.getBoundingClientRect().bottom > bar.bottom,
    );
    const before = mark?.getBoundingClientRect().top;
    change();
    if (mark && bar.top <= 1) {
      scrollBy(0, mark.getBoundingClientRect().top - before);
    }
  }

  function onSwitch({ target: input }) {
    const previous = settings[input.name] ?? (input.type === "radio" ? "both" : true);
    const chosen = input.type === "radio" ? input.value : input.checked;
    const switches = input.closest(".switches");
    // The style sheet has already acted, so the old state is put back to be measured.
    settings[input.name] = previous;
    restore(switches);
    remember(input.name, chosen);
    holdingPlace(() => restore(switches));
  }

  // Set as soon as the parser reaches them, so that nothing is drawn and then hidden.
  const parsing = new MutationObserver(() => {
    if (document.querySelector(".text")) {
      parsing.disconnect();
      document.querySelector(".switches")?.addEventListener("change", onSwitch);
      document.querySelectorAll(".switches").forEach(restore);
      if (!matchMedia("(min-width: 80rem)").matches) {
        document.querySelector(".contents details")?.removeAttribute("open");
      }
      document.querySelector(".scheme").addEventListener("click", () => {
        remember("scheme", isDark() ? "light" : "dark");
        paint();
      });
      paint();
    }
  });
  parsing.observe(root, { childList: true, subtree: true });
  paint();

  // A search result in a language that is switched off brings that language back.
  document.addEventListener("eliminant:read", ({ detail: side }) => {
    if (settings.language && settings.language !== side) {
      remember("language", "both");
      document.querySelectorAll(".switches").forEach(restore);
    }
  });
})();
