// Finds and orders the stretches of text that hold every word of a query.
(() => {
  "use strict";
  const SPELLED_OUT = { œ: "oe", æ: "ae", ß: "ss", ς: "σ", "’": "'", "′": "'", "−": "-", "–": "-" };
  const NAMED = 1000;
  const GREEK = `alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ iota ι kappa κ
    lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ chi χ psi ψ omega ω`;
  const LETTERS = new Map([...GREEK.matchAll(/(\w+) (\S)/g)].map(([, name, sign]) => [name, sign]));

  // Without accents, case and the signs of TeX; a ligature or an index becomes its letters.
  function fold(text) {
    return text
      .normalize("NFKD")
      .replace(/[\p{M}_^{}\\]/gu, "")
      .toLowerCase()
      .replace(/[œæßς’′−–]/g, (sign) => SPELLED_OUT[sign]);
  }

  // A word loses the punctuation at its ends. A short formula, such as f'(x), keeps its own.
  function wordsOf(query) {
    const trim = (word) => word.replace(/\p{L}{3}/u.test(word) ? /^\p{P}+|\p{P}+$/gu : /\.+$/, "");
    return fold(query).split(/[\s"“”«»,;:?!¿¡—]+/).map(trim).filter(Boolean);
  }

  // A word as it is, and with Greek letters for their names.
  function spellings(word) {
    const letter = (name) => LETTERS.get(name.replace(/^var/, "")) ?? name;
    return [...new Set([word, word.replace(/[a-z]+/g, letter)])];
  }

  // The stretches of the text, as [start, end], that fold to one of the words: in order, and apart.
  function matches(text, words) {
    let folded = "";
    const offsets = [];
    let offset = 0;
    for (const character of text) {
      folded += fold(character);
      while (offsets.length < folded.length) offsets.push(offset);
      offset += character.length;
    }
    const found = [];
    for (const word of words.flatMap(spellings)) {
      for (let at = folded.indexOf(word); at >= 0; at = folded.indexOf(word, at + word.length)) {
        found.push([offsets[at], offsets[at + word.length] ?? text.length]);
      }
    }
    found.sort((a, b) => a[0] - b[0] || b[1] - a[1]);
    let done = 0;
    return found.filter(([start, end]) => start >= done && (done = end));
  }

  function weight(text, word) {
    const [, greek] = spellings(word);
    if (greek && text.includes(greek)) return 4;
    const at = text.indexOf(word);
    return at < 0 ? 0 : /\p{L}/u.test(text[at - 1] ?? "") ? 1 : 3;
  }

  // A formula is asked for as "(5)", "equation 5" or "Hioux (5)": its number, and words for where.
  function isNamed(page, item, words) {
    const bare = (word) => word.replace(/[()]/g, "");
    const number = wordsOf(item.title).map(bare);
    const where = ["formula", "formule", "equation", "eq", ...wordsOf(page.name)];
    const asked = words.filter((word) => !where.includes(word)).map(bare);
    return number.length > 0 && asked.join(" ") === number.join(" ");
  }

  function score(page, item, words) {
    if (item.kind === "formula" && isNamed(page, item, words)) return NAMED;
    const { title, text } = (item.folded ??= { title: fold(item.title), text: fold(item.text) });
    const weights = words.map((word) => 3 * weight(title, word) + weight(text, word));
    if (weights.includes(0)) return 0;
    const phrase = words.length > 1 && `${title} ${text}`.includes(words.join(" "));
    const sum = weights.reduce((total, each) => total + each, phrase ? 10 : 0);
    // A formula repeats the words of its passage, which comes first.
    return item.kind === "formula" ? sum / 2 : sum;
  }

  function rank(pages, words) {
    return pages
      .flatMap((page) => page.items.map((item) => ({ page, item, score: score(page, item, words) })))
      .filter((hit) => hit.score > 0)
      .sort((a, b) => b.score - a.score);
  }

  Object.assign(window.eliminant, { wordsOf, matches, rank });
})();
