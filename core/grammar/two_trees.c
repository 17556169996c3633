// A second leftmost derivation must leave the first at some step, by another rule. So, step by
// step, Earley's parser is asked whether any form that another rule would give still derives the
// word. That is one parse for each step of the first derivation.
#include "core/grammar/two_trees.h"

#include "core/grammar/analysis.h"
#include "core/grammar/earley.h"
#include "core/grammar/essential.h"
#include "core/grammar/word_parts.h"

typedef struct {
    const Grammar *grammar; // essential
    Word word;
    Ids form; // where the first derivation has got to
    uint32_t leftmost;
} Walk;

static Ids rewritten(Work *work, const Walk *walk, Word right) {
    Word old = word_of_symbols(walk->form);
    Ids form = {0};
    VEC_RESERVE(work, form, (uint64_t)old.length + right.length);
    symbols_append(work, &form, word_part(old, 0, walk->leftmost));
    symbols_append(work, &form, right);
    symbols_append(work, &form, word_from(old, walk->leftmost + 1));
    return form;
}

// The rest of a derivation that goes on by any rule but `avoided`; empty if there is none.
static Ids other_way(Work *work, const Walk *walk, uint32_t avoided) {
    const Grammar *grammar = walk->grammar;
    Grammar *forked = grammar_with_rules(work, grammar, NULL);
    forked->start = grammar_add_nonterminal(work, forked, (Nonterminal){"fork", NO_SPAN, false});
    Ids choices = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        if (r != avoided && grammar->rules.items[r].left == grammar->rules.items[avoided].left) {
            Ids form = rewritten(work, walk, grammar->rules.items[r].right);
            grammar_add_rule(work, forked, (Rule){forked->start, word_of_symbols(form)});
            VEC_PUSH(work, choices, r);
        }
    }
    if (!choices.count) {
        return choices;
    }
    Parse parse = parser_parse(work, parser_new(work, forked), walk->word);
    if (!parse.accepted) {
        return (Ids){0};
    }
    parse.rules.items[0] = choices.items[parse.rules.items[0] - grammar->rules.count];
    return parse.rules;
}

// From the numbers of the essential rules back to those of the grammar.
static void renumber(Work *work, const Grammar *grammar, TwoTrees *trees) {
    const bool *essential = grammar_essential_rules(work, grammar);
    uint32_t *origin = NEW_ARRAY(work, uint32_t, grammar->rules.count);
    for (uint32_t r = 0, kept = 0; r < grammar->rules.count; r++) {
        origin[kept] = r;
        kept += essential[r];
    }
    for (Ids *rules = trees->derivations; rules < trees->derivations + 2; rules++) {
        for (uint32_t i = 0; i < rules->count; i++) {
            rules->items[i] = origin[rules->items[i]];
        }
    }
}

static TwoTrees *fork_at(Work *work, Word word, Ids first, uint32_t step, Ids rest) {
    TwoTrees *trees = NEW(work, TwoTrees);
    *trees = (TwoTrees){.word = word_copy(work, word), .derivations = {first}, .fork = step};
    for (uint32_t i = 0; i < step + rest.count; i++) {
        VEC_PUSH(work, trees->derivations[1], i < step ? first.items[i] : rest.items[i - step]);
    }
    return trees;
}

const TwoTrees *grammar_two_trees(Work *work, const Grammar *grammar, Word word) {
    Walk walk = {.grammar = grammar_essential(work, grammar), .word = word};
    Parse first = parser_parse(work, parser_new(work, walk.grammar), word);
    VEC_PUSH(work, walk.form, grammar->start);
    for (uint32_t step = 0; first.accepted && step < first.rules.count; step++) {
        while (grammar_is_terminal(grammar, walk.form.items[walk.leftmost])) {
            walk.leftmost++;
        }
        uint32_t rule = first.rules.items[step];
        WorkMark mark = work_mark(work);
        Ids rest = other_way(work, &walk, rule);
        if (rest.count) {
            TwoTrees *trees = fork_at(work, word, first.rules, step, rest);
            renumber(work, grammar, trees);
            return trees;
        }
        work_release(work, mark);
        walk.form = rewritten(work, &walk, walk.grammar->rules.items[rule].right);
    }
    return NULL;
}
