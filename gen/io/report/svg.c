#include "gen/io/report/svg.h"

#include "gen/io/report/formats.h"

void svg_begin(buffer *out, double width, double height) {
  buffer_printf(out,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
                "viewBox=\"0 0 %.0f %.0f\" font-family=\"sans-serif\" font-size=\"13\" "
                "text-anchor=\"middle\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n"
                "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
                width, height, width, height);
}

void svg_end(buffer *out) {
  buffer_puts(out, "</svg>\n");
}

void svg_line(buffer *out, point from, point to, const char *colour, double width) {
  buffer_printf(out, "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\" stroke-width=\"%g\"/>\n",
                from.x, from.y, to.x, to.y, colour, width);
}

void svg_disc(buffer *out, point centre, double radius, const char *fill, const char *outline) {
  buffer_printf(out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%g\" fill=\"%s\" stroke=\"%s\"/>\n",
                centre.x, centre.y, radius, fill, outline);
}

void svg_label(buffer *out, point centre, const char *colour, const char *format, ...) {
  buffer text = {0};
  va_list arguments;
  va_start(arguments, format);
  buffer_vprintf(&text, format, arguments);
  va_end(arguments);
  buffer_printf(out, "<text x=\"%.1f\" y=\"%.1f\" fill=\"%s\">", centre.x, centre.y + 4.5, colour);
  print_xml_escaped(out, text.data);
  buffer_puts(out, "</text>\n");
  buffer_clear(&text);
}

const char *picture_colour(size_t index) {
  static const char *const COLOURS[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00",
                                        "#56b4e9", "#7f3c8d", "#8c6d31", "#222222", "#a5aa00"};
  return COLOURS[index % (sizeof COLOURS / sizeof *COLOURS)];
}
