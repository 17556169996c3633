// A hash table from a question and a text to the result. The key is all that the judge is given, so
// a result is the same whether it was found here or not, and nobody's report depends on who else
// is in the class. A full table takes no more.
#include "marker/grading/memo.h"

#include <string.h>

enum { MOST_TEXT_BYTES = 4096, MOST_MEMO_BYTES = 32 << 20 };

typedef struct {
    Memo *memo;
    Text key;
    Result result;
} Slot;

void memo_open(Memo *memo) {
    *memo = (Memo){.work = work_new(BUDGET_UNLIMITED)};
    pthread_mutex_init(&memo->lock, NULL);
}

void memo_close(Memo *memo) {
    pthread_mutex_destroy(&memo->lock);
    work_free(&memo->work);
}

static Text key_of(Work *work, const Question *question, const Source *answer) {
    Text key = {0};
    text_add_bytes(work, &key, (const char *)&answer->line_offset, sizeof answer->line_offset);
    text_add_bytes(work, &key, question->id, strlen(question->id) + 1);
    text_add(work, &key, answer->text);
    return key;
}

static bool recall(Slot *slot) {
    Memo *memo = slot->memo;
    pthread_mutex_lock(&memo->lock);
    uint32_t id =
        memo->broken ? NONE : interner_find(&memo->keys, slot->key.items, slot->key.count);
    if (id != NONE) {
        slot->result = memo->results.items[id];
    }
    pthread_mutex_unlock(&memo->lock);
    return id != NONE;
}

static void add(Work *work, void *context) {
    Slot *slot = context;
    Memo *memo = slot->memo;
    // Another thread may have judged the same text meanwhile.
    if (intern(work, &memo->keys, slot->key.items, slot->key.count) == memo->results.count) {
        Result copy = result_copy(work, &slot->result);
        VEC_PUSH(work, memo->results, copy);
    }
}

static void remember(Slot *slot) {
    Memo *memo = slot->memo;
    pthread_mutex_lock(&memo->lock);
    if (!memo->broken && BUDGET_UNLIMITED.bytes - memo->work.left.bytes < MOST_MEMO_BYTES) {
        memo->broken = work_try(&memo->work, BUDGET_UNLIMITED, add, slot) != LIMIT_NONE;
    }
    pthread_mutex_unlock(&memo->lock);
}

Result memo_judge(Work *work, Work *scratch, Memo *memo, const Question *question,
                  const Source *answer) {
    WorkMark mark = work_mark(scratch);
    bool fits = memo && !answer->drawing && strlen(answer->text) <= MOST_TEXT_BYTES;
    Slot slot = {memo, fits ? key_of(scratch, question, answer) : (Text){0}};
    if (!fits || !recall(&slot)) {
        slot.result = judge(scratch, question, answer);
        // An undecided one may be owed to the machine's memory at that moment.
        if (fits && slot.result.verdict != VERDICT_UNDECIDED) {
            remember(&slot);
        }
    }
    Result copy = result_copy(work, &slot.result);
    work_release(scratch, mark);
    return copy;
}
