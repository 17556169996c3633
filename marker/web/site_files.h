// What web.cmake compiles into the program for the site.
#pragma once

#include "marker/report/asset.h"

typedef struct {
    const char *name;
    const Asset *asset;
} SiteFile;

extern const SiteFile SITE_FILES[];    // up to one without a name
extern const Asset *const SITE_MODULE; // gzipped; NULL if the build had no toolchain for it
extern const char SITE_LACKS[];        // what the build then lacked
