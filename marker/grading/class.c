// A pool of threads that take students from one counter. Each student's result has its own slot,
// and each thread its own arenas, so the threads share only the memo and what is read, and their
// timing shows nowhere. Memory is one answer's budget for each thread, plus the results.
#include "marker/grading/class.h"

#include <pthread.h>
#include <unistd.h>

#include "marker/grading/excerpt.h"
#include "marker/grading/student.h"

// As on the main thread; some systems give other threads far less.
enum { STACK_BYTES = 8 * MEBIBYTE };

typedef struct {
    const Grading *grading;
    Memo memo;
    pthread_mutex_t lock; // guards what follows
    Work *kept;           // the caller's arena, for the results
    MarkedStudent *students;
    uint32_t taken;
    uint32_t done;
    GradingEnd end;
} Pool;

typedef struct {
    Pool *pool;
    pthread_t thread;
    Work student; // released after each student
    Work scratch; // released after each answer
} Worker;

// The next student to mark, or NONE.
static uint32_t take_student(Pool *pool) {
    pthread_mutex_lock(&pool->lock);
    bool more =
        pool->end == GRADING_DONE && pool->taken < pool->grading->submissions->students.count;
    uint32_t index = more ? pool->taken++ : NONE;
    pthread_mutex_unlock(&pool->lock);
    return index;
}

typedef struct {
    Pool *pool;
    uint32_t index;
    const MarkedStudent *student;
} Finished;

static void keep_student(Work *kept, void *context) {
    Finished *finished = context;
    Pool *pool = finished->pool;
    pool->students[finished->index] =
        marked_student_keep(kept, pool->grading->rubric, finished->student);
}

static void hand_in(Pool *pool, uint32_t index, const MarkedStudent *student) {
    pthread_mutex_lock(&pool->lock);
    // As a job, so that a limit cannot leave for the caller's thread.
    if (work_try_job(pool->kept, BUDGET_UNLIMITED, keep_student,
                     &(Finished){pool, index, student}) != LIMIT_NONE) {
        pool->end = GRADING_OUT_OF_MEMORY;
    }
    pool->done++;
    if (pool->grading->progress) {
        pool->grading->progress(pool->done, pool->grading->submissions->students.count);
    }
    pthread_mutex_unlock(&pool->lock);
}

static void give_up(Pool *pool, GradingEnd end) {
    pthread_mutex_lock(&pool->lock);
    pool->end = end;
    pthread_mutex_unlock(&pool->lock);
}

static void mark_students(Work *scratch, void *context) {
    Worker *worker = context;
    Pool *pool = worker->pool;
    const Grading *grading = pool->grading;
    Work *work = &worker->student;
    for (uint32_t i = take_student(pool); i != NONE; i = take_student(pool)) {
        WorkMark mark = work_mark(work);
        const Submission *submission = &grading->submissions->students.items[i];
        Matching matching = match_files(work, grading->rubric, submission->files);
        MarkedStudent student =
            mark_student(work, scratch, &pool->memo, grading->rubric, submission, &matching);
        overrides_apply(work, grading->overrides, grading->rubric, &student);
        if (!reports_add_student(work, grading->reports, &student)) {
            give_up(pool, GRADING_NOT_WRITTEN);
        }
        if (reports_need_excerpts(grading->reports)) {
            excerpts_take(work, grading->rubric, &student);
        }
        hand_in(pool, i, &student);
        work_release(work, mark);
    }
}

// Either arena may run out, so each needs a work_try of its own around the loop.
static void guard(Worker *worker, Work *arena, WorkTask *task) {
    if (work_try(arena, BUDGET_UNLIMITED, task, worker) != LIMIT_NONE) {
        give_up(worker->pool, GRADING_OUT_OF_MEMORY);
    }
}

static void guard_scratch(Work *student, void *context) {
    (void)student;
    Worker *worker = context;
    guard(worker, &worker->scratch, mark_students);
}

static void *run_worker(void *context) {
    Worker *worker = context;
    worker->student = worker->scratch = work_new(BUDGET_UNLIMITED);
    guard(worker, &worker->student, guard_scratch);
    work_free(&worker->scratch);
    work_free(&worker->student);
    return NULL;
}

// The caller is the first worker, so the class is marked even if no thread can be started.
static void run_workers(Worker *workers, uint32_t count) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    uint32_t started = 1;
    while (started < count && pthread_create(&workers[started].thread, &attributes, run_worker,
                                             &workers[started]) == 0) {
        started++;
    }
    pthread_attr_destroy(&attributes);
    run_worker(&workers[0]);
    for (uint32_t i = 1; i < started; i++) {
        pthread_join(workers[i].thread, NULL);
    }
}

static uint32_t worker_count(const Grading *grading) {
    long wanted = grading->jobs ? (long)grading->jobs : sysconf(_SC_NPROCESSORS_ONLN);
    long useful = (long)grading->submissions->students.count;
    long count = wanted < useful ? wanted : useful;
    return count < 1 ? 1 : (uint32_t)count;
}

GradingEnd mark_class(Work *work, const Grading *grading, MarkedClass *marked) {
    uint32_t student_count = grading->submissions->students.count;
    Pool pool = {grading, .kept = work, .students = NEW_ARRAY(work, MarkedStudent, student_count)};
    uint32_t count = worker_count(grading);
    Worker *workers = NEW_ARRAY(work, Worker, count);
    for (uint32_t i = 0; i < count; i++) {
        workers[i].pool = &pool;
    }
    pthread_mutex_init(&pool.lock, NULL);
    memo_open(&pool.memo);
    run_workers(workers, count);
    memo_close(&pool.memo);
    pthread_mutex_destroy(&pool.lock);

    *marked =
        (MarkedClass){grading->rubric, .layout = grading->submissions->layout,
                      .loose = grading->submissions->loose, .attendance = grading->attendance};
    if (pool.end == GRADING_DONE) {
        marked->students.items = pool.students;
        marked->students.count = marked->students.capacity = student_count;
    }
    return pool.end;
}
