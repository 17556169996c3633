// `automark convert`: one description of a language to another, as text or as a picture.
#include "core/convert/convert.h"

#include <string.h>
#include <strings.h>

#include "core/convert/export.h"
#include "core/judge/load/loader.h"
#include "core/judge/trial.h"
#include "marker/cli/commands.h"
#include "marker/cli/languages.h"
#include "marker/intake/file.h"
#include "marker/report/diagnostic.h"
#include "marker/report/diagram/svg.h"
#include "marker/report/files.h"
#include "marker/report/terminal.h"

typedef enum { AS_TABLE, AS_DOT, AS_SVG, AS_TIKZ, AS_JFLAP } Format;

enum { MOST_SPELLINGS = 5 };

// The first is the one that messages offer.
typedef const char *const Spellings[MOST_SPELLINGS];

static Spellings TARGETS[] = {
    [TARGET_REGEX] = {"regex", "re", "regexp", "regular-expression", "pattern"},
    [TARGET_NFA] = {"nfa", "automaton", "fa", "epsilon-nfa", "enfa"},
    [TARGET_EPSILON_FREE] = {"epsilon-free", "no-epsilon", "eps-free", "epsilon-removal", "ε-free"},
    [TARGET_DFA] = {"dfa", "subsets", "subset-construction", "deterministic"},
    [TARGET_MINIMAL] = {"minimal", "min-dfa", "minimal-dfa", "min", "table-filling"},
    [TARGET_RIGHT_LINEAR] = {"right-linear", "right-linear-grammar", "regular-grammar", "rlg"},
    [TARGET_GRAMMAR] = {"grammar", "cfg"},
    [TARGET_CNF] = {"cnf", "chomsky"},
    [TARGET_GNF] = {"gnf", "greibach"},
    [TARGET_PDA] = {"pda", "npda", "pushdown"},
    [TARGET_COMPLEMENT] = {"complement"},
    [TARGET_REVERSE] = {"reverse", "reversal", "reversed"},
    [TARGET_PRODUCT] = {"product", "intersection"},
};

static Spellings FORMATS[] = {
    [AS_TABLE] = {"table", "text"},       [AS_DOT] = {"dot", "graphviz", "gv"}, [AS_SVG] = {"svg"},
    [AS_TIKZ] = {"tikz", "latex", "tex"}, [AS_JFLAP] = {"jflap", "jff"},
};

typedef struct {
    Conversion conversion;
    Target target;
    Format format;
    const Model *models[2];
    const char *output; // NULL after a refusal
} Job;

// The row that holds the name, or NONE. Adds each row's first spelling to `offered`.
static uint32_t find_spelling(Work *work, Spellings *rows, uint32_t count, const char *name,
                              Strings *offered) {
    uint32_t found = NONE;
    for (uint32_t row = 0; row < count; row++) {
        for (uint32_t i = 0; i < MOST_SPELLINGS && rows[row][i]; i++) {
            found = strcasecmp(name, rows[row][i]) == 0 ? row : found;
        }
        if (rows[row][0]) {
            VEC_PUSH(work, *offered, rows[row][0]);
        }
    }
    return found;
}

// `offered` has what else the option takes.
static bool read_format(Work *work, const char *option, const char *name, Strings offered,
                        Job *job) {
    uint32_t format = find_spelling(work, FORMATS, COUNT_OF(FORMATS), name, &offered);
    if (format == NONE) {
        error_print(work, "The option `%s` takes %s, not `%s`.", option,
                    string_list(work, offered.items, offered.count, " or "),
                    name_decode(work, name));
        return false;
    }
    job->format = (Format)format;
    return true;
}

static bool read_request(Work *work, const Arguments *arguments, Job *job) {
    const char *to = arguments->values[OPTION_TO];
    const char *as = arguments->values[OPTION_AS];
    const char *alias = arguments->values[OPTION_AS_FORMAT];
    if (!to && !as && !alias) {
        error_print(work,
                    "Say what to convert to, as in `--to dfa`. See `automark convert --help`.");
        return false;
    }
    Strings targets = {0};
    uint32_t target = to ? find_spelling(work, TARGETS, COUNT_OF(TARGETS), to, &targets) : NONE;
    job->target = target == NONE ? TARGET_SAME : (Target)target;
    bool to_format = to && target == NONE;
    if ((to_format && !read_format(work, "--to", to, targets, job)) ||
        (as && !read_format(work, "--as", as, (Strings){0}, job)) ||
        (alias && !read_format(work, "--format", alias, (Strings){0}, job))) {
        return false;
    }
    if (to_format + (as != NULL) + (alias != NULL) > 1) {
        error_print(work, "The format is given twice.");
        return false;
    }
    if ((job->target == TARGET_PRODUCT) != (arguments->operands.count == 2)) {
        error_print(work, "`--to product` takes two files, and every other conversion takes one.");
        return false;
    }
    return true;
}

// "a,b", "{a, b}", "50c RESET", or "ab" for one symbol a character. NULL if it has no symbol.
static const Alphabet *alphabet_from(Work *work, const char *text) {
    size_t size = strlen(text);
    bool listed = strpbrk(text, ", ") != NULL;
    if (size > 2 && text[0] == '{' && text[size - 1] == '}') {
        text = string_slice(work, text + 1, size - 2);
    }
    Strings names = {0};
    for (text += strspn(text, ", "); *text; text += strspn(text, ", ")) {
        const char *name = string_slice(work, text, listed ? strcspn(text, ", ") : utf8_size(text));
        if (names_find(&names, name) == NONE) {
            VEC_PUSH(work, names, name);
        }
        text += strlen(name);
    }
    return names.count ? alphabet_new(work, names.items, names.count) : NULL;
}

static const char *draw_svg(Conversion *conversion, const Diagram *diagram) {
    Work *work = conversion->work;
    const Placement *placement = diagram_place(work, diagram);
    if (!placement) {
#ifdef AUTOMARK_GRAPHVIZ
        conversion->refusal = string_format(
            work,
            "This machine is too large for `svg`, which draws up to %d states and %d arrows, with "
            "short labels. Use `--as dot`, and Graphviz's `dot -Tsvg`.",
            MOST_NODES, MOST_ARROWS);
#else
        conversion->refusal = "This automark was built without Graphviz, so it cannot draw `svg`. "
                              "Use `--as dot`, and Graphviz's `dot -Tsvg`.";
#endif
        return NULL;
    }
    return svg_document(work, diagram, placement);
}

// A regular expression or a grammar is drawn as its NFA, and failing that as its PDA.
static const Diagram *diagram_for(Conversion *conversion, const Model *model) {
    if (model->kind == MODEL_REGEX || model->kind == MODEL_GRAMMAR) {
        const Model *machine = convert(conversion, model, NULL, TARGET_NFA);
        if (!machine) {
            conversion->refusal = NULL;
            machine = convert(conversion, model, NULL, TARGET_PDA);
        }
        model = machine;
    }
    const Diagram *diagram =
        model ? diagram_of_model(conversion->work, conversion->alphabet, model) : NULL;
    if (model && !diagram) {
        conversion->refusal = "There is no picture for this kind of machine.";
    }
    return diagram;
}

static const char *written_as(Conversion *conversion, const Model *model, Format format) {
    if (format == AS_TABLE || format == AS_JFLAP) {
        return format == AS_TABLE ? export_text(conversion, model)
                                  : export_jflap(conversion, model);
    }
    const Diagram *diagram = diagram_for(conversion, model);
    if (!diagram) {
        return NULL;
    }
    if (format == AS_SVG) {
        return draw_svg(conversion, diagram);
    }
    return format == AS_DOT ? diagram_dot(conversion->work, diagram)
                            : export_tikz(conversion->work, diagram);
}

// An XML comment may not hold two dashes in a row.
static const char *with_xml_comment(Work *work, const char *document, const char *comment) {
    Text text = {0};
    text_addf(work, &text, "%s<!--\n", document);
    for (; *comment; comment++) {
        text_add_bytes(work, &text, comment, 1);
        text_add(work, &text, string_starts_with(comment, "--") ? " " : "");
    }
    text_add(work, &text, "-->\n");
    return text_string(&text);
}

static const char *with_working(Conversion *conversion, const char *result, Format format) {
    if (format == AS_SVG || format == AS_JFLAP) {
        return with_xml_comment(conversion->work, result, text_string(&conversion->working));
    }
    const char *opener = format == AS_DOT ? "//" : "%";
    opener = format == AS_TABLE ? comment_opener(conversion->alphabet) : opener;
    if (!opener) {
        conversion->refusal = "The working cannot be written as comments, because `#`, `/` and `%` "
                              "are all in the alphabet.";
        return NULL;
    }
    return string_format(conversion->work, "%s%s", working_as_comments(conversion, opener), result);
}

static void run_job(Work *work, void *context) {
    Job *job = context;
    Conversion *conversion = &job->conversion;
    conversion->work = work;
    const Model *model = convert(conversion, job->models[0], job->models[1], job->target);
    job->output = model ? written_as(conversion, model, job->format) : NULL;
    if (job->output && conversion->working.count > 0) {
        job->output = with_working(conversion, job->output, job->format);
    }
}

static Status load_models(Work *work, const Arguments *arguments, Job *job) {
    const char *symbols = arguments->values[OPTION_ALPHABET];
    const Alphabet *alphabet = symbols ? alphabet_from(work, name_decode(work, symbols)) : NULL;
    if (symbols && !alphabet) {
        error_print(work, "The option `--alphabet` needs some symbols, as in `--alphabet a,b`.");
        return STATUS_FAILED;
    }
    const Language *languages[2];
    Status status = languages_load(work, alphabet, arguments->operands.items,
                                   arguments->operands.count, arguments, languages);
    for (uint32_t i = 0; status == STATUS_OK && i < arguments->operands.count; i++) {
        job->models[i] = languages[i]->model;
        job->conversion.alphabet = languages[i]->alphabet;
    }
    return status;
}

Status command_convert(Work *work, const Arguments *arguments) {
    Job job = {.conversion.steps = arguments->values[OPTION_STEPS] != NULL};
    Status status =
        read_request(work, arguments, &job) ? load_models(work, arguments, &job) : STATUS_FAILED;
    if (status != STATUS_OK) {
        return status;
    }
    Limit limit = work_try(work, DEFAULT_BUDGET, run_job, &job);
    if (limit != LIMIT_NONE) {
        error_print(work, "The result is too large: the conversion reached %s.", limit_text(limit));
        return STATUS_UNDECIDED;
    }
    if (!job.output) {
        error_print(work, "%s", job.conversion.refusal);
        return STATUS_FAILED;
    }
    const char *path = arguments->values[OPTION_OUTPUT_FILE];
    if (path) {
        return file_save_text(work, path, job.output) ? STATUS_OK : STATUS_FAILED;
    }
    terminal_write(stdout, job.output);
    return STATUS_OK;
}
