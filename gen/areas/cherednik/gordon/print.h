/* The result of `cherednik gordon` for people: one section for each family. */
#pragma once

#include "gen/io/report/report.h"

extern const report_style gordon_style;
