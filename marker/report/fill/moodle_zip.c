// The zip for Moodle's "Upload multiple feedback files": a folder for each participant, filled from
// the staged reports.
#include <string.h>

#include "marker/report/fill/fill.h"
#include "marker/report/zip.h"

// Moodle splits the folder's name at underscores, and ignores the person's name before the first.
static const char *member_name(Work *work, const BookRow *row, const char *extension) {
    const char *name = row->person.name ? row->person.name : "";
    name += strspn(name, ".~ ");
    Text text = {0};
    for (const char *at = *name ? name : "Participant"; *at; at++) {
        text_add_bytes(work, &text, strchr("_/\\:*?\"<>|", *at) ? "-" : at, 1);
    }
    text_addf(work, &text, "_%s_assignsubmission_file_/feedback.%s", row->system_id, extension);
    return text_string(&text);
}

bool fill_zip_feedback(Work *work, Output *output, const Fill *fill, const MarkedClass *marked,
                       const char *extension) {
    ZipMembers members = {0};
    for (uint32_t r = 0; r < fill->book.rows.count; r++) {
        uint32_t student = fill->pairing.student_of[r];
        if (student != NONE) {
            const char *file =
                string_format(work, FEEDBACK_FOLDER "/%s.%s",
                              marked->students.items[student].report_name, extension);
            ZipMember member = {member_name(work, &fill->book.rows.items[r], extension),
                                output_staged(work, output, file)};
            VEC_PUSH(work, members, member);
        }
    }
    FILE *out = output_create(work, output, FEEDBACK_ZIP);
    if (!out) {
        return false;
    }
    bool written = zip_write(out, &members) || output_fail(work, output, FEEDBACK_ZIP);
    return output_complete(work, output, FEEDBACK_ZIP, out) && written;
}
