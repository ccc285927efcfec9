/* Prints a summary of the result of some work. The file "times" gets the processor time taken before
 * the work, and then the best time of the work, in milliseconds.
 * Argument i is P[i], also U[i] in one letter, and N[i] as a word; a matrix of integers is M. */
#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <stdio.h>
#include <time.h>

static const char *names[] = {@QUOTED_SYMBOLS@};
static fmpz_mpoly_ctx_t R;
static fmpz_mpoly_t P[4], p, p2;
static fmpz_poly_t U[4], u, u2;
static fmpz_mat_t M, m;
static fmpz_t z;
static slong N[4], n;
static fmpz_mpoly_factor_t factors;

static void scalar(int i, const char *text) {
  if (fmpz_mpoly_set_str_pretty(P[i], text, names, R)) flint_abort();
  fmpz_mpoly_get_fmpz_poly(U[i], P[i], 0, R);
  N[i] = fmpz_poly_get_coeff_si(U[i], 0);
}

static void matrix(slong height, slong width, const char **entries) {
  fmpz_mat_init(M, height, width);
  fmpz_mat_init(m, width, width);
  for (slong k = 0; k < height * width; k++) {
    fmpz_set_str(fmpz_mat_entry(M, k / width, k % width), entries[k], 10);
  }
}

static void print_p(void) { fmpz_mpoly_print_pretty(p, names, R); }
static void print_u(void) { fmpz_poly_print_pretty(u, names[0]); }
static double milliseconds(void) { return clock() * 1e3 / CLOCKS_PER_SEC; }

int main(void) {
  fmpz_mpoly_ctx_init(R, sizeof names / sizeof *names, ORD_LEX);
  for (int i = 0; i < 4; i++) fmpz_mpoly_init(P[i], R), fmpz_poly_init(U[i]);
  fmpz_mpoly_init(p, R), fmpz_mpoly_init(p2, R), fmpz_poly_init(u), fmpz_poly_init(u2);
  fmpz_mpoly_factor_init(factors, R);
  @ARGUMENTS@
  FILE *times = fopen("times", "w");
  fprintf(times, "%f\n", milliseconds()), fflush(times);
  double best = -1, total = 0;
  for (int round = 0; round < @ROUNDS@ && total <= @ENOUGH@; round++) {
    double start = milliseconds(), spent;
    int calls = 0;
    do {
      @WORK@;
      calls++;
    } while ((spent = milliseconds() - start) < @SHORTEST@);
    total += spent;
    best = best < 0 || spent / calls < best ? spent / calls : best;
  }
  fprintf(times, "%f\n", best), fclose(times);
  @SUMMARY@;
  return 0;
}
