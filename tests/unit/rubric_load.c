// Rubrics to Questions, and what is said of faulty ones.
#include <string.h>

#include "marker/rubric/rubric.h"
#include "tests/support/test.h"

#define PATH PROJECT_DIR "/tests/data/rubric/sheet.yaml"

// What follows these starts on line 4 and on line 6.
#define HEAD "alphabet: [a, b]\nquestions:\n- id: q1\n"
#define DFA HEAD "  type: dfa\n  reference: {regex: 'a*'}\n"

#define MEALY HEAD "  type: mealy\n"
#define REFERENCE(text) HEAD "  type: dfa\n  reference: " text "\n"
#define HASH "0000000000000000000000000000000000000000000000000000000000000000"

static const Rubric *load(Work *work, const char *text) {
    Loader loader;
    const Rubric *rubric = rubric_read(work, PATH, text, &loader);
    if (loader.messages.count > 0) {
        fail_msg("%s", loader.messages.items[0].text);
    }
    assert_non_null(rubric);
    return rubric;
}

static void settings_are_inherited(void **state) {
    const Rubric *rubric = load(*state, "alphabet: [0, 1]\nbudget: {steps: 500}\nquestions:\n"
                                        "- {id: q1.1, type: regex, reference: &r {words: [010]}}\n"
                                        "- id: q11\n  type: cfg\n  marks: 2.5\n  reference: *r\n"
                                        "  alphabet: [1, 0, 50c]\n  budget: {length: 4}\n");
    const Question *first = rubric->questions.items[0];
    const Question *second = rubric->questions.items[1];
    assert_string_equal(rubric->title, "sheet");
    assert_int_equal(rubric->total, 3500);
    assert_int_equal(first->length, 20);
    assert_int_equal(second->length, 4);
    assert_int_equal(second->budget.steps, 500);
    assert_int_equal(second->budget.bytes, DEFAULT_BUDGET.bytes);
    assert_string_equal(second->notation.alphabet->names[2], "50c");
    assert_int_equal(language_has(*state, second->reference, (Word){(Symbol[]){1, 0, 1}, 3}),
                     MEMBER_YES);
}

static void requirements_are_merged(void **state) {
    const Question *question =
        load(*state, DFA "  marks: 4\n  max_states: 3\n"
                         "  require: [complete, {deterministic: 0.5}, max_states: 1]\n")
            ->questions.items[0];
    const Requirement expected[] = {{"type", 0, ALL_MARKS},
                                    {"deterministic", 0, 500},
                                    {"complete", 0, ALL_MARKS},
                                    {"max_states", 3, 1000}};
    assert_int_equal(question->requirements.count, COUNT_OF(expected));
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        assert_string_equal(question->requirements.items[i].name, expected[i].name);
        assert_int_equal(question->requirements.items[i].number, expected[i].number);
        assert_int_equal(question->requirements.items[i].deduction, expected[i].deduction);
    }
}

static const struct {
    const char *yaml;
    const char *place;
    const char *part; // of the text or the mend
} FAULTS[] = {
    {"just text", "1:1", "Keys with values"},
    {"title: T\n", "1:1", "`questions` is missing"},
    {"questions: []\n", "1:1", "from 1 to"},
    {DFA "version: 2\n", "6:10", "version 1"},
    {DFA "  makrs: 2\n", "6:3", "Did you mean `marks`?"},
    {DFA "  marks: -1\n  require: {minimal: 2}\n", "6:10", "not a number of marks"},
    {DFA "  unproved: reveiw\n", "6:13", "Did you mean `review`?"},
    {DFA "  also: [{regex: 'a*a*'}, {regex: 'a*|b'}]\n", "6:28", "accepts `b`, which"},
    {DFA "  also: [{grammar: 'S -> aS | a'}]\n", "6:11", "rejects the empty word"},
    {DFA "  also: [{regex: 'a*c'}]\n", "6:21", "`c`"},
    {DFA "  prompt:\n", "6:3", "has no value"},
    {DFA "  <<: {marks: 1}\n", "6:3", "not merged"},
    {DFA "  scoring: exakt\n", "6:12", "Did you mean `exact`?"},
    {DFA "  budget: {steps: 99999999999999999999999}\n", "6:19", "whole number"},
    {DFA "  budget: {length: 900}\n", "6:20", "cannot be checked up to length 900"},
    {DFA "  alphabet: [a, a]\n", "6:17", "twice"},
    {DFA "  alphabet: [a b]\n", "6:14", "commas"},
    {DFA "  alphabet: [a, '']\n", "6:17", "not a symbol"},
    {DFA "  alphabet: {a, b}\n", "6:13", "square brackets"},
    {DFA "  require: [minimall]\n", "6:13", "Did you mean `minimal`?"},
    {DFA "  require: basic\n", "6:12", "does not apply"},
    {HEAD "  type: dfa\n  reference: {regex: 'S -> a'}\n", "5:23", "another kind"},
    {DFA "  require: [basic]\n", "6:13", "does not apply"},
    {DFA "  max_length: 3\n", "6:3", "does not apply"},
    {DFA "  require: [minimal, minimal]\n", "6:22", "twice"},
    {DFA "  require: {max_states: 4}\n", "6:13", "needs its limit"},
    {DFA "  require: {minimal: 2}\n", "6:22", "worth 1"},
    {DFA "  require: {minimal: 0}\n", "6:22", "full marks"},
    {DFA "  samples: {accept: [a, b]}\n", "6:25", "rejects `b`"},
    {DFA "  samples: {reject: ['']}\n", "6:22", "accepts `ε`"},
    {DFA "  samples: {accept: [aac]}\n", "6:24", "`c` is not in the alphabet"},
    {DFA "- {id: Q_01, type: nfa, reference: {words: []}}\n", "6:8", "taken by `q1`"},
    {DFA "- {id: '..', type: nfa, reference: {words: []}}\n", "6:8", "a letter or a digit"},
    {HEAD "  type: DFA\n  reference: {regex: a}\n", "4:9", "Did you mean `dfa`?"},
    {HEAD "  type: dfa\n", "3:3", "`reference` is missing"},
    {HEAD "  type: dfa\n  refrence: {regex: a}\n", "5:3", "Did you mean `reference`?"},
    {HEAD "  type: dfa\n  reference: a*\n", "5:14", "`regex`"},
    {HEAD "  type: dfa\n  reference: {}\n", "5:14", "empty"},
    {HEAD "  type: dfa\n  reference: {regex: ''}\n", "5:22", "empty"},
    {HEAD "  type: dfa\n  reference: {regex: a, words: []}\n", "5:25", "one key"},
    {HEAD "  type: dfa\n  reference: {regex: [ab]}\n", "5:22", "single quotes"},
    {HEAD "  type: dfa\n  reference: {regex: a,b}\n", "5:24", "a comma"},
    {HEAD "  type: dfa\n  reference: {regex: 'ab|c'}\n", "5:26", "`c`"},
    {HEAD "  type: dfa\n  reference: {file: absent.txt}\n", "5:21", "cannot be read"},
    {HEAD "  type: dfa\n  alphabet: [a, '#']\n  reference:\n    regex: a #a\n", "7:12", "comment"},
    {HEAD "  type: cfg\n  reference:\n    grammar: S -> aT\n      T -> b\n", "6:14", "grammar: |"},
    {HEAD "  type: cfg\n  reference:\n    grammar: |\n      S -> T\n      T -> c\n", "8:12", "`c`"},
    {DFA "  marks: x\n  mistakes: [{language: {regex: b}, feedback: No., marks: 1}]\n", "6:10",
     "not a number"},
    {DFA "  mistakes: [{language: {regex: b}, feedback: No., marks: 1}]\n", "6:59", "1 mark."},
    {DFA "  mistakes: [b]\n", "6:14", "Keys with values"},
    {HEAD
     "  type: dfa\n  samples: {accept: [a]}\n  mistakes: [{language: {regex: a}, feedback: No.}]\n",
     "6:15", "No word was found"},
    {DFA "  samples: {accept: [b]}\n  also: [{grammar: 'S -> aSa | a | ε'}]\n", "6:22",
     "rejects `b`"},
    {HEAD "  type: dfa\n  samples: {accept: [a], reject: [a]}\n", "5:35",
     "both `accept` and `reject`"},
    {HEAD "  type: dfa\n  samples: {accept: [a]}\n  also: [{regex: a}]\n", "6:3", "no `reference`"},
    {HEAD "  type: dfa\n  samples: {}\n", "5:3", "at least one sample"},
    {DFA "  scoring: samples\n", "3:3", "at least one sample"},
    {DFA "  step: 0\n", "6:9", "steps of 0"},
    {DFA "  plus: or\n", "6:9", "meaning of `+`"},
    {DFA "  dot: all\n", "6:8", "meaning of `.`"},
    {DFA "  tape: long\n", "6:9", "kind of tape"},
    {DFA "  accept_by: luck\n", "6:14", "way of accepting"},
    {DFA "  budget: 5\n", "6:11", "`steps`"},
    {DFA "  budget: {steps:5}\n", "6:12", "space after the colon"},
    {DFA "  alphabet: []\n", "6:13", "from 1 to"},
    {DFA "  alphabet: ab\n", "6:13", "must be a list"},
    {DFA "  alphabet: [a, [b]]\n", "6:17", "This item must be text"},
    {DFA "  max_states: 0\n", "6:15", "whole number from 1"},
    {DFA "  require: {minimal: some}\n", "6:22", "not a number"},
    {REFERENCE("{words: [a, c]}"), "5:26", "`c`"},
    {REFERENCE("{union: [{regex: a}]}"), "5:15", "from 2 to"},
    {REFERENCE("{union: [{regex: c}, {regex: a}]}"), "5:31", "`c`"},
    {REFERENCE("{star: {regex: c}}"), "5:29", "`c`"},
    {REFERENCE("{contains: []}"), "5:25", "list is empty"},
    {REFERENCE("{count: {of: ab, is: 1}}"), "5:27", "single symbols"},
    {REFERENCE("{count: {of: a, mod: 2}}"), "5:15", "`is` is missing"},
    {REFERENCE("\n    set: a^n #a = 2"), "6:10", "out of the set"},
    {MEALY "  reference: {mealy: ''}\n", "5:22", "empty"},
    {MEALY "  reference: {file: absent.txt}\n", "5:21", "cannot be read"},
    {MEALY "  reference: {}\n", "5:3", "one key"},
    {MEALY "  reference:\n    moore: |\n      start: p\n      p, a/a -> p\n", "7:7",
     "another kind"},
    {HEAD "  type: table-filling\n  given: {regex: a}\n", "5:3", "starts from an automaton"},
    {HEAD "  type: derivation\n  given: {grammar: S -> a}\n  word: a\n  hints: true\n", "7:3",
     "no hints"},
    {HEAD "  type: derivation\n  given: {grammar: S -> a}\n  word: a\n  scoring: samples\n", "7:12",
     "no samples"},
    {HEAD "  type: dfa\n  self_check: {level: verdict, salt: " HASH "}\n", "5:3",
     "needs `salt`, and"},
    {HEAD "  type: dfa\n  self_check: {level: verdict, dfa: x, salt: " HASH "}\n", "5:37",
     "hex digits"},
    {DFA "  self_check: {level: syntax}\n", "5:3", "has no `reference`"},
    {"questions:\n- {id: q1, type: dfa, reference: {regex: a}}\n", "2:3", "`alphabet` is missing"},
    {"alphabt: [a]\nquestions:\n- {id: q1, type: dfa, reference: {regex: a}}\n", "1:1", "mean"},
};

static void each_fault_gets_one_error(void **state) {
    Work *work = *state;
    uint32_t failures = 0;
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++) {
        Loader loader;
        assert_null(rubric_read(work, PATH, FAULTS[i].yaml, &loader));
        assert_true(loader.messages.count > 0);
        Message message = loader.messages.items[0];
        const char *said =
            string_format(work, "%u:%u: %s %s", message.span.line, message.span.column,
                          message.text, message.mend ? message.mend : "");
        if (loader.messages.count != 1 || !message.mend || !strstr(said, FAULTS[i].part) ||
            !string_starts_with(said, string_format(work, "%s:", FAULTS[i].place))) {
            print_error("%s\ngave %u messages, first %s\n", FAULTS[i].yaml, loader.messages.count,
                        said);
            failures++;
        }
    }
    assert_int_equal(failures, 0);
}

static void errors_come_together_in_order(void **state) {
    Loader loader;
    assert_null(rubric_read(
        *state, PATH, DFA "  samples: {accept: [b]}\n  marks: x\n  id: q2\ntitel: T\n", &loader));
    assert_int_equal(loader.messages.count, 4);
    for (uint32_t i = 0; i < loader.messages.count; i++) {
        assert_int_equal(loader.messages.items[i].span.line, 6 + i);
    }
}

static void an_unknown_type_hides_no_fault_of_the_reference(void **state) {
    Loader loader;
    assert_null(rubric_read(*state, PATH, HEAD "  type: dfaa\n  reference: {regex: c}\n", &loader));
    assert_int_equal(loader.messages.count, 2);
}

static void a_cut_prompt_is_a_warning(void **state) {
    Loader loader;
    assert_non_null(
        rubric_read(*state, PATH, DFA "  prompt: Words with #a = 2\ntitle: T # fine\n", &loader));
    assert_int_equal(loader.messages.count, 1);
    assert_int_equal(loader.messages.items[0].level, LEVEL_WARNING);
}

static void files_are_found_beside_the_rubric(void **state) {
    load(*state, HEAD "  type: dfa\n  reference: {file: ends-in-a.txt}\n"
                      "  samples: {accept: [ba], reject: [ab]}\n");
    Loader loader;
    assert_null(
        rubric_read(*state, PATH, HEAD "  type: dfa\n  reference: {file: faulty.txt}\n", &loader));
    assert_int_equal(loader.messages.count, 0);
    Span span = loader.files.items[0]->messages.items[0].span;
    assert_int_equal(span.line, 2);
    assert_int_equal(span.column, 4);
}

static void spend_everything(Work *work, void *context) {
    loader_error(context, NO_SPAN, NULL, "This is lost with the task's memory.");
    work_spend(work, UINT64_MAX / 4);
}

static void a_limit_is_an_error(void **state) {
    Loader loader = {.work = *state};
    Field field = {.span = {3, 1, 1}};
    assert_false(loader_try(&loader, &field, "This", spend_everything, &loader));
    assert_int_equal(loader.messages.count, 1);
    assert_int_equal(loader.messages.items[0].span.line, 3);
}

static void flags_are_true_or_false(void **state) {
    Loader loader = {.work = *state};
    bool flag = false;
    assert_true(get_flag(&loader, &(Field){.text = "true"}, &flag) && flag);
    assert_true(get_flag(&loader, &(Field){.text = "false"}, &flag) && !flag);
    assert_false(get_flag(&loader, &(Field){.text = "maybe"}, &flag));
    assert_int_equal(loader.messages.count, 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(settings_are_inherited),
        TEST(requirements_are_merged),
        TEST(each_fault_gets_one_error),
        TEST(errors_come_together_in_order),
        TEST(a_cut_prompt_is_a_warning),
        TEST(files_are_found_beside_the_rubric),
        TEST(an_unknown_type_hides_no_fault_of_the_reference),
        TEST(a_limit_is_an_error),
        TEST(flags_are_true_or_false),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
