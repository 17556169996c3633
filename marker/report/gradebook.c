// gradebook.csv: a row for each student, quoted as in RFC 4180.
#include "marker/report/csv_cell.h"
#include "marker/report/formats.h"

static void print_cell(Work *work, FILE *out, const char *string) {
    fputs(csv_cell(work, string), out);
}

static void print_marks(Work *work, FILE *out, Marks marks, bool decided) {
    fprintf(out, ",%s", decided ? marks_text(work, marks) : "");
}

static void print_identity(Work *work, FILE *out, const Identity *identity) {
    fputc(',', out);
    print_cell(work, out, identity->name ? identity->name : "");
    fputc(',', out);
    print_cell(work, out, identity->system_id ? identity->system_id : "");
    fputs(identity->late ? ",late" : ",", out);
}

static void print_overridden(Work *work, FILE *out, const Rubric *rubric,
                             const MarkedStudent *student) {
    Strings ids = {0};
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        if (student->answers[q].override.scope != OVERRIDE_NONE) {
            VEC_PUSH(work, ids, rubric->questions.items[q]->id);
        }
    }
    fputc(',', out);
    print_cell(work, out, string_list(work, ids.items, ids.count, ", "));
}

static void print_row(Work *work, FILE *out, const MarkedClass *marked,
                      const MarkedStudent *student, bool with_overrides) {
    const Rubric *rubric = marked->rubric;
    print_cell(work, out, student->id);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const MarkedAnswer *answer = &student->answers[q];
        print_marks(work, out, answer->result.score, !mark_is_open(answer));
    }
    print_marks(work, out, student_score(rubric, student), !student_is_undecided(rubric, student));
    print_marks(work, out, rubric->total, true);
    fputc(',', out);
    Strings review = questions_to_review(work, rubric, student);
    print_cell(work, out, string_list(work, review.items, review.count, ", "));
    if (marked->layout != LAYOUT_FOLDERS) {
        print_identity(work, out, &student->identity);
    }
    if (with_overrides) {
        print_overridden(work, out, rubric, student);
    }
    fputc('\n', out);
}

// Excel reads UTF-8 only after a byte order mark, which trips simple scripts; so it is written
// only where it makes a difference.
static bool needs_byte_order_mark(const MarkedClass *marked) {
    bool ascii = true;
    for (uint32_t q = 0; q < marked->rubric->questions.count; q++) {
        ascii = ascii && is_ascii(marked->rubric->questions.items[q]->id);
    }
    for (uint32_t s = 0; s < marked->students.count; s++) {
        const char *name = marked->students.items[s].identity.name;
        ascii = ascii && is_ascii(marked->students.items[s].id) && (!name || is_ascii(name));
    }
    return !ascii;
}

void gradebook_print(Work *work, FILE *out, const MarkedClass *marked) {
    const Rubric *rubric = marked->rubric;
    fputs(needs_byte_order_mark(marked) ? "\uFEFFstudent" : "student", out);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        fputc(',', out);
        print_cell(work, out, rubric->questions.items[q]->id);
    }
    fputs(",total,max,review", out);
    fputs(marked->layout == LAYOUT_FOLDERS ? "" : ",name,system_id,late", out);
    bool with_overrides = count_overridden(marked) > 0;
    fputs(with_overrides ? ",overridden\n" : "\n", out);
    for (uint32_t s = 0; s < marked->students.count; s++) {
        WorkMark mark = work_mark(work);
        print_row(work, out, marked, &marked->students.items[s], with_overrides);
        work_release(work, mark);
    }
}
