#include "gen/field/field.h"

#include <stdatomic.h>

#include "gen/field/code.h"
#include "gen/field/emit.h"

/* About what cc takes for a field's kernel, and what tcc's code takes for any call. */
static const double CC_SECONDS = 1, CALL_SECONDS = 3e-7;

/* Both back ends lay matrices out alike, so `current` may change between any two calls. */
struct field_code {
  _Atomic(const field_operations *) current;
  atomic_bool may_move;
  atomic_uint_fast64_t nanoseconds; /* asked of tcc's code so far */
  kernel first, second;
  source text;
  jit_options options;
};

static double tcc_seconds(const finite_field *field, double multiplications) {
  if (field->order == 2) return 3e-11 * multiplications;
  if (field->degree == 1) return (field->order < 1 << 28 ? 1e-9 : 5e-9) * multiplications;
  if (field->order <= 1 << 16) return (field->order <= 256 ? 2e-9 : 1e-8) * multiplications;
  return 2e-8 * field->degree * multiplications;
}

static const field_operations *find_operations(const kernel *loaded) {
  return ((field_operations_function *)kernel_find(loaded, "list_field_operations"))();
}

/* Tells kernel_load only which wait is shorter, since tables make this source seem slower to
   compile than it is. */
static bool load(kernel *loaded, const field_code *code, bool is_worth_cc, error *err) {
  double seconds = is_worth_cc ? 2 * kernel_cc_seconds(&code->text) : 0;
  return kernel_load(loaded, &code->text, &code->options, seconds, err);
}

bool field_load_source(loaded_field *field, const finite_field *scalars, source *text,
                       const jit_options *options, double multiplications, error *err) {
  field_code *code = allocate_zeroed(1, sizeof *code);
  source_include(text, "templates/field/kernel.c");
  text->optimization = "-O1";
  code->text = *text;
  code->options = *options;
  *field = (loaded_field){.entry_bits = field_entry_bits(scalars->order), .code = code};
  finite_field_init_copy(&field->scalars, scalars);
  bool is_worth_cc = tcc_seconds(scalars, multiplications) > CC_SECONDS;
  if (!load(&code->first, code, is_worth_cc, err)) {
    field_clear(field);
    return false;
  }
  code->current = find_operations(&code->first);
  code->may_move =
      options->backend == BACKEND_AUTO && code->first.backend == BACKEND_TCC && !is_worth_cc;
  return true;
}

bool field_load(loaded_field *field, const finite_field *scalars, const jit_options *options,
                double multiplications, error *err) {
  source text;
  source_init(&text);
  field_emit_algebra(&text, scalars);
  return field_load_source(field, scalars, &text, options, multiplications, err);
}

bool field_load_prime(loaded_field *field, uint64_t prime, const jit_options *options,
                      double multiplications, error *err) {
  finite_field scalars;
  if (!finite_field_init(&scalars, prime, 1, err)) return false;
  bool loaded = field_load(field, &scalars, options, multiplications, err);
  finite_field_clear(&scalars);
  return loaded;
}

void field_clear(loaded_field *field) {
  if (!field->code) return;
  kernel_clear(&field->code->first);
  kernel_clear(&field->code->second);
  source_clear(&field->code->text);
  free(field->code);
  finite_field_clear(&field->scalars);
  field->code = NULL;
}

/* One thread compiles while the others go on. If that fails, tcc's code still serves. */
static void note_work(const loaded_field *field, double multiplications) {
  field_code *code = field->code;
  double seconds = CALL_SECONDS + tcc_seconds(&field->scalars, multiplications);
  if (seconds < CC_SECONDS)
    seconds += 1e-9 * (double)atomic_fetch_add(&code->nanoseconds, (uint64_t)(1e9 * seconds));
  if (seconds < CC_SECONDS || !atomic_exchange(&code->may_move, false)) return;
  error ignored;
  if (load(&code->second, code, true, &ignored)) code->current = find_operations(&code->second);
}

const field_operations *field_code_for(const loaded_field *field, double multiplications) {
  if (field->code->may_move) note_work(field, multiplications);
  return field->code->current;
}
