// Transducers: the comparison and the hashes against a trial of every short input, and the reader.
#include <string.h>

#include "core/base/hash.h"
#include "core/notation/write_transducer.h"
#include "tests/support/judging.h"
#include "tests/support/test.h"

// Machines of three states that differ do so within six symbols.
enum { STATES = 3, LONGEST = 6, PAIRS = 3000 };

static const Alphabet AB = {(const char *const[]){"a", "b"}, 2};

static const Transducer *read_machine(Work *work, const char *text) {
    Messages messages = {0};
    ReadOptions options = {.alphabet = &AB, .expected = TRANSDUCER_KINDS};
    Reading reading = read_model(work, &(Source){.text = text}, &options, &messages);
    if (reading.status != READ_OK) {
        fail_msg("%s\n%s", text, messages.items[0].text);
        return NULL;
    }
    return reading.model->transducer;
}

// One output is common, so that machines often agree for long.
static const char *random_output(Random *random) {
    static const char *const rare[] = {"y", "ε", "xx"};
    return random_below(random, 6) ? "x" : rare[random_below(random, COUNT_OF(rare))];
}

static const Transducer *random_machine(Work *work, Random *random) {
    bool moore = random_below(random, 2);
    Text text = {0};
    text_add(work, &text, "a b");
    for (uint32_t state = 0; state < STATES; state++) {
        text_addf(work, &text, "\n%sq%u%s%s", state ? "" : "->", state, moore ? "/" : "",
                  moore ? random_output(random) : "");
        for (Symbol symbol = 0; symbol < AB.count; symbol++) {
            if (random_below(random, 20) == 0) {
                text_add(work, &text, " -");
                continue;
            }
            text_addf(work, &text, " q%u", random_below(random, STATES));
            text_addf(work, &text, "%s%s", moore ? "" : "/", moore ? "" : random_output(random));
        }
    }
    return read_machine(work, text_string(&text));
}

// By searching the list of moves, with no index.
static const char *plain_output(Work *work, const Transducer *machine, Word word, bool with_start) {
    Text text = {0};
    uint32_t state = machine->start;
    text_add(work, &text, with_start ? machine->state_outputs[state] : "");
    for (uint32_t i = 0; i < word.length; i++) {
        const TransducerMove *move = machine->moves.items;
        const TransducerMove *end = move + machine->moves.count;
        while (move < end && (move->from != state || move->symbol != word.symbols[i])) {
            move++;
        }
        if (move == end) {
            return "stuck";
        }
        state = move->to;
        text_add(work, &text,
                 machine->state_outputs ? machine->state_outputs[state] : move->output);
    }
    return text_string(&text);
}

static bool oracle_differs(Work *work, const Transducer *a, const Transducer *b, Word *first) {
    bool both = transducers_both_moore(a, b);
    Symbol *symbols = NEW_ARRAY(work, Symbol, LONGEST);
    for (uint32_t length = 0; length <= LONGEST; length++) {
        for (uint32_t bits = 0; bits < 1U << length; bits++) {
            for (uint32_t i = 0; i < length; i++) {
                symbols[i] = (bits >> (length - 1 - i)) & 1U;
            }
            *first = (Word){symbols, length};
            if (!string_equal(plain_output(work, a, *first, both),
                              plain_output(work, b, *first, both))) {
                return true;
            }
        }
    }
    return false;
}

static void comparison_and_hashes_agree_with_the_oracle(void **state) {
    Work *work = *state;
    Random random = {7};
    uint32_t equal = 0;
    for (uint32_t i = 0; i < PAIRS; i++) {
        WorkMark mark = work_mark(work);
        const Transducer *a = random_machine(work, &random);
        const Transducer *b = random_machine(work, &random);
        Word first;
        bool differs = oracle_differs(work, a, b, &first);
        OutputDifference found = transducers_compare(work, a, b);
        assert_int_equal(found.found, differs);
        assert_true(!differs || word_compare(found.input, first) == 0);
        TransducerHashes x = transducer_hashes(work, a, "salt");
        TransducerHashes y = transducer_hashes(work, b, "salt");
        assert_int_equal(!differs, string_equal(x.moves, y.moves) &&
                                       (!x.start || !y.start || string_equal(x.start, y.start)));
        equal += !differs;
        work_release(work, mark);
    }
    assert_in_range(equal, PAIRS / 50, PAIRS / 2);
}

static const char *transducer_text(Work *work, const Transducer *machine) {
    Text text = {0};
    text_addf(work, &text, "start: %s\n", transducer_state_text(work, machine, machine->start));
    for (uint32_t i = 0; i < machine->moves.count; i++) {
        const TransducerMove *move = &machine->moves.items[i];
        text_addf(work, &text, "%s, %s -> %s/%s\n",
                  transducer_state_text(work, machine, move->from), AB.names[move->symbol],
                  machine->states[move->to].name, output_shown(move->output));
    }
    return text_string(&text);
}

static void what_is_written_reads_back(void **state) {
    Work *work = *state;
    Random random = {8};
    for (uint32_t i = 0; i < PAIRS / 10; i++) {
        const Transducer *machine = random_machine(work, &random);
        const Transducer *again = read_machine(work, transducer_text(work, machine));
        assert_int_equal(!again->state_outputs, !machine->state_outputs);
        assert_false(transducers_compare(work, machine, again).found);
    }
}

static void reads_each_way_of_writing_a_machine(void **state) {
    static const char *const texts[] = {
        "start: p\np, a -> q / x\np, b -> p / y\nq, a, b -> p / y",
        "start: p\np -a/x-> q\np --b / y--> p\nq -a,b/y-> p",
        "start: p\np -> q (a/x)\np -> p : b/y\nq -> p (a/y, b/y)",
        "start: p\np a/x q\np b p/y\nq a p y\nq b p y",
        "Mealy machine\nΓ = {x, y}\nstart = p\nδ(p,a) = (q, x)\nδ(p,b) = (p,y)\nδ(q,a,b) = p/y",
        "start: p\nδ(p,a) = q, λ(p,a) = x\nδ(p,b) = p\nλ(p,b) = y\nq,a -> p, y\nq,b -> p, y",
        "| State | a | b |\n|---|---|---|\n| -> p | q / x | p, y |\n| q | p/y | p/y |",
        "state,a,out,b,out\n->p,q,x,p,y\nq,p,y,p,y",
        "\ta\tb\n->p\tq/x\tp/y\nq\tp/y\tp/y",
        "a b\n->p/y q p\nq/x p p",
        "State a b Output\n-> p q p y\nq p p x",
        "start: p/y\nq/x\np, a -> q\np, b -> p\nq, a, b -> p",
        "start: p\nδ(p,a) = q\nδ(p,b) = p\nδ(q,a) = p\nδ(q,b) = p\nλ(p) = y\nλ(q) = x",
    };
    Work *work = *state;
    const Transducer *meant = read_machine(work, "a b\n->p q/x p/y\nq p/y p/y");
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        if (transducers_compare(work, meant, read_machine(work, texts[i])).found) {
            fail_msg("%s", texts[i]);
        }
    }
}

static void gives_each_verdict_and_reason(void **state) {
    static const struct {
        const char *answer;
        Verdict verdict;
        const char *says;
    } cases[] = {
        {"a\n->s t/b\nt s/c", VERDICT_CORRECT, "every input"},
        {"a\n->s t/b\nt t/c", VERDICT_INCORRECT, "`aaa` your machine outputs `bcc`"},
        {"a\n->s t/b\nt -", VERDICT_INCORRECT, "gets stuck after the output `b`"},
        {"a\n->s t/b\nt -", VERDICT_INCORRECT, "must be complete"},
        {"a\n->s t/b\nt u/c\nu t/b", VERDICT_INCORRECT, "`s` and `u` give the same output"},
        {"a\n->s t/b\nt u/c\nu t/b", VERDICT_INCORRECT, "at most 2"},
        {"a\n->s/c t\nt/b s", VERDICT_INCORRECT, "this is a Moore machine"},
        {"start: s\ns, a -> s/b\ns, a -> s/c", VERDICT_INVALID, "another move"},
        {"start: s\ns, ε -> s/b", VERDICT_INVALID, "reads nothing"},
        {"start: s\ns, a -> s", VERDICT_INVALID, "no output"},
        {"s, a -> s/b", VERDICT_INVALID, "start state"},
        {"a\n->s/c t\nt s", VERDICT_INVALID, "`t` has no output"},
    };
    Work *work = *state;
    const Question *question =
        question_from(work, "type: mealy\nalphabet: [a]\nrequire: [minimal, complete]\n"
                            "max_states: 2\nreference: {moore: \"a\\n->p/c q\\nq/b p\"}\n");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Result result = judge_text(work, question, cases[i].answer);
        const char *feedback = feedback_of(work, &result);
        if (result.verdict != cases[i].verdict || !strstr(feedback, cases[i].says)) {
            fail_msg("case %zu:\n%s", i, feedback);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(comparison_and_hashes_agree_with_the_oracle),
        TEST(what_is_written_reads_back),
        TEST(reads_each_way_of_writing_a_machine),
        TEST(gives_each_verdict_and_reason),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
