// Puts each request to a worker that is free, or to a new one, and ends a worker to stop it.
((shared) => {
  "use strict";
  const { root, load } = window.eliminant;
  // A frame that misses this many pings in a row has lost its process.
  const MISSED_PINGS = 16;
  const PING_MILLIS = 500;

  // A download that brings nothing for so long is started again, up to this many times in all.
  const STALL_MILLIS = 15_000;
  const ATTEMPTS = 3;

  // A module with what the engine needs of WebAssembly.
  const PROBE = Uint8Array.from([
    ...[0, 97, 115, 109, 1, 0, 0, 0],
    ...[1, 8, 2, 95, 1, 120, 0, 96, 0, 0], // two types: a struct, for garbage collection, and () → ()
    ...[3, 2, 1, 1], // one function
    ...[10, 8, 1, 6, 0, 31, 64, 0, 11, 11], // whose body is an empty try_table, for exceptions
  ]);

  /** Why a request has no answer. The reason names a message in markup.html. */
  class Halt extends Error {
    constructor(reason, facts = {}) {
      super(reason);
      this.reason = reason;
      this.facts = facts;
    }
  }

  let module;

  /** Waits for the promise, unless the reader stops first. Its failure is one of loading. */
  function waitFor(promise, signal) {
    return new Promise((resolve, reject) => {
      const stop = () => reject(new Halt("stopped"));
      if (signal.aborted) stop();
      signal.addEventListener("abort", stop);
      promise.then(resolve, (error) =>
        reject(error instanceof Halt ? error : new Halt("load", { details: error.message })),
      );
    });
  }

  /** A file of the site as it is now, as a Blob. */
  async function fetchFresh(address, signal, attempts = ATTEMPTS) {
    const request = new AbortController();
    const abort = () => request.abort();
    signal.addEventListener("abort", abort);
    let timer = setTimeout(abort, STALL_MILLIS);
    try {
      const response = await fetch(address, { cache: "no-cache", signal: request.signal });
      if (!response.ok) throw new Error(`${address} gives status ${response.status}`);
      const reader = response.body.getReader();
      const chunks = [];
      for (let chunk; !(chunk = await reader.read()).done; chunks.push(chunk.value)) {
        clearTimeout(timer);
        timer = setTimeout(abort, STALL_MILLIS);
      }
      return new Blob(chunks);
    } catch (error) {
      if (signal.aborted || !request.signal.aborted) throw error;
      if (attempts === 1) throw new Error(`${address} does not arrive`, { cause: error });
      return fetchFresh(address, signal, attempts - 1);
    } finally {
      clearTimeout(timer);
    }
  }

  async function download(signal) {
    if (location.protocol !== "file:") {
      return (await fetchFresh(new URL("assets/engine/module.bin", root), signal)).arrayBuffer();
    }
    const text = atob(await load("engine/module"));
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
    return bytes;
  }

  /** A frame with a worker in it. After a halt it is closed, since its state is unknown. */
  class Session {
    constructor() {
      this.life = new AbortController();
      this.started = this.start(this.life.signal);
    }

    async start(signal) {
      if (!window.DecompressionStream || !window.WebAssembly?.validate(PROBE)) throw new Halt("old");
      const bytes = (module ??= await waitFor(download(signal), signal));
      const work = new MessageChannel();
      const pings = new MessageChannel();
      this.work = work.port1;
      this.pings = pings.port1;
      this.frame = document.createElement("iframe");
      this.frame.hidden = true;
      this.frame.sandbox = "allow-scripts";
      this.frame.srcdoc = `<script>${shared.frame}</script>`;
      this.frame.onload = () => {
        const { typeset, worker, resources } = shared;
        const message = { module: bytes, typeset, worker, resources };
        this.frame.contentWindow.postMessage(message, "*", [work.port2, pings.port2]);
      };
      document.body.append(this.frame);
      await this.next(null, 0, signal);
    }

    /** The worker's next answer: without a message, the one that says that it has started. */
    next(message, seconds, signal) {
      let place = {};
      let missed = 0;
      const timers = [];
      return new Promise((resolve, reject) => {
        const halt = (reason, details) => reject(new Halt(reason, { ...place, details, seconds }));
        this.work.onmessage = ({ data }) => {
          place = data.place ?? place;
          if (data.halt) halt(data.halt, data.details);
          if (data.answer) resolve(data.answer);
        };
        this.pings.onmessage = ({ data }) => (data === "alive" ? (missed = 0) : halt(data));
        const ping = () => {
          if (++missed > MISSED_PINGS) halt(message ? "memory" : "broken");
          this.pings.postMessage("alive?");
        };
        timers.push(setInterval(ping, PING_MILLIS));
        signal.addEventListener("abort", () => halt("stopped"));
        if (message) {
          timers.push(setTimeout(halt, Math.min(1000 * seconds, 2 ** 31 - 1), "time"));
          this.work.postMessage(message);
        }
      }).finally(() => timers.forEach(clearTimeout));
    }

    close(halt) {
      if (halt?.reason === "broken") module = undefined;
      this.life.abort();
      this.frame?.remove();
    }
  }

  // One session is kept between requests. No block waits for another: it starts its own.
  let spare = null;
  let busy = 0;

  /** Starts the engine ahead of a request, which is where any failure will be reported. */
  function warm() {
    if (spare || busy > 0) return;
    const session = (spare = new Session());
    session.started.catch((halt) => {
      session.close(halt);
      if (spare === session) spare = null;
    });
  }

  /** The answer of an exported function of the module, for a task of a Panel; rejects with a Halt. */
  async function ask(action, request, seconds, { signal, say }) {
    const session = spare ?? new Session();
    spare = null;
    busy++;
    try {
      if (!module) say("loading");
      await waitFor(session.started, signal);
      say("running");
      const answer = await session.next({ action, request }, seconds, signal);
      spare?.close();
      spare = session;
      return answer;
    } catch (halt) {
      session.close(halt);
      throw halt;
    } finally {
      busy--;
    }
  }

  shared.engine = { fetchFresh, waitFor, warm, ask };
})(document.currentScript.payload);
