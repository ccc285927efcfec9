def sides_of(given):
    """An equation is a record of its two sides, or a scalar that is set to zero. Lists may nest."""
    if isinstance(given, list):
        return [pair for item in given for pair in sides_of(item)]
    return [exact([given["left"], given["right"]] if isinstance(given, dict) else [given, 0])]


def cleared(equations):
    """The polynomials that must vanish, and the product of the denominators, which must not."""
    sides = sides_of(equations)
    polys = [numerator_of(left - right) for left, right in sides]
    return polys, sp.Mul(*{below for pair in denominator_of(sides) for below in pair})


def quotient_ring(equations, unknowns):
    """A Groebner basis of the system, and the monomials that it leaves: one for each solution.

    Letters other than the unknowns are taken as general. A new unknown inverts the denominators.
    """
    polys, below = cleared(equations)
    if below.has(*unknowns):
        unknowns = [sp.Dummy(), *unknowns]
        polys.append(unknowns[0] * below - 1)
    letters = sorted(sp.Tuple(*polys).free_symbols - set(unknowns), key=str)
    domain = sp.QQ.frac_field(*letters) if letters else sp.QQ
    basis = sp.groebner(polys, *unknowns, domain=domain, order="grevlex")
    if basis.exprs == [1]:
        return basis, []
    require(basis.is_zero_dimensional, "there are infinitely many solutions")
    monomials = [sp.S.One]
    for monomial in monomials:
        for multiple in [monomial * unknown for unknown in unknowns]:
            if multiple not in monomials and basis.reduce(multiple)[1] == multiple:
                monomials.append(multiple)
    return basis, monomials


def reduced(h, ring):
    """The coordinates of a polynomial in the quotient ring."""
    basis, monomials = ring
    row = [0] * len(monomials)
    for powers, coefficient in sp.Poly(h, *basis.gens).terms():
        term = sp.Mul(*[unknown**k for unknown, k in zip(basis.gens, powers)])
        rest = sp.Poly(basis.reduce(term)[1], *basis.gens)
        row = [c + coefficient * rest.coeff_monomial(one) for c, one in zip(row, monomials)]
    return [sp.cancel(c) for c in row]


def multiplication(h, ring):
    """The matrix of multiplication by h. Its eigenvalues are the values of h at the solutions."""
    above, below = sp.fraction(sp.cancel(h))
    basis, monomials = ring
    if not monomials or not below.has(*basis.gens):
        return [reduced(above / below * monomial, ring) for monomial in monomials]
    return times(multiplication(above, ring), inverse(multiplication(below, ring)))


def basis_of(equations, unknowns, order, h=1, also=0):
    """The reduced basis, without the solutions at which h or a denominator vanishes.

    The other letters, and those of the last argument, are taken as general.
    """
    polys, below = cleared(equations)
    below *= h
    letters = sorted(sp.Tuple(below, also, *polys).free_symbols - set(unknowns), key=str)
    domain = sp.QQ.frac_field(*letters) if letters else sp.QQ
    if below == 0 or below.has(*unknowns):
        inverse = sp.Dummy()
        polys = first_eliminated([*polys, inverse * below - 1], [inverse, *unknowns], domain).exprs
        polys = [f for f in polys if not f.has(inverse)]
    return sp.groebner([f for f in polys if f != 0], *unknowns, domain=domain, order=order)


def first_eliminated(polys, unknowns, domain):
    """A basis in an order where the exponent of the first unknown decides before all else."""

    def order(powers):
        return powers[0], sp.grevlex(powers)

    return sp.groebner([f for f in polys if f != 0], *unknowns, domain=domain, order=order)
