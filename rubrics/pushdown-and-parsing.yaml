# yaml-language-server: $schema=rubric.schema.json
version: 1
title: Pushdown automata and parsing
alphabet: [a, b, c]
questions:
  - id: q1
    prompt: >-
      Give a PDA that accepts the words a^n b^(3n), for n from 0, by final state.
    type: pda
    marks: 3
    accept_by: final
    reference: {set: 'a^n b^(3n)'}

  - id: q2
    prompt: >-
      Give a deterministic PDA that accepts, by final state, the words w c a^n in which w is any
      word of n letters without c.
    type: pda
    marks: 4
    accept_by: final
    reference: {grammar: 'S -> aSa | bSa | c'}
    require: {deterministic: 2}

  - id: q3
    prompt: >-
      Give FIRST and FOLLOW of each nonterminal. Write $ for the end of the input.
    type: first-follow
    marks: 3
    scoring: partial
    given:
      grammar: |
        S -> ABc
        A -> aAc | ε
        B -> bB | ε

  - id: q4
    prompt: >-
      Give an LL(1) grammar for the language of S -> aSb | aSc | c.
    type: cfg
    marks: 3
    reference: {grammar: 'S -> aSb | aSc | c'}
    require: ll1

  - id: q5
    prompt: >-
      Remove the left recursion from the grammar with the rules S -> Ta | b and T -> Sc.
    type: cfg
    marks: 3
    reference:
      grammar: |
        S -> Ta | b
        T -> Sc
    require: no-left-recursion

  - id: q6
    prompt: >-
      Show that the words a^n b^(2n) c^n do not form a context-free language. Give a word in
      terms of the pumping length p after "word:", and how many copies of the pumped parts to
      take after "pump:".
    type: pumping
    marks: 3
    class: context-free
    reference: {set: 'a^n b^(2n) c^n'}
