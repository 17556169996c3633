# yaml-language-server: $schema=rubric.schema.json
version: 1
title: Turing machines and their equals
alphabet: [a, b]
questions:
  - id: q1
    prompt: >-
      Give a deterministic Turing machine for the words a^n b^(n+1), for n from 0. The head
      starts on the first letter, and _ is the blank.
    type: tm
    marks: 4
    reference: {set: 'a^n b^(n+1)'}
    require: {deterministic: 1}

  - id: q2
    prompt: >-
      Give a Turing machine that moves the first letter of its input to the end, and halts. It
      leaves an empty tape as it is.
    type: tm
    marks: 3
    computes: {'': '', a: a, ab: ba, baa: aab, abbab: bbaba, bbaab: baabb}

  - id: q3
    prompt: >-
      Give a Post machine for the words a^n b^(2n), for n from 0. Its queue starts as the word
      and then #.
    type: post
    marks: 4
    reference: {set: 'a^n b^(2n)'}

  - id: q4
    prompt: >-
      Give a two-stack machine for the words a^n b^n a^n, for n from 0. Its stacks start empty,
      and popping _ tests for an empty stack.
    type: two-stack
    marks: 4
    reference: {set: 'a^n b^n a^n'}

  - id: q5
    prompt: >-
      Give a noncontracting grammar for the words a^n b^n a^n, for n from 1.
    type: grammar
    marks: 4
    reference: {set: 'a^n b^n a^n | n >= 1'}
    require: noncontracting

  - id: q6
    prompt: >-
      Which of these questions about a given Turing machine can an algorithm always answer?
    type: choice
    marks: 1
    options:
      A: Does it halt on ab within 100 moves?
      B: Does it accept ab?
      C: Does it have more than five states?
      D: Is its language regular?
    correct: [A, C]
