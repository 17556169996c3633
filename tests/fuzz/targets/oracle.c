// The judge against the brute-force oracles. The first byte picks the kinds of the reference and of
// the answer. Each is built from one half of the other bytes, and reaches the judge as text.
#include <stdio.h>

#include "core/notation/write.h"
#include "core/regular/nfa_compare.h"
#include "marker/rubric/rubric.h"
#include "tests/fuzz/fuzz.h"
#include "tests/support/grammar_oracle.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/regular_generate.h"
#include "tests/support/regular_oracle.h"

// The oracles look further than the question does, so that a false proof shows.
enum { SYMBOLS = 2, QUESTION_LENGTH = 3, ORACLE_LENGTH = 6, LONGEST_WORD = 62, MOST_DEPTH = 6 };
enum { WORDS_A_SIDE = 5 };

// Takes one byte. Past the end, every pick is 0.
static uint32_t pick(Bytes *bytes, uint32_t bound) {
    REQUIRE(bound > 0);
    if (bytes->size == 0) {
        return 0;
    }
    bytes->size--;
    return (uint8_t)*bytes->bytes++ % bound;
}

static uint32_t build_node(Work *work, Bytes *bytes, Regex *regex, uint32_t depth) {
    static const RegexKind leaves_first[] = {
        REGEX_SYMBOL, REGEX_SYMBOL, REGEX_EPSILON, REGEX_EMPTY, REGEX_UNION,
        REGEX_UNION,  REGEX_CONCAT, REGEX_CONCAT,  REGEX_STAR,  REGEX_PLUS};
    RegexNode node = {leaves_first[pick(bytes, depth < MOST_DEPTH ? COUNT_OF(leaves_first) : 4)]};
    if (node.kind == REGEX_SYMBOL) {
        node.left = pick(bytes, SYMBOLS);
    } else if (node.kind != REGEX_EPSILON && node.kind != REGEX_EMPTY) {
        node.left = build_node(work, bytes, regex, depth + 1);
    }
    if (node.kind == REGEX_UNION || node.kind == REGEX_CONCAT) {
        node.right = build_node(work, bytes, regex, depth + 1);
    }
    return regex_add(work, regex, node);
}

static const Regex *build_regex(Work *work, Bytes *bytes) {
    Regex *regex = NEW(work, Regex);
    regex->symbol_count = SYMBOLS;
    regex->root = build_node(work, bytes, regex, 0);
    return regex;
}

static const Nfa *build_automaton(Work *work, Bytes *bytes) {
    Nfa *nfa = nfa_new(work, SYMBOLS);
    uint32_t count = 1 + pick(bytes, 8);
    for (uint32_t s = 0; s < count; s++) {
        uint32_t marks = pick(bytes, 8);
        nfa_add_state(work, nfa, (State){.start = s == 0 || marks >= 6, .accepting = marks % 2});
    }
    while (bytes->size > 0) {
        Edge edge = {.from = pick(bytes, count)};
        edge.symbol = pick(bytes, SYMBOLS + 1);
        edge.symbol = edge.symbol == SYMBOLS ? EPSILON : edge.symbol;
        edge.to = pick(bytes, count);
        nfa_add_edge(work, nfa, edge);
    }
    nfa_finish(work, nfa);
    return nfa;
}

// Every nonterminal gets a rule, as it must in a text.
static const Grammar *build_grammar(Work *work, Bytes *bytes) {
    static const char *const names[] = {"S", "T", "U", "V"};
    Grammar *grammar = grammar_new(work, SYMBOLS);
    uint32_t count = 1 + pick(bytes, COUNT_OF(names));
    for (uint32_t n = 0; n < count; n++) {
        grammar_add_nonterminal(work, grammar, (Nonterminal){names[n], .written = true});
    }
    grammar->start = SYMBOLS;
    for (uint32_t r = 0; r < count || bytes->size > 0; r++) {
        Symbol right[4];
        Rule rule = {SYMBOLS + (r < count ? r : pick(bytes, count))};
        rule.right = (Word){right, pick(bytes, COUNT_OF(right) + 1)};
        for (uint32_t i = 0; i < rule.right.length; i++) {
            right[i] = pick(bytes, SYMBOLS + count);
        }
        grammar_add_rule(work, grammar, rule);
    }
    return grammar;
}

static Model build(Work *work, ModelKind kind, Bytes bytes, const char **text) {
    const Alphabet *alphabet = alphabet_new(work, (const char *const[]){"a", "b"}, SYMBOLS);
    Model model = {kind};
    if (kind == MODEL_REGEX) {
        model.regex = build_regex(work, &bytes);
        *text = regex_text(work, alphabet, model.regex);
    } else if (kind == MODEL_AUTOMATON) {
        model.automaton = build_automaton(work, &bytes);
        *text = automaton_text(work, alphabet, model.automaton);
    } else {
        model.grammar = build_grammar(work, &bytes);
        *text = grammar_text(work, alphabet, model.grammar);
    }
    return model;
}

static bool has_word(Work *work, const Model *model, Word word) {
    if (model->kind == MODEL_GRAMMAR) {
        return grammar_oracle_derives(work, model->grammar, model->grammar->start, word);
    }
    return model->kind == MODEL_REGEX ? oracle_regex_matches(model->regex, word)
                                      : nfa_accepts(work, model->automaton, word);
}

static const Question *ask(Work *work, ModelKind answer, ModelKind reference, const char *text) {
    static const char *const types[] = {
        [MODEL_REGEX] = "regex", [MODEL_AUTOMATON] = "nfa", [MODEL_GRAMMAR] = "cfg"};
    static const char *const keys[] = {
        [MODEL_REGEX] = "regex", [MODEL_AUTOMATON] = "automaton", [MODEL_GRAMMAR] = "grammar"};
    REQUIRE(answer <= MODEL_GRAMMAR && reference <= MODEL_GRAMMAR);
    Text yaml = {0};
    text_addf(work, &yaml,
              "{version: 1, alphabet: [a, b], budget: {length: %d}, questions: "
              "[{id: q1, marks: 1, type: %s, reference: {%s: \"",
              QUESTION_LENGTH, types[answer], keys[reference]);
    for (const char *c = text; *c; c++) {
        text_add_bytes(work, &yaml, *c == '\n' ? "\\n" : c, *c == '\n' ? 2 : 1);
    }
    text_add(work, &yaml, "\"}}]}");
    Loader loader;
    const Rubric *rubric = rubric_read(work, "rubric.yaml", text_string(&yaml), &loader);
    if (!rubric) {
        fuzz_fail(text, 0, loader.messages.items[0].text);
    }
    return rubric->questions.items[0];
}

// Each word is in `inside` alone. Gives the first; without one, a word that sorts after all.
static Word require_apart(Work *work, const Strings *words, const Model *inside,
                          const Model *outside) {
    for (uint32_t i = 0; i < words->count; i++) {
        Word word = letters_word(work, words->items[i]);
        REQUIRE(word.length > LONGEST_WORD ||
                (has_word(work, inside, word) && !has_word(work, outside, word)));
    }
    return words->count ? letters_word(work, words->items[0]) : (Word){NULL, NONE};
}

static void require_agreement(Work *work, const Result *result, const Model *answer,
                              const Model *reference) {
    Word accepted = require_apart(work, &result->wrongly_accepted, answer, reference);
    Word rejected = require_apart(work, &result->wrongly_rejected, reference, answer);
    bool correct = result->verdict == VERDICT_CORRECT;
    bool regular = answer->kind != MODEL_GRAMMAR;
    REQUIRE(correct == (accepted.length == NONE && rejected.length == NONE));
    REQUIRE(result->proved || (!regular && result->checked_up_to != NONE));
    Words words = all_words_up_to(work, SYMBOLS, ORACLE_LENGTH);
    for (uint32_t i = 0; i < words.count; i++) {
        Word word = words.items[i];
        bool in_answer = has_word(work, answer, word);
        if (in_answer == has_word(work, reference, word)) {
            continue;
        }
        REQUIRE(!correct || (!result->proved && word.length > result->checked_up_to));
        if (!correct && (regular || word.length <= QUESTION_LENGTH)) {
            REQUIRE(word_compare(in_answer ? accepted : rejected, word) <= 0);
        }
    }
}

static const Nfa *automaton_of(Work *work, const Model *model) {
    return model->kind == MODEL_REGEX ? nfa_from_regex(work, model->regex) : model->automaton;
}

static void require_same_words(const Words *found, const Words *expected) {
    REQUIRE(found->count == expected->count);
    for (uint32_t i = 0; i < found->count; i++) {
        REQUIRE(word_compare(found->items[i], expected->items[i]) == 0);
    }
}

// The judge turns to antichains only where subsets explode, which inputs this small never do.
static void require_antichains_agree(Work *work, const Model *answer, const Model *reference) {
    const Nfa *left = automaton_of(work, answer);
    const Nfa *right = automaton_of(work, reference);
    RegularComparison found = nfa_compare_by_antichains(work, left, right, WORDS_A_SIDE);
    RegularComparison expected = regular_compare_lazily(work, left, right, WORDS_A_SIDE);
    REQUIRE(found.exhaustive && expected.exhaustive);
    require_same_words(&found.words.only_left, &expected.words.only_left);
    require_same_words(&found.words.only_right, &expected.words.only_right);
}

void fuzz_one(Work *work, uint8_t choice, Bytes rest) {
    ModelKind kind = (ModelKind)(choice % 3);
    ModelKind reference_kind = (ModelKind)(choice / 3 % (kind == MODEL_GRAMMAR ? 3 : 2));
    size_t half = rest.size / 2;
    const char *reference_text = NULL;
    Source source = {0};
    Model reference = build(work, reference_kind, (Bytes){rest.bytes, half}, &reference_text);
    Model answer = build(work, kind, (Bytes){rest.bytes + half, half}, &source.text);
    // Shown when a finding is run again.
    printf("Reference:\n%s\nAnswer:\n%s\n", reference_text, source.text);
    fflush(stdout);
    if (kind != MODEL_GRAMMAR) {
        require_antichains_agree(work, &answer, &reference);
    }
    Result result = fuzz_judge(work, ask(work, kind, reference_kind, reference_text), &source);
    if (result.verdict != VERDICT_UNDECIDED) {
        REQUIRE(result.verdict == VERDICT_CORRECT || result.verdict == VERDICT_INCORRECT);
        require_agreement(work, &result, &answer, &reference);
    }
}
