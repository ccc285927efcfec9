// Runs in the worker, after TeaVM's runtime, KaTeX and typeset.js. Answers one request at a time.
/* global TeaVM, typesetter */
addEventListener("message", async ({ data: { wasm, resources }, ports: [page] }) => {
  // What the module's Java calls.
  self.host = {
    resource: (path) => resources[path] ?? null,
    reached: (place) => page.postMessage({ place: JSON.parse(place) }),
    typeset: typesetter.typeset,
  };

  // Java's own catch sees neither a full stack nor a full heap, and browsers word them differently.
  function reasonFor(error) {
    const text = String(error);
    if (/call stack|recursion/i.test(text)) return "stack";
    return /memory|allocation|too large|too many array/i.test(text) ? "memory" : "failed";
  }

  try {
    const { exports } = await TeaVM.wasmGC.load(wasm);
    page.onmessage = ({ data: { action, request } }) => {
      try {
        page.postMessage({ answer: JSON.parse(exports[action](JSON.stringify(request))) });
      } catch (error) {
        page.postMessage({ halt: reasonFor(error), details: String(error) });
      }
    };
    page.postMessage({ answer: "ready" });
  } catch (error) {
    const halt = error instanceof WebAssembly.CompileError ? "old" : "broken";
    page.postMessage({ halt, details: String(error) });
  }
});
