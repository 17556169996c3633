// Names a file's format from its signature, in constant time.
#include "marker/intake/foreign.h"

enum {
    ZIP_FIRST_NAME = 30, // the offset of the first entry's name
    BINARY_SHARE = 16,   // one byte in so many is a control character
    FEWEST_CONTROLS = 8,
};

static const char *zip_format(Bytes bytes) {
    static const struct {
        const char *first_entry;
        const char *name;
    } formats[] = {
        {"word/", "a Word document"},          {"xl/", "an Excel workbook"},
        {"ppt/", "a PowerPoint presentation"}, {"[Content_Types].xml", "an office document"},
        {"_rels/", "an office document"},      {"docProps/", "an office document"},
        {"mimetype", "an office document"},    {"Index/", "an office document"},
    };
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (bytes_have_at(bytes, ZIP_FIRST_NAME, formats[i].first_entry)) {
            return formats[i].name;
        }
    }
    return "an archive";
}

const char *foreign_format(Bytes bytes) {
    static const struct {
        size_t offset;
        const char *signature;
        const char *name;
    } formats[] = {
        {0, "%PDF-", "a PDF"},
        {0, "%!PS-", "a PostScript document"},
        {0, "\x89PNG", "a picture"},
        {0, "\xFF\xD8\xFF", "a picture"},
        {0, "GIF8", "a picture"},
        {8, "WEBPVP8", "a picture"},
        {4, "ftyphei", "a picture"},
        {4, "ftypavif", "a picture"},
        {0, "\xD0\xCF\x11\xE0", "an office document"},
        {0, "{\\rtf", "a rich-text document (RTF)"},
        {0, "\x1F\x8B", "an archive"},
        {0, "7z\xBC\xAF", "a 7-Zip archive"},
        {0, "Rar!\x1A", "a RAR archive"},
        {0, "\xAC\xED", "saved by JFLAP 3 or another Java program"},
    };
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (bytes_have_at(bytes, formats[i].offset, formats[i].signature)) {
            return formats[i].name;
        }
    }
    return bytes_have_at(bytes, 0, "PK\x03\x04") ? zip_format(bytes) : NULL;
}

bool is_binary(Bytes utf8) {
    size_t controls = 0;
    for (size_t i = 0; i < utf8.size; i++) {
        unsigned char byte = (unsigned char)utf8.bytes[i];
        controls += byte < ' ' && (byte < '\t' || byte > '\r');
    }
    return controls >= FEWEST_CONTROLS && controls * BINARY_SHARE >= utf8.size;
}
