#include "gen/field/field.h"

#include <pthread.h>
#include <stdatomic.h>

#include "gen/field/code.h"
#include "gen/field/emit.h"

/* Both back ends lay matrices out alike, so `current` may change between any two calls. */
struct field_code {
  _Atomic(const field_operations *) current;
  atomic_bool may_improve;
  pthread_mutex_t lock; /* held from asking for cc's code until `current` has it */
  kernel loaded;
  double job_seconds; /* what the whole job is expected to take on tcc's code */
};

/* A job that takes tcc's code longer than this is far longer than the compiling. */
static const double LONG_JOB = 3;

/* A call that takes tcc's code less than this is never worth a wait. */
static const double SHORT_CALL = 1e-3;

static double tcc_seconds(const finite_field *field, double multiplications) {
  if (field->order == 2) return 2e-11 * multiplications;
  if (field->degree == 1) {
    double each = field->order < 1 << 12 ? 5e-10 : field->order < 1 << 28 ? 1e-9 : 4e-9;
    return each * multiplications;
  }
  if (field->characteristic == 2) return 2e-11 * field->degree * field->degree * multiplications;
  return (field->order <= 256 ? 2e-9 : 1e-9 * field->degree * field->degree) * multiplications;
}

static void find_operations(field_code *code) {
  kernel_function list = kernel_find(&code->loaded, "list_field_operations");
  code->current = ((field_operations_function *)list)();
  code->may_improve = code->loaded.backend == BACKEND_TCC && code->loaded.successor;
}

bool field_load_source(loaded_field *field, const finite_field *scalars, source *text,
                       const jit_options *options, double multiplications, error *err) {
  field_code *code = allocate_zeroed(1, sizeof *code);
  pthread_mutex_init(&code->lock, NULL);
  code->job_seconds = tcc_seconds(scalars, multiplications);
  *field = (loaded_field){.entry_bits = field_entry_bits(scalars->order), .code = code};
  finite_field_init_copy(&field->scalars, scalars);
  source_include(text, "templates/field/kernel.c");
  text->optimization = "-O1";
  /* Only tables make one source longer than another, and they compile quickly. */
  text->cc_seconds = 0.28 + 3e-7 * (double)text->text.length;
  bool ok = kernel_begin(&code->loaded, text, options, code->job_seconds, err);
  source_clear(text);
  if (ok) find_operations(code);
  if (!ok) field_clear(field);
  return ok;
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
  kernel_clear(&field->code->loaded);
  pthread_mutex_destroy(&field->code->lock);
  free(field->code);
  finite_field_clear(&field->scalars);
  field->code = NULL;
}

/* A long call waits for cc if that is the shorter wait. So does any but a short one in a long job,
   since tcc's code would gain little and might take cc's processor. */
static void improve(field_code *code, double seconds) {
  bool is_short = seconds < SHORT_CALL;
  if ((is_short ? pthread_mutex_trylock : pthread_mutex_lock)(&code->lock) != 0) return;
  if (code->job_seconds > LONG_JOB) seconds = code->job_seconds;
  if (is_short ? kernel_improve(&code->loaded) : kernel_improve_before(&code->loaded, seconds))
    find_operations(code);
  pthread_mutex_unlock(&code->lock);
}

const field_operations *field_code_for(const loaded_field *field, double multiplications) {
  field_code *code = field->code;
  if (code->may_improve) improve(code, tcc_seconds(&field->scalars, multiplications));
  return code->current;
}
