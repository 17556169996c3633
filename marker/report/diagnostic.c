#include "marker/report/diagnostic.h"
