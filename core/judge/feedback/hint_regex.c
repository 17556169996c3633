// Single edits of a regular expression: O(nodes × symbols) of them, inner parts first, so that the
// place is small. An edit overwrites one node, and keeps its new children in two spare ones.
#include <string.h>

#include "core/judge/feedback/hint_search.h"
#include "core/notation/write.h"

enum { LONGEST_QUOTE = 40 };

typedef struct {
    HintSearch *search;
    Regex regex;
    uint32_t node; // being edited
    uint32_t old;  // a spare node, which holds what it was
    uint32_t leaf; // a spare node
} Editor;

// The symbols, and then ε.
static RegexNode leaf_at(const Editor *editor, uint32_t index) {
    return index < editor->regex.symbol_count ? (RegexNode){REGEX_SYMBOL, index, NONE}
                                              : (RegexNode){REGEX_EPSILON, NONE, NONE};
}

// `growth` is what the edit adds to the written length.
static bool mends(Editor *editor, RegexNode node, uint32_t growth) {
    Regex edited = editor->regex;
    edited.written_length += growth;
    edited.nodes.items[editor->node] = node;
    bool found = hint_mends(editor->search, (Model){.kind = MODEL_REGEX, .regex = &edited});
    edited.nodes.items[editor->node] = edited.nodes.items[editor->old];
    return found;
}

// Each of these three returns the node to point at, or NONE.
typedef uint32_t Edits(Editor *editor, RegexNode node);

static uint32_t by_changing(Editor *editor, RegexNode node) {
    const RegexNode *nodes = editor->regex.nodes.items;
    bool found = false;
    if (node.kind == REGEX_STAR || node.kind == REGEX_PLUS) {
        found =
            mends(editor, nodes[node.left], 0) ||
            (node.kind == REGEX_PLUS && mends(editor, (RegexNode){REGEX_STAR, node.left, NONE}, 0));
    } else if (node.kind == REGEX_UNION || node.kind == REGEX_CONCAT) {
        RegexKind other = node.kind == REGEX_UNION ? REGEX_CONCAT : REGEX_UNION;
        found = mends(editor, (RegexNode){other, node.left, node.right}, other == REGEX_UNION);
    } else {
        for (uint32_t i = 0; i < editor->regex.symbol_count && !editor->search->over; i++) {
            found = mends(editor, leaf_at(editor, i), 0);
        }
    }
    found = found || (editor->search->adding_may_do &&
                      mends(editor, (RegexNode){REGEX_STAR, editor->old, NONE}, 1));
    return found ? editor->node : NONE;
}

static uint32_t by_dropping(Editor *editor, RegexNode node) {
    const RegexNode *nodes = editor->regex.nodes.items;
    if (node.kind == REGEX_UNION && editor->search->dropping_may_do) {
        uint32_t sides[] = {node.left, node.right};
        for (uint32_t i = 0; i < 2; i++) {
            if (mends(editor, nodes[sides[1 - i]], 0)) {
                return nodes[sides[i]].extent.line ? sides[i] : editor->node;
            }
        }
    }
    return mends(editor, (RegexNode){REGEX_EPSILON, NONE, NONE}, 0) ? editor->node : NONE;
}

static uint32_t by_adding(Editor *editor, RegexNode node) {
    (void)node;
    HintSearch *search = editor->search;
    uint32_t old = editor->old;
    uint32_t leaf = editor->leaf;
    for (uint32_t i = 0; i <= editor->regex.symbol_count && !search->over; i++) {
        editor->regex.nodes.items[leaf] = leaf_at(editor, i);
        bool symbol = i < editor->regex.symbol_count;
        if ((search->adding_may_do && mends(editor, (RegexNode){REGEX_UNION, old, leaf}, 2)) ||
            (symbol && (mends(editor, (RegexNode){REGEX_CONCAT, old, leaf}, 1) ||
                        mends(editor, (RegexNode){REGEX_CONCAT, leaf, old}, 1)))) {
            return editor->node;
        }
    }
    return NONE;
}

static HintPlace at_node(HintSearch *search, const Regex *regex, uint32_t node) {
    Regex part = *regex;
    part.root = node;
    Span span = regex->nodes.items[node].extent;
    // Shorthands would be quoted in a form that the student never wrote.
    if (regex->shorthand.line || span.length > LONGEST_QUOTE) {
        return (HintPlace){span, "at this part of your expression"};
    }
    return (HintPlace){span, string_format(search->work, "at this `%s`",
                                           regex_text(search->work, search->alphabet, &part))};
}

HintPlace hint_for_regex(HintSearch *search, const Regex *regex) {
    static Edits *const PASSES[] = {by_changing, by_dropping, by_adding};
    uint32_t count = regex->nodes.count;
    Editor editor = {.search = search, .regex = *regex, .old = count, .leaf = count + 1};
    RegexNode *nodes = NEW_ARRAY(search->work, RegexNode, (uint64_t)count + 2);
    work_spend(search->work, count);
    memcpy(nodes, regex->nodes.items, count * sizeof *nodes);
    editor.regex.nodes.items = nodes;
    editor.regex.nodes.count = editor.regex.nodes.capacity = count + 2;
    for (size_t pass = 0; pass < COUNT_OF(PASSES); pass++) {
        for (editor.node = 0; editor.node < count && !search->over; editor.node++) {
            RegexNode node = nodes[editor.old] = nodes[editor.node];
            uint32_t place = node.extent.line ? PASSES[pass](&editor, node) : NONE;
            if (place != NONE) {
                return at_node(search, regex, place);
            }
        }
    }
    return (HintPlace){0};
}
