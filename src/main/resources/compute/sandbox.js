// Prepares a JavaScript block: takes away what would differ from build to build or reach outside,
// and returns a function that throws. `refuse(message, hint)` throws; `notValue(object)` throws for
// a value of the algebra.
(refuse, notValue) => {
  const withhold = (owner, names, reason, hint) => {
    for (const name of names) {
      const label = owner === Math ? `Math.${name}` : name;
      Object.defineProperty(owner, name, {
        configurable: true,
        get: () => refuse(`${label} is not available: ${reason}`, hint),
        set: (value) => {
          Object.defineProperty(owner, name, { value, writable: true });
        },
      });
    }
  };

  const repeat = "a block must give the same result in every build";
  withhold(globalThis, ["Date", "Intl", "WeakRef", "FinalizationRegistry"], repeat);
  withhold(Math, ["random"], repeat, "write a small generator with a fixed seed");
  withhold(globalThis, ["console"], "a block prints nothing", "use show or table");

  const outside = [
    ...["Java", "Packages", "Polyglot", "Graal", "arguments", "performance", "Temporal"],
    ...["load", "loadWithNewGlobal", "print", "printErr", "quit", "exit", "read", "readline"],
    ...["Atomics", "SharedArrayBuffer", "Worker", "WebAssembly"],
  ];
  for (const name of outside) {
    delete globalThis[name];
  }

  // A block can shadow any variable, but cannot change what `0n.$compared` means.
  const compared = (operand) => (typeof operand === "object" ? notValue(operand) : operand);
  Object.defineProperty(Object.getPrototypeOf(0n), "$compared", { value: compared });

  return () => {
    throw new Error();
  };
};
