// What the module and engine.js give each other.
#pragma once

#include "core/base/work.h"

// The linters read these files as native code, which has no such attributes.
#ifdef __wasm__
#define IMPORTED(name) __attribute__((import_module("host"), import_name(name)))
#define EXPORTED(name) __attribute__((export_name(name)))
#else
#define IMPORTED(name)
#define EXPORTED(name)
#endif

// Calls escape_enter, and returns early if host_throw is called within.
IMPORTED("try") void host_try(Escape *escape);
IMPORTED("throw") _Noreturn void host_throw(void);
EXPORTED("enter") void escape_enter(Escape *escape);

// Takes the JSON text that answers a request.
IMPORTED("reply") void host_reply(const char *json, size_t size);

typedef struct Engine Engine;

// Each string comes from the exported malloc, and engine.js frees it. engine_open replies with
// null or with why the rubric cannot be used. The others do not reply if memory runs out.
EXPORTED("open") Engine *engine_open(const char *rubric_code);
EXPORTED("check") void engine_check(const Engine *engine, uint32_t question, const char *text);
EXPORTED("run")
void engine_run(const Engine *engine, uint32_t question, const char *text, const char *word);
