/* Stands in for the sums of products that the generator unrolls. */
#pragma once

#include "templates/small/digits.h"

void multiply_entries(digit *x, const digit *a, const digit *b);
void combine_entries(digit *x, const digit *a, const digit *b, const digit *c, const digit *d);
void dot_product(digit *x, const digit *row, const digit *column);
