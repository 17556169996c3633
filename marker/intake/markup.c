// libxml2 parses, and its tree is copied to the arena, so that nothing else has to free it. The
// limits keep the parser's time linear and our recursion shallow.
#include "marker/intake/markup.h"

#include <libxml/HTMLparser.h>
#include <libxml/parser.h>
#include <pthread.h>
#include <string.h>
#include <strings.h>

enum { MOST_DEPTH = 200, MOST_ATTRIBUTES = 1000 };

typedef struct {
    const xmlNode *from;
    const Node *root;
    bool too_deep;
} Copy;

bool starts_like(const char *text, const char *prefix) {
    return strncasecmp(text, prefix, strlen(prefix)) == 0;
}

static const char *content_of(Work *work, const xmlNode *node) {
    return node && node->content ? string_copy(work, (const char *)node->content) : "";
}

static const Node *copy_attributes(Work *work, const xmlAttr *from) {
    const Node *list = NULL;
    for (; from; from = from->next) {
        Node *node = NEW(work, Node);
        node->name = string_lowered(work, (const char *)from->name);
        node->text = content_of(work, from->children);
        node->next = list;
        list = node;
    }
    return list;
}

static const Node *copy_nodes(Work *work, Copy *copy, const xmlNode *from, uint32_t depth) {
    const Node *first = NULL;
    const Node **link = &first;
    copy->too_deep = copy->too_deep || depth > MOST_DEPTH;
    for (; from && !copy->too_deep; from = from->next) {
        bool element = from->type == XML_ELEMENT_NODE;
        if (!element && from->type != XML_TEXT_NODE && from->type != XML_CDATA_SECTION_NODE) {
            continue;
        }
        Node *node = NEW(work, Node);
        node->name = element ? string_lowered(work, (const char *)from->name) : "";
        node->text = element ? "" : content_of(work, from);
        if (element) {
            long line = xmlGetLineNo(from);
            node->line = line > 0 ? (uint32_t)line : 1;
            node->attributes = copy_attributes(work, from->properties);
            node->children = copy_nodes(work, copy, from->children, depth + 1);
        }
        *link = node;
        link = &node->next;
    }
    return first;
}

static void copy_tree(Work *work, void *context) {
    Copy *copy = context;
    copy->root = copy_nodes(work, copy, copy->from, 0);
}

// libxml2 compares each attribute of a tag with all the others.
static bool has_crowded_tag(const char *text) {
    uint32_t attributes = 0;
    for (; *text && attributes <= MOST_ATTRIBUTES; text++) {
        attributes = *text == '<' ? 0 : attributes + (*text == '=');
    }
    return attributes > MOST_ATTRIBUTES;
}

// The handler is set for each thread. Some faults bypass the options that silence the parser.
static void ignore_error(void *context, const char *format, ...) {
    (void)context;
    (void)format;
}

static xmlDoc *parse(const char *text, Dialect dialect, uint32_t *fault_line) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    (void)pthread_once(&once, xmlInitParser);
    xmlSetGenericErrorFunc(NULL, ignore_error);
    int size = (int)strlen(text);
    if (dialect == MARKUP_HTML) {
        return htmlReadMemory(text, size, NULL, "UTF-8",
                              HTML_PARSE_NONET | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING |
                                  HTML_PARSE_IGNORE_ENC | HTML_PARSE_RECOVER);
    }
    // The push parser stops at the first fault, which is the one to report.
    xmlParserCtxt *parser = xmlCreatePushParserCtxt(NULL, NULL, NULL, 0, NULL);
    if (!parser) {
        return NULL;
    }
    (void)xmlCtxtUseOptions(parser, XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING |
                                        XML_PARSE_IGNORE_ENC | XML_PARSE_BIG_LINES);
    (void)xmlParseChunk(parser, text, size, 1);
    xmlDoc *document = parser->myDoc;
    if (!parser->wellFormed) {
        const xmlError *error = xmlCtxtGetLastError(parser);
        *fault_line = error && error->line > 0 ? (uint32_t)error->line : 1;
        xmlFreeDoc(document);
        document = NULL;
    }
    xmlFreeParserCtxt(parser);
    xmlResetLastError();
    return document;
}

Markup markup_parse(Work *work, const char *text, Dialect dialect) {
    Markup markup = {0};
    if (has_crowded_tag(text)) {
        markup.limit =
            string_format(work, "a tag has more than the limit of %d attributes", MOST_ATTRIBUTES);
        return markup;
    }
    xmlDoc *document = parse(text, dialect, &markup.fault_line);
    if (!document) {
        markup.limit = markup.fault_line ? NULL : "its markup could not be parsed";
        return markup;
    }
    Copy copy = {.from = xmlDocGetRootElement(document)};
    // Caught only so that libxml2's own memory is freed.
    Limit limit = work_try(work, BUDGET_UNLIMITED, copy_tree, &copy);
    xmlFreeDoc(document);
    if (limit != LIMIT_NONE) {
        work_stop(work, limit);
    }
    if (copy.too_deep) {
        markup.limit =
            string_format(work, "its tags are nested deeper than the limit of %d", MOST_DEPTH);
    } else {
        markup.root = copy.root;
    }
    return markup;
}

const Node *node_find(const Node *nodes, const char *name) {
    while (nodes && !string_equal(nodes->name, name)) {
        nodes = nodes->next;
    }
    return nodes;
}

const char *node_attribute(const Node *element, const char *name) {
    const Node *attribute = node_find(element->attributes, name);
    return attribute ? attribute->text : "";
}

static void add_text(Work *work, Text *text, const Node *node) {
    text_add(work, text, node->text);
    for (const Node *child = node->children; child; child = child->next) {
        add_text(work, text, child);
    }
}

const char *node_text(Work *work, const Node *node) {
    Text text = {0};
    if (node) {
        add_text(work, &text, node);
    }
    return text_string(&text);
}
