// A box that scrolls sideways can be reached by keyboard; one that fits is no stop on the way.
(() => {
  "use strict";
  const BOXES =
    ".formula, .equation-body, .scroll, .text pre, .stemblock > .content, table.tableblock, .text p";

  function mark(elements) {
    // All are measured before any is changed, so that the page is laid out once.
    const wide = elements.map((box) => box.scrollWidth > box.clientWidth + 1);
    elements.forEach((box, i) => {
      const scrolls = wide[i] && getComputedStyle(box).overflowX === "auto";
      box.classList.toggle("scrolls", scrolls);
      if (scrolls) {
        box.tabIndex = 0;
      } else {
        box.removeAttribute("tabindex");
      }
    });
  }

  const sizes = new ResizeObserver((changes) => mark(changes.map((change) => change.target)));
  const watch = (part) => part.querySelectorAll(BOXES).forEach((box) => sizes.observe(box));
  setTimeout(() => watch(document));
  document.addEventListener("eliminant:added", ({ target }) => watch(target));

  // A font changes what fits, but not the size of the box.
  document.fonts.addEventListener("loadingdone", () => mark([...document.querySelectorAll(BOXES)]));
})();
