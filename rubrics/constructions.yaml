# yaml-language-server: $schema=rubric.schema.json
version: 1
title: Constructions on automata
alphabet: [a, b]
questions:
  - id: q1
    prompt: >-
      Make this NFA deterministic. Name each state by its set.
    type: subset-construction
    marks: 4
    scoring: partial
    given:
      automaton: |
        δ     a      b
        -> p  {q,r}  -
           q  q      {p,r}
         * r  -      r

  - id: q2
    prompt: >-
      Remove the empty moves, and keep the names of the states.
    type: epsilon-removal
    marks: 3
    scoring: partial
    given:
      automaton: |
        δ     a  b  ε
        -> p  q  -  r
           q  -  p  -
         * r  -  r  -

  - id: q3
    prompt: >-
      Build the product automaton for the words that both automata accept. Name each state by
      its pair.
    type: product
    marks: 3
    scoring: partial
    given:
      - automaton: |
          δ     a  b
          -> p  q  p
           * q  q  p
      - automaton: |
          δ     a  b
          -> x  x  y
           * y  y  x

  - id: q4
    prompt: >-
      Which states of this DFA can no word tell apart? List them as pairs or as classes.
    type: table-filling
    marks: 3
    scoring: partial
    given:
      automaton: |
        δ     a  b
        -> 1  2  3
           2  4  1
           3  5  1
         * 4  4  2
         * 5  4  3

  - id: q5
    prompt: >-
      Give a simulation from the first automaton to the second, as pairs of states, or write
      "none".
    type: simulation
    marks: 3
    scoring: partial
    from:
      automaton: |
        δ     a      b
        -> 0  {1,2}  -
           1  -      0
         * 2  -      -
    to:
      automaton: |
        δ     a  b
        -> X  Y  X
         * Y  -  X

  - id: q6
    prompt: >-
      Turn this automaton into a regular expression. It starts in p and accepts in q. From p, a
      leads to q and b stays; from q, a leads back to p and b has no move.
    type: regex
    marks: 3
    reference:
      automaton: |
        δ     a  b
        -> p  q  p
         * q  p  -
