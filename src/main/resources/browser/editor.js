// A block that the reader edits, or whose sliders the reader moves.
((shared) => {
  "use strict";
  const { load } = window.eliminant;
  const { engine, make, Panel, Sliders } = shared;
  const MOST_ROWS = 24;
  // Browsers limit how often a page may change its address, so a slider must rest this long first.
  const REST_MILLIS = 200;
  const summaryOf = (details) => details.className + details.firstElementChild.textContent;

  class Editor {
    constructor(block, key, draft) {
      Object.assign(this, { block, key, draft });
      this.original = block.querySelector(".source code").textContent;
      this.sliders = new Sliders(block);
      this.editButton = block.querySelector("button.edit");
      // The original, but for the numbers that sliders have put in.
      this.unedited = this.original;
      this.downloads = [];

      const panel = (this.panel = new Panel());
      panel.element.hidden = true;
      panel.element.prepend(make("editor"));
      panel.stopButton.before(make("run"));
      panel.stopButton.after(make("reset"));
      block.querySelector(".example-kind").after(make("yours"));
      block.querySelector(".statement").before(panel.element);
      this.area = panel.find("textarea");
      this.area.value = this.original;
      this.restore();

      panel.find(".run").addEventListener("click", () => this.run());
      panel.find(".reset").addEventListener("click", () => this.reset());
      panel.find(".undo").addEventListener("click", () => this.undo());
      this.area.addEventListener("input", () => this.typed());
      this.area.addEventListener("scroll", () => {
        panel.find(".line-numbers").scrollTop = this.area.scrollTop;
      });
      this.area.addEventListener("keydown", (event) => {
        if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
          event.preventDefault();
          this.run();
        }
      });
    }

    get isOpen() {
      return !this.panel.find(".editor").hidden;
    }

    get isTyped() {
      return this.area.value !== this.unedited;
    }

    /** Brings all that depends on the script, or on the result that is shown, up to date. */
    refresh() {
      const { panel, sliders, shown, isOpen } = this;
      const script = this.area.value;
      const lines = script.split("\n");
      this.area.rows = Math.min(lines.length + 1, MOST_ROWS);
      panel.find(".line-numbers").textContent = lines.map((_, i) => i + 1).join("\n");
      panel.find(".link").dataset.copy = this.link();
      sliders.show(script === shown.script && shown.numbers ? shown.numbers : sliders.guess(script));

      const stale = script !== shown.script || sliders.isMoved;
      this.block.classList.toggle("stale", stale);
      if (!panel.running) panel.say(this.news ?? (stale ? "edited" : shown.status));
      const undoable = this.replaced !== undefined;
      panel.find(".undo").hidden = !undoable;
      panel.find(".reset").hidden = undoable;
      panel.find(".run").hidden = !isOpen;
      // It stays as a slider passes the published value, or the result would jump.
      const inUse = isOpen || this.hasSlid || this.block.matches(".altered");
      panel.element.hidden = !(inUse || stale || undoable);
      this.editButton.setAttribute("aria-expanded", isOpen);
    }

    /** Opens or closes the text area. What it holds is kept. */
    toggle(open = !this.isOpen) {
      this.panel.find(".editor").hidden = !open;
      this.refresh();
      if (open) this.area.focus();
    }

    typed() {
      this.sliders.moved = {};
      this.news = this.replaced = undefined;
      this.keepDraft();
      this.refresh();
    }

    keepDraft() {
      if (this.isTyped) {
        this.draft.write(this.area.value);
      } else {
        this.draft.drop();
      }
    }

    /** Puts back a script that the reader had here before, without taking the focus. */
    resume(script) {
      this.area.value = script;
      this.panel.find(".editor").hidden = false;
      this.typed();
    }

    /** Takes a script that the reader did not type; what they did type can be had back. */
    replace(script, news) {
      const lost = this.isTyped && this.area.value !== script ? this.area.value : undefined;
      this.restore();
      this.unedited = this.original;
      this.area.value = script;
      this.typed();
      Object.assign(this, { replaced: lost, news, windows: undefined, hasSlid: false });
    }

    /** Takes a script from a link, which is not run until the reader asks. */
    receive(script) {
      this.replace(script, "linked");
      this.toggle(true);
      this.block.scrollIntoView();
    }

    reset() {
      const returnTo = this.isOpen ? this.editButton : (this.sliders.inputs[0] ?? this.editButton);
      this.replace(this.original, this.isTyped ? "replaced" : undefined);
      this.toggle(false);
      this.publish();
      returnTo.focus();
    }

    undo() {
      this.resume(this.replaced);
      this.area.focus();
    }

    link() {
      const fragment = new URLSearchParams({ edit: this.key, script: this.area.value });
      return new URL(`#${fragment}`, location.href);
    }

    /** Puts the script in the address, or takes it out if it is the published one. */
    publish() {
      clearTimeout(this.timer);
      if (this.area.value !== this.original) {
        history.replaceState({ ...history.state, followed: true }, "", this.link());
      } else if (new URLSearchParams(location.hash.slice(1)).get("edit") === this.key) {
        history.replaceState(history.state, "", location.pathname + location.search);
      }
    }

    /** A slider may move faster than the engine answers, so only its latest value waits. */
    slide(slider, position) {
      this.sliders.move(slider, position);
      this.hasSlid = true;
      if (this.panel.running) {
        this.refresh();
      } else {
        this.run(true);
      }
    }

    /** The engine's answer for a script, with the given numbers in the place of its own. */
    async ask(script, numbers, windows, task) {
      const { uses: ids = "", seconds, for: ranges = "" } = this.editButton.dataset;
      const loading = ids.split(" ").filter(Boolean).map((id) => load(`engine/uses/${id}`));
      const uses = await engine.waitFor(Promise.all(loading), task.signal);
      const sliders = this.sliders.each(({ name }) => numbers[name] ?? null);
      // A reader sees no fingerprint, which can take longer than the algebra; the tests ask for it.
      const { fingerprint } = document.body.dataset;
      const request = { script, ranges, uses, sliders, windows, fingerprint };
      return engine.ask("run", request, Number(seconds), task);
    }

    run(bySlider = false) {
      const script = this.area.value;
      const numbers = { ...this.sliders.moved };
      const address = location.href;
      if (!bySlider) this.publish();
      // Run fits each plot afresh. A slider keeps the windows that the reader was looking at.
      const work = async (task) => {
        if (bySlider && this.block.querySelector(".plot")) {
          this.windows ??= (await this.ask(this.original, {}, [], task)).windows;
        }
        return this.ask(script, numbers, (bySlider && this.windows) || [], task);
      };
      const onAnswer = (answer) => {
        this.sliders.settle(numbers);
        this.accept(script, answer, bySlider);
        if (this.sliders.isMoved) return this.run(true);
        this.refresh();
        clearTimeout(this.timer);
        const publish = () => location.href === address && this.publish();
        if (answer.script !== script) this.timer = setTimeout(publish, REST_MILLIS);
      };
      const onHalt = () => {
        // The script never got the sliders' numbers, so they go back to its own.
        this.sliders.moved = {};
        this.shown = { script, status: "unfinished" };
        this.block.classList.add("altered");
        this.refresh();
      };
      this.news = this.replaced = undefined;
      this.panel.run(work, onAnswer, onHalt);
      this.refresh();
    }

    accept(sent, answer, bySlider) {
      const unedited = sent === this.unedited;
      const home = bySlider && unedited && this.sliders.arePublished(answer.sliders);
      const script = home ? this.original : answer.script;
      if (unedited) this.unedited = script;
      // The reader may have typed on meanwhile.
      if (this.area.value === sent && script !== sent) this.area.value = script;
      this.keepDraft();
      const open = [...this.details()].filter((details) => details.open).map(summaryOf);
      if (home) {
        this.restore();
      } else {
        this.windows = answer.windows.length > 0 ? answer.windows : this.windows;
        this.present(answer);
      }
      for (const details of this.details()) details.open = open.includes(summaryOf(details));
    }

    /** The parts of the visible result that the reader can unfold. */
    details() {
      const result = this.block.matches(".altered") ? ".reader-result" : ":scope > :not(.reader)";
      return this.block.querySelectorAll(`${result} details`);
    }

    present({ script, sliders, html, files, faults, sound, fingerprint }) {
      const result = document.createElement("template");
      // The engine's own templates made this, and escaped whatever came from the script.
      result.innerHTML = html;
      this.downloads.splice(0).forEach(URL.revokeObjectURL);
      for (const link of result.content.querySelectorAll("a[download]")) {
        const path = link.getAttribute("href");
        link.download = path.split("/").pop();
        link.href = URL.createObjectURL(new Blob([files[path]], { type: "text/plain" }));
        this.downloads.push(link.href);
      }
      // The mark of a whole block says that every claim in it holds.
      if (!sound) result.content.querySelector(".example-foot")?.remove();
      this.shown = { script, numbers: sliders, status: sound ? "done" : "faulty" };
      this.panel.element.dataset.fingerprint = fingerprint ?? "";
      this.panel.show(this.shown.status, faults, result.content, make("disclaimer"));
      this.block.classList.add("altered");
    }

    /** Shows the published result. */
    restore() {
      this.shown = { script: this.original, numbers: this.sliders.published };
      this.panel.abandon();
      this.panel.show(null, []);
      this.block.classList.remove("altered");
    }
  }

  const editors = new Map();
  shared.editor = (block, key, draft) => {
    if (!editors.has(block)) {
      editors.set(block, new Editor(block, key, draft));
    }
    return editors.get(block);
  };
})(document.currentScript.payload);
