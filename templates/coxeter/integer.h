/* Integers that are GMP's if UNBOUNDED, and otherwise machine words that the caller keeps small. */
#pragma once

#include <stdint.h>

#if UNBOUNDED
#include <gmp.h>
typedef mpz_t integer;
typedef mpz_t
    read_integer; /* C11 does not convert a pointer to an array into one to a const array. */
#define integer_init(x) mpz_init(x)
#define integer_clear(x) mpz_clear(x)
#define integer_set(x, n) mpz_set_si(x, n)
#define integer_sign(x) mpz_sgn(x)
#define integer_negate(x) mpz_neg(x, x)
#define integer_add_multiple(x, y, n) mpz_addmul_ui(x, y, n)
#define integer_exceeds(x, bound) 0
#else
typedef int64_t integer;
typedef const int64_t read_integer;
#define integer_init(x) ((x) = 0)
#define integer_clear(x) ((void)(x))
#define integer_set(x, n) ((x) = (n))
#define integer_sign(x) (x)
#define integer_negate(x) ((x) = -(x))
#define integer_add_multiple(x, y, n) ((x) += (y) * (n))
#define integer_exceeds(x, bound) ((x) > (bound) || (x) < -(bound))
#endif
