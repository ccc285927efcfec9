def domain_matrix(rows):
    """SymPy's matrix over the smallest exact domain that holds the entries."""
    return sp.polys.matrices.DomainMatrix.from_Matrix(sp.Matrix(rows))


def characteristic(rows):
    """The coefficients of det(tI - M), powers descending."""
    if not rows:
        return [sp.S.One]
    # Without denominators SymPy works with polynomials, and spares itself a gcd at each sum.
    scale = sp.lcm_list([sp.fraction(sp.cancel(entry))[1] for row in rows for entry in row])
    matrix = domain_matrix([[sp.cancel(scale * entry) for entry in row] for row in rows])
    return [matrix.domain.to_sympy(c) / scale**k for k, c in enumerate(matrix.charpoly())]


def inverse(rows):
    return domain_matrix(rows).to_field().inv().to_Matrix().tolist()
