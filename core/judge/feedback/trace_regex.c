// Which part of a regex takes which letters, or where it gives up. The outermost alternatives and
// their factors are laid end to end in an NFA, so that one accepting path shows where each part
// stops. The cost is that of running the word.
#include "core/judge/feedback/trace.h"
#include "core/judge/feedback/wording.h"
#include "core/notation/write.h"

enum { LONGEST_PART_SHOWN = 48, MOST_ROUNDS_SHOWN = 6, MOST_SYMBOLS_SHOWN = 6 };

// What it means for a path to enter a state.
typedef struct {
    uint32_t alternative; // a node
    uint32_t part;        // the node that ends here, or NONE
    bool round_only;      // a repeat ends one round here, and may go on
} Border;

typedef struct {
    const Regex *regex;
    const Alphabet *alphabet;
    Ids alternatives;
    Nfa *nfa;
    VEC(Border) borders; // by state; states past its end lie inside a part
} Layout;

// The operands of a chain of unions or of concatenations, from left to right.
static Ids operands(Work *work, const Regex *regex, uint32_t root, RegexKind kind) {
    Ids found = {0};
    Ids stack = {0};
    VEC_PUSH(work, stack, root);
    while (stack.count > 0) {
        work_spend(work, 2);
        uint32_t id = stack.items[--stack.count];
        RegexNode node = regex->nodes.items[id];
        if (node.kind == kind) {
            VEC_PUSH(work, stack, node.right);
            VEC_PUSH(work, stack, node.left);
        } else {
            VEC_PUSH(work, found, id);
        }
    }
    return found;
}

static Regex subexpression(const Regex *regex, uint32_t node) {
    Regex part = *regex;
    part.root = node;
    return part;
}

static uint32_t add_border(Work *work, Layout *layout, Border border) {
    while (layout->borders.count < layout->nfa->states.count) {
        VEC_PUSH(work, layout->borders, (Border){.part = NONE});
    }
    VEC_PUSH(work, layout->borders, border);
    return nfa_add_state(work, layout->nfa, (State){0});
}

// Returns the state in which the part ends.
static uint32_t lay_part(Work *work, Layout *layout, uint32_t from, Border border) {
    RegexNode node = layout->regex->nodes.items[border.part];
    uint32_t to = add_border(work, layout, border);
    if (node.kind != REGEX_STAR && node.kind != REGEX_PLUS) {
        Regex part = subexpression(layout->regex, border.part);
        nfa_add_regex(work, layout->nfa, from, to, &part);
        return to;
    }
    border.round_only = true;
    uint32_t entry = nfa_add_state(work, layout->nfa, (State){0});
    uint32_t round = add_border(work, layout, border);
    Regex body = subexpression(layout->regex, node.left);
    nfa_add_regex(work, layout->nfa, entry, round, &body);
    nfa_add_edge(work, layout->nfa, (Edge){from, EPSILON, entry});
    nfa_add_edge(work, layout->nfa, (Edge){round, EPSILON, entry});
    nfa_add_edge(work, layout->nfa, (Edge){node.kind == REGEX_STAR ? entry : round, EPSILON, to});
    return to;
}

static Layout lay_out(Work *work, const Language *language) {
    const Regex *regex = language->model->regex;
    Layout layout = {regex, language->alphabet, operands(work, regex, regex->root, REGEX_UNION),
                     nfa_new(work, regex->symbol_count)};
    uint32_t start = nfa_add_state(work, layout.nfa, (State){.start = true});
    for (uint32_t i = 0; i < layout.alternatives.count; i++) {
        uint32_t alternative = layout.alternatives.items[i];
        Ids parts = operands(work, regex, alternative, REGEX_CONCAT);
        uint32_t state = start;
        for (uint32_t j = 0; j < parts.count; j++) {
            state = lay_part(work, &layout, state, (Border){alternative, parts.items[j]});
        }
        layout.nfa->states.items[state].accepting = true;
    }
    nfa_finish(work, layout.nfa);
    return layout;
}

static const char *part_text(Work *work, const Layout *layout, uint32_t node) {
    Regex part = subexpression(layout->regex, node);
    const char *text = regex_text(work, layout->alphabet, &part);
    size_t size = 0;
    for (uint32_t shown = 0; text[size] && shown < LONGEST_PART_SHOWN; shown++) {
        size += utf8_size(text + size);
    }
    bool bracketed = part.nodes.items[node].kind == REGEX_UNION;
    return string_format(work, "`%s%.*s%s%s`", bracketed ? "(" : "", (int)size, text,
                         text[size] ? "…" : "", bracketed ? ")" : "");
}

// The account of a match, as it grows along the path.
typedef struct {
    Word word;
    uint32_t read;
    uint32_t told;     // letters that `clauses` account for
    uint32_t part_at;  // where the present part began; letters from `told` to here were spelt out
    uint32_t round_at; // where its present round began
    Words rounds;
    Strings clauses;
} Account;

static Word slice(Word word, uint32_t from, uint32_t to) {
    return from < to ? (Word){word.symbols + from, to - from} : (Word){0};
}

// Letters that the expression spells out one after another make a single clause.
static void tell_letters(Work *work, const Layout *layout, Account *account) {
    if (account->told < account->part_at) {
        Word letters = slice(account->word, account->told, account->part_at);
        const char *text = word_phrase(work, layout->alphabet, letters);
        VEC_PUSH(work, account->clauses, string_format(work, "%s takes %s", text, text));
    }
}

static const char *taken_text(Work *work, const Layout *layout, uint32_t part,
                              const Account *account) {
    Word taken = slice(account->word, account->part_at, account->read);
    if (taken.length == 0) {
        return "nothing";
    }
    const char *text = word_phrase(work, layout->alphabet, taken);
    uint32_t rounds = account->rounds.count;
    if (rounds < 2 || rounds > MOST_ROUNDS_SHOWN) {
        return text;
    }
    const RegexNode *nodes = layout->regex->nodes.items;
    if (rounds == taken.length && nodes[nodes[part].left].kind != REGEX_CONCAT) {
        return text; // as with `a*` or `(a|b)*`, whose rounds need no telling
    }
    return string_format(work, "%s (as %s)", text,
                         words_phrase(work, layout->alphabet, &account->rounds, 0));
}

static void cross(Work *work, const Layout *layout, Border border, Account *account) {
    if (border.round_only) {
        if (account->round_at < account->read) {
            VEC_PUSH(work, account->rounds, slice(account->word, account->round_at, account->read));
        }
        account->round_at = account->read;
        return;
    }
    if (layout->regex->nodes.items[border.part].kind != REGEX_SYMBOL) {
        tell_letters(work, layout, account);
        const char *part = part_text(work, layout, border.part);
        const char *taken = taken_text(work, layout, border.part, account);
        VEC_PUSH(work, account->clauses, string_format(work, "%s takes %s", part, taken));
        account->told = account->read;
    }
    account->part_at = account->round_at = account->read;
    account->rounds.count = 0;
}

static const char *how_it_matches(Work *work, const Layout *layout, const NfaRun *run, Word word) {
    Account account = {.word = word};
    uint32_t alternative = 0;
    for (uint32_t i = 0; i < run->path.count; i++) {
        const Edge *edge = &layout->nfa->edges.items[run->path.items[i]];
        account.read += edge->symbol != EPSILON;
        if (edge->to < layout->borders.count && layout->borders.items[edge->to].part != NONE) {
            alternative = layout->borders.items[edge->to].alternative;
            cross(work, layout, layout->borders.items[edge->to], &account);
        }
    }
    tell_letters(work, layout, &account);
    const char *clauses = steps_phrase(work, &account.clauses, ", then ");
    bool one_piece = account.clauses.count == 1 && account.told == 0;
    if (layout->alternatives.count == 1 && one_piece && word.length > 0) {
        return "It spells out just that word.";
    }
    if (layout->alternatives.count == 1) {
        return string_format(work, "How it matches: %s.", clauses);
    }
    const char *chosen = part_text(work, layout, alternative);
    if (one_piece) {
        return string_format(work, "It matches by the alternative %s.", chosen);
    }
    return string_format(work, "It matches by the alternative %s: %s.", chosen, clauses);
}

// "`a` or `b`": what some state of the set can read. NULL if there is nothing.
static const char *next_symbols(Work *work, const Language *language, const Ids *states) {
    const Nfa *nfa = language->nfa;
    bool *possible = NEW_ARRAY(work, bool, nfa->symbol_count);
    for (uint32_t i = 0; i < states->count; i++) {
        uint32_t state = states->items[i];
        for (uint32_t at = nfa->first_edge[state]; at < nfa->first_edge[state + 1]; at++) {
            work_spend(work, 1);
            if (nfa->edges.items[at].symbol != EPSILON) {
                possible[nfa->edges.items[at].symbol] = true;
            }
        }
    }
    Strings names = {0};
    for (Symbol symbol = 0; symbol < nfa->symbol_count; symbol++) {
        if (possible[symbol]) {
            VEC_PUSH(work, names, string_format(work, "`%s`", language->alphabet->names[symbol]));
        }
    }
    if (names.count > MOST_SYMBOLS_SHOWN) {
        return string_format(work, "one of %u symbols", names.count);
    }
    return names.count ? string_list(work, names.items, names.count, " or ") : NULL;
}

static const char *where_it_gives_up(Work *work, const Language *language, Word word) {
    NfaRun run = nfa_run(work, language->nfa, word);
    uint32_t read = 0;
    while (read < word.length && run.reached[read + 1].count) {
        read++;
    }
    const char *next = next_symbols(work, language, &run.reached[read]);
    if (read == word.length) {
        if (!next) {
            return "Every way to match it runs into `∅`, which matches nothing.";
        }
        if (read == 0) {
            return string_format(work, "Every word that it matches starts with %s.", next);
        }
        return string_format(
            work, "It gets to the end of the word but cannot stop there: it needs %s next.", next);
    }
    const char *place = "at the start";
    if (read > 0) {
        place = string_format(work, "after %s",
                              word_phrase(work, language->alphabet, slice(word, 0, read)));
    }
    return string_format(work, "It gives up at symbol %u, `%s`: %s, it allows %s%s.", read + 1,
                         language->alphabet->names[word.symbols[read]], place, next ? "only " : "",
                         next ? next : "nothing more");
}

const char *trace_regex(Work *work, const Language *language, Word word) {
    if (!nfa_accepts(work, language->nfa, word)) {
        return where_it_gives_up(work, language, word);
    }
    Layout layout = lay_out(work, language);
    NfaRun run = nfa_run(work, layout.nfa, word);
    return how_it_matches(work, &layout, &run, word);
}
