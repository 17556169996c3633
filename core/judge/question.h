// A question, ready to judge answers. It is only read once loaded, so threads may share it.
#pragma once

#include "core/judge/language.h"
#include "core/judge/result.h"
#include "core/notation/read.h"

typedef struct Question Question;
typedef struct SelfCheck SelfCheck;
typedef struct Loader Loader; // core/judge/load/loader.h
typedef struct Field Field;   // core/judge/load/field.h

// What `publish` may hand out of a question of some type. Left zeroed, that is none of the type's
// own keys, and only the syntax of an answer is checked.
typedef struct {
    const char *const *keys; // those of its own keys that are no secret, up to a NULL; or NULL
    // Reads just those keys, for a question of which only the syntax is checked; or NULL.
    // A working question that has it is then read by its `judge`, up to working_unreadable.
    void (*load)(Loader *loader, const Field *fields, Question *question);
    bool by_language; // it is judged by `reference`, so hashes of that can stand in
    bool open;        // `keys` are all its keys, so a self-check judges it in full
    // For a reference that is no language: fills in its hashes, given their salt. They stand in
    // for it at every level.
    void (*hash)(Work *work, const Question *question, SelfCheck *hashes);
} Publicity;

// One row of the table in types.c.
typedef struct {
    const char *name;
    const char *asks_for; // "a DFA"
    unsigned kinds;       // KIND_BITs of the models that answer it
    const char *implies;  // the form that the type itself requires, or NULL
    // The keys that it takes beyond those of every question, up to a NULL.
    const char *const *keys;
    // Reads those keys from the question's mapping.
    void (*load)(Loader *loader, const Field *fields, Question *question);
    void (*judge)(Work *work, const Question *question, const Source *answer, Result *result);
    Publicity publicity;
    // Lines for `validate`: what is given, and a right answer; or NULL for a language question.
    const char *(*describe)(Work *work, const Question *question);
} QuestionType;

const QuestionType *question_type_at(uint32_t index); // NULL past the last

typedef struct FormCheck FormCheck; // core/judge/forms.h

// A name under `require`, or a key with a number.
typedef struct {
    const char *name;
    unsigned kinds; // KIND_BITs of the models that it applies to; a name may have several rows
    bool numbered;  // it is a key of the question, as in `max_states: 4`
    void (*check)(FormCheck *check);
} Form;

const Form *form_at(uint32_t index); // NULL past the last

// Stands for "all the marks" as a deduction.
#define ALL_MARKS ((Marks)-1)

typedef struct {
    const char *name;
    uint32_t number;
    Marks deduction;
} Requirement;

// A wrong language that the rubric expects.
struct Mistake {
    const Language *language; // prepared
    const char *feedback;
    bool has_marks;
    Marks marks; // in place of what `scoring` would give
};

// What becomes of an answer that earns its marks without a proof.
typedef enum { UNPROVED_PASS, UNPROVED_REVIEW } Unproved;

// What a wrong language earns, in the order of scoring_names.
typedef enum { SCORING_EXACT, SCORING_PARTIAL, SCORING_SAMPLES } Scoring;

// How much a published question tells.
typedef enum { REVEAL_VERDICT, REVEAL_SAMPLES, REVEAL_LANGUAGE, REVEAL_SYNTAX } Reveal;

// What a published question has in place of its secrets. The hashes are those of hashed.h.
struct SelfCheck {
    Reveal level;
    bool partial_marks; // the private rubric gives some that this one does not
    bool tapes;         // the private rubric has `computes`, which this one does not check
    const char *salt;   // NULL unless the reference is hashed
    const char *dfa;    // or NULL
    Strings lengths;    // for the words of length 0, 1, 2 and so on
};

// What students need beside the prompt: the options, the listed words, a given automaton.
typedef struct {
    const char *title; // its key in the rubric
    const char *text;
    const Field *field; // of a given model, or NULL
    const char *kind;   // with `field`: the key of a reference under which `text` reads back
} Exhibit;

#define DEFAULT_BUDGET ((Budget){400000000, (uint64_t)128 << 20U})

struct Question {
    const char *id;
    const char *prompt; // or NULL
    const char *file;   // a glob for the name of the answer's file, or NULL
    const QuestionType *type;
    Marks marks;
    ReadOptions notation;
    Budget budget;   // for each answer
    uint32_t length; // how far a bounded comparison goes
    Unproved unproved;
    bool hints; // point at where one edit would mend a wrong answer
    Scoring scoring;
    Marks step; // partial marks are multiples of it
    // Each name once. `type` and what the type implies are there even if the rubric is silent.
    VEC(Requirement) requirements;
    const Language *reference; // prepared; NULL if the samples are all there is
    const char *group;         // the key of the right answers: see group.h
    Words accept_samples;
    Words reject_samples;
    VEC(Mistake) mistakes;
    VEC(Exhibit) exhibits;
    const void *task;            // what a type's `load` makes of keys of its own, for its `judge`
    const SelfCheck *self_check; // NULL in a private rubric
};

// The models that are right in kind, judged by their language and their form.
extern const char *const LANGUAGE_KEYS[];
void load_language_question(Loader *loader, const Field *fields, Question *question);
void judge_language_question(Work *work, const Question *question, const Source *answer,
                             Result *result);
