// The module's entry points. The rubric is loaded once; each request has an arena of its own.
#include <stdlib.h>

#include "core/base/message.h"
#include "core/judge/answer.h"
#include "core/judge/judge.h"
#include "core/judge/load/questions.h"
#include "core/judge/trial.h"
#include "marker/web/field_code.h"
#include "marker/web/script_text.h"
#include "marker/web/wasm/host.h"

struct Engine {
    Work work;
    const char *rubric_code; // while loading
    const Rubric *rubric;
};

typedef struct {
    const Question *question;
    Source answer;
    const char *word;
    Result result;
    const Language *language;
} Request;

static void load(Work *work, void *context) {
    Engine *engine = context;
    Loader loader = {.work = work, .root = field_decode(work, engine->rubric_code)};
    engine->rubric = loader.root ? load_questions(&loader) : NULL;
    Text json = {0};
    script_add_string(work, &json, "",
                      loader.root ? messages_first_error(&loader.messages)
                                  : "The rubric is damaged.");
    host_reply(json.items, json.count);
}

Engine *engine_open(const char *rubric_code) {
    Engine *engine = malloc(sizeof *engine);
    if (engine) {
        *engine = (Engine){work_new(BUDGET_UNLIMITED), rubric_code, NULL};
        work_try(&engine->work, BUDGET_UNLIMITED, load, engine);
    }
    return engine;
}

static void add_number(Work *work, Text *json, const char *key, uint32_t number, bool present) {
    text_addf(work, json, ",\"%s\":%s", key, present ? string_format(work, "%u", number) : "null");
}

static void add_message(Work *work, Text *json, const Message *message) {
    Span span = message->span;
    bool in_line = span.line > 0 && span.column > 0;
    script_add_string(work, json, "{\"level\":", level_name(message->level));
    add_number(work, json, "line", span.line, span.line > 0);
    add_number(work, json, "column", span.column, in_line);
    add_number(work, json, "length", span.length, in_line);
    script_add_string(work, json, ",\"text\":", message->text);
    script_add_string(work, json, ",\"mend\":", message->mend);
    text_add(work, json, "}");
}

static void add_list(Work *work, Text *json, const char *key, Strings list) {
    script_add_strings(work, json, string_format(work, ",\"%s\":", key), list.items, list.count);
}

static void check(Work *work, void *context) {
    const Request *request = context;
    Result result = judge(work, request->question, &request->answer);
    Text json = {0};
    script_add_string(work, &json, "{\"id\":", request->question->id);
    script_add_string(work, &json, ",\"verdict\":", verdict_name(result.verdict));
    text_addf(work, &json, ",\"score\":%s", marks_text(work, result.score));
    text_addf(work, &json, ",\"max\":%s", marks_text(work, request->question->marks));
    text_addf(work, &json, ",\"proved\":%s,\"review\":%s", result.proved ? "true" : "false",
              result.review ? "true" : "false");
    add_number(work, &json, "checked_up_to", result.checked_up_to, result.checked_up_to != NONE);
    add_list(work, &json, "wrongly_accepted", result.wrongly_accepted);
    add_list(work, &json, "wrongly_rejected", result.wrongly_rejected);
    add_list(work, &json, "violations", result.violations);
    text_add(work, &json, ",\"messages\":[");
    for (uint32_t i = 0; i < result.messages.count; i++) {
        text_add(work, &json, i ? "," : "");
        add_message(work, &json, &result.messages.items[i]);
    }
    text_add(work, &json, "]}");
    host_reply(json.items, json.count);
}

// Leaves the language, or else a result that says why there is none.
static void read_language(Work *work, void *context) {
    Request *request = context;
    const Question *question = request->question;
    if (!question->type->kinds) {
        request->result = result_refused(work, VERDICT_INVALID,
                                         "Words cannot be tried on an answer to this question.");
        return;
    }
    Messages remarks = {0};
    const Model *model = read_answer(work, question, &request->answer, &remarks, &request->result);
    if (!model) {
        return;
    }
    request->language = language_of_model(work, question->notation.alphabet, model);
    if (!request->language) {
        request->result = result_refused(
            work, VERDICT_UNDECIDED, "This answer describes no language, so no word can be tried.");
    }
}

static void run(Work *work, void *context) {
    Request *request = context;
    if (work_try(work, DEFAULT_BUDGET, read_language, request) != LIMIT_NONE) {
        request->result =
            result_refused(work, VERDICT_UNDECIDED, "This answer is too large to try words on.");
    }
    const Messages *why = &request->result.messages;
    const char *verdict = request->result.verdict == VERDICT_UNDECIDED ? "undecided" : "invalid";
    const char *trace = why->count ? why->items[0].text : NULL;
    if (request->language) {
        Trial trial = trial_of_word(work, request->language, request->word, true);
        verdict = membership_name(trial.membership);
        trace = trial.trace;
    }
    Text json = {0};
    script_add_string(work, &json, "{\"verdict\":", verdict);
    script_add_string(work, &json, ",\"trace\":", trace ? trace : "");
    text_add(work, &json, "}");
    host_reply(json.items, json.count);
}

static void serve(WorkTask *task, Request request) {
    Work work = work_new(BUDGET_UNLIMITED);
    work_try(&work, BUDGET_UNLIMITED, task, &request);
    work_free(&work);
}

void engine_check(const Engine *engine, uint32_t question, const char *text) {
    serve(check, (Request){engine->rubric->questions.items[question], {text}});
}

void engine_run(const Engine *engine, uint32_t question, const char *text, const char *word) {
    serve(run, (Request){engine->rubric->questions.items[question], {text}, word});
}
