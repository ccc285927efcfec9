// Prepares a JavaScript block: takes away what would differ from build to build or reach outside,
// and returns helpers. `refuse(message, hint)` throws; `notValue(object)` throws for a value of the
// algebra; `checkPower(base, exponent)` throws if that BigInt would be too large.
(refuse, notValue, checkPower) => {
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

  const large = 1n << 4096n;
  const sized = (result) => {
    if (typeof result === "bigint" && (result > large || result < -large)) {
      checkPower(result, 1n);
    }
    return result;
  };
  const power = (base, exponent) => {
    if (typeof base === "bigint" && typeof exponent === "bigint") {
      checkPower(base, exponent);
    }
    return sized(base ** exponent);
  };
  const compared = (operand) => (typeof operand === "object" ? notValue(operand) : operand);

  return {
    guards: { compared, sized, power },
    fail: () => {
      throw new Error();
    },
  };
};
