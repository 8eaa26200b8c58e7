/* A job starts on tcc's code, and moves to cc's between two pieces of work. A piece is one call of
   a function that is not static: once cc's code exists, tcc's version passes every such call on to
   it.

   Write PIECE in place of `static` on a function that a long job calls again and again. Its
   arguments must lead to all of its state, laid out alike by both compilers and for every
   instruction set, since neither code sees the other's static variables. */
#pragma once

#if IS_KERNEL
#define PIECE
#else
#define PIECE static inline
#endif
