// The working questions whose answers are words or options.
#pragma once

#include "core/judge/working/working.h"

extern const char *const MEMBERSHIP_KEYS[];
extern const char *const MEMBERSHIP_PUBLIC_KEYS[];
void load_membership(Loader *loader, const Field *fields, Question *question);
void load_listed_words(Loader *loader, const Field *fields, Question *question);
void judge_membership(Work *work, const Question *question, const Source *answer, Result *result);
const char *describe_membership(Work *work, const Question *question);

extern const char *const EXAMPLES_KEYS[];
extern const char *const EXAMPLES_PUBLIC_KEYS[];
void load_examples(Loader *loader, const Field *fields, Question *question);
void load_example_counts(Loader *loader, const Field *fields, Question *question);
void judge_examples(Work *work, const Question *question, const Source *answer, Result *result);
const char *describe_examples(Work *work, const Question *question);

// Counts a word that was put on the wrong side as wrong, and lists it in the result.
void working_wrong_word(Working *working, Span span, Word word, bool inside);

extern const char *const CHOICE_KEYS[];
extern const char *const CHOICE_PUBLIC_KEYS[];
void load_choice(Loader *loader, const Field *fields, Question *question);
void load_options(Loader *loader, const Field *fields, Question *question);
void judge_choice(Work *work, const Question *question, const Source *answer, Result *result);
const char *describe_choice(Work *work, const Question *question);

extern const char *const PUMPING_KEYS[];
extern const char *const PUMPING_PUBLIC_KEYS[];
void load_pumping(Loader *loader, const Field *fields, Question *question);
void load_pumping_class(Loader *loader, const Field *fields, Question *question);
void judge_pumping(Work *work, const Question *question, const Source *answer, Result *result);
const char *describe_pumping(Work *work, const Question *question);
