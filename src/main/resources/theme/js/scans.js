// Opens the scan of an original page beside its text, and completes the address in a citation.
(() => {
  "use strict";
  const NARROWEST = 360;
  const MARGIN = 80;
  const text = document.querySelector(".text");
  let panel, opener;

  // The text slides left as far as it must and can. With too little room, the scan lies below it.
  function place() {
    text.style.translate = "";
    const column = opener?.closest(".original, .text").getBoundingClientRect();
    if (!column?.width) return;
    const width = document.documentElement.clientWidth;
    const shift = Math.max(0, Math.min(column.left - MARGIN, column.right - width / 2));
    const left = column.right - shift + 16;
    panel.style.setProperty("--scan-left", `${left}px`);
    if (panel.classList.toggle("beside", width - left >= NARROWEST) && shift) {
      text.style.translate = `${-shift}px`;
    }
  }

  function close() {
    panel?.remove();
    opener?.focus({ preventScroll: true });
    panel = opener = undefined;
    place();
  }

  function element(name, properties, ...children) {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children);
    return made;
  }

  function open(link) {
    const name = `Scan of page ${link.dataset.page}`;
    const button = element("button", { type: "button", onclick: close }, "Close");
    const head = element("header", {}, element("a", { href: link.href }, name), button);
    const image = element("img", { src: link.href, alt: name });
    panel = element("aside", { className: "scan", lang: "en", ariaLabel: name }, head, image);
    opener = link;
    document.body.append(panel);
    place();
    button.focus({ preventScroll: true });
    const below = link.getBoundingClientRect().bottom - innerHeight / 3;
    if (below > 0 && !panel.classList.contains("beside")) scrollBy(0, below);
  }

  document.addEventListener("click", (event) => {
    const link = event.target.closest(".original-page.pictured");
    if (link && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
      event.preventDefault();
      const again = link === opener;
      close();
      if (!again) open(link);
    }
  });
  document.addEventListener("keydown", ({ key }) => key === "Escape" && panel && close());
  addEventListener("resize", () => panel && place());

  // A site that does not know its address is cited where the reader found it.
  if (location.protocol.startsWith("http")) {
    document.querySelectorAll(".passage-citation .relative").forEach((a) => (a.textContent = a.href));
  }
})();
