// A new command is a row here and a file beside this one.
#include "marker/cli/commands.h"

#include "core/machine/pda.h"
#include "marker/publish/publish.h"

static const char *const FORMATS[] = {"text", "json", "github", "gradescope", NULL};

static const Option OPTIONS[OPTION_COUNT] = {
    [OPTION_OUTPUT] = {"--output", 'o', "DIR", "Where the reports go", "reports/latest"},
    [OPTION_JOBS] = {"--jobs", 'j', "N", "Mark N students at once (default: one on each core)"},
    [OPTION_REPORTS] = {"--reports", 0, "LIST", "Write only some of text,html,junit,json,csv"},
    [OPTION_FAIL_UNDER] = {"--fail-under", 0, "PERCENT",
                           "Exit with 1 if the class's mean is below PERCENT"},
    [OPTION_DRY_RUN] = {"--dry-run", 0, NULL, "Only show which file answers which question"},
    [OPTION_ROSTER] = {"--roster", 0, "FILE", "List those in this CSV who handed in nothing"},
    [OPTION_FILL] = {"--fill", 0, "SHEET", "Fill in a Moodle, Canvas or Blackboard gradebook"},
    [OPTION_FILL_COLUMN] = {"--fill-column", 0, "NAME", "The gradebook's column to fill in"},
    [OPTION_OVERRIDES] = {"--overrides", 0, "FILE",
                          "Apply the marks set by hand in this YAML file"},
    [OPTION_QUESTION] = {"--question", 'q', "ID", "Mark only this question"},
    [OPTION_JUNIT] = {"--junit", 0, "FILE", "Also write JUnit XML to FILE"},
    [OPTION_FORMAT] = {"--format", 0, "FORMAT", "What to print", "text", FORMATS},
    [OPTION_TRACE] = {"--trace", 0, NULL, "Show each word's run or derivation"},
    [OPTION_TO] = {"--to", 0, "KIND", "What to convert to"},
    [OPTION_AS] = {"--as", 0, "FORMAT", "table (the default), dot, svg, tikz or jflap"},
    [OPTION_AS_FORMAT] = {"--format", 0, "FORMAT", "The same as --as"},
    [OPTION_STEPS] = {"--steps", 0, NULL, "Show the working, as comments"},
    [OPTION_ALPHABET] = {"--alphabet", 0, "LIST", "The symbols (default: those that are used)"},
    [OPTION_ACCEPT_BY] = {"--accept-by", 0, "WAY", "How a machine accepts", NULL, ACCEPTANCE_NAMES},
    [OPTION_TAPE] = {"--tape", 0, "KIND", "The tape", NULL, TAPE_NAMES},
    [OPTION_BEST] = {"--best", 0, "N", "Count only each student's best N sheets"},
    [OPTION_OUTPUT_FILE] = {"--output", 'o', "FILE", "Write to FILE instead of standard output"},
    [OPTION_PUBLISHED] = {"--output", 'o', "FILE", "Write the students' rubric to FILE"},
    [OPTION_WEB] = {"--web", 0, "DIR", "Write a self-check page into DIR"},
    [OPTION_REVEAL] = {"--reveal", 0, "LEVEL", "What it tells", "samples", REVEAL_NAMES},
    [OPTION_GRADESCOPE] = {"--gradescope", 0, "ZIP",
                           "Write a Gradescope autograder (not for students)"},
    [OPTION_BINARY] = {"--binary", 0, "FILE", "The static Linux automark to put in that zip"},
    [OPTION_HELP] = {"--help", 'h', NULL, "Show this help"},
    [OPTION_VERSION] = {"--version", 'V', NULL, "Show the version"},
};

static const Command COMMANDS[] = {
    {
        .name = "grade",
        .operands = {"RUBRIC", "SUBMISSIONS"},
        .required = 2,
        .options = OPTION_BIT(OPTION_OUTPUT) | OPTION_BIT(OPTION_JOBS) |
                   OPTION_BIT(OPTION_REPORTS) | OPTION_BIT(OPTION_FAIL_UNDER) |
                   OPTION_BIT(OPTION_DRY_RUN) | OPTION_BIT(OPTION_FILL) |
                   OPTION_BIT(OPTION_FILL_COLUMN) | OPTION_BIT(OPTION_ROSTER) |
                   OPTION_BIT(OPTION_OVERRIDES),
        .summary = "Mark a class and write its reports",
        .description = "Each folder in SUBMISSIONS is one student, or it is a download from "
                       "Moodle, Canvas, Blackboard or Gradescope. A file answers the question "
                       "whose id is in its name, such as q1.txt or Ada_Q01.txt. The reports are "
                       "feedback for each student as text and HTML, a page for the marker, a "
                       "gradebook, JUnit XML and JSON.",
        .statuses = "0 when marking finished, whatever the marks; 1 if below --fail-under",
        .examples = {{"grade sheet2.yaml submissions", "Mark a class"},
                     {"grade sheet2.yaml submissions -o marks --reports csv",
                      "Write only the gradebook, in marks/"}},
        .run = command_grade,
    },
    {
        .name = "check",
        .operands = {"RUBRIC", "PATH"},
        .required = 1,
        .options =
            OPTION_BIT(OPTION_QUESTION) | OPTION_BIT(OPTION_JUNIT) | OPTION_BIT(OPTION_FORMAT),
        .summary = "Mark one student and print the feedback",
        .description =
            "PATH is a student's folder, by default the current one, or a single file. "
            "A file is marked only for the question that it answers, unless it is an answer sheet.",
        .statuses = "0 if every answer is correct; 1 if not",
        .examples = {{"check sheet2.yaml submissions/ada", "See one student's feedback"},
                     {"check sheet2.yaml draft.txt --question q3", "Try a draft of one answer"},
                     {"check sheet2.yaml --junit results.xml", "Mark the current folder in CI"}},
        .run = command_check,
    },
    {
        .name = "compare",
        .operands = {"A", "B"},
        .required = 2,
        .options = OPTION_BIT(OPTION_ACCEPT_BY) | OPTION_BIT(OPTION_TAPE),
        .summary = "Say whether two files describe the same language",
        .description =
            "Each file holds a regular expression, a grammar or a machine of any kind. The "
            "alphabet is the symbols that they use. If the languages differ, the first "
            "words that show it are printed.",
        .statuses = "0 if no difference was found; 1 if they differ; 3 if undecided",
        .examples = {{"compare regex.txt dfa.txt", "Check a conversion"}},
        .run = command_compare,
    },
    {
        .name = "run",
        .operands = {"FILE", "WORD"},
        .required = 1,
        .repeats = true,
        .options =
            OPTION_BIT(OPTION_TRACE) | OPTION_BIT(OPTION_ACCEPT_BY) | OPTION_BIT(OPTION_TAPE),
        .summary = "Try words on a regex, a grammar or a machine",
        .description = "Prints a line for each word: accept, reject or undecided, a tab, and the "
                       "word. With no WORD, each line of standard input is one. Write the empty "
                       "word as '' or ε, and put -- before words that start with a dash.",
        .statuses = "0, whatever is accepted",
        .examples = {{"run dfa.txt abb abba --trace", "Follow two words through an automaton"},
                     {"run grammar.txt < words.txt", "Try a list of words"}},
        .run = command_run,
    },
    {
        .name = "convert",
        .operands = {"FILE", "SECOND"},
        .required = 1,
        .options = OPTION_BIT(OPTION_TO) | OPTION_BIT(OPTION_AS) | OPTION_BIT(OPTION_AS_FORMAT) |
                   OPTION_BIT(OPTION_STEPS) | OPTION_BIT(OPTION_ALPHABET) |
                   OPTION_BIT(OPTION_ACCEPT_BY) | OPTION_BIT(OPTION_OUTPUT_FILE),
        .summary = "Convert or draw a regex, an automaton or a grammar",
        .description = "KIND is regex, nfa, epsilon-free, dfa, minimal, right-linear, grammar, "
                       "cnf, gnf, pda, complement, reverse, or product, which takes a SECOND file. "
                       "It may also be a FORMAT. What is printed as a table reads back as an "
                       "answer, working and all.",
        .statuses = "0 when it was written; 3 if the result is too large",
        .examples = {{"convert nfa.txt --to dfa --steps", "Write a model solution"},
                     {"convert regex.txt --to minimal --as svg -o dfa.svg",
                      "Draw the minimal DFA"}},
        .run = command_convert,
    },
    {
        .name = "validate",
        .operands = {"RUBRIC"},
        .required = 1,
        .summary = "Check a rubric and show what it accepts",
        .description = "Reports every error in the rubric. If there is none, shows the first "
                       "words in and out of each reference, to hold against the question.",
        .statuses = "0 if the rubric can be used",
        .examples = {{"validate sheet2.yaml", "Check a rubric before marking with it"}},
        .run = command_validate,
    },
    {
        .name = "publish",
        .operands = {"RUBRIC"},
        .required = 1,
        .options = OPTION_BIT(OPTION_PUBLISHED) | OPTION_BIT(OPTION_REVEAL) |
                   OPTION_BIT(OPTION_WEB) | OPTION_BIT(OPTION_GRADESCOPE) |
                   OPTION_BIT(OPTION_BINARY),
        .summary = "Write a rubric that students can check with",
        .description = "The students' rubric holds hashes in place of the model answers. At the "
                       "level verdict it tells right from wrong; samples adds some words in and "
                       "out, for counterexamples; language gives full feedback, and gives the "
                       "language away.",
        .statuses = "0 when it was written",
        .examples = {{"publish sheet2.yaml -o self-check.yaml", "Write a rubric to hand out"},
                     {"publish practice.yaml -o self-check.yaml --reveal language",
                      "Give full feedback on a practice sheet"}},
        .run = command_publish,
    },
    {
        .name = "totals",
        .operands = {"RESULTS", "RESULTS"},
        .required = 1,
        .repeats = true,
        .options = OPTION_BIT(OPTION_BEST) | OPTION_BIT(OPTION_OUTPUT_FILE),
        .summary = "Add several sheets up",
        .description = "Each of RESULTS is a results.json, or the folder of reports that holds it. "
                       "Prints CSV with a row for each student. A sheet that was not handed in "
                       "counts 0, and one with an undecided answer leaves the total open.",
        .statuses = "0 when the table was written",
        .examples = {{"totals reports/sheet* --best 8 -o term.csv",
                      "Count each student's best eight sheets"}},
        .run = command_totals,
    },
    {
        .name = "init",
        .operands = {"DIR"},
        .summary = "Start a course repository",
        .description = "Writes a rubric, two invented submissions, a template for students, and CI "
                       "files for GitHub and GitLab into DIR, by default the current folder. If a "
                       "file is in the way, it writes nothing.",
        .statuses = "0 when the course was written",
        .examples = {{"init automata", "Start a course in a new folder"}},
        .run = command_init,
    },
};

const Command *command_at(uint32_t index) {
    return index < COUNT_OF(COMMANDS) ? &COMMANDS[index] : NULL;
}

const Option *option_at(OptionId id) {
    return &OPTIONS[id];
}

bool command_takes(const Command *command, OptionId id) {
    if (id == OPTION_HELP || id == OPTION_VERSION) {
        return true;
    }
    return command && (command->options & OPTION_BIT(id));
}
