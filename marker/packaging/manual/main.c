// Usage: write_manual MAN_PAGE BASH_COMPLETION ZSH_COMPLETION. Only the build runs this.
#include <stdio.h>
#include <stdlib.h>

#include "marker/packaging/manual/manual.h"
#include "marker/report/files.h"

ValueKind value_kind(const char *name) {
    static const char *const texts[] = {"N", "PERCENT", "LIST", "NAME", "ID", "WORD", "TITLE"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        if (string_equal(name, texts[i])) {
            return VALUE_TEXT;
        }
    }
    return string_equal(name, "DIR") ? VALUE_FOLDER : VALUE_FILE;
}

const char *choice_words(Work *work, const Option *option) {
    Text words = {0};
    for (const char *const *choice = option->choices; *choice; choice++) {
        text_addf(work, &words, "%s%s", words.count ? " " : "", *choice);
    }
    return text_string(&words);
}

int main(int argc, char **argv) {
    static void (*const writers[])(Work *, Text *) = {write_man_page, write_bash_completion,
                                                      write_zsh_completion};
    if ((size_t)argc != 1 + COUNT_OF(writers)) {
        (void)fputs("Usage: write_manual MAN_PAGE BASH_COMPLETION ZSH_COMPLETION\n", stderr);
        return EXIT_FAILURE;
    }
    Work work = work_new(BUDGET_UNLIMITED);
    bool saved = true;
    for (size_t i = 0; i < COUNT_OF(writers) && saved; i++) {
        Text text = {0};
        writers[i](&work, &text);
        saved = file_save_text(&work, argv[i + 1], text_string(&text));
    }
    work_free(&work);
    return saved ? EXIT_SUCCESS : EXIT_FAILURE;
}
