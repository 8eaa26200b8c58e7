/* All the operations on batches. */
#pragma once

#include "templates/small/elimination.h"
#include "templates/small/packing.h"
#include "templates/small/product.h"
