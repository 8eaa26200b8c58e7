/* PRIMITIVE(f) is a loop over letters from runtime/vector/. A kernel calls the copy that is built
   into weylc. A saved program includes the loop's header, and compiles it for its own group. */
#pragma once

#include "runtime/isa.h"
#include "runtime/memory.h"
#include "runtime/vector/word_primitives.h"

#if HAS_PRIMITIVES
const word_primitives *primitives;
#define PRIMITIVE(name) primitives->name
#else
#define PRIMITIVE(name) name
#endif
