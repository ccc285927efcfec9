// Keeps the line being read in its place when a switch or the window's width changes the layout.
// A browser does not anchor the scroll position to what is hidden, or whose margins change.
// Links and loading are left to the browser.
(() => {
  "use strict";
  const blocks = [
    ...document.querySelectorAll(".text :is(h2, h3, h4, p, pre, tr, dt, .row, .equation, .line)"),
  ].filter((block) => !block.closest(".marginal, .reading.intervention, [popover], details"));
  const boxOf = (block) => block.getBoundingClientRect();
  let place = null;
  let width = innerWidth;
  let restoredTo = null;

  // The first block that reaches below the switches, and how much of it has gone past them.
  function measure() {
    const line = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) + 2;
    const index = blocks.findIndex((block) => boxOf(block).bottom > line);
    if (index < 0 || boxOf(document.querySelector(".text")).top > line) return null;
    const { top, height } = boxOf(blocks[index]);
    return { index, share: Math.max(0, line - top) / height, at: Math.max(top, line) };
  }

  function restore() {
    const block = place && blocks.slice(place.index).find((each) => boxOf(each).height > 0);
    if (!block) return;
    const { top, height } = boxOf(block);
    scrollBy(0, top + (block === blocks[place.index] ? place.share * height : 0) - place.at);
    restoredTo = scrollY;
  }

  // Only the reader's own scrolling moves the place, so that many changes in a row do not drift.
  addEventListener("scroll", () => {
    if (innerWidth !== width || scrollY === restoredTo) return;
    place = measure();
    restoredTo = null;
  });
  addEventListener("resize", () => {
    if (innerWidth !== width) restore();
    width = innerWidth;
  });
  document.querySelector(".switches")?.addEventListener("change", restore);
  place = measure();

  // Chromium's first Back within a page goes to the earlier link's target, however far the reader
  // had read on from there. So each entry of the history gets a name, and its place is kept.
  const left = new Map();
  function nameEntry() {
    if (!history.state?.entry) history.replaceState({ ...history.state, entry: Math.random() }, "");
    return history.state.entry;
  }
  let entry = nameEntry();
  addEventListener("popstate", () => {
    if (nameEntry() === entry) return;
    left.set(entry, place);
    const saved = left.get((entry = nameEntry()));
    requestAnimationFrame(() => {
      if (!saved) return;
      place = saved;
      restore();
    });
  });
})();
