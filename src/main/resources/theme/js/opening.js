// A page that opens at its top shows that at once, and lays out the rest in short tasks.
// Any other visit, or anything that could move the reader down the page, gets it all laid out
// first. So the browser never scrolls to a place whose position is a guess.
(() => {
  "use strict";
  const SLICE_MILLIS = 20;
  const root = document.documentElement;
  const [visit] = performance.getEntriesByType("navigation");
  if (location.hash || visit?.type !== "navigate") return;

  const waiting = () => [...root.querySelectorAll(".opening :is(.passage, .example):not(.laid-out)")];
  const opening = new AbortController();
  const options = { capture: true, signal: opening.signal };

  function finish() {
    root.classList.remove("opening");
    opening.abort();
  }

  function layOutSome() {
    const end = performance.now() + SLICE_MILLIS;
    for (const block of waiting()) {
      if (performance.now() > end) return setTimeout(layOutSome);
      block.classList.add("laid-out");
      block.getBoundingClientRect();
    }
    finish();
  }

  // A jump past waiting blocks, by the scroll bar or a screen reader, keeps the one that it reached.
  function onScroll() {
    const line = parseFloat(getComputedStyle(root).scrollPaddingTop) + 2;
    const blocks = waiting();
    const reached = blocks.find((block) => block.getBoundingClientRect().bottom > line);
    if (reached === blocks[0]) return;
    const before = reached?.getBoundingClientRect().top;
    finish();
    if (reached) scrollBy(0, reached.getBoundingClientRect().top - before);
  }

  root.classList.add("opening");
  for (const type of ["click", "keydown", "popstate"]) addEventListener(type, finish, options);
  addEventListener("scroll", onScroll, options);
  addEventListener("load", () => document.fonts.ready.then(() => setTimeout(layOutSome)));
})();
