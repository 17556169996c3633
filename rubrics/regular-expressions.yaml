# yaml-language-server: $schema=rubric.schema.json
version: 1
title: Regular expressions
alphabet: [a, b]
questions:
  - id: q1
    prompt: >-
      Say which of the listed words the expression (ab|b)*a matches.
    type: membership
    marks: 2
    scoring: partial
    words: ['', a, aa, ba, aba, abab, babba]
    reference: {regex: '(ab|b)*a'}

  - id: q2
    prompt: >-
      Give two words that b*(ab*a)*b matches and two that it does not, on lines that begin with
      "in:" and "out:".
    type: words
    marks: 2
    inside: 2
    outside: 2
    reference: {regex: 'b*(ab*a)*b'}

  - id: q3
    prompt: >-
      Write an expression for the words that start with ab and end with ba. The two may overlap.
    type: regex
    marks: 2
    reference:
      intersection: [{starts_with: ab}, {ends_with: ba}]
    mistakes:
      - language: {regex: 'ab(a|b)*ba'}
        feedback: Can the start and the end share a letter?
        marks: 1

  - id: q4
    prompt: >-
      Write an expression for the words in which the number of b's leaves remainder 1 on
      division by 3. Use only union, concatenation and star.
    type: regex
    marks: 2
    reference:
      count: {of: b, mod: 3, is: 1}
    require: basic

  - id: q5
    prompt: >-
      Write an expression for the words that do not contain aab.
    type: regex
    marks: 3
    reference:
      complement: {contains: aab}

  - id: q6
    prompt: >-
      Which of the options match the same words as (a|b)*, and no others?
    type: choice
    marks: 1
    options: {A: '(a*b)*', B: '(b*a)*b*', C: 'a*|b*', D: '(a|b*)*'}
    correct: [B, D]
