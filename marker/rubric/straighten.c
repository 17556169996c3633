// One pass. Quotes and dashes change only where YAML would take the plain ones as syntax, so those
// within a prompt stay as they were written.
#include "marker/rubric/straighten.h"

#include <string.h>

enum { MOST_QUOTED_BYTES = 4096 };

static bool is_among(const char *character, const char *set) {
    for (; *set; set += utf8_size(set)) {
        if (strncmp(character, set, utf8_size(set)) == 0) {
            return true;
        }
    }
    return false;
}

static const char *plain_spaces(Work *work, const char *text) {
    Text plain = {0};
    for (; *text; text += utf8_size(text)) {
        bool space = is_among(text, "\u00A0\u2002\u2003\u2007\u2009\u202F\u3000");
        text_add_bytes(work, &plain, space ? " " : text, space ? 1 : utf8_size(text));
    }
    return text_string(&plain);
}

// The next of `quotes` on the line, if the value ends with it; else NULL.
static const char *closing_quote(const char *open, const char *quotes, bool in_flow) {
    const char *at = open + utf8_size(open);
    for (; *at && *at != '\n' && at - open < MOST_QUOTED_BYTES; at += utf8_size(at)) {
        if (is_among(at, quotes)) {
            const char *after = at + utf8_size(at);
            return strchr(in_flow ? "\n,]}#" : "\n#", after[strspn(after, " ")]) ? at : NULL;
        }
    }
    return NULL;
}

typedef struct {
    char before;  // the last byte on the line that is not a space
    bool in_flow; // a bracket has opened where a value starts
    bool in_text; // a value has begun that is neither a list nor in curly quotes
    bool keyed;   // the line's key has ended
} Place;

static bool starts_value(const Place *place) {
    return !place->in_text && strchr(place->in_flow ? ":[{," : ":-", place->before);
}

static void advance(Place *place, char byte) {
    if (byte == '\n') {
        *place = (Place){.before = '\n', .in_flow = place->in_flow};
    } else if (byte != ' ') {
        bool opens = (byte == '[' || byte == '{') && starts_value(place);
        place->in_flow = opens || (place->in_flow && byte != ']' && byte != '}');
        place->in_text = place->in_text || (place->keyed && !place->in_flow);
        place->keyed = place->keyed || byte == ':';
        place->before = byte;
    }
}

const char *straighten_yaml(Work *work, const char *text) {
    Text out = {0};
    Place place = {.before = '\n'};
    for (const char *at = plain_spaces(work, text); *at; at += utf8_size(at)) {
        bool single = is_among(at, "‘’‚");
        const char *close = NULL;
        if ((single || is_among(at, "“”„")) &&
            (starts_value(&place) || (place.in_flow && place.before == '\n'))) {
            close = closing_quote(at, single ? "‘’'" : "“”\"", place.in_flow);
        }
        if (close) {
            const char *inside = at + utf8_size(at);
            char quote = single ? '\'' : '"';
            text_addf(work, &out, "%c%.*s%c", quote, (int)(close - inside), inside, quote);
            at = close;
        } else if (place.before == '\n' && string_starts_with(at, "– ")) {
            text_add(work, &out, "-");
        } else {
            text_add_bytes(work, &out, at, utf8_size(at));
        }
        advance(&place, out.items[out.count - 1]);
    }
    return text_string(&out);
}
