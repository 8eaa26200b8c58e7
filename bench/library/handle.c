/* handle VERB OBJECT LINE COUNT: answers the line that many times through one handle, prints the
   seconds for each, and then the answer as JSON. */
#include <stdio.h>
#include <stdlib.h>

#include "gen/api/weylc.h"
#include "runtime/clock.h"

int main(int argc, char **argv) {
  if (argc != 5) return 2;
  long count = strtol(argv[4], NULL, 10);
  weylc_context *context = weylc_context_new();
  weylc_object *handle;
  const char *text = NULL;
  weylc_set_backend(context, "cc");
  weylc_status status = weylc_open(context, argv[1], argv[2], NULL, &handle);
  double started = seconds_now();
  for (long i = 0; i < count && status == WEYLC_OK; i++)
    status = weylc_answer_text(handle, argv[3], &text);
  if (status == WEYLC_OK)
    printf("%g\n%s\n", (seconds_now() - started) / (double)count, text);
  else
    fprintf(stderr, "%s\n", weylc_message(context));
  weylc_close(handle);
  weylc_context_free(context);
  return (int)status;
}
