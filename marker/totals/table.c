// The totals as CSV: a row for each student and a column for each sheet.
#include "marker/report/csv_cell.h"
#include "marker/totals/totals.h"

#define OPEN "open"

static void add_cell(Work *work, Text *text, const char *cell) {
    text_addf(work, text, ",%s", csv_cell(work, cell));
}

// Rounded down, so that nobody seems to reach a pass mark who does not.
static const char *percent_text(Work *work, Share share) {
    enum { TENTHS_IN_WHOLE = 1000 };
    return share.most
               ? marks_text(work, share.score * TENTHS_IN_WHOLE / share.most * (ONE_MARK / 10))
               : "";
}

static void add_marks(Work *work, Text *text, const Course *course, const TotalsRow *row,
                      uint32_t best) {
    Share *shares = NEW_ARRAY(work, Share, course->count);
    bool open = row->ambiguous;
    for (uint32_t i = 0; i < course->count; i++) {
        const StudentMarks *marks = row->sheets[i];
        shares[i] = (Share){marks ? marks->score : 0, course->items[i].most};
        const char *cell = marks && marks->open ? OPEN : marks_text(work, shares[i].score);
        add_cell(work, text, !marks && row->ambiguous ? "" : cell);
        open = open || (marks && marks->open);
    }
    Share sum = best_share(work, shares, course->count, best);
    add_cell(work, text, open ? OPEN : marks_text(work, sum.score));
    add_cell(work, text, open && best < course->count ? "" : marks_text(work, sum.most));
    add_cell(work, text, open ? "" : percent_text(work, sum));
}

static void add_remarks(Work *work, Text *text, const Course *course, const TotalsRow *row) {
    Strings missing = {0};
    Strings review = {0};
    for (uint32_t i = 0; i < course->count; i++) {
        const StudentMarks *marks = row->sheets[i];
        if (!marks && !row->ambiguous) {
            VEC_PUSH(work, missing, course->items[i].title);
        } else if (marks && (marks->open || marks->review)) {
            VEC_PUSH(work, review, course->items[i].title);
        }
    }
    if (row->doubt) {
        VEC_PUSH(work, review, row->doubt);
    }
    add_cell(work, text, string_list(work, missing.items, missing.count, ", "));
    add_cell(work, text, string_list(work, review.items, review.count, ", "));
}

const char *totals_csv(Work *work, const Course *course, const TotalsRows *rows, uint32_t best) {
    Text text = {0};
    text_add(work, &text, "student,name");
    for (uint32_t i = 0; i < course->count; i++) {
        add_cell(work, &text, course->items[i].title);
    }
    text_add(work, &text, ",total,max,percent,missing,review\n");
    for (uint32_t r = 0; r < rows->count; r++) {
        const TotalsRow *row = &rows->items[r];
        const StudentMarks *first = row->first;
        text_add(work, &text, csv_cell(work, row->ambiguous ? first->id : first->stable_id));
        add_cell(work, &text, first->name ? first->name : "");
        add_marks(work, &text, course, row, best);
        add_remarks(work, &text, course, row);
        text_add(work, &text, "\n");
    }
    return text_string(&text);
}
