// Questions that ask for FIRST and FOLLOW sets. A wrong set is a slip carried forward if the
// equations give it once the student's own slips are taken as true; that is one solution of the
// equations for each wrong set.
#include "core/grammar/first_follow.h"

#include "core/grammar/analysis.h"
#include "core/judge/load/given.h"
#include "core/judge/types/parsing.h"
#include "core/judge/working/derivation_check.h"
#include "core/notation/working/read_sets.h"

const char *const FIRST_FOLLOW_KEYS[] = {"given", "k", NULL};

enum { MOST_K = 8, SHOWN_MEMBERS = 40 };

static const char *const NAMES[] = {"FIRST", "FOLLOW"};

typedef struct {
    const Language *given;
    const Grammar *grammar;
    uint32_t k;
    const char *model;
} Task;

typedef struct {
    const WrittenSet *written;
    LookaheadSet value;
    const SetMember *misfit; // one that no such set can hold, or NULL
    bool wrong;
    bool slip; // wrong, and not merely because another set is
} Claim;

typedef struct {
    const Task *task;
    Working *working;
    FirstFollow truth;
    VEC(Claim) claims;
    bool marks_end; // some FOLLOW set has an end mark, so `ε` does not stand for one
} Marking;

static const char *shown(Work *work, const Task *task, Word form) {
    return form_shown(work, task->grammar, task->given->alphabet, form);
}

static const char *set_name(Work *work, const Task *task, SetKind kind, Word of) {
    return string_format(work, "%s(%s)", NAMES[kind], shown(work, task, of));
}

static const char *member_shown(Work *work, const Task *task, Word word, bool ended) {
    const char *text = shown(work, task, word);
    const char *mark = alphabet_find(task->given->alphabet, "$") == NONE ? "$" : "EOF";
    return ended ? string_format(work, "%s%s", word.length ? text : "", mark) : text;
}

static LookaheadSet value_in(Work *work, const FirstFollow *tables, SetKind kind, Word of) {
    return kind == SET_FOLLOW ? tables->follow[of.symbols[0]]
                              : first_of_form(work, tables, of, LOOKAHEAD_EPSILON);
}

static void solve(Work *work, void *context) {
    Task *task = context;
    FirstFollow tables = grammar_first_follow(work, task->grammar, task->k);
    Text text = {0};
    text_add(work, &text, "The right answer:");
    for (SetKind kind = SET_FIRST; kind <= SET_FOLLOW; kind++) {
        for (Symbol s = task->grammar->terminal_count; s < grammar_symbol_count(task->grammar);
             s++) {
            LookaheadSet set = value_in(work, &tables, kind, (Word){&s, 1});
            Words words = lookahead_words(work, tables.sets, set, SHOWN_MEMBERS + 1);
            text_addf(work, &text, "\n%s = {", set_name(work, task, kind, (Word){&s, 1}));
            for (uint32_t i = 0; i < words.count; i++) {
                bool ended = kind == SET_FOLLOW && words.items[i].length < task->k;
                text_addf(work, &text, "%s%s", i ? ", " : "",
                          i < SHOWN_MEMBERS ? member_shown(work, task, words.items[i], ended)
                                            : "…");
            }
            text_add(work, &text, "}");
        }
    }
    task->model = text_string(&text);
}

void load_first_follow(Loader *loader, const Field *fields, Question *question) {
    Work *work = loader->work;
    Task *task = NEW(work, Task);
    question->task = task;
    uint64_t k = 1;
    get_number(loader, field_get(fields, "k"), 1, MOST_K, &k);
    task->k = (uint32_t)k;
    task->given = get_given_cfg(loader, fields, question);
    if (!task->given) {
        return;
    }
    task->grammar = task->given->model->grammar;
    add_exhibit(work, question, "k", string_format(work, "%u", task->k));
    const Field *field = field_get(fields, "given");
    loader_try(loader, field, "Finding these sets", solve, task);
    if (grammar_trim(work, task->grammar)->rules.count < task->grammar->rules.count) {
        message_add(work, &loader->messages, LEVEL_WARNING, field_head(field),
                    "Some rule takes part in deriving no word, and textbooks differ on the sets of "
                    "such a grammar.");
    }
}

static LookaheadSet set_of_word(Work *work, Lookaheads *sets, Word word) {
    LookaheadSet set = LOOKAHEAD_EPSILON;
    for (uint32_t i = 0; i < word.length; i++) {
        set = lookahead_concat(work, sets, set, lookahead_single(work, sets, word.symbols[i]));
    }
    return set;
}

static bool fits(const Marking *marking, SetKind kind, const SetMember *member) {
    uint32_t k = marking->task->k;
    if (member->ended) {
        return member->word.length < k && (kind == SET_FOLLOW || k > 1);
    }
    return member->word.length <= k &&
           (kind == SET_FIRST || member->word.length > 0 || !marking->marks_end);
}

// In a grammar with an end mark of its own, nothing at all follows the start symbol.
static bool is_trivial(const Marking *marking, SetKind kind, Word of) {
    const Alphabet *alphabet = marking->task->given->alphabet;
    return kind == SET_FOLLOW && of.symbols[0] == marking->task->grammar->start &&
           marking->truth.follow[of.symbols[0]] == LOOKAHEAD_EPSILON &&
           (alphabet_find(alphabet, "$") != NONE || alphabet_find(alphabet, "#") != NONE);
}

static Claim claim_of(const Marking *marking, const WrittenSet *set) {
    Work *work = marking->working->work;
    Lookaheads *sets = marking->truth.sets;
    Claim claim = {set, LOOKAHEAD_EMPTY};
    for (uint32_t i = 0; i < set->members.count; i++) {
        const SetMember *member = &set->members.items[i];
        if (fits(marking, set->kind, member)) {
            claim.value =
                lookahead_union(work, sets, claim.value, set_of_word(work, sets, member->word));
        } else if (!claim.misfit) {
            claim.misfit = member;
        }
    }
    bool only_mark =
        set->members.count == 1 && set->members.items[0].word.length == 1 &&
        set->members.items[0].word.symbols[0] == alphabet_find(marking->task->given->alphabet, "$");
    if (is_trivial(marking, set->kind, set->of) && (set->members.count == 0 || only_mark)) {
        claim.value = LOOKAHEAD_EPSILON;
    }
    claim.wrong =
        claim.misfit || claim.value != value_in(work, &marking->truth, set->kind, set->of);
    return claim;
}

// Whether the equations give the claim, when the slips (or else all other claims) are held fixed.
static bool follows(const Marking *marking, const Claim *claim, bool from_slips) {
    Work *work = marking->working->work;
    const Grammar *grammar = marking->task->grammar;
    uint32_t count = grammar_symbol_count(grammar);
    LookaheadSet *held = NEW_ARRAY(work, LookaheadSet, 2 * (uint64_t)count);
    work_spend(work, (uint64_t)count + marking->claims.count);
    for (uint32_t i = 0; i < 2 * count; i++) {
        held[i] = NONE;
    }
    for (uint32_t i = 0; i < marking->claims.count; i++) {
        const Claim *other = &marking->claims.items[i];
        Word of = other->written->of;
        bool same = other->written->kind == claim->written->kind &&
                    word_compare(of, claim->written->of) == 0;
        if (!same && of.length == 1 && (other->slip || !from_slips)) {
            held[other->written->kind * count + of.symbols[0]] = other->value;
        }
    }
    FirstFollow own = first_follow_holding(work, grammar, marking->truth.sets, held, held + count);
    return !claim->misfit && claim->value != LOOKAHEAD_EMPTY &&
           claim->value == value_in(work, &own, claim->written->kind, claim->written->of);
}

// The second pass catches wrong sets that only vouch for one another.
static void find_slips(Marking *marking) {
    for (uint32_t pass = 0; pass < 2; pass++) {
        for (uint32_t i = 0; i < marking->claims.count; i++) {
            Claim *claim = &marking->claims.items[i];
            claim->slip = claim->slip || (claim->wrong && !follows(marking, claim, pass > 0));
        }
    }
}

static const char *why_not(const Marking *marking, const WrittenSet *set, const SetMember *member) {
    Work *work = marking->working->work;
    const Task *task = marking->task;
    const char *of = shown(work, task, set->of);
    if (member->word.length + member->ended > task->k) {
        return string_format(work, "a member has at most %u symbol%s", task->k, plural(task->k));
    }
    if (set->kind == SET_FOLLOW) {
        return member->word.length > 0
                   ? string_format(work, "it never comes straight after `%s`", of)
               : fits(marking, set->kind, member)
                   ? string_format(work, "`%s` never stands at the end of the input", of)
                   : "a FOLLOW set holds the end mark, never the empty word";
    }
    if (!fits(marking, set->kind, member)) {
        return "the end mark belongs in FOLLOW sets";
    }
    return string_format(work,
                         member->word.length < task->k ? "`%s` does not derive it"
                                                       : "no word that `%s` derives starts with it",
                         of);
}

static void report_slip(const Marking *marking, const Claim *claim) {
    Work *work = marking->working->work;
    const WrittenSet *set = claim->written;
    Lookaheads *sets = marking->truth.sets;
    const char *name = set_name(work, marking->task, set->kind, set->of);
    LookaheadSet truth = value_in(work, &marking->truth, set->kind, set->of);
    for (uint32_t i = 0; i < set->members.count; i++) {
        const SetMember *member = &set->members.items[i];
        if (member == claim->misfit ||
            lookahead_common(work, sets, truth, set_of_word(work, sets, member->word)) ==
                LOOKAHEAD_EMPTY) {
            const char *text = member_shown(work, marking->task, member->word, member->ended);
            working_wrong(marking->working, member->span, "`%s` does not belong in `%s`: %s.", text,
                          name, why_not(marking, set, member));
            return;
        }
    }
    Words words = lookahead_words(work, sets, truth, set->members.count + 1);
    const Word *lacking = words.items;
    while (lookahead_common(work, sets, claim->value, set_of_word(work, sets, *lacking)) !=
           LOOKAHEAD_EMPTY) {
        lacking++;
    }
    bool whole = lacking->length < marking->task->k;
    const char *text =
        member_shown(work, marking->task, *lacking, whole && set->kind == SET_FOLLOW);
    const char *of = shown(work, marking->task, set->of);
    working_wrong(marking->working, set->span, "`%s` lacks `%s`, which %s `%s`.", name, text,
                  set->kind == SET_FOLLOW ? "can come straight after"
                  : whole                 ? "can be derived from"
                                          : "starts a word derived from",
                  of);
}

// Each set that is asked for counts once. A further one earns nothing, and costs if it is a slip.
static void tally(Marking *marking) {
    Working *working = marking->working;
    const Grammar *grammar = marking->task->grammar;
    uint32_t count = grammar_symbol_count(grammar);
    bool *written = NEW_ARRAY(working->work, bool, 2 * (uint64_t)count);
    bool *slipped = NEW_ARRAY(working->work, bool, 2 * (uint64_t)count);
    for (uint32_t i = 0; i < marking->claims.count; i++) {
        const Claim *claim = &marking->claims.items[i];
        if (claim->written->of.length == 1) {
            uint32_t cell = claim->written->kind * count + claim->written->of.symbols[0];
            written[cell] = true;
            slipped[cell] = slipped[cell] || claim->slip;
        }
        if (claim->slip) {
            report_slip(marking, claim);
        }
    }
    for (SetKind kind = SET_FIRST; kind <= SET_FOLLOW; kind++) {
        for (Symbol s = grammar->terminal_count; s < count; s++) {
            if (!grammar->nonterminals.items[s - grammar->terminal_count].written) {
                continue;
            }
            if (!written[kind * count + s] && !is_trivial(marking, kind, (Word){&s, 1})) {
                working_wrong(working, NO_SPAN, "Your answer does not give `%s`.",
                              set_name(working->work, marking->task, kind, (Word){&s, 1}));
            }
            working->right += written[kind * count + s] && !slipped[kind * count + s];
        }
    }
}

// Says what is wrong with the headings, and learns how the end of the input is written.
static void survey(Marking *marking, const WrittenSets *sets) {
    Reader *reader = &marking->working->reader;
    for (const WrittenSet *set = sets->items; set && set < sets->items + sets->count; set++) {
        if (set->kind == SET_FOLLOW && set->of.length != 1) {
            reader_say(reader, LEVEL_ERROR, set->span, "Name one nonterminal.",
                       "A FOLLOW set belongs to a single symbol.");
        } else if (set->k != 0 && set->k != marking->task->k) {
            reader_say(reader, LEVEL_ERROR, set->span, "Give only the sets that are asked for.",
                       "This set is for k = %u, but the question has k = %u.", set->k,
                       marking->task->k);
        }
        for (uint32_t i = 0; set->kind == SET_FOLLOW && i < set->members.count; i++) {
            marking->marks_end = marking->marks_end || set->members.items[i].ended;
        }
    }
}

void judge_first_follow(Work *work, const Question *question, const Source *answer,
                        Result *result) {
    const Task *task = question->task;
    Working *working = working_open(work, question, answer, result);
    if (!working) {
        return;
    }
    Lines lines = set_lines(work, answer, task->given->alphabet);
    WrittenSets sets =
        read_sets(&working->reader, task->grammar, lines.count ? &lines : &working->lines, task->k);
    Marking marking = {task, working};
    survey(&marking, &sets);
    if (working_unreadable(working)) {
        return;
    }
    marking.truth = grammar_first_follow(work, task->grammar, task->k);
    for (uint32_t i = 0; i < sets.count; i++) {
        Claim claim = claim_of(&marking, &sets.items[i]);
        VEC_PUSH(work, marking.claims, claim);
    }
    find_slips(&marking);
    tally(&marking);
    working_conclude(working, "set", "Every FIRST and FOLLOW set is right.");
}

const char *describe_first_follow(Work *work, const Question *question) {
    (void)work;
    return ((const Task *)question->task)->model;
}
