package eliminant.internal.compute.citation;

import java.time.LocalDate;

/** The number of a version, counted from 1, and the day on which it was released. */
public record Release(int version, LocalDate date) {}
