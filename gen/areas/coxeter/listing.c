#include "gen/areas/coxeter/listing.h"

#include "gen/areas/coxeter/growth.h"
#include "gen/io/read/json_value.h"
#include "templates/coxeter/write_word.h"

enum { LETTERS_IN_A_RECORD = 1 << 12, BYTES_IN_A_WRITE = 1 << 16 };

static bool write_waiting(element_listing *listing) {
  bool written = listing->record ? shard_write(listing->shard, listing->record, listing->ctx)
                                 : report_text(listing->out, &listing->text, listing->ctx);
  listing->record = NULL;
  listing->text.length = listing->record_letters = 0;
  return written;
}

static bool record_element(element_listing *listing, uint64_t task, word element) {
  bool is_full = listing->record && (listing->record->items[1]->integer != (int64_t)task ||
                                     listing->record_letters > LETTERS_IN_A_RECORD);
  if (is_full && !write_waiting(listing)) return false;
  if (!listing->record) {
    listing->record = value_list();
    value_push(listing->record, value_integer(listing->pass));
    value_push(listing->record, value_integer((int64_t)task));
  }
  value *letters = value_push(listing->record, value_list());
  for (size_t i = 0; i < element.length; i++)
    value_push(letters, value_integer(element.letters[i] + 1));
  listing->record_letters += element.length;
  return true;
}

bool list_element(void *closure, uint64_t task, word element) {
  element_listing *listing = closure;
  if (listing->shard) return record_element(listing, task, element);
  if (listing->held_count > 0 && element.length >= listing->first_held) {
    buffer_append(&listing->held[element.length - listing->first_held], element.letters,
                  element.length);
    return true;
  }
  write_element_line(&listing->text, element, listing->out->format, listing->backwards,
                     listing->labels);
  return listing->text.length < BYTES_IN_A_WRITE || write_waiting(listing);
}

void listing_hold_back(element_listing *listing, size_t shortest, size_t longest) {
  listing->first_held = shortest + 1;
  listing->held_count = longest - shortest;
  listing->held = allocate_zeroed(listing->held_count, sizeof *listing->held);
}

bool listing_flush(element_listing *listing, bool is_sound) {
  size_t count = listing->held_count;
  listing->held_count = 0;
  for (size_t k = 0; k < count; k++) {
    buffer *held = &listing->held[k];
    for (size_t at = 0, length = listing->first_held + k; is_sound && at < held->length;
         at += length)
      is_sound = list_element(listing, 0, (word){(uint8_t *)held->data + at, length});
    buffer_clear(held);
  }
  free(listing->held);
  listing->held = NULL;
  bool written = write_waiting(listing);
  buffer_clear(&listing->text);
  return written && is_sound;
}

static bool fail_malformed(context *ctx) {
  return fail(ctx, STATUS_INPUT, "a shard holds a record that 'coxeter enumerate' does not write");
}

static bool add_counts(uint64_t *counts, size_t longest, shard_reader *shard, context *ctx) {
  value *record;
  if (!shard_read(&record, shard, ctx)) return false;
  const value *list = value_get(record, "counts");
  bool ok = list && list->kind == VALUE_LIST && list->count == longest + 1;
  for (size_t n = 0; ok && n <= longest; n++) {
    ok = list->items[n]->kind == VALUE_STRING;
    if (ok) counts[n] += strtoull(list->items[n]->text, NULL, 10);
  }
  value_free(record);
  return ok || fail_malformed(ctx);
}

static bool merge_counts(report *out, const value *job, shard_reader *const *shards, size_t count,
                         context *ctx) {
  if (!json_is_integer(value_get(job, "length"), 0, INT32_MAX)) return fail_malformed(ctx);
  size_t longest = (size_t)value_get(job, "length")->integer;
  uint64_t *counts = allocate_zeroed(longest + 1, sizeof *counts);
  bool ok = true;
  for (size_t i = 0; ok && i < count; i++) ok = add_counts(counts, longest, shards[i], ctx);
  ok = ok && report_result(out, counts_value(counts, longest + 1), NULL, ctx);
  free(counts);
  return ok;
}

/* Replaces *record by the shard's next. */
static bool advance(value **record, shard_reader *shard, context *ctx) {
  value_free(*record);
  *record = NULL;
  if (!shard_read(record, shard, ctx)) return false;
  const value *r = *record;
  return !r ||
         (r->kind == VALUE_LIST && r->count >= 2 && json_is_integer(r->items[0], 0, INT64_MAX) &&
          json_is_integer(r->items[1], 0, INT64_MAX)) ||
         fail_malformed(ctx);
}

static bool comes_before(const value *a, const value *b) {
  if (!a || !b) return a != NULL;
  int k = a->items[0]->integer == b->items[0]->integer;
  return a->items[k]->integer < b->items[k]->integer;
}

static bool list_record(element_listing *listing, const value *record) {
  bool ok = true;
  for (size_t k = 2; ok && k < record->count; k++) {
    const value *letters = record->items[k];
    if (letters->kind != VALUE_LIST) return fail_malformed(listing->ctx);
    word w = {allocate(letters->count, 1), letters->count};
    for (size_t i = 0; ok && i < w.length; i++) {
      ok = json_is_integer(letters->items[i], 1, MOST_GENERATORS) || fail_malformed(listing->ctx);
      if (ok) w.letters[i] = (uint8_t)(letters->items[i]->integer - 1);
    }
    ok = ok && list_element(listing, 0, w);
    free(w.letters);
  }
  return ok;
}

bool coxeter_enumeration_merge(report *out, const value *job, shard_reader *const *shards,
                               size_t count, context *ctx) {
  if (json_is_true(value_get(job, "count"))) return merge_counts(out, job, shards, count, ctx);
  element_listing listing = {.out = out,

                             .backwards = json_is_true(value_get(job, "inverse_shortlex")),
                             .ctx = ctx};
  value **next = allocate_zeroed(count, sizeof *next);
  bool ok = report_begin_lines(out, ctx);
  for (size_t i = 0; ok && i < count; i++) ok = advance(&next[i], shards[i], ctx);
  while (ok) {
    size_t first = 0;
    for (size_t i = 1; i < count; i++)
      if (comes_before(next[i], next[first])) first = i;
    if (!next[first]) break;
    ok = list_record(&listing, next[first]) && advance(&next[first], shards[first], ctx);
  }
  for (size_t i = 0; i < count; i++) value_free(next[i]);
  free(next);
  return listing_flush(&listing, ok);
}
