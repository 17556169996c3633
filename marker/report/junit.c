// JUnit XML as a stream: a suite for each student and a case for each question. libxml2's writer
// lets through characters that XML forbids, so every string is made printable first.
#include <libxml/xmlwriter.h>

#include "marker/report/formats.h"
#include "marker/report/terminal.h"

typedef struct {
    Work *work;
    xmlTextWriterPtr writer;
    bool failed;
} Xml;

typedef struct {
    uint32_t tests;
    uint32_t failures;
    uint32_t errors;
} Counts;

typedef struct {
    FILE *out;
    char last; // the byte before
} Sink;

// Never fails, so that libxml2 prints no error of its own; the stream remembers one. The file may
// be printed in a CI log, so `::` and `#[` end in a character reference.
static int write_bytes(void *context, const char *bytes, int size) {
    Sink *sink = context;
    int written = 0;
    for (int i = 0; i < size; i++) {
        if ((bytes[i] == ':' && sink->last == ':') || (bytes[i] == '[' && sink->last == '#')) {
            fprintf(sink->out, "%.*s&#%d;", i - written, bytes + written, bytes[i]);
            written = i + 1;
        }
        sink->last = bytes[i];
    }
    fwrite(bytes + written, 1, (size_t)(size - written), sink->out);
    return size;
}

static void check(Xml *xml, int status) {
    xml->failed = xml->failed || status < 0;
}

static void open_element(Xml *xml, const char *name) {
    check(xml, xmlTextWriterStartElement(xml->writer, (const xmlChar *)name));
}

static void close_element(Xml *xml) {
    check(xml, xmlTextWriterEndElement(xml->writer));
}

static void add_attribute(Xml *xml, const char *name, const char *value) {
    check(xml, xmlTextWriterWriteAttribute(xml->writer, (const xmlChar *)name,
                                           (const xmlChar *)printable(xml->work, value)));
}

static void count_student(Counts *counts, const Rubric *rubric, const MarkedStudent *student) {
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const MarkedAnswer *answer = &student->answers[q];
        counts->tests++;
        counts->errors += mark_is_open(answer);
        counts->failures +=
            !mark_is_open(answer) && !answer_passes(rubric->questions.items[q], answer);
    }
}

// Some readers need a time; it is always 0, so that the bytes never vary.
static void open_group(Xml *xml, const char *element, const char *name, Counts counts) {
    open_element(xml, element);
    add_attribute(xml, "name", name);
    add_attribute(xml, "tests", string_format(xml->work, "%u", counts.tests));
    add_attribute(xml, "failures", string_format(xml->work, "%u", counts.failures));
    add_attribute(xml, "errors", string_format(xml->work, "%u", counts.errors));
    add_attribute(xml, "time", "0");
}

// The first error, or else the first message.
static const char *headline(const Result *result) {
    const char *error = messages_first_error(&result->messages);
    if (error) {
        return error;
    }
    return result->messages.count ? result->messages.items[0].text : verdict_name(result->verdict);
}

static const char *explanation(Work *work, const Question *question, const MarkedAnswer *answer) {
    const Result *result = &answer->result;
    Text text = {0};
    text_addf(work, &text, "Marks: %s", answer_marks_text(work, question, answer));
    const char *override = override_text(work, question, answer);
    if (override) {
        text_addf(work, &text, "\n%s", override);
    }
    if (answer->override.feedback) {
        text_addf(work, &text, "\nFrom the marker: %s", answer->override.feedback);
    }
    for (uint32_t i = 0; i < result->messages.count; i++) {
        const Message *message = &result->messages.items[i];
        text_add(work, &text, "\n");
        if (message->span.line && answer->file) {
            text_addf(work, &text, "%s:%u:%u: ", answer->file, message->span.line,
                      message->span.column);
        }
        text_add(work, &text, message->text);
        if (message->mend) {
            text_addf(work, &text, " %s", message->mend);
        }
    }
    return printable(work, text_string(&text));
}

static void add_case(Xml *xml, const char *student, const Question *question,
                     const MarkedAnswer *answer) {
    Verdict verdict = answer->result.verdict;
    open_element(xml, "testcase");
    add_attribute(xml, "classname", student);
    add_attribute(xml, "name", question->id);
    add_attribute(xml, "time", "0");
    if (answer_passes(question, answer)) {
        open_element(xml, "system-out");
    } else {
        open_element(xml, mark_is_open(answer) ? "error" : "failure");
        add_attribute(xml, "type", verdict_name(verdict));
        const char *override = override_text(xml->work, question, answer);
        add_attribute(xml, "message", override ? override : headline(&answer->result));
    }
    const char *body = explanation(xml->work, question, answer);
    check(xml, xmlTextWriterWriteString(xml->writer, (const xmlChar *)body));
    close_element(xml);
    close_element(xml);
}

static void add_suite(Xml *xml, const Rubric *rubric, const MarkedStudent *student) {
    Counts counts = {0};
    count_student(&counts, rubric, student);
    open_group(xml, "testsuite", student->id, counts);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        add_case(xml, student->id, rubric->questions.items[q], &student->answers[q]);
    }
    close_element(xml);
}

static void add_document(Xml *xml, const MarkedClass *marked) {
    const Rubric *rubric = marked->rubric;
    Counts counts = {0};
    for (uint32_t s = 0; s < marked->students.count; s++) {
        count_student(&counts, rubric, &marked->students.items[s]);
    }
    check(xml, xmlTextWriterSetIndent(xml->writer, 1));
    check(xml, xmlTextWriterStartDocument(xml->writer, "1.0", "UTF-8", NULL));
    open_group(xml, "testsuites", rubric->title, counts);
    for (uint32_t s = 0; s < marked->students.count; s++) {
        WorkMark mark = work_mark(xml->work);
        add_suite(xml, rubric, &marked->students.items[s]);
        work_release(xml->work, mark);
    }
    check(xml, xmlTextWriterEndDocument(xml->writer));
}

void junit_print(Work *work, FILE *out, const MarkedClass *marked) {
    Sink sink = {out};
    xmlOutputBufferPtr buffer = xmlOutputBufferCreateIO(write_bytes, NULL, &sink, NULL);
    Xml xml = {work, buffer ? xmlNewTextWriter(buffer) : NULL, false};
    if (!xml.writer) {
        xmlOutputBufferClose(buffer);
        work_stop(work, LIMIT_MEMORY);
    }
    add_document(&xml, marked);
    xmlFreeTextWriter(xml.writer);
    if (xml.failed) {
        work_stop(work, LIMIT_MEMORY);
    }
}
