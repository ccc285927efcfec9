// Runs under GraalJS after KaTeX. Its value holds the two functions that Java calls.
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

  function settings(tex, displayMode) {
    tokensLeft = 20000 + 100 * tex.length;
    const maxExpand = 1000 + 10 * tex.length;
    return { displayMode, strict: "ignore", trust: refuse, maxSize: 500, maxExpand };
  }

  // The characters that Unicode has lowered and raised, each after the plain one.
  const SCRIPTS = {
    msub: "0₀1₁2₂3₃4₄5₅6₆7₇8₈9₉+₊−₋=₌(₍)₎aₐeₑhₕiᵢjⱼkₖlₗmₘnₙoₒpₚrᵣsₛtₜuᵤvᵥxₓ,,",
    msup: "0⁰1¹2²3³4⁴5⁵6⁶7⁷8⁸9⁹+⁺−⁻=⁼(⁽)⁾aᵃbᵇcᶜdᵈeᵉhʰiⁱjʲkᵏlˡmᵐnⁿpᵖrʳsˢtᵗuᵘvᵛxˣyʸzᶻ′′",
  };

  const operand = (text) => (/.[+−]/.test(text) ? `(${text})` : text);

  function script(type, text) {
    const small = [...text].map((sign) => SCRIPTS[type][SCRIPTS[type].indexOf(sign) + 1]);
    if ([...text].every((sign) => SCRIPTS[type].indexOf(sign) % 2 === 0)) return small.join("");
    return (type === "msub" ? "_" : "^") + (/^(\d+|.)$/.test(text) ? text : `(${text})`);
  }

  // A tree of MathML on one line.
  function linear(node) {
    if (!node.children) {
      return node.toText().replace(/[\u2061-\u2064\u200b\u2060]/g, "");
    }
    const parts = node.children.map(linear);
    switch (node.type) {
      case "msub":
      case "msup":
        return parts[0] + script(node.type, parts[1]);
      case "munder":
        return parts[0] + (node.attributes.accentunder ? parts[1] : script("msub", parts[1]));
      case "msubsup":
      case "munderover":
        return parts[0] + script("msub", parts[1]) + script("msup", parts[2]);
      case "mfrac":
        return parts.map(operand).join("/");
      default:
        return parts.join(node.type === "mtable" ? " " : "");
    }
  }

  const { Span, SymbolNode } = katex.__domTree;
  const ESCAPES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#x27;" };

  // Regular expressions are slow when interpreted, and these few texts come up again and again.
  function remembering(change) {
    const known = new Map();
    return (text) => known.get(text) ?? known.set(text, change(text)).get(text);
  }
  const hyphenated = remembering((name) => name.replace(/[A-Z]/g, "-$&").toLowerCase());
  const escaped = remembering((text) => text.replace(/[&<>"']/g, (sign) => ESCAPES[sign]));

  // The visible nodes as KatexSpan reads them: [classes, style, ...children], or finished markup.
  function spans(nodes, into = []) {
    for (const node of nodes) {
      if (node instanceof Span) {
        into.push(spans(node.children, opening(node, "")));
      } else if (node instanceof SymbolNode) {
        const span = opening(node, node.italic > 0 ? `margin-right:${+node.italic.toFixed(4)}em;` : "");
        span.push(escaped(node.text));
        into.push(node.classes.length > 0 || span[1] ? span : span[2]);
      } else if (node.classes) {
        spans(node.children, into);
      } else {
        into.push(node.toMarkup());
      }
    }
    return into;
  }

  function opening(node, style) {
    for (const name in node.style) {
      if (node.style[name] !== undefined) style += hyphenated(name) + ":" + node.style[name] + ";";
    }
    return [node.classes.filter(Boolean).join(" "), style];
  }

  // The row of MathML, and the visible nodes.
  function render(tex, displayMode) {
    const tree = katex.__renderToDomTree(tex, settings(tex, displayMode));
    const [mathMl, html] = (displayMode ? tree.children[0] : tree).children;
    return [mathMl.children[0].children[0].children[0], html.children];
  }

  // Returns a Rendering as JSON, or an error with an offset of -1 where none is known.
  function typeset(tex, displayMode) {
    try {
      const [row, visible] = render(tex, displayMode);
      return JSON.stringify({ mathMl: row.toMarkup(), text: linear(row), spans: spans(visible) });
    } catch (error) {
      const other = error instanceof RangeError ? "Nested too deeply" : String(error.message);
      return JSON.stringify({
        message: error.rawMessage ?? other,
        offset: error.command ? tex.indexOf(error.command) : (error.position ?? -1),
        length: error.command?.length ?? error.length ?? 1,
      });
    }
  }

  // KaTeX runs two neighbouring characters together if they are of one kin and the first is open.
  function box(node) {
    const symbol = node instanceof SymbolNode;
    const classes = node.classes;
    const plain = classes.length === 1 && (classes[0] === "mord" || classes[0] === "mbin");
    return {
      span: spans([node])[0],
      height: node.height,
      depth: node.depth,
      kin: symbol ? [...opening(node, ""), node.skew, node.maxFontSize].join() : "",
      open: symbol && !plain && !(node.italic !== 0 && node.hasClass("mathnormal")),
    };
  }

  // MathML runs neighbouring numbers together, with their points, and so neighbouring texts.
  function joins(element) {
    const point = element.type === "mi" ? "." : element.attributes?.separator && element.attributes.lspace && ",";
    if (element.type === "mn" || (point && element.toText() === point)) return "number";
    return element.type === "mtext" || element.character ? "text" : "";
  }

  // Puts noncharacters for the digits, by which DigitPattern tells them from those of attributes.
  const marked = remembering((text) => text.replace(/\d/g, (n) => String.fromCharCode(0xfdd0 + +n)));
  function markDigits(node) {
    if (node.children) node.children.forEach(markDigits);
    else if (node.text) node.text = marked(node.text);
  }

  // Returns as JSON what an atom becomes between two empty groups, without the space that KaTeX
  // puts around it; or null if its TeX is bad, or it is neither one box nor a number.
  function atom(tex, displayMode) {
    try {
      const [row, lines] = render("{}" + tex + "{}", displayMode);
      const elements = row.children.slice(1, -1);
      const all = lines.flatMap((line) => line.children.slice(1)).slice(1, -1);
      const solid = all.filter((node) => node.classes[0] !== "mspace");
      const boxes = solid.length > 0 ? solid : all;
      if (boxes.length !== 1 && !all.every((node) => node.classes[0] === "mord")) return "null";
      const [first] = elements;
      const text = marked(elements.map(linear).join(""));
      [...elements, ...boxes].forEach(markDigits);
      return JSON.stringify({
        mathMl: elements.map((element) => element.toMarkup()).join(""),
        text,
        row: elements.length === 1 && ["mrow", "mtable"].includes(first.type),
        head: SCRIPTS[first.type] && first.children[0].type === "mn" ? "number" : joins(first),
        tail: joins(elements.at(-1)),
        boxes: boxes.map(box),
      });
    } catch {
      return "null";
    }
  }

  return { typeset, atom };
})();
