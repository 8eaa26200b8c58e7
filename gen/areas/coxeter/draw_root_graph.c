#include <inttypes.h>
#include <math.h>

#include "gen/areas/coxeter/pictures.h"
#include "gen/io/report/svg.h"

const limit picture_roots_limit = {"picture-roots", 2000, 0, "minimal roots in a picture"};

static const double COLUMN = 64, ROW = 64, ROOT_RADIUS = 13, MARGIN = 40, LEGEND = 48;

static void print_dot(buffer *out, const minroot_table *table) {
  buffer_puts(out, "digraph roots {\n  rankdir=BT;\n  node [shape=circle];\n");
  for (uint32_t root = 0; root < table->count; root++) {
    buffer_printf(out, "  %" PRIu32 ";\n", root + 1);
    for (int s = 0; s < table->rank; s++) {
      uint32_t image = minroot_row(table, root)[s];
      if (image > root && image < table->count)
        buffer_printf(out, "  %" PRIu32 " -> %" PRIu32 " [label=%d, color=\"%s\"];\n", root + 1,
                      image + 1, s + 1, picture_colour((size_t)s));
    }
  }
  buffer_puts(out, "}\n");
}

/* The roots of each depth are consecutive, and stand in a row that is centred on x = 0. */
static point *place_roots(point *size, const minroot_table *table) {
  point *at = allocate_zeroed(table->count, sizeof *at);
  *size = (point){0, 0};
  for (uint32_t first = 0, end = (uint32_t)table->rank, next_end = end; first < end;
       first = end, end = next_end) {
    for (uint32_t root = first; root < end; root++) {
      at[root] = (point){COLUMN * (root - first - (end - first - 1) / 2.0), size->y};
      for (int s = 0; s < table->rank; s++) {
        uint32_t image = minroot_row(table, root)[s];
        if (image < table->count && image >= next_end) next_end = image + 1;
      }
    }
    *size = (point){fmax(size->x, COLUMN * (end - first - 1)), size->y + ROW};
  }
  return at;
}

/* A disc beside the root for each generator that fixes it, and a ring above it for each lock. */
static void draw_marks(buffer *out, const minroot_table *table, uint32_t root, point centre) {
  for (int s = 0, fixed = 0, locked = 0; s < table->rank; s++) {
    uint32_t image = minroot_row(table, root)[s];
    if (image != root && image != MINROOT_LOCKED) continue;
    double angle = image == root ? 0.42 * fixed++ : M_PI + 0.42 * locked++;
    point p = {centre.x + (ROOT_RADIUS + 6) * cos(angle),
               centre.y + (ROOT_RADIUS + 6) * sin(angle)};
    svg_disc(out, p, 3, image == root ? picture_colour((size_t)s) : "white",
             picture_colour((size_t)s));
  }
}

static void print_svg(buffer *out, const minroot_table *table) {
  point size, *at = place_roots(&size, table);
  double width = fmax(fmax(size.x, 36.0 * table->rank), 260) + 2 * MARGIN,
         bottom = MARGIN + size.y - ROW;
  svg_begin(out, width, bottom + MARGIN + LEGEND);
  for (uint32_t root = 0; root < table->count; root++)
    at[root] = (point){width / 2 + at[root].x, bottom - at[root].y};
  for (uint32_t root = 0; root < table->count; root++)
    for (int s = 0; s < table->rank; s++) {
      uint32_t image = minroot_row(table, root)[s];
      if (image < root) svg_line(out, at[image], at[root], picture_colour((size_t)s), 2);
    }
  for (uint32_t root = 0; root < table->count; root++) {
    svg_disc(out, at[root], ROOT_RADIUS, "white", "black");
    svg_label(out, at[root], "black", "%" PRIu32, root + 1);
    draw_marks(out, table, root, at[root]);
  }
  for (int s = 0; s < table->rank; s++)
    svg_label(out, (point){width / 2 + 36 * (s - (table->rank - 1) / 2.0), bottom + MARGIN + 8},
              picture_colour((size_t)s), "s%d", s + 1);
  svg_label(out, (point){width / 2, bottom + MARGIN + 28}, "black",
            "dot: fixes the root; ring: image not minimal");
  svg_end(out);
  free(at);
}

static void draw_root_graph(buffer *out, output_format format, const minroot_table *table) {
  (format == FORMAT_SVG ? print_svg : print_dot)(out, table);
}

bool draw_minimal_roots(buffer *out, output_format format, const coxeter_matrix *matrix,
                        bool is_tiling, context *ctx) {
  minroot_table table;
  if (!minroot_table_init(&table, matrix, NULL, NULL, ctx)) return false;
  bool fits = table.count <= limit_value(ctx, &picture_roots_limit);
  if (!fits)
    fail_limit(ctx, &picture_roots_limit, "the group has %u minimal roots", table.count);
  else if (is_tiling)
    draw_tiling(out, matrix, &table);
  else
    draw_root_graph(out, format, &table);
  minroot_table_clear(&table);
  return fits;
}
