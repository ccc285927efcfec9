def coprime(f, g, t):
    return sp.Poly(f, t).gcd(sp.Poly(g, t)).degree() == 0


def common_form(family):
    """The equation of a family, the numerators of its coordinates, and their one denominator."""
    below = sp.lcm_list(denominator_of(family["coordinates"]))
    return family["equation"], [sp.cancel(x * below) for x in family["coordinates"]], below


def value_on(e, unknowns, t, family):
    """A polynomial in t that is 0 at just those roots of a family's equation where e is."""
    equation, numerators, denominator = family
    e, total = sp.Poly(e, *unknowns), sp.Poly(0, t)
    for powers, coefficient in e.terms():
        term = sp.Poly(coefficient, t) * sp.Poly(denominator, t) ** (e.total_degree() - sum(powers))
        for numerator, k in zip(numerators, powers):
            term *= sp.Poly(numerator, t) ** k
        total += term
    return total.prem(sp.Poly(equation, t))


def count_distinct(equations, unknowns, ring):
    """Adding each unknown's final equation without its repeated factors leaves simple points."""
    finals = [(sp.cancel(charpoly_of(multiplication(x, ring), x)), x) for x in unknowns]
    simple = [sp.Poly(final, x).sqf_part().as_expr() for final, x in finals]
    return len(quotient_ring(equations + simple, unknowns)[1])


def check_digits(t, families, points, places):
    """Compares the table of solutions with numerical roots: a test, where the rest is proof.

    Each point has a number of decimal places for each of its real parts, then for each imaginary
    part. With 0 places a part is exact; otherwise it is cut off, towards zero.
    """
    most = max([k for row in places for k in row], default=0)
    noise = sp.Rational(1, 10 ** (most + 20))

    def parts(point):
        real = point.get("re", point.get("re_digits"))
        return real + point.get("im", point.get("im_digits", [0] * len(real)))

    def fits(found, value, k):
        if k == 0:
            return abs(found - value) < noise
        return 0 <= (found - value) * sp.sign(value) < sp.Rational(1, 10**k)

    rows = [(point["multiplicity"], parts(point), row) for point, row in zip(points, places)]
    for family in families:
        equation, numerators, denominator = common_form(family)
        polys = [sp.Poly(e, t) for e in [equation, denominator, *numerators]]
        bits = max((abs(c.p) * c.q).bit_length() for e in polys for c in e.all_coeffs())
        digits = 60 + 2 * most + bits
        for root in numerical_roots(polys[0], digits):
            below, *above = [horner(e.all_coeffs(), root) for e in polys[1:]]
            real, imaginary = zip(*[(e / below).evalf(digits).as_real_imag() for e in above])
            near = [
                row
                for row in rows
                if row[0] == family["multiplicity"] and all(map(fits, real + imaginary, *row[1:]))
            ]
            require(near, "a solution does not have the published digits")
            rows.remove(near[0])
    require(not rows, "a published point is not a solution")


def numerical_roots(f, digits):
    """Roots that nearly meet need more working precision than SymPy's nroots allows."""
    whole = [int(c) for c in f.clear_denoms()[1].all_coeffs()]
    with mpmath.workdps(digits):
        roots = mpmath.polyroots(whole, maxsteps=100 * digits, extraprec=4 * digits)
        return [sp.sympify(root) for root in roots]


def horner(descending, z):
    value = 0
    for c in descending:
        value = sp.expand(value * z + c)
    return value
