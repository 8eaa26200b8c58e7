#include "gen/io/read/matrix.h"
#include "tests/io/read/samples.h"

static void print_matrix(buffer *out, const entry_matrix *matrix) {
  for (size_t i = 0; i < matrix->rows * matrix->columns; i++) {
    if (i) buffer_puts(out, i % matrix->columns ? " " : "; ");
    expression_print(out, matrix->entries[i]);
  }
}

static bool read_square(buffer *out, const char *text, place start, context *ctx) {
  document doc;
  entry_matrix matrix;
  if (!document_parse(&doc, text, start, ctx)) return false;
  bool ok = document_square_matrix(&matrix, &doc, "q braiding", ctx);
  if (ok) print_matrix(out, &matrix);
  document_clear(&doc);
  return ok;
}

static bool read_integers(buffer *out, const char *text, place start, context *ctx) {
  document doc;
  entry_matrix matrix;
  if (!document_parse(&doc, text, start, ctx)) return false;
  bool ok = document_square_matrix(&matrix, &doc, NULL, ctx), infinite;
  for (size_t i = 0; ok && i < matrix.rows * matrix.rows; i++) {
    int64_t entry;
    ok = matrix_entry_integer(&entry, &infinite, &matrix, i / matrix.rows, i % matrix.rows, ctx);
    if (i) buffer_putc(out, ' ');
    if (ok && infinite) buffer_puts(out, "oo");
    if (ok && !infinite) buffer_put_integer(out, entry);
  }
  document_clear(&doc);
  return ok;
}

static bool read_several(buffer *out, const char *text, place start, context *ctx) {
  document doc;
  entry_matrix *matrices;
  size_t count = 0;
  if (!document_parse(&doc, text, start, ctx)) return false;
  bool ok = document_matrices(&matrices, &count, &doc, "gens", ctx);
  for (size_t i = 0; ok && i < count; i++) {
    if (i) buffer_puts(out, " | ");
    print_matrix(out, &matrices[i]);
  }
  document_clear(&doc);
  return ok;
}

static bool read_vector(buffer *out, const char *text, place start, context *ctx) {
  document doc;
  entry_matrix vector;
  if (!document_parse(&doc, text, start, ctx)) return false;
  bool ok = document_vector(&vector, &doc, "p", ctx);
  if (ok) print_matrix(out, &vector);
  document_clear(&doc);
  return ok;
}

/* It is not symmetric, so that no form can be read transposed. */
static void every_system_gives_the_same_matrix(void **state) {
  (void)state;
  static const char *const forms[] = {
      "M := [ [ 2, -1 ],\n  [ -3, 4 ] ];;\n",
      "gap> M := [[2,-1],\n> [-3,4]];\n[ [ 2, -1 ], [ -3, 4 ] ]\ngap> Display(M);\n",
      "Read(\"roots.g\"); # [[0]]\nreturn [[2,-1],[-3,4]];",
      "M := [[2,-1],[-3,\\\n4]];\nr := roots(M);\nquit;",
      "M := TransposedMat([[2,-3],[-1,4]]);",
      "a := [2,-1];; b := [-3,4];; M := [a,b];",
      "rec( rank := 2, cartan := [ [ 2, -1 ], [ -3, 4 ] ] )",
      "Matrix(2,2,[2,-1, -3,4]); // Magma",
      "/* a\ncomment */ M := Matrix(Integers(), 2, [2,-1,-3,4]);",
      "M := MatrixAlgebra(IntegerRing(), 2) ! [2,-1,-3,4];",
      "G := GL(2, Rationals()); M := G![[2,-1],[-3,4]];",
      "RMatrixSpace(Integers(), 2, 2)![2,-1,-3,4]",
      "Matrix(IntegerRing(), 2, 2, \\[ 2, -1, -3, 4 ])",
      "$(a_{ij}) = \\begin{pmatrix} 2 & -1 \\\\ -3 & 4 \\end{pmatrix}$,",
      "[ 2 -1]\n[-3  4]\n",
      "sage: m = matrix(ZZ, 2, 2, [2,-1,-3,4]); m\n[ 2 -1]\n[-3  4]",
      "matrix([(2,-1),(-3,4)], sparse=True)",
      "import numpy as np\nM = np.array([[2, -1],\n  [-3, 4],], dtype=np.int64)\n",
      "array([[ 2., -1.],\n       [-3.,  4.]])",
      "[[ 2 -1]\n [-3  4]]",
      "[[ 2\n  -1]\n [-3\n  4]]",
      "2.000000000000000000e+00 -1.0e+00\n-3.0E+00 4\n",
      "((2,-1),(-3,4))",
      "[2,-1],\n[-3,4]",
      "[2 -1; -3 4]",
      "[2, -1; -3, 4]",
      "M = Int64[2 -1\n -3 4]",
      "[2//1 -1//1; -6//2 4//1]",
      "2×2 Matrix{Int64}:\n  2  -1\n -3   4\n",
      "% MATLAB\nM =\n\n   2  -1\n  -3   4\n",
      "(* a comment *) m = {{2, -1}, {-3, 4}} // MatrixForm",
      "Out[3]= {{2, -1}, {-3, 4}}",
      "\\begin{pmatrix} 2 & -1 \\\\ -3 & 4 \\\\ \\end{pmatrix}",
      "Cartan matrix\n$$ A = \\left( \\begin{array}{r|r} 2&-1\\\\-3&4 \\end{array} \\right). $$",
      "\\begin{pmatrix} 2 & -1 \\\\[2pt] \\hline % first\n-3 & 4\n\\end{pmatrix}",
      "\\begin{equation}\\frac{1}{2}\n\\begin{bmatrix}4&-2\\\\-6&8\\end{bmatrix}\\end{equation}",
      "{\"name\": \"a \\\"b\\\"\", \"ok\": false, \"cartan\": [[\"2\",-1],[-3,4]], \"d\": [1]}",
      "2,-1\n-3,4\n",
      "2, -1,\n-3, 4,\n,,\n",
      "2;-1\n-3;4\n",
      "sep=;\n2;-1\n-3;4\n",
      ",,2,-1\n,,-3,4\n",
      "```gap\n[[2,-1],[-3,4]]\n```\n",
      "2\t-1\n-3\t4",
      "\"2\",\"-1\"\n\"-3\",\"4\"\n",
      "a,b\n2,-1\n-3,4\n",
      ",0,1\n0,2,-1\n1,-3,4\n",
      "\"\",\"V1\",\"V2\"\n\"1\",2,-1\n\"2\",-3,4\n",
      "2 -1; -3 4",
      "2,-1;-3,4",
      "# rank 2\n\n2 -1  # first\n\n-3 4\n",
      "2\n2 -1\n-3 4\n",
      "G2\n2 -1\n-3 4\n",
      "G~2 (twisted)\n2 -1\n-3 4\n",
      "Kac's matrix, [1, p. 3]\n2 -1\n-3 4\n",
      "Cartan matrix: [[2,-1],[-3,4]]",
      "Cartan matrix\n[[2,-1],[-3,4]]",
      "n = 2\nn -1\n-3 n^2\n",
      "| 2 | -1 |\n|---|---|\n| -3 | 4 |\n",
      "|   | a | b |\n|---|--:|:-:|\n| a | 2 | -1 |\n| b | -3 | 4 |\n",
      "| s | t |\n|---|---|\n| 2 | -1 |\n| -3 | 4 |\n",
      "m <- matrix(c(2,-3,-1,4), nrow=2)\n",
      "matrix(c(2,-1,-3,4), 2, 2, byrow=TRUE)\n",
      "rbind(c(2,-1),c(-3,4))\n",
      "     [,1] [,2]\n[1,]    2   -1\n[2,]   -3    4\n",
      "   a  b\na  2 -1\nb -3  4\n",
      "   0  1\n0  2 -1\n1 -3  4\n",
      "with(LinearAlgebra):\nM := Matrix([[2,-1],[-3,4]]):\n",
      "julia> M = ZZ[2 -1; -3 4]\n",
      "M = matrix{{2,-1},{-3,4}}\n",
      "matrix([2,-1],[-3,4])\n",
      "2 & -1 \\\\\n-3 & 4\n",
      "| m | s | t |\n| :-- | --: | --: |\n| s | $2$ | $-1$ |\n| t | $-3$ | $4$ |\n",
      "matrix(byrow = T, c(2L, -1L, -3L, 4L), ncol = 2)",
      "v <- c(2,-1,-3,4)\nm <- t(matrix(v, 2))",
      "| $a_{ij}$ | 1 | 2 |\n|-|-|-|\n| 1 | 2 | -1 |\n| 2 | -3 | 4 |",
      "i | α | β\n--|--|--\nα | 2 | -1\nβ | -3 | 4\n",
      "cbind(c(2,-3), c(-1,4))",
  };
  reading_case cases[LENGTH_OF(forms)];
  for (size_t i = 0; i < LENGTH_OF(forms); i++) cases[i] = (reading_case){forms[i], "2 -1 -3 4"};
  check_readings(read_integers, cases, LENGTH_OF(cases));
}

static void a_pasted_session_gives_its_matrix_once(void **state) {
  (void)state;
  static const char *const forms[] = {
      "> m <- matrix(c(2,-3,-1,4), 2)\n> m\n     [,1] [,2]\n[1,]    2   -1\n[2,]   -3    4\n",
      "julia> M = [2 -1; -3 4]\n2×2 Matrix{Int64}:\n  2  -1\n -3   4\n",
      "julia> [2 -1; -3 4]\n2×2 Matrix{Int64}:\n  2  -1\n -3   4\n\njulia> \n",
      "julia> M = cartan(:G,2)\n2×2 Matrix{Int64}:\n  2  -1\n -3   4\n",
      "sage: matrix([[2,-1],[-3,4]])\n[ 2 -1]\n[-3  4]\n",
      "sage: CartanMatrix(['G',2])\n[ 2 -1]\n[-3  4]\n",
      "sage: W = CoxeterGroup(['G',2])\nsage: W.coxeter_matrix()\n[ 2 -1]\n[-3  4]\n",
      "sage: M = matrix([[2,-1],[-3,4]])\nsage: M\n[ 2 -1]\n[-3  4]\nsage: M.det()\n5\n",
      "gap> [[2,-1],[-3,4]];\n[ [ 2, -1 ], [ -3, 4 ] ]\n",
      "gap> M := [[2,-1],[-3,4]];;\ngap> M;\n[ [ 2, -1 ],\n  [ -3, 4 ] ]\ngap> Size(M);\n2",
      "gap> L := f(\"G\", 2);\n<Lie algebra>\ngap> CartanMatrix(L);\n[ [ 2, -1 ], [ -3, 4 ] ]",
      "gap> q := CartanMat(\"G\",2);\n[ [ 2, -1 ], [ -3, 4 ] ]\n",
      "> Matrix(2,2,[2,-1,-3,4]);\n[ 2 -1]\n[-3  4]\n",
      "> M := Matrix(2,2,[2,-1,-3,4]);\n> print M;\n[ 2 -1]\n[-3  4]\n",
      "> CartanMatrix(\"G2\");\n[ 2 -1]\n[-3  4]\n",
      ">> M = [2 -1; -3 4]\n\nM =\n\n     2    -1\n    -3     4\n",
      "octave:1> M = [2 -1; -3 4]\nM =\n   2  -1\n  -3   4\n",
      ">>> np.array([[2,-1],[-3,4]])\narray([[ 2, -1],\n       [-3,  4]])\n",
      "In[1]:= {{2,-1},{-3,4}}\nOut[1]= {{2, -1}, {-3, 4}}\n",
      "In [1]: Matrix([[2,-1],[-3,4]])\nOut[1]: \nMatrix([\n[ 2, -1],\n[-3,  4]])\n",
      "? M = [2,-1;-3,4]\n%1 = \n[ 2 -1]\n\n[-3  4]\n",
      "julia> M = [2 -1\n            -3 4]\n2×2 Matrix{Int64}:\n  2  -1\n -3   4\n",
      "gap> n := 2;\n2\nM := [[n,-1],[-3,4]];\n",
  };
  reading_case cases[LENGTH_OF(forms)];
  for (size_t i = 0; i < LENGTH_OF(forms); i++) cases[i] = (reading_case){forms[i], "2 -1 -3 4"};
  check_readings(read_integers, cases, LENGTH_OF(cases));
}

static void a_session_is_never_guessed_at(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"gap> M := [[2]]\n * Z(5)^0;\n[ [ Z(5) ] ]", "2*Z(5)^0"},
      {"sage: matrix(GF(5), [[2]])\n[2]", "2*One(GF(5))"},
      {"> K<w> := CyclotomicField(3);\n> f(K);\n[w 1]\n[0 w]", "E(3) 1; 0 E(3)"},
      {"gap> M := [[1]];\n[ [ 1 ] ]\ngap> M[1][1] := 2;\n2\n", "in:3:"},
      {"gap> M := [[1]];;\ngap> M[1][1] := 2;; M;\n[ [ 2 ] ]\n", "in:2:"},
      {">>> M = [[1]]\n>>> M\n[[1]]\nM[0][0] = 2\n", "in:4:"},
      {"sage: f()\n[1 2]\n[3 4]\nsage: g()\n[5 6]\n[7 8]\n", "in:5:1: expected one matrix"},
  };
  check_readings(read_square, cases, LENGTH_OF(cases));
}

static void entries_are_integers_or_infinite(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"inf Inf\ninfinity +Infinity", "oo oo oo oo"},
      {"[[oo,∞],[\\infty,null]]", "oo oo oo oo"},
      {"[[np.inf,float('inf')],[\"inf\",Infinity()]]", "oo oo oo oo"},
      {"[1]", "1"},
      {"3 3\n1 3 2\n3 1 INFINITY\n2 0 1", "1 3 2 3 1 oo 2 0 1"},
      {"1", "1"},
      {" 1 .\n . 1", "1 0 0 1"},
      {"SymmetricMatrix([1, 3,1, 2,4,1])", "1 3 2 3 1 4 2 4 1"},
      {"[[1..2],[4,2..2]]", "1 2 4 2"},
      {"[[1,2.5],[3,1]]", "in:1:5: entry (1,2) is 2.5, but it must be an integer or infinity"},
      {"julia> f()\n2×2 Matrix{Any}:\n 1 2\n 3 x\n", "in:4:4: entry (2,2) is x"},
      {"1 3\n-inf 1", "in:2:1: entry (2,1) is -inf"},
      {"[[2^70]]", "in:1:3: entry (1,1) is 2^70, but it must be an integer below 2^63"},
  };
  check_readings(read_integers, cases, LENGTH_OF(cases));
}

static void entries_are_expressions(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"x := E(37);\nq := [[x, x^(-1)], [1, y]];", "E(37) E(37)^(-1); 1 y"},
      {"q := [[q, 1], [1, -E(9)^4\n -E(9)^7]];", "q 1; 1 -E(9)^4-E(9)^7"},
      {"x := 2; x := Indeterminate(Rationals, \"x\"); q := [[x]];", "x"},
      {"a := X(GF(3)); q := [[a]];", "a*One(GF(3))"},
      {"other := [[0]]; q := [[2,0],[1,1]]*Z(3)^0;", "2*Z(3)^0 0*Z(3)^0; 1*Z(3)^0 1*Z(3)^0"},
      {"-[[x]]/2", "-x/2"},
      {"Matrix(GF(5), [[2]])", "2*One(GF(5))"},
      {"K<w> := CyclotomicField(3);\nF<s,t> := FunctionField(K, 2);\n[[w*t]]", "E(3)*t"},
      {"K<a> := NumberField(x^3-2);\n[[a]]", "RootOf(x^3-2)"},
      {"K.<a> = GF(9)\nR.<x> = QQ[]\nmatrix([[a*x]])", "Z(9)*x"},
      {"[zeta3 + 1 -zeta3]\n[x - 1 I]", "E(3)+1 -E(3); x-1 E(4)"},
      {"{{Sqrt[2], Rational[1,2]}, {2x, ζ₅}}", "Sqrt(2) 1/2; 2*x E(5)"},
      {"\\begin{pmatrix} -\\zeta_{12}^{5} & 2qr^{-1} \\\\ q_{12} & \\sqrt{2}\\xi \\end{pmatrix}",
       "-E(12)^5 2*q*r^-1; q_12 sqrt(2)*xi"},
      {"{\"braiding\": [[\"E(3)^2\"]], \"roots\": [[1]]}", "E(3)^2"},
      {"matrix(c(1+2i,-3i,0,1), 2)", "1+2*E(4) 0; -3*E(4) 1"},
      {"x y\ny x", "x y; y x"},
      {"x := E(3);\nx 1\n1 -1", "E(3) 1; 1 -1"},
  };
  check_readings(read_square, cases, LENGTH_OF(cases));
}

static void mistakes_are_named_and_never_read_past(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"# nothing", "in:1:1: the input is empty"},
      {"[]", "in:1:1: the matrix is empty"},
      {"1 3 2\n3 1\n2 3 1", "in:2:1: row 2 has 2 entries, but row 1 has 3"},
      {"1 3\n3 1 2\n2 3 1", "in:1:1: row 1 has 2 entries, but row 2 has 3"},
      {"[1 3\n 3]", "in:2:2: row 2 has 1 entry"},
      {"Title\n1 3\n3 $", "in:3:3: expected a number, a name or a bracket, but found '$'"},
      {"x 1\n1 x\n1 1", "in:1:1: the matrix must be square, but it has 3 rows and 2 columns"},
      {"x 1 1\n1 x\n1 1", "in:2:1: row 2 has 2 entries"},
      {"1 3 $\n1 3\n3 1", "in:1:5: expected"},
      {"1,,3\n1,2,3\n1,2,3", "in:1:3: an entry is missing"},
      {",3,0\n3,1,4\n0,4,1", "in:1:2: row 1 has 2 entries"},
      {"1,3\n,3,1", "in:2:1: an entry is missing"},
      {"[[1,,3]]", "in:1:5: an entry is missing"},
      {"\\begin{matrix} 1 & \\\\ 3 & 1 \\end{matrix}", "in:1:"},
      {"\\begin{vmatrix} 1 \\end{vmatrix}", "in:1:1: expected"},
      {"[[1,3]\n [3,1],[2,2]]", "in:2:2: a comma is missing before [3,1]"},
      {"[[1,3 4],[3,1]]", "in:1:7: expected an operator, a comma or a closing bracket"},
      {"q := [[1,3],[3,1];", "in:1:6: this '[' is never closed"},
      {"[[1,3),[3,1]]", "in:1:6: expected ']', but found ')'"},
      {"[[1 2 ... 3]]", "in:1:7: the dots stand for entries that are left out"},
      {"1 3\n3 1 /* x", "in:2:5: this comment is never closed"},
      {"[[∞, é]]", "in:1:6: expected a number, a name or a bracket, but found 'é'"},
      {"Matrix(2,2,[1,2,3])", "in:1:1: the number of entries does not fit"},
      {"A := [[1]]; B := [[2]];", "in:1:18: expected one matrix, but here is a second; name"},
      {"q := [[1]]; q[1][1] := 2;", "in:1:"},
      {"q := [[1]]; Add(q, [2]);", "in:1:13: expected a list or an assignment"},
      {"A := [[1]]; B := A*A;", "in:1:18: expected a matrix with its entries written out"},
      {"q := IdentityMat(3);", "in:1:6: expected a matrix with its entries written out"},
      {"x = E(3)!\nq = [[x]]", "in:1:9: expected an operator"},
      {"K<a> := SplittingField(f);\n[[a]]", "in:1:9: expected a cyclotomic field"},
      {"[[[1]],[[2]]]", "in:1:1: expected one matrix, but found a list of them"},
      {"[[1,[2]],[3,4]]", "in:1:5: expected one entry"},
      {"[[\"1+\"]]", "in:1:6: expected a number"},
      {"matrix(c(1,2,3), 2, 2)", "in:1:1: the number of entries does not fit"},
      {"matrix(c(1,2,3,4), 2, byrow=maybe)", "in:1:1: expected a matrix with its entries"},
      {"Matrix([[1,2],[3,4]], scan=columns)", "in:1:1: expected a matrix with its entries"},
      {"  [,1]\n[1,] 1\n[2,] 2\n  [,2]\n[1,] 3\n[2,] 4", "in:4:1: R has wrapped this matrix"},
      {"| 1 | |\n|-|-|\n| 3 | 1 |", "in:1:3: row 1 has 1 entry"},
      {"1 2\n1 1 3\n2 3 1", "in:1:1: row 1 has 2 entries"},
      {"[[1..10^12]]", "in:1:2: the file expands too far, past the limit"},
  };
  check_readings(read_square, cases, LENGTH_OF(cases));
}

static void variables_cannot_grow_without_bound(void **state) {
  (void)state;
  static const char *const steps[] = {"x := x*x;", "x := -x;"};
  for (size_t i = 0; i < LENGTH_OF(steps); i++) {
    buffer text = {0};
    for (int j = 0; j < 3000; j++) buffer_puts(&text, steps[i]);
    document doc;
    context ctx = test_context();
    assert_false(document_parse(&doc, text.data, (place){0}, &ctx));
    assert_int_equal(ctx.status, STATUS_LIMIT);
    buffer_clear(&text);
  }
}

static void lists_of_matrices(void **state) {
  (void)state;
  static const char both[] = "0 1; 1 0 | -1 0; 0 1";
  static const reading_case cases[] = {
      {"[ [[0,1],[1,0]], [[-1,0],[0,1]] ]", both},
      {"s := [[0,1],[1,0]]; t := [[-1,0],[0,1]];", both},
      {"t := [[-1,0],[0,1]]; s := [[0,1],[1,0]]; G := Group(s, t);", both},
      {"W = MatrixGroup([matrix(2, [0,1,1,0]), matrix([[-1,0],[0,1]])])", both},
      {"[\n  [0 1]\n  [1 0],\n\n  [-1  0]\n  [ 0  1]\n]", both},
      {"[[0 1; 1 0], [-1 0; 0 1]]", both},
      {"[[[ 0 1]\n  [ 1 0]]\n\n [[-1 0]\n  [ 0 1]]]", both},
      {"Two reflections\n0 1\n1 0\n\n-1 0\n0 1\n", both},
      {"[0 1]\n[1 0]\n\n[-1 0]\n[0 1]\n", both},
      {"[[0,1],[1,0]]\n[[-1,0],[0,1]]\n", both},
      {"$s = \\begin{pmatrix}0&1\\\\1&0\\end{pmatrix}, \\quad "
       "t = \\begin{pmatrix}-1&0\\\\0&1\\end{pmatrix}$",
       both},
      {"list(matrix(c(0,1,1,0), 2), matrix(c(-1,0,0,1), 2))", both},
      {"gap> [[0,1],[1,0]];\n[ [ 0, 1 ], [ 1, 0 ] ]\ngap> [[-1,0],[0,1]];\n[ [ -1, 0 ], [ 0, 1 ] ]",
       both},
      {"julia> s\n2×2 Matrix{Int64}:\n 0 1\n 1 0\n\njulia> t\n2×2 Matrix{Int64}:\n -1 0\n 0 1\n",
       both},
      {"[[-1]]", "-1"},
      {"[ [[1]], [[1,0],[0,1]] ]", "in:1:10: matrix 2 has size 2, but matrix 1 has size 1"},
      {"1 0\n0 1\n1 1", "in:1:1: the matrix must be square"},
  };
  check_readings(read_several, cases, LENGTH_OF(cases));
}

static void vectors(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"b := [[2,-3],[1,0]]; v := [0]; p := [1,-1];", "1 -1"},
      {"b := [[2,-3],[1,0]]; parity := [1,-1];", "1 -1"},
      {"1 -1", "1 -1"},
      {"1\n-1", "1 -1"},
      {"[1; -1]", "1 -1"},
      {"b := [[2,-3],[1,0]];", "in: found no vector; give it the name p"},
      {"b := [[2]];", "in: found no vector"},
      {"p := 3;", "in:1:6: expected a vector, but found 3"},
  };
  check_readings(read_vector, cases, LENGTH_OF(cases));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_system_gives_the_same_matrix),
      cmocka_unit_test(a_pasted_session_gives_its_matrix_once),
      cmocka_unit_test(a_session_is_never_guessed_at),
      cmocka_unit_test(entries_are_integers_or_infinite),
      cmocka_unit_test(entries_are_expressions),
      cmocka_unit_test(mistakes_are_named_and_never_read_past),
      cmocka_unit_test(variables_cannot_grow_without_bound),
      cmocka_unit_test(lists_of_matrices),
      cmocka_unit_test(vectors),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
