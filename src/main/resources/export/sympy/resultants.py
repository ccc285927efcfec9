def row_of(f, x, width):
    """The coefficients of x^0, ..., x^(width - 1)."""
    return (coefficients(f, x) + [sp.S.Zero] * width)[:width]


def shifts(f, g, x, j):
    """x^(n-j-1) f, ..., f, then x^(m-j-1) g, ..., g."""
    m, n = degree_of(f, x), degree_of(g, x)
    return [x**k * h for h, count in [(f, n - j), (g, m - j)] for k in reversed(range(count))]


def tail(f, x, k):
    """Hioux's f_k: the quotient of f by x^(k+1)."""
    return sp.Add(*[c * x**i for i, c in enumerate(coefficients(f, x)[k + 1 :])])


def minor(matrix, p, column):
    """Hioux's R_p, with column(k) as the first element of each row k."""
    return det_of([[column(k)] + matrix[k][p + 1 :] for k in range(p, len(matrix))])
