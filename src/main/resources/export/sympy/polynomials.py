def coefficients(f, x):
    """Powers ascending; none for 0."""
    return sp.Poly(f, x).all_coeffs()[::-1] if f != 0 else []


def simplified(value, roots):
    """Each root is a letter and its square. Replaces squares, and takes roots out of denominators."""

    def scalar(part):
        for root, square in reversed(roots):
            above, below = sp.fraction(sp.cancel(part))
            conjugate = below.xreplace({root: -root}) if below.has(root) else 1
            above, below = (rem_of(f * conjugate, root**2 - square, root) for f in (above, below))
            part = above / below
        return sp.cancel(part)

    return value if isinstance(value, str) else each(scalar, value)
