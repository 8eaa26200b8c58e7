#include "gen/areas/cherednik/gordon/quiver/verma.h"

#include "runtime/modular.h"

/* traces[i * count + k] is that of class k on the i-th exterior power of V, by Newton's identities.
 */
static uint64_t *exterior_traces(const character_table *table) {
  size_t count = table->count, rank = table->group->rank;
  uint64_t *traces = allocate((rank + 1) * count, sizeof *traces), p = table->prime;
  for (size_t k = 0; k < count; k++) {
    traces[k] = 1;
    for (size_t i = 1; i <= rank; i++) {
      uint64_t sum = 0;
      for (size_t j = 1; j <= i; j++) {
        uint64_t power = table->natural[conjugacy_class_power(&table->classes, k, (slong)j)];
        uint64_t term = multiply_mod(traces[(i - j) * count + k], power, p);
        sum = (j % 2 ? add_mod : subtract_mod)(sum, term, p);
      }
      traces[i * count + k] = multiply_mod(sum, invert_mod(i, p), p);
    }
  }
  return traces;
}

/* nu lies in W* (x) mu as often as mu lies in W (x) nu. */
static void find_terms(verma_table *vermas, const character_table *table) {
  size_t count = table->count, capacity = 0;
  uint64_t *traces = exterior_traces(table), *product = allocate(count, sizeof *product);
  int64_t *copies = allocate(count, sizeof *copies);
  for (size_t power = 1; power <= table->group->rank; power++)
    for (size_t target = 0; target < count; target++) {
      for (size_t k = 0; k < count; k++)
        product[k] = multiply_mod(traces[power * count + k], character_residue(table, target, k),
                                  table->prime);
      character_decompose(copies, table, product);
      for (size_t mu = 0; mu < count; mu++) {
        if (copies[mu] == 0) continue;
        vermas->terms =
            grow(vermas->terms, &capacity, vermas->term_count + 1, sizeof(exterior_term));
        vermas->terms[vermas->term_count++] = (exterior_term){power, mu, target, copies[mu]};
      }
    }
  free(traces);
  free(product);
  free(copies);
}

void verma_table_init(verma_table *vermas, const character_table *table) {
  const reflection_group *group = table->group;
  size_t top = group->reflection_count;
  *vermas = (verma_table){.count = table->count,
                          .top_degree = top,
                          .numerator = allocate_zeroed(top + 1, sizeof(int64_t))};
  vermas->numerator[0] = 1;
  for (size_t i = 0; i < group->rank; i++)
    for (size_t d = top; d >= group->degrees[i]; d--)
      vermas->numerator[d] -= vermas->numerator[d - group->degrees[i]];
  find_terms(vermas, table);
}

void verma_table_clear(verma_table *vermas) {
  free(vermas->terms);
  free(vermas->numerator);
}

void verma_table_get(graded_class *verma, const verma_table *vermas, size_t character) {
  for (size_t d = 0; d <= vermas->top_degree; d++) {
    *graded_at(verma, d, character) = vermas->numerator[d];
    for (size_t k = 0; k < vermas->term_count && vermas->terms[k].power <= d; k++) {
      const exterior_term *term = vermas->terms + k;
      int64_t amount = term->copies * *graded_at(verma, d - term->power, term->source);
      *graded_at(verma, d, term->target) += term->power % 2 ? amount : -amount;
    }
  }
}
