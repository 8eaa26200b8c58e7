/* The GAP files of the ATLAS, which are the body of a function that fills a record:

     local result;
     result := rec();
     result.generators := [...];
     return result; */
#pragma once

#include "gen/io/read/text.h"

bool is_atlas_record(const char *text);

/* Overwrites the text, so that it is plain assignments, one of them to `generators`, with all that
   remains in its old place. If each generator is one list, which the file cuts into rows, then
   `row_length` is their length, and otherwise 0. */
bool atlas_record_unwrap(size_t *row_length, input_text *input, context *ctx);
