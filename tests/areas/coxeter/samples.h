/* Seeded groups and words for the Coxeter tests, as files in the scratch folder. */
#pragma once

#include "runtime/random.h"

/* A random tree with up to two more edges. Most bonds are 3, and the rest up to `largest_bond` or
   infinite. */
void write_random_group(const char *name, random_stream *stream, int rank, int largest_bond);

/* Lines of random words with fewer than `longest` letters. */
void write_random_words(const char *name, random_stream *stream, int rank, int count, int longest);

/* Howlett's group of rank 22 with 616,991 minimal roots, from du Cloux's Coxeter 3. */
void write_howlett_group(const char *name);

/* Runs weylc with these arguments on cc's code, and then under `auto` with a compiler that only
   copies that code, and so is ready in the middle of the job. The outputs must agree. */
void assert_hand_over(const char *arguments);
