/* Arithmetic in a number field that is given by a minimal polynomial. */
#include "gen/algebra/exact/extension.h"

#include <flint/fmpq_mpoly.h>
#include <flint/fmpz_poly_factor.h>

#include "gen/algebra/exact/polynomial.h"

const limit number_field_limit = {"number-field-degree", 64, 0,
                                  "degree over Q of a field that is given by a polynomial"};

/* Among FLINT's variables, a comes just before E(n). */
static slong root_variable(const scalar_field *field) {
  return (slong)field->parameter_count - 1;
}

static fmpq_mpoly_struct *numerator_of(const scalar *x) {
  return x->fraction->numerator.rational;
}

static slong degree_in_root(const scalar *x, const scalar_field *field) {
  return fmpq_mpoly_degree_si(numerator_of(x), root_variable(field), field->ring->rational);
}

/* Both take polynomials. */
static void differentiate(scalar *x, const scalar *a, const scalar_field *field) {
  fmpq_mpoly_derivative(numerator_of(x), numerator_of(a), root_variable(field),
                        field->ring->rational);
}

static void get_coefficient(scalar *x, const scalar *a, ulong power, const scalar_field *field) {
  slong variable = root_variable(field);
  fmpq_mpoly_get_coeff_vars_ui(numerator_of(x), numerator_of(a), &variable, &power, 1,
                               field->ring->rational);
}

/* The norm to Q of f(a - shift E(n)). */
static void get_shifted_norm(fmpz_poly_t norm, const scalar *f, slong shift,
                             const scalar_field *field) {
  size_t count = field->parameter_count;
  scalar *point = scalar_vector_new(count + 2, field), *root = point + count, *image = root + 1;
  scalar_set_root(root, field->numbers.order, 1, field);
  scalar_set_integer(image, -shift, field);
  scalar_set_parameter(root - 1, count - 1, field);
  scalar_add_product(root - 1, root, image, field);
  scalar_map(image, field, f, field, point);
  const polynomial_ring *ring = field->ring;
  if (!fmpq_mpoly_resultant(numerator_of(root), numerator_of(image), ring->modulus, (slong)count,
                            ring->rational))
    out_of_memory();
  const fmpz_mpoly_struct *integral = numerator_of(root)->zpoly;
  fmpz_poly_zero(norm);
  for (slong i = 0; i < integral->length; i++)
    fmpz_poly_set_coeff_fmpz(
        norm,
        fmpq_mpoly_get_term_var_exp_si(numerator_of(root), i, root_variable(field), ring->rational),
        integral->coeffs + i);
  scalar_vector_free(point, count + 2, field);
}

/* Trager: if f has no repeated root, then nearly every shift has a norm without one, and that norm
   factors as f does. */
static bool is_irreducible(const scalar *f, const scalar_field *field) {
  scalar common;
  scalar_init(&common, field);
  differentiate(&common, f, field);
  scalar_gcd(&common, &common, f, field);
  bool is_separable = scalar_is_one(&common, field);
  scalar_clear(&common, field);
  if (!is_separable) return false;
  fmpz_poly_t norm;
  fmpz_poly_factor_t factors;
  fmpz_poly_init(norm);
  fmpz_poly_factor_init(factors);
  slong shift = 0;
  do get_shifted_norm(norm, f, shift++, field);
  while (!fmpz_poly_is_squarefree(norm));
  fmpz_poly_factor(factors, norm);
  bool has_one_factor = factors->num == 1;
  fmpz_poly_factor_clear(factors);
  fmpz_poly_clear(norm);
  return has_one_factor;
}

bool extension_init(field_extension *extension, const scalar *f, const scalar_field *field,
                    context *ctx) {
  slong degree = degree_in_root(f, field), whole = degree * field->numbers.degree;
  if (degree < 1 || !polynomial_is_one(&f->fraction->denominator, field->ring))
    return fail(ctx, STATUS_INPUT, "a number field needs a polynomial of degree 1 or more");
  if ((uint64_t)whole > limit_value(ctx, &number_field_limit))
    return fail_limit(ctx, &number_field_limit, "the number field has degree %ld", whole);
  if (!is_irreducible(f, field))
    return field->numbers.degree == 1
               ? fail(ctx, STATUS_INPUT, "this polynomial is reducible; give one of its factors")
               : fail(ctx, STATUS_INPUT,
                      "this polynomial is reducible over Q(E(%lu)), which the input needs; give "
                      "one of its factors there",
                      field->numbers.order);
  *extension = (field_extension){.field = field, .degree = (size_t)degree};
  scalar_init(&extension->polynomial, field);
  get_coefficient(&extension->polynomial, f, (ulong)degree, field);
  scalar_divide(&extension->polynomial, f, &extension->polynomial, field);
  return true;
}

void extension_clear(field_extension *extension) {
  if (extension->degree) scalar_clear(&extension->polynomial, extension->field);
  extension->degree = 0;
}

void extension_reduce(scalar *x, const field_extension *extension) {
  const scalar_field *field = extension->field;
  if (!extension->degree || degree_in_root(x, field) < (slong)extension->degree) return;
  const polynomial_ring *ring = field->ring;
  scalar other;
  scalar_init(&other, field);
  fmpq_mpoly_struct *above = numerator_of(x), *quotient = numerator_of(&other);
  fmpq_mpoly_divrem(quotient, above, above, numerator_of(&extension->polynomial), ring->rational);
  if (field->numbers.degree > 1)
    fmpq_mpoly_divrem(quotient, above, above, ring->modulus, ring->rational);
  if (!polynomial_is_one(&x->fraction->denominator, ring)) {
    scalar_get_part(&other, x, SCALAR_DENOMINATOR, field);
    scalar_get_part(x, x, SCALAR_NUMERATOR, field);
    scalar_divide(x, x, &other, field);
  }
  scalar_clear(&other, field);
}

void extension_multiply(scalar *x, const scalar *a, const scalar *b,
                        const field_extension *extension) {
  scalar_multiply(x, a, b, extension->field);
  extension_reduce(x, extension);
}

/* Euler: the trace of x is the top coefficient of x f'(a). */
static void get_trace(scalar *trace, const scalar *x, const field_extension *extension) {
  scalar product;
  scalar_init(&product, extension->field);
  differentiate(&product, &extension->polynomial, extension->field);
  extension_multiply(&product, &product, x, extension);
  get_coefficient(trace, &product, extension->degree - 1, extension->field);
  scalar_clear(&product, extension->field);
}

/* Faddeev and LeVerrier's recursion finds the multiple of the numerator that is free of a, and
   divides only by integers on the way. */
void extension_invert(scalar *x, const scalar *a, const field_extension *extension) {
  const scalar_field *field = extension->field;
  if (!extension->degree || degree_in_root(a, field) == 0) {
    scalar_invert(x, a, field);
    return;
  }
  scalar *above = scalar_vector_new(4, field), *cofactor = above + 1, *product = above + 2;
  scalar *term = above + 3;
  scalar_get_part(above, a, SCALAR_NUMERATOR, field);
  scalar_set_integer(cofactor, 1, field);
  scalar_set(product, above, field);
  for (slong k = 1; degree_in_root(product, field) > 0; k++) {
    get_trace(term, product, extension);
    fmpq_mpoly_scalar_div_si(numerator_of(term), numerator_of(term), k, field->ring->rational);
    scalar_subtract(cofactor, product, term, field);
    extension_multiply(product, above, cofactor, extension);
  }
  scalar_get_part(x, a, SCALAR_DENOMINATOR, field);
  scalar_multiply(x, x, cofactor, field);
  scalar_divide(x, x, product, field);
  scalar_vector_free(above, 4, field);
}

void extension_print(buffer *out, const field_extension *extension) {
  const scalar_field *field = extension->field;
  if (!extension->degree) {
    scalar_field_print(out, field);
    return;
  }
  size_t variables = extension_variables(extension);
  scalar_field_print(out, field->constants);
  buffer_printf(out, "(%s)", field->parameters[variables]);
  for (size_t j = 0; j < variables; j++)
    buffer_printf(out, "%s%s", j ? ", " : "(", field->parameters[j]);
  buffer_puts(out, variables ? "), where " : ", where ");
  scalar_print(out, &extension->polynomial, field);
  buffer_puts(out, "=0");
}
