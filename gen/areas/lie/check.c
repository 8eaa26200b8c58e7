/* The proof that a basis is a Chevalley basis. The constants of the datum satisfy the Jacobi
   identity, so this also proves that the table does. */
#include "gen/areas/lie/chevalley.h"

void chevalley_basis_name(buffer *out, const lie_roots *roots, size_t index) {
  if (index >= (size_t)roots->count) {
    buffer_printf(out, "h%zu", index - (size_t)roots->count + 1);
    return;
  }
  for (int i = 0; i < roots->rank; i++)
    buffer_printf(out, i ? ",%d" : "X[%d", roots->coordinates[index * roots->rank + i]);
  buffer_putc(out, ']');
}

/* Takes from each bracket what CB1 to CB4 say that it is. */
static void subtract_relations(void *closure, size_t b, ground_matrix *brackets) {
  const chevalley_basis *basis = closure;
  basis_term *terms = allocate((size_t)basis->datum.roots.rank, sizeof *terms);
  for (size_t a = 0; a < b; a++)
    for (int t = root_datum_bracket(terms, &basis->datum, (int)a, (int)b); t-- > 0;)
      ground_matrix_add_row(brackets, a, &basis->vectors, terms[t].index, -terms[t].coefficient);
  free(terms);
}

static bool fail_relation(basis_pair wrong, const lie_roots *roots, context *ctx) {
  buffer pair = {0};
  chevalley_basis_name(&pair, roots, wrong.a);
  buffer_puts(&pair, ", ");
  chevalley_basis_name(&pair, roots, wrong.b);
  fail(ctx, STATUS_FAILED, "the bracket [%s] breaks the relations CB1 to CB4", pair.data);
  buffer_clear(&pair);
  return false;
}

static bool spans_cartan(const chevalley_basis *basis, const ground_matrix *cartan) {
  size_t rank = (size_t)basis->datum.roots.rank, first = basis->vectors.rows - rank;
  ground_matrix both;
  ground_matrix_init(&both, rank + cartan->rows, cartan->columns, cartan->field);
  for (size_t i = 0; i < rank; i++) ground_matrix_copy_row(&both, i, &basis->vectors, first + i);
  for (size_t i = 0; i < cartan->rows; i++) ground_matrix_copy_row(&both, rank + i, cartan, i);
  bool spans = ground_matrix_rank(&both) == rank && ground_matrix_rank(cartan) == rank;
  ground_matrix_clear(&both);
  return spans;
}

bool chevalley_basis_check(const chevalley_basis *basis, const lie_algebra *algebra,
                           const ground_matrix *cartan, context *ctx) {
  size_t d = algebra->dimension;
  if (root_datum_dimension(&basis->datum) != d || ground_matrix_rank(&basis->vectors) != d)
    return fail(ctx, STATUS_FAILED, "the root vectors and the h_i are no basis");
  if (!spans_cartan(basis, cartan))
    return fail(ctx, STATUS_FAILED, "the h_i do not span the Cartan subalgebra");
  basis_pair wrong;
  return lie_algebra_visit_brackets(&wrong, algebra, &basis->vectors, subtract_relations,
                                    (void *)basis) ||
         fail_relation(wrong, &basis->datum.roots, ctx);
}
