// The sliders of a block, which always show the numbers in its script.
((shared) => {
  "use strict";
  const valuesOf = (slider) => slider.dataset.values.split(" ");

  function sizeOf(number) {
    const [above, below = 1] = number.split("/");
    return above / below;
  }

  shared.Sliders = class {
    constructor(block) {
      this.inputs = [...block.querySelectorAll(".sliders input")];
      this.published = this.each((slider) => valuesOf(slider)[slider.defaultValue]);
      // Where the reader has put them, until the engine has written that into the script.
      this.moved = {};
    }

    /** An object with a value for the name of each slider. */
    each(value) {
      return Object.fromEntries(this.inputs.map((slider) => [slider.name, value(slider)]));
    }

    get isMoved() {
      return Object.keys(this.moved).length > 0;
    }

    move(slider, position) {
      this.moved[slider.name] = valuesOf(slider)[position];
    }

    /** Forgets the moves that a script now has, and keeps those made since. */
    settle(numbers) {
      for (const name in numbers) {
        if (this.moved[name] === numbers[name]) delete this.moved[name];
      }
    }

    arePublished(numbers) {
      return this.inputs.every(({ name }) => numbers[name] === this.published[name]);
    }

    /** The numbers in a script that the engine has not read yet; "" for one that is less plain. */
    guess(script) {
      const plain = /^\s*([^\s=]+)\s*=\s*([-−]?[\d.]+(?: *\/ *\d+)?)\s*(?:#.*)?$/gm;
      const found = new Map([...script.matchAll(plain)].map(([, name, number]) => [name, number]));
      return this.each(({ name }) => found.get(name)?.replace("−", "-") ?? "");
    }

    /** Sets each to its number; one that the script no longer defines is disabled. */
    show(numbers) {
      for (const slider of this.inputs) {
        const number = this.moved[slider.name] ?? numbers[slider.name];
        const values = valuesOf(slider);
        const position = number ? values.findIndex((v) => sizeOf(v) === sizeOf(number)) : -1;
        const text = (values[position] ?? number ?? "").replace("-", "−");
        if (position >= 0) slider.value = position;
        slider.disabled = number === undefined;
        slider.setAttribute("aria-valuetext", text);
        slider.closest(".slider").querySelector(".slider-value").textContent = text;
      }
    }
  };
})(document.currentScript.payload);
