def row_of(f, x, width):
    """The coefficients of x^0, ..., x^(width - 1)."""
    return (coefficients(f, x) + [sp.S.Zero] * width)[:width]


def shifts(f, g, x, j):
    """x^(n-j-1) f, ..., f, then x^(m-j-1) g, ..., g."""
    m, n = degree_of(f, x), degree_of(g, x)
    return [x**k * h for h, count in [(f, n - j), (g, m - j)] for k in reversed(range(count))]


def sylvester_of(f, g, x):
    rows = shifts(f, g, x, 0)
    return [row_of(h, x, len(rows))[::-1] for h in rows]


def resultant_of(f, g, x):
    if f == 0 or g == 0:
        return 0
    m, n = degree_of(f, x), degree_of(g, x)
    if m == 0 or n == 0:
        return exact(f) ** n if m == 0 else exact(g) ** m
    if m < n:  # SymPy's resultant can have the wrong sign in this order.
        return (-1) ** (m * n) * resultant_of(g, f, x)
    return sp.resultant(f, g, x)


def subresultant_of(f, g, x, j):
    """The determinant of the first columns of the shifts, beside the shifts themselves."""
    rows = shifts(f, g, x, j)
    return det_of([row_of(h, x, len(rows) + j)[:j:-1] + [h] for h in rows])


def discriminant_of(f, x):
    return sp.discriminant(f, x)


def tail(f, x, k):
    """Hioux's f_k: the quotient of f by x^(k+1)."""
    return sp.Add(*[c * x**i for i, c in enumerate(coefficients(f, x)[k + 1 :])])


def bezout_of(f, g, x):
    m = degree_of(f, x)
    return [row_of(f * tail(g, x, k) - g * tail(f, x, k), x, m) for k in range(m)]


def bezout_reduced_of(f, g, x):
    m, n = degree_of(f, x), degree_of(g, x)
    return bezout_of(f, g, x)[:n] + [row_of(x ** (m - 1 - k) * g, x, m) for k in range(n, m)]


def minor(matrix, p, column):
    """Hioux's R_p, with column(k) as the first element of each row k."""
    return det_of([[column(k)] + matrix[k][p + 1 :] for k in range(p, len(matrix))])


def bezout_identity_of(f, g, x, p):
    matrix = bezout_of(f, g, x)
    return {
        "R": minor(matrix, p, lambda k: matrix[k][p]),
        "V": minor(matrix, p, lambda k: sum(matrix[k][i] * x**i for i in range(p + 1))),
        "F": minor(matrix, p, lambda k: tail(f, x, k)),
        "G": minor(matrix, p, lambda k: tail(g, x, k)),
    }


def common_root_of(f, g, x):
    matrix = bezout_of(f, g, x)
    return minor(matrix, 1, lambda k: -matrix[k][0]) / minor(matrix, 1, lambda k: matrix[k][1])


def remainders_of(f, g, x):
    n = degree_of(g, x)
    return [row_of(rem_of(x**i * f, g, x), x, n) for i in range(n)]
