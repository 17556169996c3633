// How to write an answer, by the question's type. A type that has no entry gets no example.
"use strict";

globalThis.automarkHelp = new Map([
  [
    "membership",
    {
      rows: 2,
      text: "List the words that are in the language, or write `none`. `ε` is the empty word.",
      example: "ε, xy, x^2y^2",
    },
  ],
  [
    "words",
    {
      rows: 2,
      text: "Give words in the language on one line, and words outside it on another.",
      example: "in: ε, xy\nout: yx",
    },
  ],
  [
    "pumping",
    {
      rows: 2,
      text:
        "Give a word in terms of the pumping length `p`, and how many times to repeat the pumped " +
        "part. If splits need different numbers, list them all.",
      example: "word: x^p y^(p+1)\npump: 0, 2",
    },
  ],
  [
    "choice",
    {
      rows: 2,
      text: "Write the key of each option that you choose. For matching, write pairs such as `1 - B`.",
      example: "X, Z",
    },
  ],
  [
    "regex",
    {
      rows: 2,
      text: "`|` is union and `*` is zero or more. `ε` is the empty word and `∅` the empty language.",
      example: "(xy|y)*(x|ε)",
    },
  ],
  [
    "dfa",
    {
      rows: 5,
      text:
        "List the symbols, then give each state a row. `->` marks the start state, and `*` an " +
        "accepting state.",
      example: "       x   y\n-> q0  q1  q0\n * q1  q1  q0",
    },
  ],
  [
    "nfa",
    {
      rows: 5,
      text:
        "List the symbols, then give each state a row. `->` marks a start state, and `*` an " +
        "accepting state. A cell holds a state, a set of states, or `-` for no move.",
      example:
        "       x        y   ε\n-> q0  {q0,q1}  q0  -\n   q1  -        q2  q2\n * q2  -        -   -",
    },
  ],
  [
    "regular",
    {
      rows: 4,
      text: "Write a regular expression, such as `(xy|y)*`, or an automaton:",
      example: "start: p\naccept: q\np, x -> q\nq, y -> p",
    },
  ],
  [
    "cfg",
    {
      rows: 4,
      text: "Put the start symbol's rules first, with `|` between alternatives. `ε` is the empty word.",
      example: "S -> xSy | T\nT -> yT | ε",
    },
  ],
  [
    "derivation",
    {
      rows: 4,
      text: "Apply one rule in each step, or write a tree such as `S(x S(ε) y)`.",
      example: "S => xSy => xy",
    },
  ],
  [
    "ambiguity",
    {
      rows: 3,
      text: "Give a word with two parse trees, or its two leftmost derivations, one a line.",
      example: "S => xS => xx\nS => Sx => xx",
    },
  ],
  [
    "first-follow",
    {
      rows: 6,
      text: "Give both sets of each nonterminal. `$` is the end of the input.",
      example: "FIRST(S) = {x, ε}\nFOLLOW(S) = {y, $}",
    },
  ],
  [
    "grammar",
    {
      rows: 5,
      text: "Put the start symbol's rules first. A left side may have several symbols. `ε` is the empty word.",
      example: "S -> xSY | xy\nyY -> yy",
    },
  ],
  [
    "mealy",
    {
      rows: 5,
      text: "`p, x -> q / 1` goes from `p` to `q`, reads `x` and outputs `1`. Write `ε` for no output.",
      example: "start: p\np, x -> q / 1\nq, y -> p / 0",
    },
  ],
  [
    "moore",
    {
      rows: 5,
      text: "List the symbols, then give each state a row. `q0/1` outputs `1`; `->` marks the start state.",
      example: "         x   y\n-> q0/0  q1  q0\n   q1/1  q1  q0",
    },
  ],
  [
    "tm",
    {
      rows: 6,
      text: "`p, x -> q, y, R` reads `x`, writes `y` and moves right (or `L`, `S`). The blank is `_`.",
      example: "start: p\naccept: f\np, x -> p, y, R\np, _ -> f, _, S",
    },
  ],
  [
    "post",
    {
      rows: 6,
      text: "`p, x -> q, yz` takes `x` off the queue and adds `yz`. It starts as the word and `#`.",
      example: "start: p\naccept: f\np, x -> p, ε\np, # -> f, ε",
    },
  ],
  [
    "two-stack",
    {
      rows: 6,
      text: "`p, x, A, B -> q, C, D` reads `x`, pops `A` and `B`, and pushes `C` and `D`.",
      example: "start: p\naccept: f\np, x, ε, ε -> p, A, ε\np, y, A, ε -> f, ε, B",
    },
  ],
  [
    "pda",
    {
      rows: 6,
      text:
        "`p, x, Z -> q, AZ` goes from `p` to `q`, reads `x`, pops `Z` and pushes `AZ`, with `A` on " +
        "top. Write `ε` to read, pop or push nothing. Without a `stack:` line the stack starts empty.",
      example: "start: p\naccept: f\nstack: Z\np, x, ε -> p, A\np, y, A -> p, ε\np, ε, Z -> f, Z",
    },
  ],
  [
    "subset-construction",
    {
      rows: 6,
      text: "Name each row by its set of states. `->` marks the start, and `*` an accepting set.",
      example: "          x      y\n-> {p}    {p,q}  -\n * {p,q}  {p,q}  {p}",
    },
  ],
  [
    "epsilon-removal",
    {
      rows: 5,
      text: "Keep the names of the states. A cell holds a state, a set, or `-` for no move.",
      example: "      x      y\n-> p  {p,q}  -\n * q  -      q",
    },
  ],
  [
    "product",
    {
      rows: 6,
      text: "Name each row by its pair of states. `->` marks the start, and `*` an accepting pair.",
      example: "          x      y\n-> (p,r)  (q,r)  (p,r)\n * (q,r)  (p,r)  (q,r)",
    },
  ],
  [
    "table-filling",
    {
      rows: 2,
      text: "List the pairs or classes of states that cannot be told apart, or write `none`.",
      example: "(p, q), (r, s)",
    },
  ],
  [
    "simulation",
    {
      rows: 2,
      text: "List pairs, with the state of the first automaton first, or write `none`.",
      example: "(p, r), (q, s)",
    },
  ],
]);
