/* The whole multiplication table, in the basis of divided powers. */
#include "gen/areas/quantum/relations.h"
#include "gen/base/progress.h"
#include "gen/verbs/quantum/layout.h"
#include "gen/verbs/quantum/quantum_verbs.h"

static bool write_product(result_writer *w, relation_table *table, named_root_vector left,
                          named_root_vector right, context *ctx) {
  writer_open_record(w);
  writer_integer(writer_key(w, "left"), left.index + 1);
  writer_integer(writer_key(w, "right"), right.index + 1);
  layout_open_formula(w);
  layout_symbol(w, (char[]){left.letter, '\0'}, (size_t)left.index);
  layout_text(w, "*", "");
  layout_symbol(w, (char[]){right.letter, '\0'}, (size_t)right.index);
  layout_text(w, " = ", " = ");
  bool ok = relation_table_print(writer_item(writer_key(w, "terms")), table, left, right, ctx);
  layout_close_formula(w);
  writer_close_record(w);
  return ok;
}

/* The part is "EE", "FF" or "EF". The last takes nearly all of the time. */
static bool write_part(result_writer *w, relation_table *table, const char *part, int count,
                       context *ctx) {
  bool is_mixed = part[0] != part[1];
  writer_open_list(writer_key(w, part));
  if (count > 1 || is_mixed) layout_heading(w, "%c with %c", part[0], part[1]);
  for (int i = 0; i < count; i++) {
    for (int j = 0; j < (is_mixed ? count : i); j++)
      if (!write_product(w, table, (named_root_vector){part[0], i}, (named_root_vector){part[1], j},
                         ctx))
        return false;
    if (!progress_advance(ctx, is_mixed)) return context_goes_on(ctx);
  }
  writer_close_list(w);
  return true;
}

bool run_quantum_table(const request *req, context *ctx) {
  static const char *const PARTS[] = {"all", "EE", "FF", "EF"};
  quantum_options options;
  quantum_group group;
  if (!quantum_options_read(&options, req, "--word", ctx) ||
      !quantum_group_init(&group, &options, ctx))
    return false;
  relation_table *table = relation_table_new(&group, req->out->format, ctx);
  buffer text = {0};
  result_writer w = layout_begin(&text, &group, req, ctx);
  layout_root_order(&w, &group);
  progress_begin(ctx, "relations", group.order.count);
  bool ok = true;
  for (int part = 1, chosen = request_choice(req, "part"); ok && part <= 3; part++)
    if (chosen == 0 || chosen == part)
      ok = write_part(&w, table, PARTS[part], group.order.count, ctx);
  progress_end(ctx);
  ok = ok && layout_finish(&w, &group, req, ctx);
  buffer_clear(&text);
  relation_table_free(table);
  quantum_group_clear(&group);
  return ok;
}
