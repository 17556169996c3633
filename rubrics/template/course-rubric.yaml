# The private rubric: it holds the model answers, so students must never see this file.
# After each change:
#   automark validate rubric.yaml
#   automark publish rubric.yaml -o template/selfcheck.yaml
version: 1
title: Sheet 1
alphabet: [a, b]            # a question may have an alphabet of its own

questions:
  - id: q1                  # answered by a file with q1 in its name, or under a heading "## q1"
    prompt: Give a regular expression for the words that begin and end with different letters.
    type: regex             # what the student must write
    marks: 3
    reference:              # any description of the language; it need not be of the type asked for
      regex: 'a(a|b)*b|b(a|b)*a'
    samples:                # optional; validate holds the reference against them
      accept: [ab, bba]
      reject: ['', a, aba]

  - id: q2
    prompt: Give a DFA for the words with an odd number of b's.
    type: dfa
    marks: 4
    reference:
      automaton: |
        δ        a     b
        -> even  even  odd
         * odd   odd   even
    require: {complete: 1}  # a missing transition costs 1 mark
    mistakes:               # your own words, and marks, for a wrong answer that you expect
      - language: {regex: 'a*b(a|b)*'}
        feedback: That is "at least one b". What should a second b do?
        marks: 1

  - id: q3
    prompt: Give an NFA with at most three states for the words whose last letter but one is b.
    type: nfa
    marks: 3
    reference:
      regex: '(a|b)*b(a|b)'
    max_states: 3

  - id: q4
    prompt: Give a context-free grammar for the palindromes of even length.
    type: cfg
    marks: 5
    reference:
      grammar: |
        S -> aSa | bSb | ε
