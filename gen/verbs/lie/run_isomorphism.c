/* Two Chevalley bases of one root datum have the same structure constants, so the linear map that
   takes the one to the other is an isomorphism. */
#include "gen/areas/lie/print.h"
#include "gen/base/stage.h"
#include "gen/verbs/lie/lie_verbs.h"

typedef struct {
  const char *objects[2];
  lie_algebra algebras[2];
  chevalley_basis bases[2];
  int found; /* of the bases */
} algebra_pair;

static bool check_fields(const algebra_pair *pair, context *ctx) {
  const ground_field *first = &pair->algebras[0].field, *second = &pair->algebras[1].field;
  if (ground_field_equal(first, second)) return true;
  buffer names = {0};
  field_name_print(&names, ground_field_name(first));
  buffer_puts(&names, " and ");
  field_name_print(&names, ground_field_name(second));
  bool have_one_order = first->finite.scalars.order == second->finite.scalars.order;
  fail(ctx, STATUS_INPUT, "the algebras must be over one field, but they are over %s%s", names.data,
       have_one_order ? " with different moduli" : "");
  buffer_clear(&names);
  return false;
}

/* A type's name is read last, and takes the field of the other algebra. */
static bool read_pair(algebra_pair *pair, const request *req, context *ctx) {
  field_choice field;
  int first = is_type_name(pair->objects[0]), second = 1 - first;
  if (!request_field(&field, req, ctx)) return false;
  bool ok = request_algebra(&pair->algebras[first], req, pair->objects[first], &field, ctx);
  if (ok) {
    field_choice borrowed = {true, pair->algebras[first].field.finite.scalars};
    ok = request_algebra(&pair->algebras[second], req, pair->objects[second],
                         is_type_name(pair->objects[second]) ? &borrowed : &field, ctx);
  }
  field_choice_clear(&field);
  return ok && check_fields(pair, ctx);
}

/* Recognition names a type and an isogeny in one way only, so equal algebras get equal data. */
static bool find_bases(algebra_pair *pair, context *ctx) {
  chevalley_question question = {.seed = ctx->seed};
  for (; pair->found < 2; pair->found++)
    if (!chevalley_basis_find(&pair->bases[pair->found], &pair->algebras[pair->found], &question,
                              ctx))
      return fail_locate(ctx,
                         (place){pair->found ? "the second algebra" : "the first algebra", 0, 0});
  return true;
}

static bool have_one_datum(const algebra_pair *pair) {
  const root_datum *first = &pair->bases[0].datum, *second = &pair->bases[1].datum;
  return first->roots.type.letter == second->roots.type.letter &&
         first->roots.rank == second->roots.rank && first->chosen == second->chosen;
}

/* Row i is the image of e_i. */
static bool init_map(ground_matrix *map, const algebra_pair *pair, context *ctx) {
  ground_matrix inverse, images;
  ground_matrix_init_inverse(&inverse, &pair->bases[0].vectors);
  ground_matrix_init_product(map, &inverse, &pair->bases[1].vectors);
  ground_matrix_init_product(&images, &pair->bases[0].vectors, map);
  ground_matrix_subtract(&images, &pair->bases[1].vectors);
  bool holds = ground_matrix_leading_row(&images) == images.rows;
  ground_matrix_clear(&inverse);
  ground_matrix_clear(&images);
  if (!holds) ground_matrix_clear(map);
  return holds || fail(ctx, STATUS_FAILED, "the map does not take the one basis to the other");
}

/* The map has no rows if there is none. */
static value *value_of_answer(const algebra_pair *pair, const ground_matrix *map,
                              output_format format) {
  value *result = value_record();
  value_set(result, "isomorphic", value_bool(map->rows > 0));
  for (int i = 0; i < 2; i++)
    value_set(result, i ? "second" : "first",
              lie_value_datum(&pair->bases[i].datum, &pair->algebras[i].field, format));
  if (map->rows) {
    value_set(result, "status", value_string("proved"));
    value_set(result, "images", lie_value_rows(map, format));
  }
  return result;
}

static void print_answer(buffer *out, const algebra_pair *pair, const ground_matrix *map,
                         output_format format) {
  buffer_puts(out, map->rows ? "Isomorphic: both have " : "Not isomorphic: the first has ");
  for (int i = 0; i < (map->rows ? 1 : 2); i++) {
    if (i > 0) buffer_puts(out, ", and the second ");
    lie_print_description(out, &pair->bases[i].datum, &pair->algebras[i].field, format);
  }
  buffer_puts(out, ".\n");
  for (size_t i = 0; i < map->rows; i++) {
    buffer left = {0};
    buffer_puts(&left, format == FORMAT_LATEX ? "\\varphi(" : "phi(");
    lie_print_name(&left, (basis_names){NULL, 'e', pair->algebras[0].positions}, i, format);
    buffer_putc(&left, ')');
    lie_print_equation(out, left.data, map, i,
                       (basis_names){NULL, 'f', pair->algebras[1].positions}, format);
    buffer_clear(&left);
  }
}

static bool report_answer(const request *req, const algebra_pair *pair, context *ctx) {
  output_format format = req->out->format;
  ground_matrix map = {0};
  if (have_one_datum(pair) && !init_map(&map, pair, ctx)) return false;
  stage_enter(ctx, STAGE_REPORT);
  buffer text = {0};
  bool is_record = format == FORMAT_JSON || format == FORMAT_GAP;
  if (!is_record) print_answer(&text, pair, &map, format);
  bool written = is_record ? report_result(req->out, value_of_answer(pair, &map, format), NULL, ctx)
                           : report_text(req->out, &text, ctx);
  buffer_clear(&text);
  ground_matrix_clear(&map);
  return written;
}

bool run_lie_isomorphism(const request *req, context *ctx) {
  if (req->argument_count != 1)
    return fail(ctx, STATUS_INPUT, "isomorphism takes two algebras, but got %zu",
                req->argument_count + 1);
  algebra_pair pair = {.objects = {req->object, req->arguments[0]}};
  bool ok = read_pair(&pair, req, ctx);
  stage_enter(ctx, STAGE_RUN);
  ok = ok && find_bases(&pair, ctx) && report_answer(req, &pair, ctx);
  while (pair.found > 0) chevalley_basis_clear(&pair.bases[--pair.found]);
  lie_algebra_clear(&pair.algebras[0]);
  lie_algebra_clear(&pair.algebras[1]);
  return ok;
}
