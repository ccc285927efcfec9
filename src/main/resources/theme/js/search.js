// The search dialog.
(() => {
  "use strict";
  const { root, load, wordsOf, matches, rank, showHits } = window.eliminant;
  const MOST = 50;
  const EXCERPT = 200;
  const KINDS = {
    original: "Text",
    translation: "Translation",
    note: "Note",
    intervention: "Apparatus",
    example: "Example",
    formula: "Formula",
  };
  const dialog = document.querySelector("dialog.search");
  const input = dialog.querySelector("input");
  const status = dialog.querySelector("[role=status]");
  const list = dialog.querySelector("ol");

  function span(className, ...content) {
    const element = document.createElement("span");
    element.className = className;
    element.append(...content);
    return element;
  }

  function marked(text, words) {
    const parts = [];
    let done = 0;
    for (const [start, end] of matches(text, words)) {
      const mark = document.createElement("mark");
      mark.textContent = text.slice(start, end);
      parts.push(text.slice(done, start), mark);
      done = end;
    }
    return [...parts, text.slice(done)];
  }

  // Whole words around the first match; a formula stands at the start of its text.
  function excerpt({ kind, text }, words) {
    const first = kind === "formula" ? 0 : (matches(text, words)[0]?.[0] ?? 0);
    const start = first < EXCERPT / 3 ? 0 : text.lastIndexOf(" ", first - EXCERPT / 4) + 1;
    const end = text.indexOf(" ", start + EXCERPT);
    return (start > 0 ? "… " : "") + (end < 0 ? text.slice(start) : `${text.slice(start, end)} …`);
  }

  function result({ page, item }, words) {
    const link = document.createElement("a");
    const address = new URL(`${page.href}#${encodeURIComponent(item.id)}`, root);
    const [find, near] = [words.join(" "), excerpt(item, words)];
    link.href = address;
    link.search = new URLSearchParams({ find, near });
    const found = span(
      "found",
      span("found-title", ...marked(item.title, words)),
      span("found-text", ...marked(near, words)),
    );
    found.lang = item.lang;
    link.append(span("where", [page.name, KINDS[item.kind]].filter(Boolean).join(" · ")), found);
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      dialog.close();
      // On this page, the query would load it anew.
      if (address.pathname === location.pathname) {
        event.preventDefault();
        location.assign(address.hash || "#");
        requestAnimationFrame(() => showHits(find, near));
      }
    });
    const entry = document.createElement("li");
    entry.append(link);
    return entry;
  }

  function tally(count) {
    if (count === 0) return "Nothing found.";
    return count > MOST ? `The first ${MOST} of ${count} results.` : `${count} found.`;
  }

  async function search() {
    try {
      const pages = await load("search-index");
      const words = wordsOf(input.value);
      const hits = words.length ? rank(pages, words) : [];
      list.replaceChildren(...hits.slice(0, MOST).map((hit) => result(hit, words)));
      status.textContent = words.length ? tally(hits.length) : "Accents and case are ignored.";
    } catch {
      status.textContent = "The index of this site could not be loaded.";
    }
  }

  function open() {
    dialog.showModal();
    input.select();
    search();
  }

  function navigate(event) {
    const stops = [input, ...list.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.indexOf(document.activeElement) + step]?.focus();
    } else if (event.key === "Escape") {
      // In a search field the first Escape would only clear the text.
      event.preventDefault();
      dialog.close();
    }
  }

  document.querySelector(".open-search").addEventListener("click", open);
  addEventListener("keydown", (event) => {
    if (event.key === "k" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      open();
    }
  });
  input.addEventListener("input", search);
  dialog.addEventListener("keydown", navigate);
  dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
  dialog.querySelector("button").addEventListener("click", () => dialog.close());
  dialog.querySelector("form").addEventListener("submit", async (event) => {
    event.preventDefault();
    await search();
    list.querySelector("a")?.click();
  });
})();
