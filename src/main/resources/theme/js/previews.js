// Shows the equation, theorem, reference, footnote or entry behind a link, on hover or focus.
(() => {
  "use strict";
  const { root, load } = window.eliminant;
  const PREVIEWED = ".equation, .passage.footnote, .intervention, .theoremblock, .reference";
  const LINKS = "a[href*='#']:not(.permalink), button.app-sign";
  const MARGIN = 8;
  const box = document.createElement("div");
  box.className = "preview";
  box.id = "page:preview";
  box.setAttribute("role", "tooltip");
  box.hidden = true;
  document.querySelector("main").append(box);
  let owner = null;
  let timer;

  // A numbered line comes with the unnumbered ones that lead up to it.
  function linesUpTo(last) {
    const lines = last.parentElement.cloneNode(false);
    let line = last;
    do {
      lines.prepend(line.cloneNode(true));
      line = line.previousElementSibling;
    } while (line?.matches(".equation-line:not([id])"));
    return lines;
  }

  async function contentOf(link) {
    const folded = link.popoverTargetElement;
    if (folded) return folded.matches(":popover-open") ? null : folded.cloneNode(true);
    const id = decodeURIComponent(link.hash.slice(1));
    if (link.pathname === location.pathname) {
      const target = document.getElementById(id);
      if (target?.matches(".equation-line") && !target.contains(link)) return linesUpTo(target);
      return target?.matches(PREVIEWED) && !target.contains(link) ? target.cloneNode(true) : null;
    }
    const page = decodeURIComponent(link.pathname.slice(root.pathname.length));
    const template = document.createElement("template");
    template.innerHTML = (await load("equations"))[`${page}#${id}`] ?? "";
    return template.content.firstElementChild;
  }

  // A copy must not repeat an id, nor hold anything that takes the focus.
  function disarm(copy) {
    copy.querySelectorAll(".permalink, .app-sign, [popover]").forEach((sign) => sign.remove());
    for (const element of [copy, ...copy.querySelectorAll("[id], [href], [tabindex]")]) {
      ["id", "href", "tabindex"].forEach((name) => element.removeAttribute(name));
    }
    ["popover", "hidden"].forEach((name) => copy.removeAttribute(name));
    copy.style.removeProperty("--passage");
    return copy;
  }

  // Below the link if it fits there, or else on the side with more room.
  function place(link) {
    const at = link.getBoundingClientRect();
    const [above, under] = [at.top - MARGIN - 4, innerHeight - at.bottom - MARGIN - 4];
    Object.assign(box.style, { left: 0, maxHeight: "" });
    const below = box.offsetHeight <= under || under >= above;
    box.style.maxHeight = `${below ? under : above}px`;
    const { offsetWidth: width, offsetHeight: height } = box;
    const rightmost = document.documentElement.clientWidth - width - MARGIN;
    const left = Math.max(MARGIN, Math.min(at.left + (at.width - width) / 2, rightmost));
    box.style.left = `${scrollX + left}px`;
    box.style.top = `${scrollY + (below ? at.bottom + 4 : at.top - height - 4)}px`;
  }

  async function show(link) {
    clearTimeout(timer);
    if (link === owner) return;
    hide();
    owner = link;
    const content = await contentOf(link).catch(() => null);
    // A link that takes the focus is scrolled into view after the event.
    await new Promise(requestAnimationFrame);
    if (content && owner === link) {
      box.replaceChildren(disarm(content));
      box.hidden = false;
      link.setAttribute("aria-describedby", box.id);
      place(link);
    }
  }

  function hide() {
    owner?.removeAttribute("aria-describedby");
    owner = null;
    box.hidden = true;
  }

  // The delay lets the pointer travel from the link to the preview.
  function hideSoon() {
    clearTimeout(timer);
    timer = setTimeout(hide, 250);
  }

  function onLink(type, action) {
    const listener = ({ target }) => {
      const link = type === "click" ? target.closest(LINKS) : target.matches(LINKS) && target;
      if (link && (link.href ?? root.href).startsWith(root.href)) action(link);
    };
    document.querySelector(".text").addEventListener(type, listener, true);
  }

  onLink("mouseenter", show);
  onLink("focus", show);
  onLink("mouseleave", hideSoon);
  onLink("blur", hide);
  onLink("click", hide);
  box.addEventListener("mouseenter", () => clearTimeout(timer));
  box.addEventListener("mouseleave", hideSoon);
  addEventListener("resize", hide);
  addEventListener("keydown", (event) => event.key === "Escape" && hide());
})();
