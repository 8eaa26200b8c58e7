/* The version of the layout of results, which each JSON or GAP record has as its first field,
   `format`. Adding a field needs no new version. */
#pragma once

#define RESULT_FORMAT 1
#define RESULT_FORMAT_TEXT "1"
