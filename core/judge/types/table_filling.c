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
    const Nfa *complete;     // the given states, and then a dump state
    const uint32_t *classes; // by state of `complete`
    const bool *reachable;
} Filling;

void load_table_filling(Loader *loader, const Field *fields, Question *question) {
    Work *work = loader->work;
    settle_alphabet(loader, fields, question);
    const GivenAutomaton *given =
        require_automaton(loader, fields, "given", question, NEED_DETERMINISTIC);
    if (!given) {
        return;
    }
    const Nfa *complete = nfa_with_dump_state(work, given->nfa, given_name(given, DUMP_STATE));
    bool *reachable = NEW_ARRAY(work, bool, given->count);
    nfa_reachable(work, given->nfa, reachable);
    const uint32_t *classes = dfa_state_classes(work, dfa_with_same_states(work, complete));
    Filling filling = {given, complete, classes, reachable};
    question->task = COPY_ARRAY(work, Filling, &filling, 1);
}

static const Nfa *started_at(Work *work, const Filling *filling, uint32_t start) {
    Nfa *nfa = nfa_unfinished_copy(work, filling->complete);
    for (uint32_t state = 0; state < nfa->states.count; state++) {
        nfa->states.items[state].start = state == start;
    }
    nfa_finish(work, nfa);
    return nfa;
}

static const char *name_of(const Filling *filling, uint32_t state) {
    return filling->complete->states.items[state].name;
}

static const char *why_apart(const Working *working, const Filling *filling, uint32_t first,
                             uint32_t second) {
    Work *work = working->work;
    const Dfa *other = dfa_from_nfa(work, started_at(work, filling, second));
    Difference words = regular_compare(work, started_at(work, filling, first), other, 1).words;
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
    uint32_t *firsts = NEW_ARRAY(claims->working->work, uint32_t, filling->complete->states.count);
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

// Whether the groups name each reachable state, and no state twice.
static bool is_partition(Work *work, const Filling *filling, const StateGroup *group,
                         const StateGroup *end) {
    bool named[MOST_GIVEN_STATES + 1] = {false};
    for (; group < end; group++) {
        for (uint32_t i = 0; i < group->states.count; i++) {
            uint32_t state = group->states.items[i];
            bool *seen = &named[state == DUMP_STATE ? MOST_GIVEN_STATES : state];
            if (*seen) {
                return false;
            }
            *seen = true;
        }
    }
    work_spend(work, filling->given->count);
    for (uint32_t state = 0; state < filling->given->count; state++) {
        if (filling->reachable[state] && !named[state]) {
            return false;
        }
    }
    return true;
}

// Partitions on one line after another are the rounds of a refinement, and the last is the result.
static StateGroups without_rounds(Working *working, const Filling *filling, StateGroups groups) {
    StateGroups kept = groups;
    uint32_t end = 0;
    for (uint32_t first = 0; first < groups.count; first = end) {
        while (end < groups.count && groups.items[end].span.line == groups.items[first].span.line) {
            end++;
        }
        if (!is_partition(working->work, filling, groups.items + first, groups.items + end)) {
            break;
        }
        kept = (StateGroups){groups.items + first, groups.count - first};
    }
    if (kept.count < groups.count) {
        reader_say(&working->reader, LEVEL_NOTE, kept.items[0].span, NULL,
                   "This partition was marked, and those before it were taken for working.");
    }
    return kept;
}

void judge_table_filling(Work *work, const Question *question, const Source *answer,
                         Result *result) {
    const Filling *filling = question->task;
    Working *working = working_open(work, question, answer, result);
    if (!working) {
        return;
    }
    StateGroups groups = read_state_groups(&working->reader, &working->lines, filling->given->names,
                                           NULL, &working->unsure);
    if (working_unreadable(working)) {
        return;
    }
    groups = without_rounds(working, filling, groups);
    Claims claims = {working, filling, all_apart(work, filling->complete->states.count)};
    claims.confused = all_apart(work, filling->complete->states.count);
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
            text_addf(work, &text, " %s", nfa_set_text(work, filling->complete, class));
        }
    }
    return string_format(work, "A right answer:%s\n", text.count ? text_string(&text) : " none");
}
