# yaml-language-server: $schema=rubric.schema.json
version: 1
title: Context-free grammars
alphabet: [a, b, c]
questions:
  - id: q1
    prompt: >-
      Give a leftmost derivation of aacbc.
    type: derivation
    marks: 2
    scoring: partial
    word: aacbc
    order: leftmost
    given:
      grammar: |
        S -> aST | c
        T -> b | c

  - id: q2
    prompt: >-
      Show that this grammar is ambiguous, by giving a word that has two parse trees.
    type: ambiguity
    marks: 2
    given:
      grammar: |
        S -> aS | Sbb | c

  - id: q3
    prompt: >-
      Give a grammar for the words a^i b^j c^k with j = i + k.
    type: cfg
    marks: 3
    reference: {set: 'a^i b^j c^k | j = i + k'}

  - id: q4
    prompt: >-
      Give a right-linear grammar for the words with exactly one c.
    type: cfg
    marks: 2
    reference:
      count: {of: c, is: 1}
    require: {right-linear: 1}

  - id: q5
    prompt: >-
      Put the grammar S -> aSbb | c into Chomsky normal form.
    type: cfg
    marks: 3
    reference: {grammar: 'S -> aSbb | c'}
    require: cnf

  - id: q6
    prompt: >-
      Put the grammar S -> Sab | c into Greibach normal form.
    type: cfg
    marks: 3
    reference: {grammar: 'S -> Sab | c'}
    require: gnf

  - id: q7
    prompt: >-
      Give an unambiguous grammar for the language of S -> SaS | b | c.
    type: cfg
    marks: 3
    reference: {grammar: 'S -> SaS | b | c'}
    require: unambiguous
