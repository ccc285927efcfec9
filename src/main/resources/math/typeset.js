// Runs under GraalJS after KaTeX. Its value is the function that Java calls for each formula.
/* global katex */
(function () {
  "use strict";

  // KaTeX counts expansions, but a macro that doubles its argument needs only thirty of them to
  // fill the memory. So the tokens are counted too. A macro is the only way to reach the expander.
  let tokensLeft = 0;
  function limitTokens(expander) {
    const prototype = Object.getPrototypeOf(expander);
    const pushTokens = prototype.pushTokens;
    prototype.pushTokens = function (tokens) {
      tokensLeft -= tokens.length;
      if (tokensLeft < 0) {
        throw new katex.ParseError("Too many expansions");
      }
      pushTokens.call(this, tokens);
    };
    return "";
  }
  katex.__parse("\\limit", { macros: { "\\limit": function (expander) {
    tokensLeft = 1;
    return limitTokens(expander);
  } } });

  // Left to itself, KaTeX would print an untrusted command in red and report nothing.
  function refuse(context) {
    const error = new katex.ParseError(context.command + " is not allowed in a formula");
    error.command = context.command;
    throw error;
  }

  // Returns the markup, or [message, offset, length] with an offset of -1 where none is known.
  return function (tex, displayMode) {
    tokensLeft = 20000 + 100 * tex.length;
    try {
      return katex.renderToString(tex, {
        displayMode,
        strict: "ignore",
        trust: refuse,
        maxSize: 500,
        maxExpand: 1000 + 10 * tex.length,
      });
    } catch (error) {
      if (error.command) {
        return [error.rawMessage, tex.indexOf(error.command), error.command.length];
      }
      if (error instanceof katex.ParseError) {
        return [error.rawMessage, error.position ?? -1, error.length ?? 1];
      }
      return [error instanceof RangeError ? "Nested too deeply" : String(error.message), -1, 1];
    }
  };
})();
