// `table-filling`: which states of a DFA cannot be told apart. The items are the merges that the
// classes need, so pairs that follow from others are optional and earn nothing more.
#include "core/judge/feedback/wording.h"
#include "core/judge/load/settings.h"
#include "core/judge/types/tables.h"
#include "core/judge/working/working.h"
#include "core/notation/working/state_groups.h"
#include "core/regular/compare.h"

typedef struct {
    const GivenAutomaton *given;
    const Dfa *dfa;          // with the given numbers, and then a dump state
    const uint32_t *classes; // by state of `dfa`
    const bool *reachable;
} Filling;

static const bool *reachable_states(Work *work, const GivenAutomaton *given) {
    bool *reached = NEW_ARRAY(work, bool, given->count + 1);
    Ids queue = given_starts(work, given);
    reached[queue.items[0]] = true;
    for (uint32_t next = 0; next < queue.count; next++) {
        const uint32_t *edges = &given->nfa->first_edge[queue.items[next]];
        for (uint32_t i = edges[0]; i < edges[1]; i++) {
            uint32_t to = given->nfa->edges.items[i].to;
            if (!reached[to]) {
                reached[to] = true;
                VEC_PUSH(work, queue, to);
            }
        }
    }
    return reached;
}

void load_table_filling(Loader *loader, const Field *fields, Question *question) {
    Work *work = loader->work;
    settle_alphabet(loader, fields, question);
    const GivenAutomaton *given =
        require_automaton(loader, fields, "given", question, NEED_DETERMINISTIC);
    if (!given) {
        return;
    }
    uint32_t symbol_count = given->nfa->symbol_count;
    Dfa *dfa = dfa_new(work, symbol_count, given->count + 1);
    for (uint32_t state = 0; state <= given->count; state++) {
        uint32_t from = state < given->count ? state : DUMP_STATE;
        dfa->accepting[state] = given_accepts(given, from);
        for (Symbol symbol = 0; symbol < symbol_count; symbol++) {
            Ids targets = given_targets(work, given, from, symbol);
            dfa->next[(size_t)state * symbol_count + symbol] =
                targets.count > 0 ? targets.items[0] : given->count;
        }
    }
    Filling filling = {given, dfa, dfa_state_classes(work, dfa), reachable_states(work, given)};
    question->task = COPY_ARRAY(work, Filling, &filling, 1);
}

// The same automaton, started elsewhere.
static const Nfa *started_at(Work *work, const Dfa *dfa, uint32_t start) {
    Nfa *nfa = COPY_ARRAY(work, Nfa, nfa_from_dfa(work, dfa), 1);
    for (uint32_t state = 0; state < nfa->states.count; state++) {
        nfa->states.items[state].start = state == start;
    }
    return nfa;
}

static const char *name_of(const Filling *filling, uint32_t state) {
    return given_name(filling->given, state < filling->given->count ? state : DUMP_STATE);
}

static const char *why_apart(const Working *working, const Filling *filling, uint32_t first,
                             uint32_t second) {
    Work *work = working->work;
    const Dfa *other = dfa_from_nfa(work, started_at(work, filling->dfa, second));
    Difference words = regular_compare(work, started_at(work, filling->dfa, first), other, 1).words;
    bool left = words.only_right.count == 0 ||
                (words.only_left.count > 0 &&
                 word_compare(words.only_left.items[0], words.only_right.items[0]) < 0);
    Word word = left ? words.only_left.items[0] : words.only_right.items[0];
    return string_format(work, " From `%s`, %s is accepted, but from `%s` it is not.",
                         name_of(filling, left ? first : second),
                         word_phrase(work, working->reader.alphabet, word),
                         name_of(filling, left ? second : first));
}

// Each state has the label of its part. Returns whether the two were apart.
static bool merge(Work *work, Ids labels, uint32_t first, uint32_t second) {
    uint32_t kept = labels.items[first];
    uint32_t dropped = labels.items[second];
    work_spend(work, labels.count);
    for (uint32_t state = 0; state < labels.count; state++) {
        labels.items[state] = labels.items[state] == dropped ? kept : labels.items[state];
    }
    return kept != dropped;
}

static Ids all_apart(Work *work, uint32_t count) {
    Ids labels = {NEW_ARRAY(work, uint32_t, count), count, count};
    for (uint32_t state = 0; state < count; state++) {
        labels.items[state] = state;
    }
    return labels;
}

typedef struct {
    Working *working;
    const Filling *filling;
    Ids merged;       // by state: what the answer rightly merges
    Ids confused;     // by class: what it wrongly merges
    bool unreachable; // it names such a state, so those count too
} Claims;

static void check_group(Claims *claims, StateGroup group) {
    const Filling *filling = claims->filling;
    Working *working = claims->working;
    uint32_t *states = group.states.items;
    for (uint32_t i = 0; i < group.states.count; i++) {
        claims->unreachable |= states[i] != DUMP_STATE && !filling->reachable[states[i]];
        states[i] = states[i] == DUMP_STATE ? filling->given->count : states[i];
        uint32_t class = filling->classes[states[i]];
        uint32_t mate = 0;
        while (filling->classes[states[mate]] != class) {
            mate++;
        }
        work_spend(working->work, mate);
        merge(working->work, claims->merged, states[mate], states[i]);
        if (merge(working->work, claims->confused, filling->classes[states[0]], class)) {
            working_wrong(working, group.span, "`%s` and `%s` can be told apart.%s",
                          name_of(filling, states[0]), name_of(filling, states[i]),
                          working->wrong ? "" : why_apart(working, filling, states[0], states[i]));
        }
    }
}

// Returns the number of merges that are needed.
static uint32_t check_nothing_is_left(Claims *claims, Span span) {
    const Filling *filling = claims->filling;
    uint32_t *firsts = NEW_ARRAY(claims->working->work, uint32_t, filling->dfa->state_count);
    uint32_t needed = 0;
    for (uint32_t state = 0; state < filling->given->count; state++) {
        uint32_t *first = &firsts[filling->classes[state]]; // a state + 1, or 0
        if (!filling->reachable[state] && !claims->unreachable) {
            continue;
        }
        needed += *first != 0;
        *first = *first ? *first : state + 1;
        if (merge(claims->working->work, claims->merged, *first - 1, state)) {
            working_wrong(claims->working, span,
                          "No word tells `%s` and `%s` apart, but your answer does not put them "
                          "together.",
                          name_of(filling, *first - 1), name_of(filling, state))
                ->mend = "Mark a pair only if just one of its states accepts, or if some symbol "
                         "leads to a marked pair.";
        }
    }
    return needed;
}

void judge_table_filling(Work *work, const Question *question, const Source *answer,
                         Result *result) {
    const Filling *filling = question->task;
    Working *working = working_open(work, question, answer, result);
    if (!working) {
        return;
    }
    StateGroups groups =
        read_state_groups(&working->reader, &working->lines, filling->given->names, NULL);
    if (working_unreadable(working)) {
        return;
    }
    Claims claims = {working, filling, all_apart(work, filling->dfa->state_count)};
    claims.confused = all_apart(work, filling->dfa->state_count);
    for (uint32_t i = 0; i < groups.count; i++) {
        check_group(&claims, groups.items[i]);
    }
    uint32_t needed =
        check_nothing_is_left(&claims, slice_span(line_slice(&working->lines.items[0])));
    working_out_of(working, needed, needed);
    working_conclude(working, "pair",
                     needed > 0 ? "Those are just the states that no word tells apart."
                                : "Any two states can be told apart.");
}

const char *describe_table_filling(Work *work, const Question *question) {
    const Filling *filling = question->task;
    Text text = {0};
    for (uint32_t first = 0; first < filling->given->count; first++) {
        Ids class = {0};
        for (uint32_t state = 0; state < filling->given->count; state++) {
            if (filling->classes[state] == filling->classes[first]) {
                VEC_PUSH(work, class, state);
            }
        }
        if (class.count > 1 && class.items[0] == first) {
            text_addf(work, &text, " %s", given_set_text(work, filling->given, class));
        }
    }
    return string_format(work, "A right answer:%s\n", text.count ? text_string(&text) : " none");
}
