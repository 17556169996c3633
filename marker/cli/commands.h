// The table of commands and options, from which both the parser and the help work.
#pragma once

#include "core/base/text.h"
#include "marker/cli/cli.h"

typedef enum {
    OPTION_OUTPUT,
    OPTION_JOBS,
    OPTION_REPORTS,
    OPTION_FAIL_UNDER,
    OPTION_DRY_RUN,
    OPTION_ROSTER,
    OPTION_FILL,
    OPTION_FILL_COLUMN,
    OPTION_OVERRIDES,
    OPTION_QUESTION,
    OPTION_JUNIT,
    OPTION_FORMAT,
    OPTION_TRACE,
    OPTION_TO,
    OPTION_AS,
    OPTION_AS_FORMAT,
    OPTION_STEPS,
    OPTION_ALPHABET,
    OPTION_ACCEPT_BY,
    OPTION_TAPE,
    OPTION_BEST,
    OPTION_OUTPUT_FILE,
    OPTION_PUBLISHED,
    OPTION_REVEAL,
    OPTION_WEB,
    OPTION_GRADESCOPE,
    OPTION_BINARY,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT,
} OptionId;

#define OPTION_BIT(id) (1U << (unsigned)(id))

typedef struct {
    const char *name;  // with its dashes
    char letter;       // or 0
    const char *value; // what the help calls it, or NULL for a switch
    const char *help;
    const char *fallback;       // the value if none is given, or NULL
    const char *const *choices; // the only values allowed, up to a NULL; or NULL
} Option;

typedef struct Command Command;

typedef struct {
    const Command *command; // NULL if none was named
    Strings operands;
    const char *values[OPTION_COUNT]; // NULL if absent; "" for a switch that is on
    unsigned given;                   // OPTION_BITs of the values that are no fallback
} Arguments;

typedef struct {
    const char *line;
    const char *purpose;
} Example;

enum { MOST_OPERANDS = 2, MOST_EXAMPLES = 3 };

struct Command {
    const char *name;
    const char *operands[MOST_OPERANDS];
    uint32_t required; // how many of the operands
    bool repeats;      // the last may be given many times
    unsigned options;  // OPTION_BITs
    const char *summary;
    const char *description;
    const char *statuses; // those below STATUS_FAILED and above it
    Example examples[MOST_EXAMPLES];
    Status (*run)(Work *work, const Arguments *arguments);
};

const Command *command_at(uint32_t index); // NULL past the last
const Option *option_at(OptionId id);

// `command` is NULL for the options that need no command.
bool command_takes(const Command *command, OptionId id);

// One file each.
Status command_grade(Work *work, const Arguments *arguments);
Status command_check(Work *work, const Arguments *arguments);
Status command_compare(Work *work, const Arguments *arguments);
Status command_convert(Work *work, const Arguments *arguments);
Status command_publish(Work *work, const Arguments *arguments);
Status command_init(Work *work, const Arguments *arguments);
Status command_run(Work *work, const Arguments *arguments);
Status command_totals(Work *work, const Arguments *arguments);
Status command_validate(Work *work, const Arguments *arguments);
