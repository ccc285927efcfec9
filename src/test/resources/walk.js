// What Walk.java sees of a page. Each check gives a fault, or "" if it holds. Nothing here waits,
// since a page whose scripts are off runs no timers.
/* exported nothing, present, focused, popovers, arrived, targetInView, hitInView, listed, sized,
   returned, stillInView, says, computed, always, aim, point, destination, place, chooseBlock,
   selectEnd, atRest */
const one = (selector) => document.querySelector(selector);
const all = (selector, part = document) => [...part.querySelectorAll(selector)];
const boxOf = (element) => element.getBoundingClientRect();
const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
const unless = (holds, fault) => (holds ? "" : fault);
const READING_LINE = 74;

const nothing = () => "";
const present = (selector) => unless(one(selector), `no ${selector}`);
const focused = (selector) => unless(document.activeElement.matches(selector), "no focus");
const sized = (width) => unless(innerWidth === width, `${innerWidth} wide`);
const isAt = (a, b) => a.pathname === b.pathname && a.hash === b.hash && !a.search;
const arrived = (address) => unless(isAt(location, new URL(address)), `at ${location.href}`);

function isSeen(element) {
  const { top, bottom } = boxOf(element);
  const bar = one(".switches");
  const covered = bar && boxOf(bar).top < 1 ? boxOf(bar).bottom : 0;
  return isShown(element) && top >= covered - 1 && Math.min(bottom, top + 20) <= innerHeight;
}

function inView(element, name) {
  return unless(element && isSeen(element), `${name} is at ${element && boxOf(element).top}`);
}

const targetInView = () => inView(one(":target"), "the target");
const hitInView = () => unless(all("mark.hit").some(isSeen), "no word found is in view");

function popovers(count) {
  const open = all(":popover-open");
  const whole = open.map(boxOf).every(({ top, bottom }) => top >= 0 && bottom <= innerHeight);
  return unless(open.length === count && whole, `${open.length} open, or not all in view`);
}

function listed(words) {
  return unless(one(".search input").value === words && one(".search li"), "no results");
}

// The block at the reading line, by its position among these, and how far down the window it is.
const blocks = () => all(".text :is(h2, h3, .passage, .example, .note:not(.marginal), .paragraph)");

function place() {
  const index = blocks().findIndex((block) => boxOf(block).bottom > READING_LINE);
  return index < 0 ? "" : `${index} ${Math.round(boxOf(blocks()[index]).top)}`;
}

function returned(page, before) {
  if (location.pathname !== page) return `at ${location.pathname}`;
  const [index, top] = before.split(" ");
  const off = before && boxOf(blocks()[index]).top - top;
  return unless(Math.abs(off) <= 3, `Back is ${off} pixels off`);
}

// A switch may have hidden the block, and the top of a page stays the top.
function stillInView(before) {
  const [index, was] = before.split(" ");
  const block = before && blocks().slice(index).find(isShown);
  if (!block || (was > READING_LINE && scrollY < innerHeight)) return "";
  const { top, bottom } = boxOf(block);
  return unless(bottom > -50 && top < innerHeight, `the place is at ${top} to ${bottom}`);
}

function says(block, status) {
  const said = one(`${block} .reader-status`)?.textContent;
  return unless(said === status, `it says ${said}`);
}

const marksOf = (block) => all(".sign[role=img], .tick", block).filter(isShown);
const computed = (block) =>
  unless(!one(`${block} .busy`) && marksOf(one(block)).length > 0, "no result with marks");

function numberIn(text) {
  const [above, below = 1] = text.match(/[\d.]+/g);
  return ((/[-−]/.test(text) ? -1 : 1) * above) / below;
}

// Marks may stand only by a result that has each typed claim, and the number of each slider.
function wrongMarks(block, numbers) {
  if (marksOf(block).length === 0) return "";
  const statement = all(".statement", block).find(isShown);
  const lines = all("annotation", statement).map((tex) => tex.textContent.replace(/\\displaystyle/, ""));
  const lacks = numbers.find((n) => !lines.some((tex) => tex.replace(/\\,/g, "").includes(n)));
  const astray = all(".sliders input", block).find((slider) => {
    const line = lines.find((tex) => tex.trim().startsWith(`${slider.name} =`));
    return numberIn(line.split("=")[1]) !== numberIn(slider.dataset.values.split(" ")[slider.value]);
  });
  return unless(!lacks && !astray, `${block.id} has marks, but not for ${lacks ?? astray?.name}`);
}

function always(typed) {
  const { scrollWidth, clientWidth } = document.documentElement;
  const faults = all(".example").map((block) => {
    const numbers = typed[`${location.pathname}#${block.id}`] ?? [];
    const lost = numbers.find((n) => !block.querySelector("textarea")?.value.includes(`== ${n}`));
    return lost ? `${block.id} has lost the line with ${lost}` : wrongMarks(block, numbers);
  });
  return unless(scrollWidth <= clientWidth, `${scrollWidth} wide`) || faults.join("");
}

const aimed = () => window.walkAim;

function aim(selector, choice) {
  const matches = all(selector).filter((each) => isShown(each) && !each.closest(".preview"));
  window.walkAim = matches[choice % matches.length];
  return aimed()?.tagName;
}

// Where a click would reach it. If none would, it is scrolled to the middle of the window.
function point() {
  // The pointer stays where it clicked, and may have come to rest on a link.
  all(".preview").forEach((preview) => (preview.hidden = true));
  for (const { left, top, width, height } of aimed().getClientRects()) {
    const [x, y] = [left + width / 2, top + height / 2].map(Math.round);
    if (aimed().contains(document.elementFromPoint(x, y))) return `${x} ${y}`;
  }
  aimed().scrollIntoView({ block: "center", inline: "center" });
  return `${aimed().outerHTML.slice(0, 100)} is out of reach`;
}

const destination = () => aimed().href.replace(/\?[^#]*/, "");

function chooseBlock(choice) {
  const editable = all(".example[id]:has(.edit):has(.sliders)").concat(all(".example[id]:has(.edit)"));
  const shown = editable.filter(isShown);
  return shown[choice % shown.length]?.id;
}

function selectEnd(selector, length) {
  const area = one(selector);
  area.focus();
  area.setSelectionRange(area.value.length - length, area.value.length);
}

// The value, and on a second line what must not change while it is taken twice.
function atRest(value) {
  if (document.readyState !== "complete" || document.fonts.status !== "loaded") return "loading";
  return `${value()}\n${location.href} ${scrollY} ${document.documentElement.scrollHeight}`;
}
