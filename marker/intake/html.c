// HTML to text in one walk of the tree, laid out as a browser would: blocks are lines, white space
// collapses outside <pre>, and a table's cells are split by tabs.
#include "marker/intake/html.h"

#include <string.h>
#include <strings.h>

#include "marker/intake/markup.h"

static const char BLANKS[] = " \t\r\n";
static const char NO_BREAK_SPACE[] = "\xC2\xA0";

typedef enum {
    TAG_INLINE,
    TAG_BLOCK,
    TAG_HEADING,
    TAG_PRE,
    TAG_BREAK,
    TAG_ROW,
    TAG_SUPERSCRIPT,
    TAG_IMAGE,
    TAG_UNSEEN, // or struck out
    TAG_UNKNOWN,
} Tag;

static const char *const TAG_NAMES[] = {
    [TAG_INLINE] = (" span a b i u em strong code tt kbd var font sub small big mark ins o:p td th "
                    "tbody thead tfoot "),
    [TAG_BLOCK] = (" html body p div table caption ul ol li dl dt dd blockquote section article "
                   "center hr "),
    [TAG_HEADING] = " h1 h2 h3 h4 h5 h6 ",
    [TAG_PRE] = " pre ",
    [TAG_BREAK] = " br ",
    [TAG_ROW] = " tr ",
    [TAG_SUPERSCRIPT] = " sup ",
    [TAG_IMAGE] = " img svg object embed iframe video math ",
    [TAG_UNSEEN] = " head title meta link style script s del strike ",
};

typedef struct {
    Work *work;
    Text text;
    const char *title;
    bool pre;
    bool cell;
    bool picture;
} Page;

static Tag tag_of(const char *name, size_t size) {
    for (unsigned tag = 0; tag < TAG_UNKNOWN; tag++) {
        for (const char *at = TAG_NAMES[tag] + 1; *at; at += strcspn(at, " ") + 1) {
            if (strcspn(at, " ") == size && strncasecmp(at, name, size) == 0) {
                return (Tag)tag;
            }
        }
    }
    return TAG_UNKNOWN;
}

bool is_html(const char *text) {
    text += strspn(text, BLANKS);
    if (starts_like(text, "<!DOCTYPE html")) {
        return true;
    }
    if (*text != '<' || tag_of(text + 1, strcspn(text + 1, " \n/>")) == TAG_UNKNOWN) {
        // What is in an answer sheet's `answer` fences says nothing of the file.
        return strstr(text, "&gt;") && strstr(text, "<br") && !strstr(text, "```answer\n");
    }
    // In BNF, an arrow follows the first name.
    static const char *const arrows[] = {"::=", ":=", "->", "-->", "=>", "→", "⟶"};
    const char *after = text + strcspn(text, ">");
    after += strspn(after, "> \t");
    for (size_t i = 0; i < COUNT_OF(arrows); i++) {
        if (string_starts_with(after, arrows[i]) && !strstr(text, "</p>") &&
            !strstr(text, "</pre>")) {
            return false;
        }
    }
    return !string_starts_with(after, "::=") && (strstr(text, "</") || strstr(text, "<br"));
}

static char last_byte(const Page *page) {
    return *(page->text.count > 0 ? &page->text.items[page->text.count - 1] : "\n");
}

static void add_space(Page *page) {
    if (!strchr(BLANKS, last_byte(page))) {
        text_add(page->work, &page->text, " ");
    }
}

static void end_line(Page *page, bool even_if_empty) {
    if (page->cell) {
        add_space(page);
    } else if (even_if_empty || last_byte(page) != '\n') {
        text_add(page->work, &page->text, "\n");
    }
}

// Tabs are kept within a line, since only the student can have put them there.
static void add_words(Page *page, const char *text) {
    bool layout = strchr(text, '\n') != NULL || page->cell;
    for (; *text; text++) {
        if (string_starts_with(text, NO_BREAK_SPACE)) {
            text_add(page->work, &page->text, " ");
            text++;
        } else if (!page->pre && strchr(BLANKS, *text) && (layout || *text != '\t')) {
            add_space(page);
        } else {
            text_add_bytes(page->work, &page->text, text, 1);
        }
    }
}

static void add_node(Page *page, const Node *node);

static void add_children(Page *page, const Node *node) {
    for (const Node *child = node->children; child; child = child->next) {
        add_node(page, child);
    }
}

static void add_row(Page *page, const Node *row) {
    bool outer = page->cell;
    const char *gap = "";
    page->cell = true;
    for (const Node *cell = row->children; cell; cell = cell->next) {
        if (*cell->name) {
            text_add(page->work, &page->text, gap);
            add_children(page, cell);
            gap = "\t";
        }
    }
    page->cell = outer;
}

// A heading of words above other text is written as in Markdown. The page's title is left out.
static void add_heading(Page *page, const Node *heading) {
    const char *text = node_text(page->work, heading);
    const Node *next = heading->next;
    while (next && !*next->name) {
        next = next->next;
    }
    if (next && string_equal(text, page->title)) {
        return;
    }
    if (next && !page->cell && !strpbrk(text, "#*|+(>=:") && !strstr(text, "→")) {
        text_add(page->work, &page->text, "## ");
    }
    add_children(page, heading);
}

static void add_block(Page *page, const Node *node, Tag tag) {
    bool outer = page->pre;
    page->pre = outer || tag == TAG_PRE;
    end_line(page, false);
    if (tag == TAG_ROW) {
        add_row(page, node);
    } else if (tag == TAG_HEADING) {
        add_heading(page, node);
    } else {
        add_children(page, node);
    }
    end_line(page, false);
    page->pre = outer;
}

static void add_superscript(Page *page, const Node *node) {
    const char *text = node_text(page->work, node);
    text += strspn(text, BLANKS);
    bool number = strspn(text, "0123456789") > 1;
    bool raised = *text && *text != '*' && !string_starts_with(text, NO_BREAK_SPACE);
    add_words(page, string_format(page->work, number ? "^{%s}" : raised ? "^%s" : "%s", text));
}

// An equation editor leaves its LaTeX beside the picture that it makes.
static void add_image(Page *page, const Node *node) {
    const char *latex = node_attribute(node, "data-equation-content");
    add_words(page, latex);
    page->picture = page->picture || !*latex;
}

static void add_node(Page *page, const Node *node) {
    Tag tag = *node->name ? tag_of(node->name, strlen(node->name)) : TAG_INLINE;
    if (strstr(node_attribute(node, "style"), "line-through")) {
        tag = TAG_UNSEEN;
    }
    switch (tag) {
    case TAG_UNKNOWN:
        // Most likely a name in BNF that was not escaped.
        text_addf(page->work, &page->text, "<%s>", node->name);
        add_children(page, node);
        break;
    case TAG_INLINE:
        add_words(page, node->text);
        add_children(page, node);
        break;
    case TAG_BREAK:
        end_line(page, true);
        break;
    case TAG_SUPERSCRIPT:
        add_superscript(page, node);
        break;
    case TAG_IMAGE:
        add_image(page, node);
        break;
    case TAG_UNSEEN:
        break;
    default:
        add_block(page, node, tag);
        break;
    }
}

const char *html_read(Work *work, const char *html, const char **text) {
    Markup markup = markup_parse(work, html, MARKUP_HTML);
    if (markup.limit) {
        return markup.limit;
    }
    const Node *head = markup.root ? node_find(markup.root->children, "head") : NULL;
    Page page = {.work = work,
                 .title = node_text(work, head ? node_find(head->children, "title") : NULL)};
    for (const Node *node = markup.root; node; node = node->next) {
        add_node(&page, node);
    }
    *text = text_string(&page.text);
    return page.picture ? "it is a web page with a picture or a formula that is not text" : NULL;
}
