/* The kernel that classifies a stream of matrices of one rank and order. */
#include "runtime/line_pump.h"
#include "templates/nichols/groupoid/read_matrix.h"
#include "templates/nichols/groupoid/write_verdict.h"

/* The most roots of a finite system whose diagram may have several components. */
static inline int bound_with_components(void) {
  int bounds[RANK + 1] = {0};
  for (int rank = 1; rank <= RANK; rank++)
    for (int part = 1; part <= rank; part++)
      if (bounds[rank] < bounds[rank - part] + root_bound(part))
        bounds[rank] = bounds[rank - part] + root_bound(part);
  return bounds[RANK];
}

static inline void answer_batch(buffer *out, diagram_batch *batch, int bound,
                                const uint8_t *entries) {
  classify_batch(batch, RANK, bound, entries);
  /* Most braidings are infinite, so that answer is written once and then copied. */
  buffer infinite = {0};
  write_verdict(&infinite, FORMAT, 0);
  for (int n = 0; n < batch->count; n++)
    if (batch->roots[n])
      write_verdict(out, FORMAT, batch->roots[n]);
    else
      buffer_append(out, infinite.data, infinite.length);
  buffer_clear(&infinite);
  batch->count = 0;
}

/* The settings are the table of Cartan entries. Empty lines and comments get no answer. */
void classify_lines(const void *settings, const char *block, size_t length, buffer *out,
                    line_outcome *outcome);
void classify_lines(const void *settings, const char *block, size_t length, buffer *out,
                    line_outcome *outcome) {
  diagram_batch *batch = allocate_aligned(1, sizeof *batch);
  int bound = bound_with_components(), entry;
  for (const char *line = block, *end = block + length; line < end; outcome->lines++) {
    matrix_reader reader = {line, NULL};
    if (!take(&reader, '#') && *reader.at != '\n') {
      if (!read_matrix(batch, &reader, &entry)) {
        outcome->status = 2;
        outcome->column = (size_t)(reader.at - line) + 1;
        int used = entry < 0 ? 0
                             : sprintf(outcome->cause, "entry (%d,%d) ", entry / RANK + 1,
                                       entry % RANK + 1);
        snprintf(outcome->cause + used, sizeof outcome->cause - (size_t)used, "%s", reader.cause);
        break;
      }
      if (++batch->count == LANES) answer_batch(out, batch, bound, settings);
    }
    line = (const char *)memchr(reader.at, '\n', (size_t)(end - reader.at)) + 1;
  }
  answer_batch(out, batch, bound, settings);
  free(batch);
}
