// Writes only keys that are known to be public, and then what the level allows in place of the
// reference. The private text is never copied, so a key that nobody has thought about stays secret.
#include "marker/publish/publish.h"

#include <string.h>

#include "core/base/sha256.h"
#include "core/grammar/normal_forms.h"
#include "core/judge/load/require.h"
#include "core/judge/load/self_check.h"
#include "core/judge/load/settings.h"
#include "core/judge/self_check/hashed.h"
#include "core/notation/write.h"
#include "marker/intake/file.h"
#include "marker/publish/samples.h"
#include "marker/report/diagnostic.h"
#include "marker/rubric/rubric.h"
#include "marker/rubric/yaml_file.h"
#include "marker/rubric/yaml_text.h"

const char *const REVEAL_NAMES[] = {"verdict", "samples", "language", NULL};

enum { MOST_TABLE_CELLS = 4000, MOST_RECAST_RULES = 40 };

// Hashing a reference costs less than preparing it did.
#define QUESTION_BUDGET ((Budget){4000000000, (uint64_t)1 << 30U})

typedef struct {
    const Rubric *rubric;
    const Question *question;
    const Field *fields; // the question's
    Reveal level;
    Text *text;
} Entry;

static Reveal level_for(const Question *question, Reveal wanted) {
    if (question->type->publicity.open) {
        return wanted;
    }
    if (question->type->publicity.hash) {
        return REVEAL_VERDICT;
    }
    // A reference that is known only by a test could be handed out only as the lecturer's own text.
    if (wanted == REVEAL_LANGUAGE && question->reference && question->reference->procedure) {
        wanted = REVEAL_SAMPLES;
    }
    // Without a reference, the samples are the whole secret. With `computes` there may be none.
    bool sampled = question->accept_samples.count + question->reject_samples.count > 0;
    bool checkable = question->type->publicity.by_language &&
                     (question->reference || (sampled && wanted == REVEAL_LANGUAGE));
    return checkable ? wanted : REVEAL_SYNTAX;
}

static Strings public_keys(Work *work, const Entry *entry) {
    Strings keys = {0};
    names_add_all(work, &keys, (const char *const[]){"prompt", "file", "type", "marks", NULL});
    if (entry->question->type->publicity.keys) {
        names_add_all(work, &keys, entry->question->type->publicity.keys);
    }
    Strings numbered = form_names(work, ~0U, true);
    for (uint32_t i = 0; i < numbered.count; i++) {
        names_add(work, &keys, numbered.items[i]);
    }
    return keys;
}

static void add_key(Work *work, Text *text, const char *indent, const Field *field) {
    if (field) {
        text_addf(work, text, "%s%s: ", indent, field->key->text);
        yaml_add_field(work, text, field);
        text_add(work, text, "\n");
    }
}

static void add_settings(Work *work, Text *text, const char *indent, const Field *mapping,
                         Reveal level) {
    Strings need_language = {0};
    names_add_all(work, &need_language,
                  (const char *const[]){"hints", "scoring", "step", "unproved", NULL});
    Strings keys = setting_keys(work);
    for (uint32_t i = 0; i < keys.count; i++) {
        if (level == REVEAL_LANGUAGE || names_find(&need_language, keys.items[i]) == NONE) {
            add_key(work, text, indent, field_get(mapping, keys.items[i]));
        }
    }
}

static void add_words(Work *work, const Entry *entry, const char *key, const Words *words) {
    text_addf(work, entry->text, "      %s: [", key);
    for (uint32_t i = 0; i < words->count; i++) {
        text_add(work, entry->text, i > 0 ? ", " : "");
        yaml_add_string(work, entry->text,
                        word_text(work, entry->question->notation.alphabet, words->items[i]));
    }
    text_add(work, entry->text, "]\n");
}

static void add_samples(Work *work, const Entry *entry, Samples samples) {
    if (samples.accept.count + samples.reject.count > 0) {
        text_add(work, entry->text, "    samples:\n");
        add_words(work, entry, "accept", &samples.accept);
        add_words(work, entry, "reject", &samples.reject);
    }
}

// From what is published anyway: a salt made from the private text would confirm guesses about it.
static const char *salt_for(Work *work, const Entry *entry) {
    const Question *question = entry->question;
    const char *parts[] = {entry->rubric->title, question->id,
                           question->prompt ? question->prompt : ""};
    Sha256 sha = sha256_new();
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        sha256_add(work, &sha, parts[i], strlen(parts[i]) + 1);
    }
    return sha256_finish(work, &sha);
}

static void add_hashes(Work *work, const Entry *entry, const Dfa *dfa) {
    const Question *question = entry->question;
    SelfCheck hashes = {.salt = salt_for(work, entry)};
    if (question->type->publicity.hash) {
        question->type->publicity.hash(work, question, &hashes);
    } else {
        hashes.dfa = dfa ? hash_of_dfa(work, hashes.salt, dfa) : NULL;
        const WordSets *sets = &question->reference->by_length;
        for (uint32_t i = 0; i < sets->count; i++) {
            const char *hash = hash_of_words(work, hashes.salt, sets->items[i]);
            VEC_PUSH(work, hashes.lengths, hash);
        }
    }
    text_addf(work, entry->text, "      salt: \"%s\"\n", hashes.salt);
    if (hashes.dfa) {
        text_addf(work, entry->text, "      dfa: \"%s\"\n", hashes.dfa);
    }
    text_add(work, entry->text, hashes.lengths.count > 0 ? "      lengths:\n" : "");
    for (uint32_t i = 0; i < hashes.lengths.count; i++) {
        text_addf(work, entry->text, "        - \"%s\"\n", hashes.lengths.items[i]);
    }
}

// Grammars have no canonical form, but Chomsky form is not the lecturer's text. It can have
// quadratically many rules, so a large grammar stays as it is.
static const Grammar *recast(Work *work, const Grammar *tidy) {
    return tidy->rules.count <= MOST_RECAST_RULES ? grammar_to_cnf(work, tidy) : tidy;
}

static void add_reference(Work *work, const Entry *entry, const Dfa *dfa) {
    const Language *reference = entry->question->reference;
    const Nfa *nfa = reference->nfa;
    if (dfa && (uint64_t)dfa->state_count * dfa->symbol_count <= MOST_TABLE_CELLS) {
        nfa = nfa_from_dfa(work, dfa);
    }
    text_addf(work, entry->text, "    reference:\n      %s: ", nfa ? "automaton" : "grammar");
    yaml_add_string(work, entry->text,
                    nfa ? automaton_text(work, reference->alphabet, nfa)
                        : grammar_text(work, reference->alphabet, recast(work, reference->tidy)));
    text_add(work, entry->text, "\n");
}

static bool hides_partial_marks(const Question *question, Reveal level) {
    bool hidden = level != REVEAL_LANGUAGE && question->scoring != SCORING_EXACT;
    for (uint32_t i = 0; i < question->mistakes.count; i++) {
        hidden = hidden || question->mistakes.items[i].has_marks;
    }
    return hidden;
}

typedef struct {
    const Language *reference;
    const Dfa *dfa;
} Determinising;

static void determinise(Work *work, void *context) {
    Determinising *job = context;
    job->dfa = canonical_dfa(work, job->reference);
}

// A reference whose subsets explode is worth only as much as a student's self-check could spend on
// a right answer. Where that fails and no words are listed, there is nothing to hash.
static const Dfa *dfa_to_publish(Work *work, const Language *reference, Reveal level) {
    if (!reference || !reference->nfa || reference->minimal) {
        return reference ? canonical_dfa(work, reference) : NULL;
    }
    Determinising job = {reference};
    if (level != REVEAL_LANGUAGE) {
        work_try(work, DEFAULT_BUDGET, determinise, &job);
        if (!job.dfa && reference->by_length.count == 0) {
            work_stop(work, LIMIT_BYTES);
        }
    }
    return job.dfa;
}

static void add_self_check(Work *work, const Entry *entry) {
    const Question *question = entry->question;
    Reveal level = level_for(question, entry->level);
    text_addf(work, entry->text, "    self_check:\n      level: %s\n",
              self_check_levels(work).items[level]);
    if (hides_partial_marks(question, level)) {
        text_add(work, entry->text, "      partial_marks: true\n");
    }
    if (field_get(entry->fields, "computes") && level != REVEAL_SYNTAX) {
        text_add(work, entry->text, "      tapes: true\n");
    }
    if (level == REVEAL_SYNTAX || question->type->publicity.open) {
        return;
    }
    const Dfa *dfa = dfa_to_publish(work, question->reference, level);
    if (level != REVEAL_LANGUAGE) {
        add_hashes(work, entry, dfa);
    } else if (question->reference) {
        add_reference(work, entry, dfa);
    }
    if (level == REVEAL_SAMPLES) {
        add_samples(work, entry, choose_samples(work, question, dfa));
    } else if (level == REVEAL_LANGUAGE) {
        add_samples(work, entry, (Samples){question->accept_samples, question->reject_samples});
    }
}

// Students do not have the files that a rubric names, so a given model is written out.
static bool add_given(Work *work, const Entry *entry, const Field *field) {
    bool found = false;
    for (uint32_t i = 0; field && i < entry->question->exhibits.count; i++) {
        const Exhibit *exhibit = &entry->question->exhibits.items[i];
        bool listed = false;
        for (uint32_t item = 0; item < field->items.count; item++) {
            listed = listed || field->items.items[item] == exhibit->field;
        }
        if (!listed && exhibit->field != field) {
            continue;
        }
        if (!found) {
            text_addf(work, entry->text, "    %s:\n", field->key->text);
        }
        found = true;
        text_addf(work, entry->text, "      %s%s: ", listed ? "- " : "", exhibit->kind);
        yaml_add_string(work, entry->text, exhibit->text);
        text_add(work, entry->text, "\n");
    }
    return found;
}

static void add_question(Work *work, void *context) {
    const Entry *entry = context;
    add_key(work, entry->text, "  - ", field_get(entry->fields, "id"));
    Strings keys = public_keys(work, entry);
    for (uint32_t i = 0; i < keys.count; i++) {
        const Field *field = field_get(entry->fields, keys.items[i]);
        if (!add_given(work, entry, field)) {
            add_key(work, entry->text, "    ", field);
        }
    }
    add_settings(work, entry->text, "    ", entry->fields, entry->level);
    add_self_check(work, entry);
}

static const char *published_text(Work *work, const Rubric *rubric, Reveal level) {
    Text text = {0};
    text_add(work, &text,
             "# For checking your own answers: automark check THIS-FILE YOUR-FOLDER\n"
             "version: 1\ntitle: ");
    yaml_add_string(work, &text, rubric->title);
    text_add(work, &text, "\n");
    add_settings(work, &text, "", rubric->root, level);
    text_add(work, &text, "questions:\n");
    const Field *list = field_get(rubric->root, "questions");
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        Entry entry = {rubric, rubric->questions.items[q], list->items.items[q], level, &text};
        if (work_try(work, QUESTION_BUDGET, add_question, &entry) != LIMIT_NONE) {
            error_print(
                work, "The reference of `%s` is too large to publish%s.", entry.question->id,
                level == REVEAL_LANGUAGE
                    ? ""
                    : " as a hash. `--reveal language` needs none, but gives the answer away");
            return NULL;
        }
    }
    return text_string(&text);
}

// No student is to be handed a file that does not open.
static bool reads_back(Work *work, const char *path, const char *text) {
    Loader loader = {0};
    if (strlen(text) <= MOST_FILE_BYTES && rubric_read(work, path, text, &loader)) {
        return true;
    }
    error_print(work, "The published rubric would not open. %s Try another `--reveal` level.",
                loader.messages.count ? loader.messages.items[0].text : "It would be too large.");
    return false;
}

static void warn(Work *work, const char *path, const Rubric *rubric, Reveal level) {
    Messages messages = {0};
    if (level == REVEAL_LANGUAGE) {
        message_add(work, &messages, LEVEL_WARNING, NO_SPAN,
                    "With `--reveal language`, students can recover each language, and a right "
                    "answer, from what is published.")
            ->mend = "Use this level only for practice sheets.";
    }
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const Question *question = rubric->questions.items[q];
        if (level_for(question, level) == REVEAL_SYNTAX) {
            message_add(
                work, &messages, LEVEL_NOTE, NO_SPAN,
                "Students can check only the syntax and form of `%s`: more would give it away.",
                question->id);
        } else if (field_get(field_get(rubric->root, "questions")->items.items[q], "computes")) {
            message_add(work, &messages, LEVEL_WARNING, NO_SPAN,
                        "The tapes under `computes` are not published, so a machine can pass the "
                        "self-check of `%s` and still lose its marks.",
                        question->id)
                ->mend = "Say so in its prompt.";
        }
    }
    diagnostics_print(work, path, NULL, &messages);
}

const char *publish_rubric(Work *work, const char *path, const Rubric *rubric, Reveal reveal) {
    if (rubric->published) {
        error_print(work, "`%s` is published already. Publish from the private rubric.",
                    name_decode(work, path));
        return NULL;
    }
    const char *text = published_text(work, rubric, reveal);
    if (!text || !reads_back(work, path, text)) {
        return NULL;
    }
    warn(work, path, rubric, reveal);
    return text;
}
