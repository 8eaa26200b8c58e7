/* The line driver, under a service that echoes its lines. */
#include "gen/base/progress.h"
#include "gen/io/line_service.h"
#include "tests/io/read/samples.h"

typedef struct {
  atomic_int arrived; /* the lines `meet` and `endless` that have begun */
  atomic_int highest_worker;
} echo;

/* Gives up after ten seconds, so that a fault fails the test and does not hang it. */
static bool await_two(echo *shared) {
  for (int i = 0; i < 10000 && shared->arrived < 2; i++) usleep(1000);
  return shared->arrived >= 2;
}

static bool echo_line(void *object, int worker, buffer *out, const char *line, place where,
                      context *ctx) {
  echo *shared = object;
  if (worker > shared->highest_worker) shared->highest_worker = worker;
  if (strncmp(line, "meet", 4) == 0) {
    shared->arrived++;
    if (!await_two(shared)) return fail_at(ctx, where, "the lines did not run side by side");
  }
  for (int i = 0; strstr(line, "endless") && i < 10000; i++, usleep(1000))
    if (!progress_advance(ctx, 0)) return fail_at(ctx, where, "stopped %d", ++shared->arrived);
  if (strstr(line, "bad")) return fail_at(ctx, where, "a bad line");
  buffer_printf(out, "%zu:%s\n", where.line, line);
  return true;
}

static line_service echo_service(echo *shared) {
  return (line_service){.object = shared, .most_workers = 3, .answer_line = echo_line};
}

static void a_bad_line_stops_those_in_progress(void **state) {
  (void)state;
  echo shared = {0};
  line_service service = echo_service(&shared);
  context ctx = test_context();
  buffer out = {0};
  text_sink sink = sink_into_buffer(&out);
  const char *lines[] = {"a\nb", "meet bad", "meet endless", "c"};
  assert_false(line_service_run(&service, lines, LENGTH_OF(lines), &sink, &ctx));
  assert_string_equal(ctx.message, "<argument>:2:1: a bad line");
  assert_string_equal(out.data, "1:a b\n");
  assert_int_equal(shared.arrived, 3);
  assert_false(context_is_cancelled(&ctx));
  assert_true(line_service_answer(&service, &out, "−1", (place){"line", 7, 1}, &ctx));
  assert_string_equal(out.data, "1:a b\n7:-1\n");
  out.length = 0;
  assert_false(line_service_run(&service, (const char *[]){"1 −2", "", "\1"}, 3, &sink, &ctx));
  assert_string_equal(out.data, "1:1 -2\n2:\n");
  assert_contains(ctx.message, "<argument>:3:1: expected text");
  buffer_clear(&out);
}

static void many_lines_keep_their_order(void **state) {
  (void)state;
  enum { COUNT = 20000 };
  const char **lines = allocate(COUNT, sizeof *lines);
  buffer out = {0}, expected = {0};
  for (size_t i = 0; i < COUNT; i++) {
    lines[i] = i == 1 || i == 3000 ? "meet" : "x";
    buffer_printf(&expected, "%zu:%s\n", i + 1, lines[i]);
  }
  echo shared = {0};
  line_service service = echo_service(&shared);
  context ctx = test_context();
  text_sink sink = sink_into_buffer(&out);
  assert_true(line_service_run(&service, lines, COUNT, &sink, &ctx));
  assert_string_equal(out.data, expected.data);
  buffer_clear(&out);
  buffer_clear(&expected);
  free(lines);
}

/* Takes only ASCII, as the kernels that read their own text do. */
static void echo_block(const void *settings, const char *block, size_t length, buffer *out,
                       line_outcome *outcome) {
  (void)settings;
  for (const char *end = block + length; block < end; block++) {
    if (*block == '\n' || (signed char)*block >= ' ') {
      if (block == end - length || block[-1] == '\n')
        buffer_printf(out, "%zu:", outcome->lines + 1);
      buffer_putc(out, *block);
      outcome->lines += *block == '\n';
    } else {
      outcome->status = LINE_BAD_INPUT;
      return;
    }
  }
}

static bool answer_bytes(buffer *out, const line_service *service, const char *bytes, size_t size,
                         context *ctx) {
  int ends[2];
  assert_int_equal(pipe(ends), 0);
  assert_true(descriptor_write(ends[1], bytes, size));
  close(ends[1]);
  ctx->input = ends[0];
  text_sink sink = sink_into_buffer(out);
  bool ok = line_service_run(service, NULL, 0, &sink, ctx);
  close(ends[0]);
  return ok;
}

#define BYTES(text) \
  { text, sizeof(text) - 1 }

static void every_encoding_gives_the_same_lines(void **state) {
  (void)state;
  static const struct {
    const char *bytes;
    size_t size;
  } cases[] = {BYTES("\xEF\xBB\xBFx−y\r\nz"), BYTES("x\x96y\rz\r"), BYTES("x-\u200By\nｚ\n"),
               BYTES("\xFF\xFEx\0\x12\x22y\0\r\0\n\0z\0"), BYTES("\0x\0-\0y\0\n\0z\0\n")};
  echo shared = {0};
  line_service services[] = {echo_service(&shared),
                             {.most_workers = 1, .answer_block = echo_block}};
  for (size_t i = 0; i < 2 * LENGTH_OF(cases); i++) {
    context ctx = test_context();
    buffer out = {0};
    assert_true(answer_bytes(&out, &services[i % 2], cases[i / 2].bytes, cases[i / 2].size, &ctx));
    assert_memory_equal(out.data, "1:x-y\n", 6);
    assert_string_equal(out.data + 7, ":z\n");
    buffer_clear(&out);
  }
  context ctx = test_context();
  buffer out = {0};
  assert_false(answer_bytes(&out, &services[0], "x\nαb\1\n", 7, &ctx));
  assert_string_equal(ctx.message, "<stdin>:2:3: expected text, but this is a binary file");
  buffer_clear(&out);
}

/* Sends the next line only when the answer to the last has been flushed. */
typedef struct {
  int descriptor, turns;
} partner;

static bool ignore_text(void *closure, const char *bytes, size_t count, context *ctx) {
  (void)closure, (void)bytes, (void)count, (void)ctx;
  return true;
}

static bool send_next(void *closure, context *ctx) {
  (void)ctx;
  partner *other = closure;
  return descriptor_write(other->descriptor, ++other->turns < 20 ? "x  \n" : "bad\n", 4);
}

static void a_conversation_stays_with_one_worker(void **state) {
  (void)state;
  int ends[2];
  assert_int_equal(pipe(ends), 0);
  partner other = {ends[1], 0};
  echo shared = {0};
  line_service service = echo_service(&shared);
  context ctx = test_context();
  ctx.input = ends[0];
  send_next(&other, &ctx);
  assert_false(
      line_service_run(&service, NULL, 0, &(text_sink){ignore_text, send_next, &other}, &ctx));
  assert_string_equal(ctx.message, "<stdin>:20:1: a bad line");
  assert_int_equal(shared.highest_worker, 0);
  close(ends[0]);
  close(ends[1]);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(a_bad_line_stops_those_in_progress),
                                     cmocka_unit_test(many_lines_keep_their_order),
                                     cmocka_unit_test(every_encoding_gives_the_same_lines),
                                     cmocka_unit_test(a_conversation_stays_with_one_worker)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
