#include <math.h>

#include "gen/areas/coxeter/diagram.h"
#include "gen/areas/coxeter/pictures.h"
#include "gen/io/report/svg.h"

static const double STEP = 64, NODE_RADIUS = 12, MARGIN = 32;

typedef struct {
  const coxeter_matrix *matrix;
  point at[MOST_GENERATORS];
  double width, bottom; /* of what has been placed */
} layout;

/* In a tree: the number of nodes on the longest path that leaves s away from its parent. */
static int reach(const coxeter_matrix *matrix, int s, int parent) {
  int longest = 0;
  for (int t = 0; t < matrix->rank; t++) {
    if (t == parent || !coxeter_are_joined(matrix, s, t)) continue;
    int length = reach(matrix, t, s);
    if (length > longest) longest = length;
  }
  return longest + 1;
}

static void place_node(layout *l, int s, point p) {
  l->at[s] = p;
  l->width = fmax(l->width, p.x);
  l->bottom = fmax(l->bottom, p.y);
}

/* The longest branch goes straight on, and each other one starts a row below all before it. Later
   rows belong to earlier forks, so no edges cross. */
static void place_branch(layout *l, int s, int parent, point p) {
  place_node(l, s, p);
  int straight = -1, longest = 0, sides = 0;
  for (int t = 0; t < l->matrix->rank; t++) {
    int length = t != parent && coxeter_are_joined(l->matrix, s, t) ? reach(l->matrix, t, s) : 0;
    if (length > longest) {
      straight = t;
      longest = length;
    }
  }
  if (straight >= 0) place_branch(l, straight, s, (point){p.x + STEP, p.y});
  for (int t = 0; t < l->matrix->rank; t++)
    if (t != parent && t != straight && coxeter_are_joined(l->matrix, s, t))
      place_branch(l, t, s,
                   (point){p.x - (sides++ ? STEP * 0.9 * (1 - 1.0 / sides) : 0), l->bottom + STEP});
}

/* Depth first, so that a cycle goes round the circle. */
static void order_nodes(int *order, int *count, node_set *unvisited, const coxeter_matrix *matrix,
                        int s) {
  order[(*count)++] = s;
  node_set_remove(unvisited, s);
  for (int t = 0; t < matrix->rank; t++)
    if (node_set_has(unvisited, t) && coxeter_are_joined(matrix, s, t))
      order_nodes(order, count, unvisited, matrix, t);
}

static void place_component(layout *l, node_set component) {
  int nodes[MOST_GENERATORS], size = node_set_list(nodes, &component), edges = 0, first = nodes[0];
  for (int i = 0; i < size; i++)
    for (int j = 0; j < i; j++) edges += coxeter_are_joined(l->matrix, nodes[i], nodes[j]);
  double top = l->bottom + STEP, radius = STEP * 0.6 / sin(M_PI / fmax(size, 3));
  if (edges < size) {
    for (int i = 1, longest = reach(l->matrix, first, -1); i < size; i++)
      if (reach(l->matrix, nodes[i], -1) > longest)
        longest = reach(l->matrix, first = nodes[i], -1);
    place_branch(l, first, -1, (point){MARGIN, top});
    return;
  }
  int count = 0;
  order_nodes(nodes, &count, &component, l->matrix, first);
  for (int i = 0; i < size; i++) {
    double angle = 2 * M_PI * i / size;
    place_node(l, nodes[i],
               (point){MARGIN + radius * (1 + sin(angle)), top + radius * (1 - cos(angle))});
  }
}

typedef struct {
  int strokes;
  bool points_to_s, points_to_t; /* an arrow points to the shorter root */
  char label[32];
} edge_style;

static edge_style style_of(const coxeter_matrix *matrix, const cartan_matrix *cartan, int s,
                           int t) {
  edge_style style = {.strokes = 1};
  uint32_t m = coxeter_bond(matrix, s, t);
  if (!cartan) {
    if (m != 3) snprintf(style.label, sizeof style.label, m ? "%u" : "∞", m);
    return style;
  }
  int at_s = -cartan->entries[s * cartan->rank + t], at_t = -cartan->entries[t * cartan->rank + s];
  if ((int64_t)at_s * at_t > 4)
    snprintf(style.label, sizeof style.label, "%d,%d", at_s, at_t);
  else
    style = (edge_style){at_s > at_t ? at_s : at_t, at_s > 1, at_t > 1, ""};
  return style;
}

/* The point at this fraction of the way from a to b, moved forward and sideways by some pixels. */
static point along(point a, point b, double fraction, double forward, double sideways) {
  double length = hypot(b.x - a.x, b.y - a.y), dx = (b.x - a.x) / length, dy = (b.y - a.y) / length;
  forward += fraction * length;
  return (point){a.x + forward * dx + sideways * dy, a.y + forward * dy - sideways * dx};
}

static void draw_arrowhead(buffer *out, point from, point to, double forward) {
  for (int side = -1; side <= 1; side += 2)
    svg_line(out, along(from, to, 0.5, forward, 0), along(from, to, 0.5, forward - 9, 9 * side),
             "black", 1.5);
}

static void draw_edge(buffer *out, point a, point b, const edge_style *style) {
  for (int k = 0; k < style->strokes; k++) {
    double offset = 4 * (k - (style->strokes - 1) / 2.0);
    svg_line(out, along(a, b, 0, 0, offset), along(a, b, 1, 0, offset), "black", 1.5);
  }
  double forward = style->points_to_s && style->points_to_t ? 14 : 5;
  if (style->points_to_t) draw_arrowhead(out, a, b, forward);
  if (style->points_to_s) draw_arrowhead(out, b, a, forward);
  if (*style->label)
    svg_label(out, along(a, b, 0.5, 0, b.x >= a.x ? 11 : -11), picture_colour(1), "%s",
              style->label);
}

static void print_dot_edge(buffer *out, int s, int t, const edge_style *style) {
  static const char *const DIRECTIONS[] = {"none", "back", "forward", "both"};
  buffer_printf(out, "  %d -- %d [label=\"%s\", dir=%s, color=\"black", s + 1, t + 1, style->label,
                DIRECTIONS[style->points_to_s + 2 * style->points_to_t]);
  for (int k = 1; k < style->strokes; k++) buffer_puts(out, ":invis:black");
  buffer_puts(out, "\"];\n");
}

void draw_diagram(buffer *out, output_format format, const coxeter_matrix *matrix,
                  const cartan_matrix *cartan) {
  layout l = {.matrix = matrix, .bottom = MARGIN - STEP};
  for (node_set rest = all_nodes(matrix), component; take_component(&component, &rest, matrix);)
    place_component(&l, component);
  if (format == FORMAT_SVG)
    svg_begin(out, l.width + MARGIN, l.bottom + MARGIN);
  else
    buffer_puts(out, "graph diagram {\n  rankdir=LR;\n  node [shape=circle];\n");
  for (int s = 0; s < matrix->rank; s++)
    for (int t = s + 1; t < matrix->rank; t++) {
      if (!coxeter_are_joined(matrix, s, t)) continue;
      edge_style style = style_of(matrix, cartan, s, t);
      if (format == FORMAT_SVG)
        draw_edge(out, l.at[s], l.at[t], &style);
      else
        print_dot_edge(out, s, t, &style);
    }
  for (int s = 0; s < matrix->rank; s++) {
    if (format == FORMAT_SVG) {
      svg_disc(out, l.at[s], NODE_RADIUS, "white", "black");
      svg_label(out, l.at[s], "black", "%d", s + 1);
    } else {
      buffer_printf(out, "  %d;\n", s + 1);
    }
  }
  buffer_puts(out, format == FORMAT_SVG ? "</svg>\n" : "}\n");
}
