/* info, table and roots, which report the plan and need no kernel. */
#include "gen/areas/coxeter/coefficient.h"
#include "gen/areas/coxeter/diagram.h"
#include "gen/areas/coxeter/table.h"
#include "gen/verbs/coxeter/coxeter_verbs.h"

/* Multiplies the order by the component's, and sets it to 0 if that is infinite. */
static value *component_value(fmpz_t order, const coxeter_matrix *matrix,
                              const node_set *component) {
  simple_type type = component_type(matrix, component);
  buffer name = {0};
  if (type.letter)
    simple_type_print(&name, type);
  else
    buffer_puts(&name, "indefinite");
  int nodes[MOST_GENERATORS], size = node_set_list(nodes, component);
  value *record = value_record();
  value_set(record, "type", value_string(name.data));
  value_set(record, "nodes", value_integers(nodes, (size_t)size, 1));
  buffer_clear(&name);

  uint32_t degrees[MOST_GENERATORS] = {0};
  if (simple_type_is_finite(type)) simple_type_degrees(degrees, type);
  for (int i = 0; i < size; i++) fmpz_mul_ui(order, order, degrees[i]);
  return record;
}

static value *info_value(const coxeter_matrix *matrix, uint32_t minimal_roots) {
  fmpz_t order;
  fmpz_init_set_ui(order, 1);
  value *components = value_list(), *result = value_record();
  for (node_set rest = all_nodes(matrix), component; take_component(&component, &rest, matrix);)
    value_push(components, component_value(order, matrix, &component));
  value_set(result, "rank", value_integer(matrix->rank));
  value_set(result, "minimal_roots", value_integer(minimal_roots));
  value_set(result, "finite", value_bool(!fmpz_is_zero(order)));
  value_set(result, "order", fmpz_is_zero(order) ? value_null() : value_big(order));
  value_set(result, "components", components);
  value_set(result, "coxeter_matrix", coxeter_matrix_value(matrix));
  fmpz_clear(order);
  return result;
}

static bool report_info(const request *req, const coxeter_matrix *matrix, context *ctx) {
  minroot_table table;
  if (!minroot_table_init(&table, matrix, NULL, NULL, ctx)) return false;
  minroot_table_clear(&table);
  return report_result(req->out, info_value(matrix, table.count), NULL, ctx);
}

typedef struct {
  const minroot_table *table;
  output_format format;
  const root_coefficient *raised; /* by root: its coefficient at its least descent */
  const uint32_t *depths;
} root_rows;

static int least_descent(const minroot_table *table, uint32_t root) {
  const uint32_t *row = minroot_row(table, root);
  int s = 0;
  while (row[s] >= root && row[s] != MINROOT_NEGATIVE) s++;
  return s;
}

static value *images_value(const root_rows *rows, uint32_t root) {
  value *list = value_list();
  for (int s = 0; s < rows->table->rank; s++) {
    uint32_t image = minroot_row(rows->table, root)[s];
    value_push(list, value_integer(image == MINROOT_NEGATIVE ? -1
                                   : image == MINROOT_LOCKED ? 0
                                                             : (int64_t)image + 1));
  }
  return list;
}

static value *table_row(const void *closure, size_t index) {
  const root_rows *rows = closure;
  value *images = images_value(rows, (uint32_t)index);
  if (rows->format == FORMAT_JSON || rows->format == FORMAT_GAP) return images;
  value *record = value_record();
  value_set(record, "root", value_integer((int64_t)index + 1));
  for (size_t s = 0; s < images->count; s++) {
    char key[24];
    snprintf(key, sizeof key, "s%zu", s + 1);
    value_set(record, key, value_copy(images->items[s]));
  }
  value_free(images);
  return record;
}

static bool report_table(const request *req, const coxeter_matrix *matrix, context *ctx) {
  minroot_table table;
  if (!minroot_table_init(&table, matrix, NULL, NULL, ctx)) return false;
  value *result = value_record();
  value_set(result, "minimal_roots", value_integer(table.count));
  if (req->out->format == FORMAT_TEXT || req->out->format == FORMAT_LATEX)
    value_set(result, "key",
              value_string("-1 is a negative root, and 0 a root that is not minimal"));
  root_rows rows = {.table = &table, .format = req->out->format};
  bool ok = report_long_result(req->out, result,
                               &(long_list){"table", table.count, table_row, &rows}, ctx);
  minroot_table_clear(&table);
  return ok;
}

/* All coordinates would take three times the table's memory, so each root keeps only the one that
   its least descent changes. The rest are met on the way down. */
typedef struct {
  root_coefficient *raised;
  uint32_t *depths;
  size_t count, capacity, depth_capacity;
} kept_roots;

static void keep_root(void *closure, const minroot_table *table, uint32_t depth,
                      const root_coefficient *root) {
  kept_roots *kept = closure;
  kept->raised = grow(kept->raised, &kept->capacity, kept->count + 1, sizeof *kept->raised);
  kept->depths = grow(kept->depths, &kept->depth_capacity, kept->count + 1, sizeof *kept->depths);
  kept->raised[kept->count] = root[least_descent(table, (uint32_t)kept->count)];
  kept->depths[kept->count++] = depth;
}

static value *root_row(const void *closure, size_t index) {
  const root_rows *rows = closure;
  int rank = rows->table->rank, found = 0;
  root_coefficient root[MOST_GENERATORS] = {0};
  for (uint32_t at = (uint32_t)index; at != MINROOT_NEGATIVE && found < rank;) {
    int s = least_descent(rows->table, at);
    if (coefficient_is_zero(root[s])) root[s] = rows->raised[at], found++;
    /* Only a dihedral root has two such coefficients, and it has no others. */
    if (found == 2 && rows->raised[at].part == SINE_RATIO && rows->raised[index].part == SINE_RATIO)
      break;
    at = minroot_row(rows->table, at)[s];
  }
  value *record = value_record();
  value_set(record, "root", value_integer((int64_t)index + 1));
  value_set(record, "depth", value_integer(rows->depths[index]));
  value *coordinates = value_set(record, "coordinates", value_list());
  for (int s = 0; s < rank; s++)
    value_push(coordinates, root_coefficient_value(root[s], rows->format == FORMAT_TEXT));
  return record;
}

static bool report_roots(const request *req, const coxeter_matrix *matrix, context *ctx) {
  minroot_table table;
  kept_roots kept = {0};
  bool ok = minroot_table_init(&table, matrix, keep_root, &kept, ctx);
  if (ok) {
    value *result = value_record();
    value_set(result, "minimal_roots", value_integer(table.count));
    root_rows rows = {&table, req->out->format, kept.raised, kept.depths};
    ok = report_long_result(req->out, result, &(long_list){"roots", table.count, root_row, &rows},
                            ctx);
    minroot_table_clear(&table);
  }
  free(kept.raised);
  free(kept.depths);
  return ok;
}

static bool with_matrix(bool (*report_on)(const request *, const coxeter_matrix *, context *),
                        const request *req, context *ctx) {
  coxeter_matrix matrix;
  if (!coxeter_matrix_read(&matrix, req->object, ctx)) return false;
  if (req->out->format >= FORMAT_DOT) report_on = report_root_picture;
  bool ok = report_on(req, &matrix, ctx);
  coxeter_matrix_clear(&matrix);
  return ok;
}

bool run_coxeter_info(const request *req, context *ctx) {
  return with_matrix(report_info, req, ctx);
}

bool run_coxeter_table(const request *req, context *ctx) {
  return with_matrix(report_table, req, ctx);
}

bool run_coxeter_roots(const request *req, context *ctx) {
  if (request_flag(req, "cartan")) return run_coxeter_real_roots(req, ctx);
  if (req->emit || request_flag(req, "depth") || request_flag(req, "list"))
    return fail(
        ctx, STATUS_INPUT,
        "--depth, --list and --emit go with --cartan; without it, this lists all minimal roots");
  return with_matrix(report_roots, req, ctx);
}
