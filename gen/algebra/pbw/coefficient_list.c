#include "gen/algebra/pbw/coefficient_list.h"

#include "templates/pbw/laurent_list.h"

void coefficient_list_add(coefficient_list *list, const laurent_ring *ring, laurent a) {
  size_t length = laurent_span(ring, a);
  size_t slices = laurent_polynomial(ring, a).bits / LIST_DIGIT_BITS + 1,
         end = list->length + 3 + slices * length;
  list->numbers = grow(list->numbers, &list->capacity, end, sizeof *list->numbers);
  int64_t *heading = list->numbers + list->length;
  heading[0] = laurent_order(a);
  heading[1] = (int64_t)length;
  heading[2] = (int64_t)slices;
  mpz_t c, digit;
  mpz_inits(c, digit, NULL);
  for (size_t i = 0; i < length; i++) {
    laurent_coefficient(c, ring, a, i);
    for (size_t slice = slices; slice-- > 0; mpz_tdiv_q_2exp(c, c, LIST_DIGIT_BITS)) {
      mpz_tdiv_r_2exp(digit, c, LIST_DIGIT_BITS);
      heading[3 + slice * length + i] = mpz_get_si(digit);
    }
  }
  mpz_clears(c, digit, NULL);
  list->length = end;
  list->count++;
}

void coefficient_list_adopt(coefficient_list *list, const laurent_ring *ring,
                            pbw_table_builder *table) {
  for (size_t at = 0; at < table->number_count; at += 2 + (size_t)table->numbers[at + 1])
    table->numbers[at] += (int32_t)list->count;
  for (size_t k = 0; k < table->coefficients.count; k++)
    coefficient_list_add(list, ring, pbw_table_coefficient(table, k));
}

void coefficient_list_emit(source *code, const coefficient_list *list, const char *name) {
  source_comment(code, "Each is a least power of q, a length, a number of slices, and integers.");
  source_table(code, INTEGER_TABLE(list->numbers, list->length, 0), "static const int64_t %s[]",
               name);
}

void coefficient_list_clear(coefficient_list *list) {
  free(list->numbers);
}
