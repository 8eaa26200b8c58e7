/* Vector primitives are inner loops that are the same for every object, such as a tile of a matrix
   product. libtcc cannot compile vector code, so weylc carries them ready-made and kernels call
   them.

   A family of primitives is a struct of function pointers. Its file runtime/vector/NAME.c is built
   once for each instruction set, and ends with

       const word_primitives FOR_THIS_INSTRUCTION_SET(word_primitives) = {...};

   An emitter offers a family with SOURCE_USE_PRIMITIVES. The kernel then sees HAS_PRIMITIVES as 1,
   and defines the variable `const word_primitives *primitives`, which the loader sets. A saved
   program stands alone, so there HAS_PRIMITIVES is 0. */
#pragma once

#ifndef INSTRUCTION_SET
#define INSTRUCTION_SET portable
#endif

#define JOIN_NAMES(family, suffix) family##_##suffix
#define NAME_FOR(family, suffix) JOIN_NAMES(family, suffix)
#define FOR_THIS_INSTRUCTION_SET(family) NAME_FOR(family, INSTRUCTION_SET)
