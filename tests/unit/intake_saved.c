// The same text, however it was saved: encodings, HTML, JFLAP and word processors.
#include <string.h>

#include "marker/intake/file.h"
#include "marker/rubric/straighten.h"
#include "tests/support/reading.h"
#include "tests/support/regular_generate.h"

static Document document_of(Work *work, const char *text) {
    return document_from_bytes(work, (Bytes){text, strlen(text)});
}

static void each_encoding_is_told_and_read_back(void **state) {
    static const char text[] = "Zoë: (a·b)*\r\n";
    for (unsigned i = 0; i <= 2 * CHARSET_WINDOWS_1252; i++) {
        Encoding encoding = {(Charset)(i / 2), i % 2 == 1};
        Bytes bytes;
        assert_true(encoding_from_utf8(*state, encoding, (Bytes){text, strlen(text)}, &bytes));
        Document document = document_from_bytes(*state, bytes);
        assert_int_equal(document.encoding.charset, encoding.charset);
        assert_int_equal(document.encoding.marked, encoding.marked);
        assert_string_equal(document.source.text, "Zoë: (a·b)*\n");
    }
    Bytes bytes;
    assert_false(
        encoding_from_utf8(*state, (Encoding){CHARSET_WINDOWS_1252}, (Bytes){"ε", 2}, &bytes));
    assert_string_equal(text_decode(*state, (Bytes){"e\xCC\x81\x1A\0\0", 6}), "é");
}

static void html_reads_as_it_looks(void **state) {
    static const char *const cases[][2] = {
        {"<p>S -&gt; a<br>T&nbsp;&rarr; &epsilon;</p>\n<p>b</p>", "S -> a\nT → ε\nb\n"},
        {"<div>q<sub>0</sub>a<sup>*</sup>b<sup>+</sup><s>c</s></div>", "q0a*b^+\n"},
        {"<pre>a  b\nc</pre>", "a  b\nc\n"},
        {"<table><tr><td></td><td>a</td></tr><tr><td>p</td><td>q</td></tr></table>", "\ta\np\tq\n"},
        {"<expr> ::= a <expr>", "<expr> ::= a <expr>"},
        {"<p> ::= '</p>'", "<p> ::= '</p>'"},
        {"<structure> ::= a", "<structure> ::= a"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(document_of(*state, cases[i][0]).source.text, cases[i][1]);
    }
    assert_non_null(document_of(*state, "<p><img src=x.png></p>").refusal);
    assert_non_null(document_of(*state, repeated(*state, "<div><br>", 5000)).refusal);
}

static void only_the_syntax_of_yaml_is_straightened(void **state) {
    assert_string_equal(
        straighten_yaml(*state, "\u00A0– a: [“0”, ‘1’]\nb: Say: “no”\nc: “x” or “y”"),
        " - a: [\"0\", '1']\nb: Say: “no”\nc: “x” or “y”");
}

static const char *as_jflap(Work *work, const Nfa *nfa, const Alphabet *alphabet) {
    Text text = {0};
    text_add(work, &text, "<structure><type>fa</type><state id='99'><initial/></state>");
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        const State *state = &nfa->states.items[s];
        text_addf(work, &text, "<state id='%u' name='q'>%s</state>", s,
                  state->accepting ? "<final/>" : "");
        if (state->start) {
            text_addf(work, &text, "<transition><from>99</from><to>%u</to><read/></transition>", s);
        }
    }
    for (uint32_t e = 0; e < nfa->edges.count; e++) {
        Edge edge = nfa->edges.items[e];
        text_addf(work, &text, "<transition><from>%u</from><to>%u</to><read>%s</read></transition>",
                  edge.from, edge.to, edge.symbol == EPSILON ? "" : alphabet->names[edge.symbol]);
    }
    text_add(work, &text, "</structure>");
    return text_string(&text);
}

static void random_automata_survive_jflap(void **state) {
    Work *work = *state;
    Random random = {3};
    ReadOptions options = {.alphabet = spaced_alphabet(work, "a b")};
    Words words = all_words_up_to(work, 2, 5);
    for (uint32_t round = 0; round < 100; round++) {
        const Nfa *nfa = random_nfa(work, &random, 2, 1 + (round % 6));
        Document document = document_of(work, as_jflap(work, nfa, options.alphabet));
        Messages messages = {0};
        Reading reading = read_model(work, &document.source, &options, &messages);
        assert_int_equal(reading.status, READ_OK);
        for (uint32_t i = 0; i < words.count; i++) {
            assert_int_equal(nfa_accepts(work, reading.model->automaton, words.items[i]),
                             nfa_accepts(work, nfa, words.items[i]));
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_encoding_is_told_and_read_back),
        TEST(html_reads_as_it_looks),
        TEST(only_the_syntax_of_yaml_is_straightened),
        TEST(random_automata_survive_jflap),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
