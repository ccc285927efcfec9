// The part of a page that shows the reader's work: Stop, a status, faults and a result.
((shared) => {
  "use strict";
  const markup = document.createElement("template");
  markup.innerHTML = shared.markup;

  /** A copy of a template of markup.html. Facts go in as text; parts with no fact are removed. */
  function make(name, facts = {}) {
    const copy = document.importNode(markup.content.getElementById(name).content, true);
    for (const part of copy.querySelectorAll("[data-fact], [data-if]")) {
      const fact = facts[part.dataset.fact ?? part.dataset.if];
      if (!fact) {
        part.remove();
      } else if (part.dataset.fact) {
        part.textContent = fact;
      }
    }
    return copy;
  }

  class Panel {
    constructor() {
      this.element = make("panel").firstElementChild;
      this.stopButton = this.find(".stop");
      this.stopButton.addEventListener("click", () => this.running?.abort());
    }

    find(selector) {
      return this.element.querySelector(selector);
    }

    say(status) {
      const line = this.find(".reader-status");
      const text = status ? make(status).textContent : "";
      if (line.textContent !== text) line.textContent = text;
    }

    show(status, faults, ...result) {
      const items = faults.map((fault) => {
        const item = make("fault", fault).firstElementChild;
        item.classList.add(fault.severity);
        return item;
      });
      this.find(".faults").replaceChildren(...items);
      this.find(".reader-result").replaceChildren(...result);
      this.say(status);
      this.element.dispatchEvent(new Event("eliminant:added", { bubbles: true }));
    }

    /** Stops what is running, whose result is then never shown. */
    abandon() {
      this.running?.abort();
      this.mark(null);
    }

    mark(running) {
      this.running = running;
      this.element.classList.toggle("busy", Boolean(running));
      this.stopButton.setAttribute("aria-disabled", !running);
    }

    /** Starts work in place of any earlier, and hands over its answer, or shows why it has none. */
    async run(work, onAnswer, onHalt = () => {}) {
      this.abandon();
      const running = new AbortController();
      this.mark(running);
      this.say("running");
      const say = (status) => this.running === running && this.say(status);
      const [outcome] = await Promise.allSettled([work({ signal: running.signal, say })]);
      if (this.running !== running) return;
      this.mark(null);
      if (outcome.status === "fulfilled") {
        onAnswer(outcome.value);
      } else {
        const { reason = "failed", facts = { details: String(outcome.reason) } } = outcome.reason;
        const message = make(reason, facts).textContent;
        this.show("unfinished", [{ ...facts, severity: "error", message }]);
        onHalt();
      }
    }
  }

  Object.assign(shared, { make, Panel });
})(document.currentScript.payload);
