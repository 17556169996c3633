// One student's feedback as plain text. The judge wrote the sentences; this only lays them out,
// filling lines greedily.
#include <string.h>

#include "marker/report/formats.h"
#include "marker/report/quote.h"

#define INDENT "    "

enum { PAGE_WIDTH = 80, INDENT_WIDTH = sizeof INDENT - 1, LONGEST_UNBROKEN = 60 };

typedef struct {
    Work *work;
    Text text;
    bool colour;
    uint32_t column;
} Page;

static void end_line(Page *page) {
    text_add(page->work, &page->text, "\n");
    page->column = 0;
}

// The size of the next word. What stands between backticks stays together, unless it is long.
static size_t word_size(const char *word) {
    size_t size = strcspn(word, " \n`");
    while (word[size] == '`') {
        size++;
        size_t quoted = strcspn(word + size, "`\n");
        if (word[size + quoted] == '`' && quoted <= LONGEST_UNBROKEN) {
            size += quoted + 1;
        }
        size += strcspn(word + size, " \n`");
    }
    return size;
}

// Adds the spaces and the word that `at` starts with, and returns what follows.
static const char *add_word(Page *page, const char *at) {
    size_t gap = strspn(at, " ");
    size_t size = word_size(at + gap);
    uint32_t width = display_width(at + gap, size);
    if (size == 0) {
        return at + gap;
    }
    if (gap > 0 && page->column > 0 && page->column + gap + width > PAGE_WIDTH) {
        end_line(page);
        at += gap;
        gap = 0;
    }
    if (page->column == 0) {
        text_add(page->work, &page->text, INDENT);
        page->column = INDENT_WIDTH;
    }
    text_add_bytes(page->work, &page->text, at, gap + size);
    page->column += (uint32_t)gap + width;
    return at + gap + size;
}

// The paragraph's own line ends are kept.
static void add_paragraph(Page *page, const char *paragraph) {
    for (const char *at = printable(page->work, paragraph); *at;) {
        if (*at == '\n') {
            end_line(page);
            at++;
        } else {
            at = add_word(page, at);
        }
    }
    if (page->column > 0) {
        end_line(page);
    }
}

static Style mark_style(const Question *question, const MarkedAnswer *answer) {
    if (answer_passes(question, answer)) {
        return STYLE_GOOD;
    }
    return mark_is_open(answer) || answer->result.score > 0 ? STYLE_WARNING : STYLE_BAD;
}

// "q1  0/4  ", which the first message continues.
static void add_heading(Page *page, const Question *question, const MarkedAnswer *answer) {
    Work *work = page->work;
    const char *id = printable(work, question->id);
    const char *marks = answer_marks_text(work, question, answer);
    text_addf(work, &page->text, "%s  %s  ", styled(work, page->colour, STYLE_BOLD, id),
              styled(work, page->colour, mark_style(question, answer), marks));
    page->column = display_width(id, strlen(id)) + (uint32_t)strlen(marks) + 4;
}

static void add_override(Page *page, const Question *question, const MarkedAnswer *answer) {
    if (answer->override.scope == OVERRIDE_NONE) {
        return;
    }
    add_paragraph(page, override_text(page->work, question, answer));
    if (answer->override.feedback) {
        add_paragraph(page,
                      string_format(page->work, "From the marker: %s", answer->override.feedback));
    }
    add_paragraph(page, "The automatic check said:");
}

static void add_messages(Page *page, const MarkedAnswer *answer) {
    Work *work = page->work;
    const Messages *messages = &answer->result.messages;
    const char *file = answer->file; // named once, above the first quotation
    for (uint32_t i = 0; i < messages->count; i++) {
        const Message *message = &messages->items[i];
        add_paragraph(page, message->text);
        Text quote = {0};
        if (quote_add(work, &quote, &answer->source, message, page->colour)) {
            if (file) {
                const char *name = styled(work, page->colour, STYLE_DIM, printable(work, file));
                text_addf(work, &page->text, INDENT "  %s:\n", name);
                file = NULL;
            }
            text_add(work, &page->text, text_string(&quote));
        } else if (message->span.line) {
            add_paragraph(page, string_format(work, "See line %u.", message->span.line));
        }
        if (message->mend) {
            add_paragraph(page, message->mend);
        }
    }
    if (messages->count == 0) {
        add_paragraph(page, verdict_name(answer->result.verdict));
    }
}

static void add_title(Page *page, const Rubric *rubric, const MarkedStudent *student) {
    Work *work = page->work;
    const char *title = feedback_title(work, rubric, student);
    text_addf(work, &page->text, "%s\n%s\n",
              styled(work, page->colour, STYLE_BOLD, printable(work, title)),
              total_text(work, rubric, student));
}

static void add_answer(Page *page, const Question *question, const MarkedAnswer *answer) {
    add_heading(page, question, answer);
    add_override(page, question, answer);
    add_messages(page, answer);
}

const char *answer_feedback_text(Work *work, const Question *question, const MarkedAnswer *answer) {
    Page page = {.work = work};
    add_answer(&page, question, answer);
    return text_string(&page.text);
}

const char *feedback_text(Work *work, const Rubric *rubric, const MarkedStudent *student,
                          bool colour) {
    Page page = {.work = work, .colour = colour};
    add_title(&page, rubric, student);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        end_line(&page);
        add_answer(&page, rubric->questions.items[q], &student->answers[q]);
    }
    return text_string(&page.text);
}

void feedback_print(Work *work, FILE *out, const Rubric *rubric, const MarkedStudent *student,
                    bool colour) {
    terminal_write(out, feedback_text(work, rubric, student, colour));
}
