// Compares names by their runs of letters and digits, after Unicode case folding and canonical
// decomposition (macOS stores `é` as two characters). Linear in the name for each comparison.
#include "marker/intake/names.h"

#include <string.h>
#include <utf8proc.h>

#include "core/base/interner.h"

// Leaves room for a number and an extension within the usual limit of 255.
enum { MOST_NAME_BYTES = 200 };
enum { LAST_ASCII = 0x7F, MOST_UTF8_BYTES = 4 };

typedef VEC(int32_t) Codes;
typedef enum { RUN_NONE, RUN_LETTERS, RUN_DIGITS } Run;

static Codes folded(Work *work, const char *name) {
    const uint8_t *bytes = (const uint8_t *)name;
    Codes codes = {0};
    VEC_RESERVE(work, codes, strlen(name) + 1);
    for (; name[codes.count] && bytes[codes.count] <= LAST_ASCII; codes.count++) {
        codes.items[codes.count] = (uint8_t)lower_case(name[codes.count]);
    }
    if (!name[codes.count]) {
        return codes;
    }
    codes.count = 0;
    utf8proc_option_t options = UTF8PROC_NULLTERM | UTF8PROC_CASEFOLD | UTF8PROC_DECOMPOSE;
    utf8proc_ssize_t count = utf8proc_decompose(bytes, 0, codes.items, codes.capacity, options);
    if (count > (utf8proc_ssize_t)codes.capacity) {
        VEC_RESERVE(work, codes, (uint64_t)count);
        count = utf8proc_decompose(bytes, 0, codes.items, codes.capacity, options);
    }
    codes.count = count > 0 ? (uint32_t)count : 0;
    return codes;
}

static Run run_of(int32_t code) {
    if (code >= '0' && code <= '9') {
        return RUN_DIGITS;
    }
    if (code <= LAST_ASCII) {
        return is_letter((char)code) ? RUN_LETTERS : RUN_NONE;
    }
    utf8proc_category_t category = utf8proc_category(code);
    // Letters, their accents, and the numerals of other scripts.
    bool letter = category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
    return letter ? RUN_LETTERS : RUN_NONE;
}

const char *name_key(Work *work, const char *name) {
    Codes codes = folded(work, name);
    // At worst each character has a space before it.
    uint8_t *key = NEW_ARRAY(work, uint8_t, (uint64_t)codes.count * (MOST_UTF8_BYTES + 1) + 2);
    uint8_t *end = key;
    Run open = RUN_NONE;
    for (uint32_t i = 0; i < codes.count; i++) {
        Run run = run_of(codes.items[i]);
        bool leading_zero = codes.items[i] == '0' && open != RUN_DIGITS && i + 1 < codes.count &&
                            run_of(codes.items[i + 1]) == RUN_DIGITS;
        if (run == RUN_NONE || leading_zero) {
            open = RUN_NONE;
            continue;
        }
        if (run != open) {
            *end++ = ' ';
        }
        end += utf8proc_encode_char(codes.items[i], end);
        open = run;
    }
    *end = ' ';
    return (const char *)key;
}

const char *key_number(const char *key) {
    static const char *const words[] = {" q ",       " question ", " ex ",    " exercise ",
                                        " problem ", " task ",     " answer "};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (string_starts_with(key, words[i]) && run_of(key[strlen(words[i])]) == RUN_DIGITS) {
            return key + strlen(words[i]) - 1;
        }
    }
    return key;
}

// The key of a name without its last extension.
static const char *stem_key(Work *work, const char *name) {
    const char *dot = strrchr(name, '.');
    return name_key(work, dot ? string_slice(work, name, (size_t)(dot - name)) : name);
}

bool name_has_question(Work *work, const char *name) {
    const char *key = stem_key(work, name);
    for (const char *at = key; *at; at++) {
        if (*at == ' ' && key_number(at) != at) {
            return true;
        }
    }
    // A longer number is a student's.
    return run_of(key[1]) == RUN_DIGITS && strlen(key) <= strlen(" 10 a ");
}

bool name_is_furniture(Work *work, const char *name) {
    static const char *const stems[] = {" readme ",   " license ",      " licence ",  " copying ",
                                        " makefile ", " contributing ", " changelog "};
    const char *stem = stem_key(work, name);
    for (size_t i = 0; i < COUNT_OF(stems); i++) {
        if (string_equal(stem, stems[i])) {
            return true;
        }
    }
    return name[0] == '.' || string_equal(name, "selfcheck.yaml");
}

FileKeys file_keys(Work *work, const char *name) {
    FileKeys keys = {.whole = name_key(work, name)};
    for (const char *dot = strchr(name, '.'); dot; dot = strchr(dot + 1, '.')) {
        const char *key = name_key(work, string_slice(work, name, (size_t)(dot - name)));
        VEC_PUSH(work, keys.beginnings, key);
    }
    keys.stem = keys.beginnings.count ? keys.beginnings.items[--keys.beginnings.count] : keys.whole;
    return keys;
}

Fit name_fit(const FileKeys *file, const char *id_key) {
    if (string_equal(file->whole, id_key) || string_equal(file->stem, id_key)) {
        return FIT_EXACT;
    }
    if (string_equal(id_key, " ") || !strstr(file->whole, id_key)) {
        return FIT_NONE;
    }
    for (uint32_t i = 0; i < file->beginnings.count; i++) {
        if (string_equal(file->beginnings.items[i], id_key)) {
            return FIT_START;
        }
    }
    return FIT_WITHIN;
}

// Windows keeps these names for devices, whatever the extension.
static bool names_a_device(Work *work, const char *name) {
    const char *key = name_key(work, string_slice(work, name, strcspn(name, ".")));
    bool numbered = strlen(key) == strlen(" com 1 ") && run_of(key[5]) == RUN_DIGITS &&
                    (string_starts_with(key, " com ") || string_starts_with(key, " lpt "));
    return numbered || string_equal(key, " con ") || string_equal(key, " prn ") ||
           string_equal(key, " aux ") || string_equal(key, " nul ");
}

static const char *safe_name(Work *work, const char *id) {
    Text name = {0};
    if (!*id || names_a_device(work, id)) {
        text_add(work, &name, "_");
    }
    for (const char *next = id; *next && name.count < MOST_NAME_BYTES; next += utf8_size(next)) {
        bool unsafe = (unsigned char)*next < ' ' || strchr("/\\:*?\"<>|", *next) ||
                      (next == id && strchr(".- ~", *next));
        text_add_bytes(work, &name, unsafe ? "_" : next, unsafe ? 1 : utf8_size(next));
    }
    return text_string(&name);
}

// False if the name, in any case, is taken.
static bool take_name(Work *work, Interner *taken, const char *name) {
    Codes codes = folded(work, name);
    uint32_t before = taken->keys.count;
    return intern(work, taken, codes.items, codes.count * sizeof *codes.items) == before;
}

const char **report_names(Work *work, const char *const *ids, uint32_t count) {
    const char **names = NEW_ARRAY(work, const char *, count);
    Interner taken = {0};
    // Plain names go first, so that an odd one never takes another student's.
    for (uint32_t i = 0; i < count; i++) {
        if (string_equal(safe_name(work, ids[i]), ids[i]) && take_name(work, &taken, ids[i])) {
            names[i] = ids[i];
        }
    }
    for (uint32_t i = 0; i < count; i++) {
        if (names[i]) {
            continue;
        }
        const char *safe = safe_name(work, ids[i]);
        names[i] = safe;
        for (uint32_t number = 2; !take_name(work, &taken, names[i]); number++) {
            names[i] = string_format(work, "%s-%u", safe, number);
        }
    }
    return names;
}
