def coefficients(f, x):
    """Powers ascending; none for 0."""
    return sp.Poly(f, x).all_coeffs()[::-1] if f != 0 else []
