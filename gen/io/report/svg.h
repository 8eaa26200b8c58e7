/* The frame of an SVG picture, and what most pictures have in them. Lengths are in pixels. */
#pragma once

#include "gen/base/context.h"
#include "runtime/buffer.h"

typedef struct {
  double x, y;
} point;

void svg_begin(buffer *out, double width, double height);
void svg_end(buffer *out);

void svg_line(buffer *out, point from, point to, const char *colour, double width);
void svg_disc(buffer *out, point centre, double radius, const char *fill, const char *outline);

/* Any text, centred on the point. */
void svg_label(buffer *out, point centre, const char *colour, const char *format, ...)
    PRINTF_LIKE(4);

/* Colours that are easy to tell apart, also for readers who confuse red and green. They repeat. */
const char *picture_colour(size_t index);
