# What the sample rubrics lack: awkward alphabets, rarer settings, and hints on every model.
version: 1
title: Questions for the fuzzers
alphabet: [a, b]
scoring: partial
hints: true
questions:
  - {id: q1, type: regular, marks: 4, alphabet: [if, i, fi, é], reference: {regex: '(if i* fi)*'}}
  - {id: q2, type: regex, marks: 4, alphabet: ['+', '.', '(', e, '0'], reference: {words: [e+0]}}
  - {id: q3, type: regex, marks: 4, plus: union, dot: any, reference: {regex: '(ab)*'}}
  - {id: q4, type: nfa, marks: 4, alphabet: ['#', '-', ',', '1'], reference: {words: ['1-1']}}
  - {id: q5, type: cfg, marks: 4, alphabet: [id, '+', '(', ')'], reference: {words: [id + id]}}
  - {id: q6, type: cfg, marks: 4, alphabet: [A, '|', '<', 𝟘], reference: {words: [A𝟘]}}
  - {id: q7, type: pda, marks: 4, accept_by: empty, reference: {set: 'a^n b^n'}}
  - {id: q8, type: pda, marks: 4, alphabet: ['(', ')', $, Z], reference: {words: ['()']}}
  - {id: q9, type: tm, marks: 4, alphabet: ['0', '1', '#', R], reference: {words: ['0#1']}}
  - {id: q10, type: derivation, marks: 4, given: {grammar: 'S -> aSbS | ε'}, word: abab}
  - id: q11
    type: derivation
    marks: 4
    alphabet: [id, '+', '(', ')']
    given: {grammar: 'E -> E + E | ( E ) | id'}
    word: ( id + id )
    order: rightmost
  - id: q12
    type: derivation
    marks: 4
    given: {grammar: "S -> aSB | ab\nbB -> bb"}
    word: aabb
    order: leftmost
  - {id: q13, type: ambiguity, marks: 4, given: {grammar: 'S -> SS | a | ε'}}
  - {id: q14, type: first-follow, marks: 4, k: 2, given: {grammar: "S -> aSA | ε\nA -> b | Sb"}}
  - id: q15
    type: subset-construction
    marks: 4
    given: {automaton: "δ a b ε\n->q0 q0,q1 - q10\nq1 - q10 -\n*q10 q1 - -"}
  - id: q16
    type: product
    marks: 4
    operation: difference
    given: [{automaton: "δ a b\n->1 1,11 -\n*11 - 1"}, {automaton: "δ a b\n->*1 11 1\n11 - 1"}]
  - {id: q17, type: words, marks: 4, alphabet: [no, in], inside: 2, outside: 1, reference: {regex: in*}}
  - {id: q18, type: choice, marks: 4, options: {A: union, B: star}, correct: {1: B, 2: A}}
