// Tells an answer's conclusion from its remarks and its working, line by line. The time is linear,
// but for a look back at each line that may be a further round.
#include "core/notation/working/state_groups.h"

#include <stdlib.h>
#include <string.h>

#include "core/notation/working/state_grid.h"
#include "core/notation/working/state_line.h"

static Ids sorted_members(const Grouper *grouper, uint32_t from, uint32_t to) {
    enum { STEPS_PER_MEMBER = 20 };
    Ids members = {0};
    VEC_RESERVE(grouper->reader->work, members, 1);
    for (uint32_t group = from; group < to; group++) {
        const Ids *states = &grouper->groups->items[group].states;
        work_spend(grouper->reader->work, (uint64_t)STEPS_PER_MEMBER * states->count);
        for (uint32_t i = 0; i < states->count; i++) {
            VEC_PUSH(grouper->reader->work, members, states->items[i]);
        }
    }
    qsort(members.items, members.count, sizeof *members.items, compare_ids);
    return members;
}

// A line that splits the same states into more classes is the next round of a refinement.
static void drop_earlier_round(Grouper *grouper, uint32_t earlier, Slice line) {
    StateGroups *groups = grouper->groups;
    if (grouper->right || earlier == 0 || groups->count - earlier <= earlier) {
        return;
    }
    Ids before = sorted_members(grouper, 0, earlier);
    Ids now = sorted_members(grouper, earlier, groups->count);
    if (word_compare((Word){before.items, before.count}, (Word){now.items, now.count}) == 0) {
        groups->count -= earlier;
        memmove(groups->items, groups->items + earlier, groups->count * sizeof *groups->items);
        reader_say(grouper->reader, LEVEL_NOTE, slice_span(line), NULL,
                   "These classes were read as a later round, in place of those above.");
    }
}

// What is passed over may have been meant, if it names states.
static void pass_over(Grouper *grouper, Slice line, Gist gist) {
    Reader *reader = grouper->reader;
    reader_say(reader, LEVEL_NOTE, slice_span(line), NULL, "`%s` was read as %s, and passed over.",
               slice_shown(reader->work, line), gist.opposite ? "working" : "a remark");
    if (gist.states > 0) {
        reader->doubt = (Doubt){slice_span(line), "this line is a part of it"};
    }
    if (gist.states > 1 && gist.joining && !gist.opposite) {
        *grouper->unsure = reader->doubt;
    }
    grouper->working = gist.opposite ? line : grouper->working;
}

// statement = denial | label? line | remark | working, which a heading such as `Marked:` opens
static void parse_statement(Grouper *grouper, Slice whole, bool alone) {
    Slice line = without_label(grouper, whole);
    Gist gist = gist_of(grouper, whole);
    gist.opposite |= grouper->under_opposite && !gist.worded;
    if (gist.worded) {
        grouper->under_opposite = gist.opposite && gist.states == 0;
    }
    if (is_denial(grouper, whole) || is_denial(grouper, line)) {
        grouper->denial = gist.opposite && line.at > whole.at ? grouper->denial : whole;
    } else if (gist.opposite || (!alone && is_remark(grouper, line))) {
        pass_over(grouper, whole, gist);
    } else {
        uint32_t earlier = grouper->groups->count;
        parse_groups(grouper, line);
        drop_earlier_round(grouper, earlier, line);
    }
}

// line = statement ("." statement)*, where each further one starts with a capitalised word
static void parse_sentences(Grouper *grouper, const Line *line, bool alone) {
    Work *work = grouper->reader->work;
    uint32_t start = 0;
    for (uint32_t end = 1; end <= line->size; end++) {
        const char *at = line->text + end;
        if (end == line->size || (end > 2 && at[-1] == '.' && at[0] == ' ' && is_capital(at[1]) &&
                                  is_letter(at[2]) && !is_capital(at[2]))) {
            Slice text = slice_trim((Slice){line, start, end});
            Line sentence = {slice_string(work, text), line->columns + text.at, slice_size(text),
                             line->number};
            text = line_slice(COPY_ARRAY(work, Line, &sentence, 1));
            slice_drop_suffix(&text, " is a simulation.");
            slice_drop_suffix(&text, " is a simulation");
            parse_statement(grouper, text, alone && start == 0 && end == line->size);
            start = end;
        }
    }
}

StateGroups read_state_groups(Reader *reader, const Lines *lines, const StateNames *left,
                              const StateNames *right, Doubt *unsure) {
    StateGroups *groups = NEW(reader->work, StateGroups);
    Grouper grouper = {reader, left, right, groups, .unsure = unsure};
    Lines rest = *lines;
    StateGroups uncrossed = {0};
    bool grid = !right && take_state_grid(reader, &rest, left, &uncrossed);
    for (uint32_t i = 0; i < rest.count && !reader_failed(reader); i++) {
        parse_sentences(&grouper, &rest.items[i], lines->count == 1);
    }
    close_group(&grouper);
    if (grid && groups->count == 0 && !grouper.denial.line) {
        return uncrossed;
    }
    if (grid) {
        reader->doubt = (Doubt){NO_SPAN, "its table counts, and not what is written beside it"};
    }
    bool pairs = false;
    for (uint32_t i = 0; i < groups->count; i++) {
        pairs |= groups->items[i].states.count > 1;
    }
    bool silent = !grouper.denial.line && groups->count == 0 && !reader_failed(reader);
    if (grouper.denial.line && pairs) {
        refuse_group(&grouper, grouper.denial,
                     "says that there are no pairs, but the answer also lists some");
    } else if (silent && grouper.working.line) {
        reader->past_limit = true;
        refuse_group(&grouper, grouper.working, "says only what does not belong together");
    } else if (silent) {
        refuse_group(&grouper, line_slice(&lines->items[0]), "names no states");
    }
    return *groups;
}
