// Marks the words that a search found, in the page that it leads to, and brings them into view.
(() => {
  "use strict";
  const { wordsOf, matches } = window.eliminant;
  const UNSEEN = ".katex-mathml, [popover], .permalink, button, .reader, svg, script";
  const BLOCK = "p, h1, h2, h3, h4, h5, h6, dt, dd, li, td, th, pre, div";

  function clear() {
    for (const mark of document.querySelectorAll("mark.hit")) {
      const parent = mark.parentNode;
      mark.replaceWith(...mark.childNodes);
      parent.normalize();
    }
  }

  // Each block of the scope that holds a word, from the start on, with its text nodes.
  function blocksWith(words, scope, start) {
    const blocks = new Map();
    const walker = document.createTreeWalker(scope, NodeFilter.SHOW_TEXT);
    walker.currentNode = start;
    for (let node; (node = walker.nextNode()); ) {
      if (node.parentElement.closest(UNSEEN)) continue;
      const element = node.parentElement.closest(BLOCK);
      if (!blocks.has(element)) blocks.set(element, { element, nodes: [], text: "" });
      blocks.get(element).nodes.push([node, blocks.get(element).text.length]);
      blocks.get(element).text += node.data;
    }
    return [...blocks.values()].filter(({ text }) => matches(text, words).length > 0);
  }

  // From the end, so that splitting a node leaves the earlier offsets true. Gives the first mark.
  function mark({ element, nodes, text }, words) {
    for (const [start, end] of matches(text, words).reverse()) {
      for (const [node, offset] of nodes) {
        if (start >= offset + node.length || end <= offset) continue;
        const range = new Range();
        range.setStart(node, Math.max(0, start - offset));
        range.setEnd(node, Math.min(node.length, end - offset));
        range.surroundContents(Object.assign(document.createElement("mark"), { className: "hit" }));
      }
    }
    return element.querySelector("mark.hit");
  }

  /** The words are at or after the address's target; `near` has the text around them. */
  function showHits(find, near) {
    clear();
    const words = wordsOf(find);
    const main = document.querySelector("main");
    const target = document.getElementById(decodeURIComponent(location.hash.slice(1))) ?? main;
    const leads = target.matches("h2, h3, h4, h5, h6, a");
    const scope = leads ? target.closest("section, dl, div") : target;
    const blocks = blocksWith(words, scope, target);
    const context = [...new Set(wordsOf(near))];
    const likeness = ({ text }) => {
      const own = new Set(wordsOf(text));
      const found = words.filter((word) => matches(text, [word]).length > 0);
      return found.length + context.filter((word) => own.has(word)).length;
    };
    const [best] = blocks.sort((a, b) => likeness(b) - likeness(a));
    if (!best) return;
    // A mark reveals what a switch hides, so only the one that was found is put in such a place.
    const others = blocks.slice(1).filter(({ element }) => element.offsetHeight > 0);
    others.forEach((block) => mark(block, words));
    const first = mark(best, words);
    for (let part = first; part; part = part.parentElement) {
      if (part.matches("details")) part.open = true;
    }
    const { top, bottom } = first.getBoundingClientRect();
    const far = top < 0 || bottom > innerHeight * 0.8;
    first.scrollIntoView({ block: far ? "center" : "nearest" });
  }

  // A result on another page brings its words in the query, which is then dropped.
  const query = new URLSearchParams(location.search);
  if (query.has("find")) {
    addEventListener("load", async () => {
      await document.fonts.ready;
      await new Promise(requestAnimationFrame);
      history.replaceState(history.state, "", location.pathname + location.hash);
      showHits(query.get("find"), query.get("near") ?? "");
    });
  }
  document.querySelector(".switches")?.addEventListener("change", clear, true);
  Object.assign(window.eliminant, { showHits });
})();
