# A problem sheet with each basic kind of question. `make demo` marks submissions-example with it.
version: 1
title: Regular and context-free languages
alphabet: [a, b]

questions:
  - id: q1
    prompt: Give a regular expression for the words that contain at least two a's.
    type: regex
    marks: 3
    reference:
      regex: 'b*ab*a(a|b)*'
    samples: {accept: [aa, baba], reject: ['', bab]}

  - id: q2
    prompt: Give a regular expression for the words in which no two b's are adjacent.
    type: regex
    marks: 4
    reference:
      regex: '(a|ba)*(b|ε)'
    samples: {accept: ['', b, bab], reject: [bb, abba]}
    mistakes:
      - language: {regex: '(a|ba)*'}
        feedback: You make an `a` follow every `b`. Does the last letter of a word need one?

  - id: q3
    prompt: Give a DFA for the words that end in bab.
    type: dfa
    marks: 4
    hints: true
    scoring: partial
    reference:
      regex: '(a|b)*bab'
    samples: {accept: [bab, babab], reject: [baba, ab]}
    mistakes:
      - language: {regex: '(a|b)*bab(a|b)*'}
        feedback: That is "contains bab", not "ends in bab".
        marks: 1

  - id: q4
    prompt: >-
      Give the minimal complete DFA for the binary numerals of multiples of three. Leading zeros are
      allowed, and the empty word stands for zero.
    type: dfa
    alphabet: [0, 1]
    marks: 5
    reference:
      automaton: |
        δ       0   1
        -> *r0  r0  r1
            r1  r2  r0
            r2  r1  r2
    require: {minimal: 2, complete: 1}
    samples: {accept: ['', 11, 0110], reject: [1, 111]}

  - id: q5
    prompt: Give an NFA with at most five states for the words whose third letter from the end is a.
    type: nfa
    marks: 4
    reference:
      regex: '(a|b)*a(a|b)(a|b)'
    max_states: 5
    require: {epsilon-free: 1}

  - id: q6
    prompt: >-
      Show that the words with an even number of a's form a regular language, by an expression or
      an automaton.
    type: regular
    marks: 3
    reference:
      regex: '(b|ab*a)*'

  - id: q7
    prompt: Give a regular expression for the words of length at most two that do not begin with b.
    type: regex
    marks: 2
    reference:
      words: ['', a, aa, ab]

  - id: q8
    prompt: Give a context-free grammar for the words aⁿbᵐ with n > m ≥ 0.
    type: cfg
    marks: 5
    hints: true
    reference:
      grammar: |
        S -> aSb | A
        A -> aA | a
    samples: {accept: [a, aab], reject: ['', ab, aba]}

  - id: q9
    prompt: Give a context-free grammar for the words with as many a's as b's.
    type: cfg
    marks: 5
    reference:
      grammar: |
        S -> aSbS | bSaS | ε
    samples: {accept: ['', abba], reject: [a, aba]}

  - id: q10
    prompt: Give a PDA, accepting by final state, for the words aⁿb²ⁿ with n ≥ 0.
    type: pda
    marks: 5
    reference:
      grammar: |
        S -> aSbb | ε
    samples: {accept: ['', abb], reject: [ab, aab]}
    mistakes:
      - language: {grammar: 'S -> aaSb | ε'}
        feedback: You count two a's for each b. The question asks for two b's for each a.
        marks: 2
