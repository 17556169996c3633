#include "core/judge/feedback/trace.h"

#include <string.h>

#include "core/judge/compare/general_grammar.h"
#include "core/judge/feedback/wording.h"
#include "core/notation/write.h"

// Past these sizes a trace is more than anybody reads.
enum { LONGEST_TRACED_WORD = 500, MOST_TRACED_RULES = 2000, MOST_STATES_SHOWN = 12 };

static const char *state_name(const Nfa *nfa, uint32_t state) {
    const char *name = nfa->states.items[state].name;
    return name ? name : "·";
}

static const char *states_text(Work *work, const Nfa *nfa, const Ids *states, bool as_set) {
    if (!as_set) {
        return state_name(nfa, states->items[0]);
    }
    Strings names = {0};
    for (uint32_t i = 0; i < states->count && i <= MOST_STATES_SHOWN; i++) {
        VEC_PUSH(work, names, i < MOST_STATES_SHOWN ? state_name(nfa, states->items[i]) : "…");
    }
    return string_format(work, "{%s}", string_list(work, names.items, names.count, ", "));
}

static const char *move_text(Work *work, const Alphabet *alphabet, Symbol symbol, const char *to) {
    return string_format(work, "-%s→ %s", symbol == EPSILON ? "ε" : alphabet->names[symbol], to);
}

static const char *accepting_run(Work *work, const Language *language, const NfaRun *run,
                                 bool branches) {
    const Nfa *nfa = language->nfa;
    Strings steps = {0};
    VEC_PUSH(work, steps, state_name(nfa, run->from));
    for (uint32_t i = 0; i < run->path.count; i++) {
        const Edge *edge = &nfa->edges.items[run->path.items[i]];
        VEC_PUSH(work, steps,
                 move_text(work, language->alphabet, edge->symbol, state_name(nfa, edge->to)));
    }
    return string_format(work, "%s: %s (accepting).", branches ? "One of its runs" : "Its run",
                         steps_phrase(work, &steps, " "));
}

static const char *rejecting_run(Work *work, const Language *language, const NfaRun *run, Word word,
                                 bool branches) {
    const Nfa *nfa = language->nfa;
    Strings steps = {0};
    VEC_PUSH(work, steps, states_text(work, nfa, &run->reached[0], branches));
    uint32_t read = 0;
    for (; read < word.length && run->reached[read + 1].count; read++) {
        const char *to = states_text(work, nfa, &run->reached[read + 1], branches);
        VEC_PUSH(work, steps, move_text(work, language->alphabet, word.symbols[read], to));
    }
    const char *end = branches ? " (none of them accepting)" : " (not accepting)";
    if (read < word.length) {
        end = string_format(work, ", and from there no transition reads `%s`",
                            language->alphabet->names[word.symbols[read]]);
    }
    return string_format(work, "%s: %s%s.", branches ? "The states that it can be in" : "Its run",
                         steps_phrase(work, &steps, " "), end);
}

static const char *trace_automaton(Work *work, const Language *language, Word word) {
    NfaRun run = nfa_run(work, language->nfa, word);
    bool branches = run.reached[0].count != 1;
    for (uint32_t i = 1; i <= word.length; i++) {
        branches |= run.reached[i].count > 1;
    }
    return run.accepted ? accepting_run(work, language, &run, branches)
                        : rejecting_run(work, language, &run, word, branches);
}

static Word rewrite_leftmost(Work *work, const Grammar *grammar, Word form, Word right) {
    uint32_t at = 0;
    while (grammar_is_terminal(grammar, form.symbols[at])) {
        at++;
    }
    uint32_t length = form.length - 1 + right.length;
    work_spend(work, length);
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    memcpy(symbols, form.symbols, at * sizeof(Symbol));
    for (uint32_t i = 0; i < right.length; i++) {
        symbols[at + i] = right.symbols[i];
    }
    memcpy(symbols + at + right.length, form.symbols + at + 1,
           (form.length - at - 1) * sizeof(Symbol));
    return (Word){symbols, length};
}

const char *derivation_phrase(Work *work, const Alphabet *alphabet, const Grammar *grammar,
                              const Ids *rules) {
    Word form = {&grammar->start, 1};
    Strings steps = {0};
    VEC_PUSH(work, steps, form_text(work, alphabet, grammar, form));
    for (uint32_t i = 0; i < rules->count; i++) {
        form = rewrite_leftmost(work, grammar, form, grammar->rules.items[rules->items[i]].right);
        VEC_PUSH(work, steps, form_text(work, alphabet, grammar, form));
    }
    return steps_phrase(work, &steps, " ⇒ ");
}

static const char *trace_grammar(Work *work, const Language *language, Word word) {
    Parse parse = parser_parse(work, language->parser, word);
    if (parse.accepted && parse.rules.count <= MOST_TRACED_RULES) {
        return string_format(
            work, "Its derivation: %s.",
            derivation_phrase(work, language->alphabet, language->grammar, &parse.rules));
    }
    if (parse.accepted || parse.viable == word.length) {
        return NULL;
    }
    Word prefix = {word.symbols, parse.viable + 1};
    return string_format(work, "No word that it generates begins with %s.",
                         word_phrase(work, language->alphabet, prefix));
}

const char *trace_word(Work *work, const Language *language, Word word) {
    if (!language->model || word.length > LONGEST_TRACED_WORD) {
        return NULL;
    }
    switch (language->model->kind) {
    case MODEL_AUTOMATON:
        return trace_automaton(work, language, word);
    case MODEL_GRAMMAR:
        return language->procedure ? trace_general_grammar(work, language, word)
                                   : trace_grammar(work, language, word);
    case MODEL_TM:
    case MODEL_POST:
    case MODEL_TWO_STACK:
        return trace_tm(work, language->model->tm, word);
    case MODEL_PDA:
        return trace_pda(work, language, word);
    case MODEL_MEALY:
    case MODEL_MOORE:
        break;
    case MODEL_REGEX:
        return trace_regex(work, language, word);
    }
    return NULL;
}
