/* Text that stays text, in each format that has commands. */
#include "gen/io/report/formats.h"

static bool is_printable(char c) {
  return c >= ' ' && c <= '~';
}

/* The character at *text in UTF-8, which it passes. A stray byte is taken as Latin-1. */
static unsigned take_character(const char **text) {
  const unsigned char *bytes = (const unsigned char *)(*text)++;
  int more = bytes[0] >= 0xF0 ? 3 : bytes[0] >= 0xE0 ? 2 : bytes[0] >= 0xC0;
  unsigned code = bytes[0] & (0x3FU >> more);
  for (int i = 1; i <= more; i++) {
    if ((bytes[i] & 0xC0) != 0x80) return bytes[0];
    code = code << 6 | (bytes[i] & 0x3FU);
  }
  *text += more;
  return more ? code : bytes[0];
}

/* The letters from U+00C0 to U+017F, each as an accent of LaTeX and the letter under it. Two spaces
   stand for those that are not so made, or whose accent the standard fonts lack. */
static const char ACCENTED[] =
    "`A'A^A~A\"ArA  cC`E'E^E\"E`I'I^I\"I  ~N`O'O^O~O\"O    `U'U^U\"U'Y    "
    "`a'a^a~a\"ara  cc`e'e^e\"e`i'i^i\"i  ~n`o'o^o~o\"o    `u'u^u\"u'y  \"y"
    "=A=auAua    'C'c^C^c.C.cvCvcvDvd    =E=euEue.E.e    vEve^G^guGug"
    ".G.gcGcg^H^h    ~I~i=I=iuIui    .I      ^J^jcKck  'L'lcLclvLvl  "
    "      'N'ncNcnvNvn      =O=ouOuoHOHo    'R'rcRcrvRvr'S's^S^scScs"
    "vSvscTctvTvt    ~U~u=U=uuUuurUruHUHu    ^W^w^Y^y\"Y'Z'z.Z.zvZvz  ";

static const struct {
  unsigned code;
  const char *latex;
} SYMBOLS[] = {{0xC6, "\\AE"},        {0xD8, "\\O"},   {0xDF, "\\ss"},      {0xE6, "\\ae"},
               {0xF8, "\\o"},         {0x131, "\\i"},  {0x141, "\\L"},      {0x142, "\\l"},
               {0x152, "\\OE"},       {0x153, "\\oe"}, {0xD7, "$\\times$"}, {0x2013, "--"},
               {0x2014, "---"},       {0x2019, "'"},   {0x2032, "$'$"},     {0x2295, "$\\oplus$"},
               {0x2297, "$\\otimes$"}};

/* From U+0391 and from U+03B1. */
static const char *const GREEK[][25] = {
    {"A",       "B",        "\\Gamma",   "\\Delta", "E",    "Z",     "H",      "\\Theta", "I",
     "K",       "\\Lambda", "M",         "N",       "\\Xi", "O",     "\\Pi",   "P",       "\\Sigma",
     "\\Sigma", "T",        "\\Upsilon", "\\Phi",   "X",    "\\Psi", "\\Omega"},
    {"\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
     "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
     "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
     "\\varphi", "\\chi",  "\\psi",   "\\omega"}};

/* Only commands that need no package and no encoding. Any other character is given by its number,
   so that different names stay different. */
static void print_latex_character(buffer *out, unsigned code) {
  for (size_t i = 0; i < sizeof SYMBOLS / sizeof *SYMBOLS; i++)
    if (SYMBOLS[i].code == code) {
      buffer_printf(out, "{%s}", SYMBOLS[i].latex);
      return;
    }
  const char *pair = code >= 0xC0 && code < 0x180 ? ACCENTED + 2 * (size_t)(code - 0xC0) : " ";
  if (*pair != ' ')
    buffer_printf(out, "\\%c{%s%c}", pair[0], pair[1] == 'i' || pair[1] == 'j' ? "\\" : "",
                  pair[1]);
  else if ((code >= 0x391 && code <= 0x3A9) || (code >= 0x3B1 && code <= 0x3C9))
    buffer_printf(out, "$%s$", GREEK[code >= 0x3B1][(code - 0x391) % 32]);
  else
    buffer_printf(out, "(U+%04X)", code);
}

void print_latex_escaped(buffer *out, const char *text) {
  while (*text) {
    unsigned code = take_character(&text);
    if (code >= 0x80)
      print_latex_character(out, code);
    else if (strchr("#$%&_{}", (int)code))
      buffer_printf(out, "\\%c", (int)code);
    else if (strchr("\\^~<>|\"", (int)code))
      buffer_printf(out, "\\texttt{\\char%u}", code);
    else
      buffer_putc(out, is_printable((char)code) ? (char)code : '?');
  }
}

void print_xml_escaped(buffer *out, const char *text) {
  for (const char *c = text; *c; c++) {
    if (strchr("<>&\"'", *c))
      buffer_printf(out, "&#%d;", *c);
    else
      buffer_putc(out, (unsigned char)*c < ' ' ? ' ' : *c);
  }
}
