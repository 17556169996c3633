<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="Regular and context-free languages" tests="150" failures="54" errors="0" time="0">
 <testsuite name="amara" tests="10" failures="0" errors="0" time="0">
  <testcase classname="amara" name="q1" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="amara" name="q2" time="0">
   <system-out>Marks: 4/4
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="amara" name="q3" time="0">
   <system-out>Marks: 4/4
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="amara" name="q4" time="0">
   <system-out>Marks: 5/5
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="amara" name="q5" time="0">
   <system-out>Marks: 4/4
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="amara" name="q6" time="0">
   <system-out>Marks: 3/3
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="amara" name="q7" time="0">
   <system-out>Marks: 2/2
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="amara" name="q8" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="amara" name="q9" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="amara" name="q10" time="0">
   <system-out>Marks: 5/5
Correct. Your PDA accepts exactly the words of the language.</system-out>
  </testcase>
 </testsuite>
 <testsuite name="bruno" tests="10" failures="8" errors="0" time="0">
  <testcase classname="bruno" name="q1" time="0">
   <failure type="incorrect" message="Your regular expression does not match `aba`, but that word is in the language.">Marks: 0/3
Your regular expression does not match `aba`, but that word is in the language.
It gets to the end of the word but cannot stop there: it needs `a` or `b` next.
It also misses `abab`, `abba`, `baba` and `ababa`.
Overall it matches too few words; no word is extra.</failure>
  </testcase>
  <testcase classname="bruno" name="q2" time="0">
   <failure type="incorrect" message="Your regular expression does not match `b`, but that word is in the language.">Marks: 0/4
Your regular expression does not match `b`, but that word is in the language.
It gets to the end of the word but cannot stop there: it needs `a` next.
It also misses `ab`, `aab`, `bab` and `aaab`.
Overall it matches too few words; no word is extra.
You make an `a` follow every `b`. Does the last letter of a word need one?</failure>
  </testcase>
  <testcase classname="bruno" name="q3" time="0">
   <failure type="incorrect" message="Your DFA accepts `baba`, but that word is not in the language.">Marks: 1/4
Your DFA accepts `baba`, but that word is not in the language.
Its run: q0 -b→ q1 -a→ q2 -b→ q3 -a→ q3 (accepting).
It also wrongly accepts `babb`, `ababa`, `ababb` and `babaa`.
Overall it accepts too many words; no word is missing.
That is &quot;contains bab&quot;, not &quot;ends in bab&quot;.
An answer with this mistake earns 1 of the 4 marks.</failure>
  </testcase>
  <testcase classname="bruno" name="q4" time="0">
   <system-out>Marks: 5/5
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="bruno" name="q5" time="0">
   <system-out>Marks: 4/4
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="bruno" name="q6" time="0">
   <failure type="incorrect" message="Your regular expression does not match `aba`, but that word is in the language.">Marks: 0/3
Your regular expression does not match `aba`, but that word is in the language.
It gives up at symbol 2, `b`: after `a`, it allows only `a`.
It also misses `abab`, `abba`, `baba` and `aaaba`.
Overall it matches too few words; no word is extra.</failure>
  </testcase>
  <testcase classname="bruno" name="q7" time="0">
   <failure type="incorrect" message="Your regular expression does not match the empty word `ε`, but that word is in the language.">Marks: 0/2
Your regular expression does not match the empty word `ε`, but that word is in the language.
Every word that it matches starts with `a`.
Overall it matches too few words: only `ε` is missing, and no word is extra.</failure>
  </testcase>
  <testcase classname="bruno" name="q8" time="0">
   <failure type="incorrect" message="Your grammar generates the empty word `ε`, but that word is not in the language.">Marks: 0/5
Your grammar generates the empty word `ε`, but that word is not in the language.
Its derivation: S ⇒ ε.
It also wrongly generates `ab`, `aabb`, `aaabbb` and `aaaabbbb`.
Overall it generates too many words; up to length 20, no word is missing.
bruno/q8.txt:1:17: Hint: one change to the rule `S -&gt; ε` would give the right language.</failure>
  </testcase>
  <testcase classname="bruno" name="q9" time="0">
   <failure type="incorrect" message="Your grammar does not generate `abba`, but that word is in the language.">Marks: 0/5
Your grammar does not generate `abba`, but that word is in the language.
It also misses `baab`, `aabbab`, `aabbba` and `abaabb`.
Overall it generates too few words; up to length 20, no word is extra.</failure>
  </testcase>
  <testcase classname="bruno" name="q10" time="0">
   <failure type="incorrect" message="Your PDA accepts `aab`, but that word is not in the language.">Marks: 2/5
Your PDA accepts `aab`, but that word is not in the language.
One of its runs, with the stack in brackets, top first: p [Z] -a→ r [Z] -a→ p [AZ] -ε→ q [AZ] -b→ q [Z] -ε→ f [Z] (accepting).
It also wrongly accepts `aaaabb`, `aaaaaabbb`, `aaaaaaaabbbb` and `aaaaaaaaaabbbbb`.
Your PDA rejects `abb`, but that word is in the language.
No run accepts the word. This one gets furthest, with the stack in brackets, top first: p [Z] -a→ r [Z], and from there it cannot read `b`.
It also wrongly rejects `aabbbb`, `aaabbbbbb`, `aaaabbbbbbbb` and `aaaaabbbbbbbbbb`.
Overall it accepts both too many words and too few.
You count two a's for each b. The question asks for two b's for each a.
An answer with this mistake earns 2 of the 5 marks.</failure>
  </testcase>
 </testsuite>
 <testsuite name="chen" tests="10" failures="1" errors="0" time="0">
  <testcase classname="chen" name="q1" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="chen" name="q2" time="0">
   <system-out>Marks: 4/4
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="chen" name="q3" time="0">
   <system-out>Marks: 4/4
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="chen" name="q4" time="0">
   <failure type="incorrect" message="Your DFA is not minimal: no word tells `S` and `A` apart, so they can be one state.">Marks: 3/5
chen/q4.txt:3:6: Your DFA is not minimal: no word tells `S` and `A` apart, so they can be one state.
Your DFA accepts exactly the words of the language. But your answer is not in the form that the question asks for, which costs 2 marks.</failure>
  </testcase>
  <testcase classname="chen" name="q5" time="0">
   <system-out>Marks: 4/4
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="chen" name="q6" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="chen" name="q7" time="0">
   <system-out>Marks: 2/2
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="chen" name="q8" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="chen" name="q9" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="chen" name="q10" time="0">
   <system-out>Marks: 5/5
Correct. Your PDA accepts exactly the words of the language.</system-out>
  </testcase>
 </testsuite>
 <testsuite name="dalia" tests="10" failures="7" errors="0" time="0">
  <testcase classname="dalia" name="q1" time="0">
   <failure type="incorrect" message="Your regular expression does not match `aaa`, but that word is in the language.">Marks: 0/3
Your regular expression does not match `aaa`, but that word is in the language.
It gives up at symbol 3, `a`: after `aa`, it allows only `b`.
It also misses `aaaa`, `aaab`, `aaba` and `abaa`.
Overall it matches too few words; no word is extra.</failure>
  </testcase>
  <testcase classname="dalia" name="q2" time="0">
   <system-out>Marks: 4/4
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="dalia" name="q3" time="0">
   <failure type="incorrect" message="Your DFA rejects `babab`, but that word is in the language.">Marks: 3/4
Your DFA rejects `babab`, but that word is in the language.
Its run: q0 -b→ q1 -a→ q2 -b→ q3 -a→ q0 -b→ q1 (not accepting).
It also wrongly rejects `ababab`, `bbabab`, `aababab` and `abbabab`.
Overall it accepts too few words; no word is extra.
Up to length 16, the language has 16383 words, and your answer is wrong on 3276 words. That earns 3 of the 4 marks.
dalia/q3.txt:5:8: Hint: one change to the transition from `q3` to `q0` on `a` would give the right language.</failure>
  </testcase>
  <testcase classname="dalia" name="q4" time="0">
   <system-out>Marks: 5/5
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="dalia" name="q5" time="0">
   <failure type="incorrect" message="Your automaton rejects `aaaa`, but that word is in the language.">Marks: 0/4
Your automaton rejects `aaaa`, but that word is in the language.
Its run: q0 -a→ q1 -a→ q2 -a→ q3, and from there no transition reads `a`.
It also wrongly rejects `aaab`, `aaba`, `aabb` and `aaaaa`.
Overall it accepts too few words; no word is extra.</failure>
  </testcase>
  <testcase classname="dalia" name="q6" time="0">
   <failure type="incorrect" message="Your regular expression does not match `b`, but that word is in the language.">Marks: 0/3
Your regular expression does not match `b`, but that word is in the language.
It gets to the end of the word but cannot stop there: it needs `a` or `b` next.
It also misses `bb`, `bbb`, `bbbb` and `bbbbb`.
Overall it matches too few words; no word is extra.</failure>
  </testcase>
  <testcase classname="dalia" name="q7" time="0">
   <system-out>Marks: 2/2
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="dalia" name="q8" time="0">
   <failure type="incorrect" message="Your grammar does not generate `aa`, but that word is in the language.">Marks: 0/5
Your grammar does not generate `aa`, but that word is in the language.
It also misses `aaa`, `aaaa`, `aaab` and `aaaaa`.
Overall it generates too few words; up to length 20, no word is extra.
dalia/q8.txt:1:1: Hint: one change among the rules for `S` would give the right language.</failure>
  </testcase>
  <testcase classname="dalia" name="q9" time="0">
   <failure type="incorrect" message="Your grammar does not generate `aabbbbaa`, but that word is in the language.">Marks: 0/5
Your grammar does not generate `aabbbbaa`, but that word is in the language.
It also misses `bbaaaabb`, `aaabbbbbaa`, `aababbbbaa` and `aabbabbbaa`.
Overall it generates too few words; up to length 20, no word is extra.</failure>
  </testcase>
  <testcase classname="dalia" name="q10" time="0">
   <failure type="incorrect" message="Your PDA accepts `a`, but that word is not in the language.">Marks: 0/5
Your PDA accepts `a`, but that word is not in the language.
One of its runs, with the stack in brackets, top first: p [Z] -a→ p [AAZ] -ε→ f [AAZ] (accepting).
It also wrongly accepts `aa`, `ab`, `aaa` and `aab`.
Overall it accepts too many words; up to length 20, no word is missing.</failure>
  </testcase>
 </testsuite>
 <testsuite name="emeka" tests="10" failures="0" errors="0" time="0">
  <testcase classname="emeka" name="q1" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="emeka" name="q2" time="0">
   <system-out>Marks: 4/4
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="emeka" name="q3" time="0">
   <system-out>Marks: 4/4
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="emeka" name="q4" time="0">
   <system-out>Marks: 5/5
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="emeka" name="q5" time="0">
   <system-out>Marks: 4/4
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="emeka" name="q6" time="0">
   <system-out>Marks: 3/3
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="emeka" name="q7" time="0">
   <system-out>Marks: 2/2
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="emeka" name="q8" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="emeka" name="q9" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="emeka" name="q10" time="0">
   <system-out>Marks: 5/5
Correct. Your PDA accepts exactly the words of the language.</system-out>
  </testcase>
 </testsuite>
 <testsuite name="freya" tests="10" failures="2" errors="0" time="0">
  <testcase classname="freya" name="q1" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="freya" name="q2" time="0">
   <system-out>Marks: 4/4
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="freya" name="q3" time="0">
   <failure type="incorrect" message="Your automaton is not deterministic: on `b`, `q0` goes to both `q0` and `q1`.">Marks: 0/4
freya/q3.txt:2:17: Your automaton is not deterministic: on `b`, `q0` goes to both `q0` and `q1`.
Your automaton accepts exactly the words of the language. But your answer is not in the form that the question asks for, which costs 4 marks.</failure>
  </testcase>
  <testcase classname="freya" name="q4" time="0">
   <system-out>Marks: 5/5
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="freya" name="q5" time="0">
   <failure type="incorrect" message="The question allows no ε-moves, but your automaton has one here.">Marks: 3/4
freya/q5.txt:2:25: The question allows no ε-moves, but your automaton has one here.
Your automaton accepts exactly the words of the language. But your answer is not in the form that the question asks for, which costs 1 mark.</failure>
  </testcase>
  <testcase classname="freya" name="q6" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="freya" name="q7" time="0">
   <system-out>Marks: 2/2
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="freya" name="q8" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="freya" name="q9" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="freya" name="q10" time="0">
   <system-out>Marks: 5/5
Correct. Your PDA accepts exactly the words of the language.</system-out>
  </testcase>
 </testsuite>
 <testsuite name="goran" tests="10" failures="6" errors="0" time="0">
  <testcase classname="goran" name="q1" time="0">
   <failure type="invalid" message="This `(` is never closed.">Marks: 0/3
goran/q1.txt:1:8: This `(` is never closed. Add a `)` where the group ends.</failure>
  </testcase>
  <testcase classname="goran" name="q2" time="0">
   <failure type="invalid" message="`0` is not in the alphabet.">Marks: 0/4
goran/q2.txt:1:2: `0` is not in the alphabet. Use only the symbols `{a, b}`, and `ε` for the empty word.
goran/q2.txt:1:4: `1` is not in the alphabet. Use only the symbols `{a, b}`, and `ε` for the empty word.</failure>
  </testcase>
  <testcase classname="goran" name="q3" time="0">
   <failure type="invalid" message="No state is marked as the start state.">Marks: 0/4
goran/q3.txt:2:3: No state is marked as the start state. Write `-&gt;` before the name of the start state, as in `-&gt;q0`.
Your answer might be right if its first state were the start state, so it is flagged for a person to look at.</failure>
  </testcase>
  <testcase classname="goran" name="q4" time="0">
   <failure type="invalid" message="The row of `q2` has 1 cell after the name, but the table has 2 columns.">Marks: 0/5
goran/q4.txt:4:6: The row of `q2` has 1 cell after the name, but the table has 2 columns. Give one entry for each column: a state, a set such as `{p,q}`, or `-`.</failure>
  </testcase>
  <testcase classname="goran" name="q5" time="0">
   <system-out>Marks: 4/4
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="goran" name="q6" time="0">
   <system-out>Marks: 3/3
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="goran" name="q7" time="0">
   <system-out>Marks: 2/2
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="goran" name="q8" time="0">
   <failure type="incorrect" message="Your grammar does not generate `a`, but that word is in the language.">Marks: 0/5
Your grammar does not generate `a`, but that word is in the language.
No word that it generates begins with `a`.
It also misses `aa`, `aaa`, `aab` and `aaaa`.
Overall it generates too few words; up to length 20, no word is extra.
goran/q8.txt:2:1: Hint: one change among the rules for `A` would give the right language.</failure>
  </testcase>
  <testcase classname="goran" name="q9" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="goran" name="q10" time="0">
   <failure type="missing" message="No answer was found. Put it in a file named `q10.txt`.">Marks: 0/5
No answer was found. Put it in a file named `q10.txt`.</failure>
  </testcase>
 </testsuite>
 <testsuite name="hana" tests="10" failures="8" errors="0" time="0">
  <testcase classname="hana" name="q1" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="hana" name="q2" time="0">
   <failure type="incorrect" message="Your regular expression matches `bb`, but that word is not in the language.">Marks: 0/4
Your regular expression matches `bb`, but that word is not in the language.
How it matches: `a*` takes nothing, then `(ba*)*` takes `bb` (as `b` and `b`).
It also wrongly matches `abb`, `bba`, `bbb` and `aabb`.
Overall it matches too many words; no word is missing.</failure>
  </testcase>
  <testcase classname="hana" name="q3" time="0">
   <system-out>Marks: 4/4
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="hana" name="q4" time="0">
   <failure type="incorrect" message="Your DFA rejects `11`, but that word is in the language.">Marks: 0/5
Your DFA rejects `11`, but that word is in the language.
Its run: q0 -1→ q1 -1→ q2 (not accepting).
It also wrongly rejects `011`, `110`, `0011` and `0110`.
Your DFA accepts `111`, but that word is not in the language.
Its run: q0 -1→ q1 -1→ q2 -1→ q0 (accepting).
It also wrongly accepts `0111`, `1011`, `1101` and `1110`.
Overall it accepts both too many words and too few.</failure>
  </testcase>
  <testcase classname="hana" name="q5" time="0">
   <failure type="incorrect" message="Your automaton accepts `aa`, but that word is not in the language.">Marks: 0/4
Your automaton accepts `aa`, but that word is not in the language.
One of its runs: q0 -a→ q1 -a→ q2 (accepting).
It also wrongly accepts `ab`, `baa`, `bab` and `abaa`.
Your automaton rejects `aba`, but that word is in the language.
The states that it can be in: {q0} -a→ {q0, q1} -b→ {q0, q2} -a→ {q0, q1} (none of them accepting).
It also wrongly rejects `abb`, `aaba`, `aabb` and `baba`.
Overall it accepts both too many words and too few.</failure>
  </testcase>
  <testcase classname="hana" name="q6" time="0">
   <failure type="incorrect" message="Your automaton rejects the empty word `ε`, but that word is in the language.">Marks: 0/3
Your automaton rejects the empty word `ε`, but that word is in the language.
Its run: even (not accepting).
It also wrongly rejects `b`, `aa`, `bb` and `aab`.
Your automaton accepts `a`, but that word is not in the language.
Its run: even -a→ odd (accepting).
It also wrongly accepts `ab`, `ba`, `aaa` and `abb`.
Overall it accepts both too many words and too few.
Your language is the complement of the one asked for: it has just the words that should be left out.</failure>
  </testcase>
  <testcase classname="hana" name="q7" time="0">
   <failure type="incorrect" message="Your regular expression does not match `a`, but that word is in the language.">Marks: 0/2
Your regular expression does not match `a`, but that word is in the language.
It gets to the end of the word but cannot stop there: it needs `a` or `b` next.
Overall it matches too few words: only `a` is missing, and no word is extra.</failure>
  </testcase>
  <testcase classname="hana" name="q8" time="0">
   <failure type="incorrect" message="Your grammar generates `ab`, but that word is not in the language.">Marks: 0/5
Your grammar generates `ab`, but that word is not in the language.
Its derivation: S ⇒ AB ⇒ aB ⇒ abB ⇒ ab.
It also wrongly generates `abb`, `aabb`, `abbb` and `aabbb`.
Overall it generates too many words; up to length 20, no word is missing.</failure>
  </testcase>
  <testcase classname="hana" name="q9" time="0">
   <failure type="incorrect" message="Your grammar does not generate the empty word `ε`, but that word is in the language.">Marks: 0/5
Your grammar does not generate the empty word `ε`, but that word is in the language.
Overall it generates too few words: up to length 20, only `ε` is missing, and no word is extra.</failure>
  </testcase>
  <testcase classname="hana" name="q10" time="0">
   <failure type="incorrect" message="Your PDA rejects the empty word `ε`, but that word is in the language.">Marks: 0/5
Your PDA rejects the empty word `ε`, but that word is in the language.
Its run, with the stack in brackets, top first: p [Z] (not an accepting state).
Overall it accepts too few words: up to length 20, only `ε` is missing, and no word is extra.</failure>
  </testcase>
 </testsuite>
 <testsuite name="idris" tests="10" failures="6" errors="0" time="0">
  <testcase classname="idris" name="q1" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="idris" name="q2" time="0">
   <failure type="incorrect" message="Your regular expression does not match `b`, but that word is in the language.">Marks: 0/4
Your regular expression does not match `b`, but that word is in the language.
It gives up at symbol 1, `b`: at the start, it allows only `a`.
It also misses `ba`, `baa`, `bab` and `baaa`.
Overall it matches too few words; no word is extra.</failure>
  </testcase>
  <testcase classname="idris" name="q3" time="0">
   <system-out>Marks: 4/4
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="idris" name="q4" time="0">
   <system-out>Marks: 5/5
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="idris" name="q5" time="0">
   <failure type="missing" message="There is no answer here: only blank lines or comments.">Marks: 0/4
There is no answer here: only blank lines or comments.</failure>
  </testcase>
  <testcase classname="idris" name="q6" time="0">
   <failure type="missing" message="There is no answer here: only blank lines or comments.">Marks: 0/3
There is no answer here: only blank lines or comments.</failure>
  </testcase>
  <testcase classname="idris" name="q7" time="0">
   <system-out>Marks: 2/2
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="idris" name="q8" time="0">
   <failure type="missing" message="No answer was found. Put it in a file named `q8.txt`.">Marks: 0/5
No answer was found. Put it in a file named `q8.txt`.</failure>
  </testcase>
  <testcase classname="idris" name="q9" time="0">
   <failure type="missing" message="No answer was found. Put it in a file named `q9.txt`.">Marks: 0/5
No answer was found. Put it in a file named `q9.txt`.</failure>
  </testcase>
  <testcase classname="idris" name="q10" time="0">
   <failure type="missing" message="No answer was found. Put it in a file named `q10.txt`.">Marks: 0/5
No answer was found. Put it in a file named `q10.txt`.</failure>
  </testcase>
 </testsuite>
 <testsuite name="jun" tests="10" failures="6" errors="0" time="0">
  <testcase classname="jun" name="q1" time="0">
   <failure type="incorrect" message="Your regular expression matches the empty word `ε`, but that word is not in the language.">Marks: 0/3
Your regular expression matches the empty word `ε`, but that word is not in the language.
It matches by the alternative `b*`.
It also wrongly matches `a`, `b`, `bb` and `bbb`.
Your regular expression does not match `aa`, but that word is in the language.
It gets to the end of the word but cannot stop there: it needs `a` next.
It also misses `aab`, `aba`, `baa` and `aaaa`.
Overall it matches both too many words and too few.</failure>
  </testcase>
  <testcase classname="jun" name="q2" time="0">
   <system-out>Marks: 4/4
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="jun" name="q3" time="0">
   <failure type="incorrect" message="The question asks for a DFA, but this is a regular expression.">Marks: 0/4
jun/q3.txt:1:1: The question asks for a DFA, but this is a regular expression.
Your regular expression matches exactly the words of the language. But your answer is not in the form that the question asks for, which costs 4 marks.</failure>
  </testcase>
  <testcase classname="jun" name="q4" time="0">
   <system-out>Marks: 5/5
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="jun" name="q5" time="0">
   <failure type="incorrect" message="Your automaton has 8 states, but the question allows at most 5.">Marks: 0/4
jun/q5.txt:1:9: Your automaton has 8 states, but the question allows at most 5.
Your automaton accepts exactly the words of the language. But your answer is not in the form that the question asks for, which costs 4 marks.</failure>
  </testcase>
  <testcase classname="jun" name="q6" time="0">
   <failure type="incorrect" message="Your regular expression does not match `aabaa`, but that word is in the language.">Marks: 0/3
Your regular expression does not match `aabaa`, but that word is in the language.
It gives up at symbol 4, `a`: after `aab`, it allows only `b`.
It also misses `aabaab`, `aababa`, `aabbaa` and `ababaa`.
Overall it matches too few words; no word is extra.</failure>
  </testcase>
  <testcase classname="jun" name="q7" time="0">
   <system-out>Marks: 2/2
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="jun" name="q8" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="jun" name="q9" time="0">
   <failure type="incorrect" message="Your grammar is not context-free: the left side of this rule is not a single nonterminal.">Marks: 0/5
jun/q9.txt:2:1: Your grammar is not context-free: the left side of this rule is not a single nonterminal.
Your grammar is right on every word up to length 14; for longer words, that is not proved. But your answer is not in the form that the question asks for, which costs 5 marks.</failure>
  </testcase>
  <testcase classname="jun" name="q10" time="0">
   <failure type="incorrect" message="Your PDA accepts `a`, but that word is not in the language.">Marks: 0/5
Your PDA accepts `a`, but that word is not in the language.
One of its runs, with the stack in brackets, top first: p [Z] -a→ p [AAZ] -ε→ f [AAZ] (accepting).
It also wrongly accepts `aa`, `ab`, `aaa` and `aab`.
Overall it accepts too many words; up to length 20, no word is missing.</failure>
  </testcase>
 </testsuite>
 <testsuite name="katya" tests="10" failures="3" errors="0" time="0">
  <testcase classname="katya" name="q1" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="katya" name="q2" time="0">
   <system-out>Marks: 4/4
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="katya" name="q3" time="0">
   <failure type="incorrect" message="Your DFA rejects `bbab`, but that word is in the language.">Marks: 3/4
Your DFA rejects `bbab`, but that word is in the language.
Its run: q0 -b→ q1 -b→ q0 -a→ q0 -b→ q1 (not accepting).
It also wrongly rejects `abbab`, `aabbab`, `bbbbab` and `aaabbab`.
Overall it accepts too few words; no word is extra.
Up to length 16, the language has 16383 words, and your answer is wrong on 4467 words. That earns 3 of the 4 marks.
katya/q3.txt:3:12: Hint: one change to the transition from `q1` to `q0` on `b` would give the right language.</failure>
  </testcase>
  <testcase classname="katya" name="q4" time="0">
   <failure type="incorrect" message="Your DFA rejects the empty word `ε`, but that word is in the language.">Marks: 0/5
Your DFA rejects the empty word `ε`, but that word is in the language.
Its run: q0 (not accepting).
It also wrongly rejects `0`, `00`, `11` and `000`.
Overall it accepts too few words; no word is extra.
katya/q4.txt:3:4: Your DFA is not minimal: no word tells `q0` and `q1` apart, so they can be one state.
katya/q4.txt:2:1: No state is marked as accepting. Write `*` before the name of each accepting state, as in `*q1`.</failure>
  </testcase>
  <testcase classname="katya" name="q5" time="0">
   <system-out>Marks: 4/4
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="katya" name="q6" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="katya" name="q7" time="0">
   <failure type="incorrect" message="Your regular expression matches `b`, but that word is not in the language.">Marks: 0/2
Your regular expression matches `b`, but that word is not in the language.
It matches by the alternative `b`.
Overall it matches too many words: only `b` is extra, and no word is missing.</failure>
  </testcase>
  <testcase classname="katya" name="q8" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="katya" name="q9" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="katya" name="q10" time="0">
   <system-out>Marks: 5/5
Correct. Your PDA accepts exactly the words of the language.</system-out>
  </testcase>
 </testsuite>
 <testsuite name="luis" tests="10" failures="3" errors="0" time="0">
  <testcase classname="luis" name="q1" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="luis" name="q2" time="0">
   <system-out>Marks: 4/4
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="luis" name="q3" time="0">
   <system-out>Marks: 4/4
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="luis" name="q4" time="0">
   <system-out>Marks: 5/5
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="luis" name="q5" time="0">
   <system-out>Marks: 4/4
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="luis" name="q6" time="0">
   <system-out>Marks: 3/3
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="luis" name="q7" time="0">
   <system-out>Marks: 2/2
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="luis" name="q8" time="0">
   <failure type="incorrect" message="Your grammar does not generate `aab`, but that word is in the language.">Marks: 0/5
Your grammar does not generate `aab`, but that word is in the language.
No word that it generates begins with `aab`.
It also misses `aaabb`, `aaaabb`, `aaaabbb` and `aaaaabbb`.
Overall it generates too few words; up to length 20, no word is extra.
luis/answers/q08.txt:1:6: Hint: one change to the rule `S -&gt; aaSb` would give the right language.</failure>
  </testcase>
  <testcase classname="luis" name="q9" time="0">
   <failure type="incorrect" message="Your grammar does not generate `aabbba`, but that word is in the language.">Marks: 0/5
Your grammar does not generate `aabbba`, but that word is in the language.
It also misses `bbaaab`, `aaabbbab`, `aaabbbba` and `aababbba`.
Overall it generates too few words; up to length 20, no word is extra.</failure>
  </testcase>
  <testcase classname="luis" name="q10" time="0">
   <failure type="incorrect" message="Your PDA rejects the empty word `ε`, but that word is in the language.">Marks: 0/5
Your PDA rejects the empty word `ε`, but that word is in the language.
Its run, with the stack in brackets, top first: p [Z] (not an accepting state).
Overall it accepts too few words: up to length 20, only `ε` is missing, and no word is extra.</failure>
  </testcase>
 </testsuite>
 <testsuite name="mirela" tests="10" failures="3" errors="0" time="0">
  <testcase classname="mirela" name="q1" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="mirela" name="q2" time="0">
   <system-out>Marks: 4/4
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="mirela" name="q3" time="0">
   <system-out>Marks: 4/4
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="mirela" name="q4" time="0">
   <system-out>Marks: 5/5
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="mirela" name="q5" time="0">
   <failure type="incorrect" message="Your automaton accepts `abaa`, but that word is not in the language.">Marks: 0/4
Your automaton accepts `abaa`, but that word is not in the language.
One of its runs: q0 -a→ q1 -b→ q2 -a→ q3 -a→ q3 (accepting).
It also wrongly accepts `abab`, `abba`, `abbb` and `aabaa`.
Overall it accepts too many words; no word is missing.</failure>
  </testcase>
  <testcase classname="mirela" name="q6" time="0">
   <system-out>Marks: 3/3
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="mirela" name="q7" time="0">
   <system-out>Marks: 2/2
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="mirela" name="q8" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="mirela" name="q9" time="0">
   <failure type="missing" message="No answer was found. Put it in a file named `q9.txt`.">Marks: 0/5
No answer was found. Put it in a file named `q9.txt`.</failure>
  </testcase>
  <testcase classname="mirela" name="q10" time="0">
   <failure type="missing" message="No answer was found. Put it in a file named `q10.txt`.">Marks: 0/5
No answer was found. Put it in a file named `q10.txt`.</failure>
  </testcase>
 </testsuite>
 <testsuite name="noor" tests="10" failures="1" errors="0" time="0">
  <testcase classname="noor" name="q1" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="noor" name="q2" time="0">
   <failure type="incorrect" message="Your regular expression does not match `b`, but that word is in the language.">Marks: 0/4
Your regular expression does not match `b`, but that word is in the language.
It gets to the end of the word but cannot stop there: it needs `a` next.
It also misses `ab`, `aab`, `bab` and `aaab`.
Overall it matches too few words; no word is extra.
You make an `a` follow every `b`. Does the last letter of a word need one?</failure>
  </testcase>
  <testcase classname="noor" name="q3" time="0">
   <system-out>Marks: 4/4
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="noor" name="q4" time="0">
   <system-out>Marks: 5/5
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="noor" name="q5" time="0">
   <system-out>Marks: 4/4
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="noor" name="q6" time="0">
   <system-out>Marks: 3/3
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="noor" name="q7" time="0">
   <system-out>Marks: 2/2
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="noor" name="q8" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="noor" name="q9" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="noor" name="q10" time="0">
   <system-out>Marks: 5/5
Correct. Your PDA accepts exactly the words of the language.</system-out>
  </testcase>
 </testsuite>
 <testsuite name="otto" tests="10" failures="0" errors="0" time="0">
  <testcase classname="otto" name="q1" time="0">
   <system-out>Marks: 3/3
Correct. Your regular expression matches exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="otto" name="q2" time="0">
   <system-out>Marks: 4/4
Correct. Your regular expression matches exactly the words of the language.
otto/Sheet 2/q2 (final).txt:1:3: `+` was read as union.</system-out>
  </testcase>
  <testcase classname="otto" name="q3" time="0">
   <system-out>Marks: 4/4
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="otto" name="q4" time="0">
   <system-out>Marks: 5/5
Correct. Your DFA accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="otto" name="q5" time="0">
   <system-out>Marks: 4/4
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="otto" name="q6" time="0">
   <system-out>Marks: 3/3
Correct. Your automaton accepts exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="otto" name="q7" time="0">
   <system-out>Marks: 2/2
Correct. Your regular expression matches exactly the words of the language.
otto/Sheet 2/Q_7.txt:1:5: `+` was read as union.</system-out>
  </testcase>
  <testcase classname="otto" name="q8" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="otto" name="q9" time="0">
   <system-out>Marks: 5/5
Correct. Your grammar generates exactly the words of the language.</system-out>
  </testcase>
  <testcase classname="otto" name="q10" time="0">
   <system-out>Marks: 5/5
Correct. Your PDA accepts exactly the words of the language.</system-out>
  </testcase>
 </testsuite>
</testsuites>
