# yaml-language-server: $schema=rubric.schema.json
version: 1
title: Finite automata
alphabet: [a, b]
questions:
  - id: q1
    prompt: >-
      Give a DFA for the words of odd length that end with b.
    type: dfa
    marks: 2
    reference:
      intersection: [{count: {mod: 2, is: 1}}, {ends_with: b}]

  - id: q2
    prompt: >-
      Give the smallest DFA for the words that contain bab.
    type: dfa
    marks: 3
    reference: {contains: bab}
    require: {minimal: 1}

  - id: q3
    prompt: >-
      Give an NFA with at most four states for the words in which two b's have exactly one
      letter between them.
    type: nfa
    marks: 2
    reference: {contains: [bab, bbb]}
    max_states: 4

  - id: q4
    prompt: >-
      Describe the words a^i b^j with i + j even, by an automaton or by a regular expression.
    type: regular
    marks: 2
    reference: {set: 'a^i b^j | (i + j) mod 2 = 0'}

  - id: q5
    prompt: >-
      Give a Mealy machine that writes y for each letter that repeats the one just before it,
      and n for every other letter.
    type: mealy
    marks: 2
    reference:
      mealy: |
        start: new
        new, a -> sawa / n
        new, b -> sawb / n
        sawa, a -> sawa / y
        sawa, b -> sawb / n
        sawb, a -> sawa / n
        sawb, b -> sawb / y

  - id: q6
    prompt: >-
      Give a Moore machine that shows how many a's end the input so far: 0, 1, or 2 for two or
      more.
    type: moore
    marks: 2
    reference:
      moore: |
        δ        a  b
        -> p/0   q  p
           q/1   r  p
           r/2   r  p

  - id: q7
    prompt: >-
      Show that the words a^i b^j with j > 2i do not form a regular language. Give a word in
      terms of the pumping length p after "word:", and how many copies of the pumped part to
      take after "pump:".
    type: pumping
    marks: 3
    class: regular
    reference: {set: 'a^i b^j | j > 2i'}
