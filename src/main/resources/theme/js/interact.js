// Edit, sliders and "Check it here". What does the work is loaded when the reader first asks.
(() => {
  "use strict";
  const { load, toast } = window.eliminant;

  // What the reader has typed is kept for the life of the tab, since Back may load the page anew.
  function draftOf(key) {
    const name = `eliminant-draft:${location.pathname}#${key}`;
    const withStorage = (action) => {
      try {
        return action(sessionStorage);
      } catch {
        return null;
      }
    };
    return {
      read: () => withStorage((storage) => storage.getItem(name)),
      write: (script) => withStorage((storage) => storage.setItem(name, script)),
      drop: () => withStorage((storage) => storage.removeItem(name)),
    };
  }

  async function withEngine(action) {
    const loaded = await load("engine/page").catch(() => null);
    if (loaded) {
      action(loaded);
    } else {
      toast("The engine could not be loaded. Check the connection, and try again.");
    }
  }

  // A link names a block by its id, or else by its place in the page.
  const editors = new Map();
  document.querySelectorAll(".example button.edit").forEach((button, position) => {
    const block = button.closest(".example");
    const key = block.id || `:${position + 1}`;
    const draft = draftOf(key);
    const withEditor = (action) =>
      withEngine((page) => action(page.editor(block, key, draft), page.engine));
    editors.set(key, withEditor);
    if (draft.read() !== null) withEditor((editor) => editor.resume(draft.read()));

    button.addEventListener("click", () =>
      withEditor((editor, engine) => {
        engine.warm();
        editor.toggle();
      }),
    );
    for (const slider of block.querySelectorAll(".sliders input")) {
      slider.addEventListener("pointerdown", () => withEditor((_, engine) => engine.warm()));
      slider.addEventListener("input", () => {
        const position = slider.value;
        withEditor((editor) => editor.slide(slider, position));
      });
    }
  });

  for (const place of document.querySelectorAll(".check-here")) {
    const check = () => withEngine((page) => page.checkCertificate(place));
    place.querySelector("button").addEventListener("click", check);
  }

  // An entry of the history is followed once. Coming back to it must not undo later typing.
  function followLink(event) {
    const fragment = new URLSearchParams(location.hash.slice(1));
    const [key, script] = [fragment.get("edit"), fragment.get("script")];
    if (key === null || script === null) return;
    const withEditor = editors.get(key);
    if (!withEditor) {
      toast("This link edits an example that this page does not offer.");
    } else if (!history.state?.followed) {
      history.replaceState({ ...history.state, followed: true }, "");
      document.querySelector(".switches [name=examples]:not(:checked)")?.click();
      withEditor((editor) => editor.receive(script));
    } else if (!event && draftOf(key).read() === null) {
      withEditor((editor) => editor.resume(script));
    }
  }

  addEventListener("hashchange", followLink);
  followLink();
})();
