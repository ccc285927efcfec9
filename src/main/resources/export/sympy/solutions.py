def coprime(f, g, t):
    return sp.Poly(f, t).gcd(sp.Poly(g, t)).degree() == 0


def vanishes(e, unknowns, t, family):
    """Whether e is 0 at every point of the family."""
    equation, _, numerators, denominator = family
    e, total = sp.Poly(e, *unknowns), sp.Poly(0, t)
    for powers, coefficient in e.terms():
        term = sp.Poly(coefficient, t) * sp.Poly(denominator, t) ** (e.total_degree() - sum(powers))
        for numerator, k in zip(numerators, powers):
            term *= sp.Poly(numerator, t) ** k
        total += term
    return total.prem(sp.Poly(equation, t)).is_zero


def count_distinct(equations, unknowns, ring):
    """Adding each unknown's final equation without its repeated factors leaves simple points."""
    finals = [(sp.cancel(charpoly_of(multiplication(x, ring), x)), x) for x in unknowns]
    simple = [sp.Poly(final, x).sqf_part().as_expr() for final, x in finals]
    return len(quotient_ring(equations + simple, unknowns)[1])


def check_digits(t, families, points):
    """Compares the table of solutions with numerical roots: a test, where the rest is proof.

    A point is [family, parts]: the real and the imaginary part of each unknown in turn, each as
    [value, places]. With 0 places it is exact; otherwise it is cut off, towards zero.
    """
    places = max([k for _, parts in points for _, k in parts], default=0)
    noise = sp.Rational(1, 10 ** (places + 20))

    def fits(found, value, k):
        if k == 0:
            return abs(found - value) < noise
        return 0 <= (found - value) * sp.sign(value) < sp.Rational(1, 10**k)

    for index, (equation, _, numerators, denominator) in enumerate(families):
        polys = [sp.Poly(e, t) for e in [equation, denominator, *numerators]]
        bits = max((abs(c.p) * c.q).bit_length() for e in polys for c in e.all_coeffs())
        digits = 60 + 2 * places + bits
        rows = [parts for family, parts in points if family == index]
        for root in polys[0].nroots(n=digits, maxsteps=100 * digits):
            below, *above = [horner(e.all_coeffs(), root) for e in polys[1:]]
            found = [part for e in above for part in (e / below).evalf(digits).as_real_imag()]
            near = [row for row in rows if all(fits(z, *part) for z, part in zip(found, row))]
            require(near, "a solution does not have the published digits")
            rows.remove(near[0])


def horner(descending, z):
    value = 0
    for c in descending:
        value = sp.expand(value * z + c)
    return value


def solve_of(equations, unknowns, form, t, families, points):
    """Requires the published families to be all the solutions, and counts them.

    A family is [equation in t, multiplicity, numerators of the unknowns, their denominator].
    """
    ring = quotient_ring(equations, unknowns)
    linear = sum(c * unknown for c, unknown in zip(form, unknowns))
    for family in families:
        require(coprime(family[0], family[3], t), "a denominator vanishes")
        for e in equations + [linear - t]:
            require(vanishes(e, unknowns, t, family), "a published point is not a solution")
    values = sp.Poly(sp.Mul(*[family[0] for family in families]), t)
    require(coprime(values, values.diff(), t), "a solution is given twice")
    product = sp.Mul(*[monic_of(family[0], t) ** family[1] for family in families])
    require(
        equal(charpoly_of(multiplication(linear, ring), t), product),
        "a solution is missing, or a multiplicity is wrong",
    )
    counts = {"count": len(ring[1]), "distinct": len(ring[1])}
    if values.degree() < counts["count"]:
        counts["distinct"] = count_distinct(equations, unknowns, ring)
    if points is not None:  # There are no parameters, so a solution is real just when t is.
        counts["real"] = len(values.intervals())
        check_digits(t, families, points)
    return counts


def plot_of(curves, axes, *intersections):
    """The points common to two or more curves. Not rechecked: the drawing."""
    if len(curves) == 1:
        return {"count": 0, "distinct": 0, "real": 0}
    return solve_of(curves, axes, *intersections)
